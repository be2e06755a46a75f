<?xml version="1.0" encoding="UTF-8"?>
<!-- Two made-up flats, one over the other, each a VolumeGeom with a CoordGeom for each face. -->
<LandXML xmlns="http://www.landxml.org/schema/LandXML-1.2" version="1.2" date="2026-03-02" time="09:00:00">
  <Units>
    <Metric linearUnit="meter" areaUnit="squareMeter" volumeUnit="cubicMeter" temperatureUnit="celsius" pressureUnit="milliBars"
            angularUnit="decimal dd.mm.ss" directionUnit="decimal dd.mm.ss"/>
  </Units>
  <CoordinateSystem horizontalDatum="MGA2020_Zone55" datum="MGA2020_Zone55" verticalDatum="AHD"/>
  <CgPoints>
    <CgPoint name="G1">5813000.000 321200.000 20.000</CgPoint>
    <CgPoint name="G2">5813000.000 321212.000 20.000</CgPoint>
    <CgPoint name="G3">5813008.000 321212.000 20.000</CgPoint>
    <CgPoint name="G4">5813008.000 321200.000 20.000</CgPoint>
    <CgPoint name="F1">5813000.000 321200.000 23.000</CgPoint>
    <CgPoint name="F2">5813000.000 321212.000 23.000</CgPoint>
    <CgPoint name="F3">5813008.000 321212.000 23.000</CgPoint>
    <CgPoint name="F4">5813008.000 321200.000 23.000</CgPoint>
    <CgPoint name="R1">5813000.000 321200.000 26.000</CgPoint>
    <CgPoint name="R2">5813000.000 321212.000 26.000</CgPoint>
    <CgPoint name="R3">5813008.000 321212.000 28.000</CgPoint>
    <CgPoint name="R4">5813008.000 321200.000 28.000</CgPoint>
  </CgPoints>
  <Parcels>
    <Parcel name="1\PS900550" class="Lot" state="created" volume="288" buildingLevelNo="1">
      <VolumeGeom name="VG-1">
        <CoordGeom>
          <Line><Start pntRef="G4"/><End pntRef="G3"/></Line>
          <Line><Start pntRef="G3"/><End pntRef="G2"/></Line>
          <Line><Start pntRef="G2"/><End pntRef="G1"/></Line>
          <Line><Start pntRef="G1"/><End pntRef="G4"/></Line>
        </CoordGeom>
        <CoordGeom>
          <Line><Start pntRef="F1"/><End pntRef="F2"/></Line>
          <Line><Start pntRef="F2"/><End pntRef="F3"/></Line>
          <Line><Start pntRef="F3"/><End pntRef="F4"/></Line>
          <Line><Start pntRef="F4"/><End pntRef="F1"/></Line>
        </CoordGeom>
        <CoordGeom>
          <Line><Start pntRef="G1"/><End pntRef="G2"/></Line>
          <Line><Start pntRef="G2"/><End pntRef="F2"/></Line>
          <Line><Start pntRef="F2"/><End pntRef="F1"/></Line>
          <Line><Start pntRef="F1"/><End pntRef="G1"/></Line>
        </CoordGeom>
        <CoordGeom>
          <Line><Start pntRef="G2"/><End pntRef="G3"/></Line>
          <Line><Start pntRef="G3"/><End pntRef="F3"/></Line>
          <Line><Start pntRef="F3"/><End pntRef="F2"/></Line>
          <Line><Start pntRef="F2"/><End pntRef="G2"/></Line>
        </CoordGeom>
        <CoordGeom>
          <Line><Start pntRef="G3"/><End pntRef="G4"/></Line>
          <Line><Start pntRef="G4"/><End pntRef="F4"/></Line>
          <Line><Start pntRef="F4"/><End pntRef="F3"/></Line>
          <Line><Start pntRef="F3"/><End pntRef="G3"/></Line>
        </CoordGeom>
        <CoordGeom>
          <Line><Start pntRef="G4"/><End pntRef="G1"/></Line>
          <Line><Start pntRef="G1"/><End pntRef="F1"/></Line>
          <Line><Start pntRef="F1"/><End pntRef="F4"/></Line>
          <Line><Start pntRef="F4"/><End pntRef="G4"/></Line>
        </CoordGeom>
      </VolumeGeom>
      <LocationAddress addressType="Primary" flatType="Unit" flatNumber="1" numberFirst="9">
        <RoadName roadName="SAMPLE" roadNameType="Court"/>
        <AdministrativeArea adminAreaType="Locality" adminAreaName="EXAMPLEVILLE"/>
      </LocationAddress>
    </Parcel>
    <Parcel name="2\PS900550" class="Lot" state="created" volume="384" buildingLevelNo="2">
      <VolumeGeom name="VG-2">
        <CoordGeom>
          <Line><Start pntRef="F4"/><End pntRef="F3"/></Line>
          <Line><Start pntRef="F3"/><End pntRef="F2"/></Line>
          <Line><Start pntRef="F2"/><End pntRef="F1"/></Line>
          <Line><Start pntRef="F1"/><End pntRef="F4"/></Line>
        </CoordGeom>
        <CoordGeom>
          <Line><Start pntRef="R1"/><End pntRef="R2"/></Line>
          <Line><Start pntRef="R2"/><End pntRef="R3"/></Line>
          <Line><Start pntRef="R3"/><End pntRef="R4"/></Line>
          <Line><Start pntRef="R4"/><End pntRef="R1"/></Line>
        </CoordGeom>
        <CoordGeom>
          <Line><Start pntRef="F1"/><End pntRef="F2"/></Line>
          <Line><Start pntRef="F2"/><End pntRef="R2"/></Line>
          <Line><Start pntRef="R2"/><End pntRef="R1"/></Line>
          <Line><Start pntRef="R1"/><End pntRef="F1"/></Line>
        </CoordGeom>
        <CoordGeom>
          <Line><Start pntRef="F2"/><End pntRef="F3"/></Line>
          <Line><Start pntRef="F3"/><End pntRef="R3"/></Line>
          <Line><Start pntRef="R3"/><End pntRef="R2"/></Line>
          <Line><Start pntRef="R2"/><End pntRef="F2"/></Line>
        </CoordGeom>
        <CoordGeom>
          <Line><Start pntRef="F3"/><End pntRef="F4"/></Line>
          <Line><Start pntRef="F4"/><End pntRef="R4"/></Line>
          <Line><Start pntRef="R4"/><End pntRef="R3"/></Line>
          <Line><Start pntRef="R3"/><End pntRef="F3"/></Line>
        </CoordGeom>
        <CoordGeom>
          <Line><Start pntRef="F4"/><End pntRef="F1"/></Line>
          <Line><Start pntRef="F1"/><End pntRef="R1"/></Line>
          <Line><Start pntRef="R1"/><End pntRef="R4"/></Line>
          <Line><Start pntRef="R4"/><End pntRef="F4"/></Line>
        </CoordGeom>
      </VolumeGeom>
      <LocationAddress addressType="Primary" flatType="Unit" flatNumber="2" numberFirst="9">
        <RoadName roadName="SAMPLE" roadNameType="Court"/>
        <AdministrativeArea adminAreaType="Locality" adminAreaName="EXAMPLEVILLE"/>
      </LocationAddress>
    </Parcel>
    <Parcel name="OC1\PS900550" class="Owners Corporation" state="created" useOfParcel="Unlimited">
      <Parcels>
        <Parcel name="LNK-1" pclRef="1\PS900550" lotEntitlements="45" liabilityApportionment="50"/>
        <Parcel name="LNK-2" pclRef="2\PS900550" lotEntitlements="55" liabilityApportionment="50"/>
      </Parcels>
    </Parcel>
  </Parcels>
  <Survey>
    <SurveyHeader name="PS900550B" jurisdiction="Victoria" type="compiled" surveyorFirm="Example Surveys">
      <HeadOfPower name="Subdivision Act 1988"/>
      <HeadOfPower name="Owners Corporation Act 2006"/>
      <PurposeOfSurvey name="Section 22-Plan of Subdivision"/>
      <AdministrativeArea adminAreaType="LGA" adminAreaName="EXAMPLE CITY"/>
      <AdministrativeArea adminAreaType="Parish" adminAreaName="EXAMPLE"/>
      <AdministrativeDate adminDateType="Date of Survey" adminDate="2026-02-16"/>
      <Personnel name="Sam Example" role="Surveyed By" regType="Licensed Cadastral Surveyor" regNumber="1000"/>
    </SurveyHeader>
  </Survey>
</LandXML>
