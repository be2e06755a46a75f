<?xml version="1.0" encoding="UTF-8"?>
<!-- Two made-up flats, one over the other, each linked to parcels of class Face, of which they share one. -->
<LandXML xmlns="http://www.landxml.org/schema/LandXML-1.2" version="1.2" date="2026-03-02" time="09:00:00">
  <Units>
    <Metric linearUnit="meter" areaUnit="squareMeter" volumeUnit="cubicMeter" temperatureUnit="celsius" pressureUnit="milliBars"
            angularUnit="decimal dd.mm.ss" directionUnit="decimal dd.mm.ss"/>
  </Units>
  <CoordinateSystem horizontalDatum="MGA2020_Zone55" datum="MGA2020_Zone55" verticalDatum="AHD"/>
  <CgPoints>
    <CgPoint name="G1">5813000.000 321230.000 20.000</CgPoint>
    <CgPoint name="G2">5813000.000 321242.000 20.000</CgPoint>
    <CgPoint name="G3">5813008.000 321242.000 20.000</CgPoint>
    <CgPoint name="G4">5813008.000 321230.000 20.000</CgPoint>
    <CgPoint name="F1">5813000.000 321230.000 23.000</CgPoint>
    <CgPoint name="F2">5813000.000 321242.000 23.000</CgPoint>
    <CgPoint name="F3">5813008.000 321242.000 23.000</CgPoint>
    <CgPoint name="F4">5813008.000 321230.000 23.000</CgPoint>
    <CgPoint name="R1">5813000.000 321230.000 26.000</CgPoint>
    <CgPoint name="R2">5813000.000 321242.000 26.000</CgPoint>
    <CgPoint name="R3">5813008.000 321242.000 28.000</CgPoint>
    <CgPoint name="R4">5813008.000 321230.000 28.000</CgPoint>
  </CgPoints>
  <Parcels>
    <Parcel name="1\PS900600" class="Lot" state="created" volume="288" buildingLevelNo="1">
      <Parcels>
        <Parcel name="LNK-1-1" pclRef="FACE-1"/>
        <Parcel name="LNK-1-2" pclRef="FACE-2"/>
        <Parcel name="LNK-1-3" pclRef="FACE-3"/>
        <Parcel name="LNK-1-4" pclRef="FACE-4"/>
        <Parcel name="LNK-1-5" pclRef="FACE-5"/>
        <Parcel name="LNK-1-6" pclRef="FACE-6"/>
      </Parcels>
      <LocationAddress addressType="Primary" flatType="Unit" flatNumber="1" numberFirst="9">
        <RoadName roadName="SAMPLE" roadNameType="Court"/>
        <AdministrativeArea adminAreaType="Locality" adminAreaName="EXAMPLEVILLE"/>
      </LocationAddress>
    </Parcel>
    <Parcel name="2\PS900600" class="Lot" state="created" volume="384" buildingLevelNo="2">
      <Parcels>
        <Parcel name="LNK-2-1" pclRef="¬FACE-2"/>
        <Parcel name="LNK-2-2" pclRef="FACE-7"/>
        <Parcel name="LNK-2-3" pclRef="FACE-8"/>
        <Parcel name="LNK-2-4" pclRef="FACE-9"/>
        <Parcel name="LNK-2-5" pclRef="FACE-10"/>
        <Parcel name="LNK-2-6" pclRef="FACE-11"/>
      </Parcels>
      <LocationAddress addressType="Primary" flatType="Unit" flatNumber="2" numberFirst="9">
        <RoadName roadName="SAMPLE" roadNameType="Court"/>
        <AdministrativeArea adminAreaType="Locality" adminAreaName="EXAMPLEVILLE"/>
      </LocationAddress>
    </Parcel>
    <Parcel name="FACE-1" class="Face">
      <CoordGeom>
        <Line><Start pntRef="G4"/><End pntRef="G3"/></Line>
        <Line><Start pntRef="G3"/><End pntRef="G2"/></Line>
        <Line><Start pntRef="G2"/><End pntRef="G1"/></Line>
        <Line><Start pntRef="G1"/><End pntRef="G4"/></Line>
      </CoordGeom>
    </Parcel>
    <Parcel name="FACE-2" class="Face">
      <CoordGeom>
        <Line><Start pntRef="F1"/><End pntRef="F2"/></Line>
        <Line><Start pntRef="F2"/><End pntRef="F3"/></Line>
        <Line><Start pntRef="F3"/><End pntRef="F4"/></Line>
        <Line><Start pntRef="F4"/><End pntRef="F1"/></Line>
      </CoordGeom>
    </Parcel>
    <Parcel name="FACE-3" class="Face">
      <CoordGeom>
        <Line><Start pntRef="G1"/><End pntRef="G2"/></Line>
        <Line><Start pntRef="G2"/><End pntRef="F2"/></Line>
        <Line><Start pntRef="F2"/><End pntRef="F1"/></Line>
        <Line><Start pntRef="F1"/><End pntRef="G1"/></Line>
      </CoordGeom>
    </Parcel>
    <Parcel name="FACE-4" class="Face">
      <CoordGeom>
        <Line><Start pntRef="G2"/><End pntRef="G3"/></Line>
        <Line><Start pntRef="G3"/><End pntRef="F3"/></Line>
        <Line><Start pntRef="F3"/><End pntRef="F2"/></Line>
        <Line><Start pntRef="F2"/><End pntRef="G2"/></Line>
      </CoordGeom>
    </Parcel>
    <Parcel name="FACE-5" class="Face">
      <CoordGeom>
        <Line><Start pntRef="G3"/><End pntRef="G4"/></Line>
        <Line><Start pntRef="G4"/><End pntRef="F4"/></Line>
        <Line><Start pntRef="F4"/><End pntRef="F3"/></Line>
        <Line><Start pntRef="F3"/><End pntRef="G3"/></Line>
      </CoordGeom>
    </Parcel>
    <Parcel name="FACE-6" class="Face">
      <CoordGeom>
        <Line><Start pntRef="G4"/><End pntRef="G1"/></Line>
        <Line><Start pntRef="G1"/><End pntRef="F1"/></Line>
        <Line><Start pntRef="F1"/><End pntRef="F4"/></Line>
        <Line><Start pntRef="F4"/><End pntRef="G4"/></Line>
      </CoordGeom>
    </Parcel>
    <Parcel name="FACE-7" class="Face">
      <CoordGeom>
        <Line><Start pntRef="R1"/><End pntRef="R2"/></Line>
        <Line><Start pntRef="R2"/><End pntRef="R3"/></Line>
        <Line><Start pntRef="R3"/><End pntRef="R4"/></Line>
        <Line><Start pntRef="R4"/><End pntRef="R1"/></Line>
      </CoordGeom>
    </Parcel>
    <Parcel name="FACE-8" class="Face">
      <CoordGeom>
        <Line><Start pntRef="F1"/><End pntRef="F2"/></Line>
        <Line><Start pntRef="F2"/><End pntRef="R2"/></Line>
        <Line><Start pntRef="R2"/><End pntRef="R1"/></Line>
        <Line><Start pntRef="R1"/><End pntRef="F1"/></Line>
      </CoordGeom>
    </Parcel>
    <Parcel name="FACE-9" class="Face">
      <CoordGeom>
        <Line><Start pntRef="F2"/><End pntRef="F3"/></Line>
        <Line><Start pntRef="F3"/><End pntRef="R3"/></Line>
        <Line><Start pntRef="R3"/><End pntRef="R2"/></Line>
        <Line><Start pntRef="R2"/><End pntRef="F2"/></Line>
      </CoordGeom>
    </Parcel>
    <Parcel name="FACE-10" class="Face">
      <CoordGeom>
        <Line><Start pntRef="F3"/><End pntRef="F4"/></Line>
        <Line><Start pntRef="F4"/><End pntRef="R4"/></Line>
        <Line><Start pntRef="R4"/><End pntRef="R3"/></Line>
        <Line><Start pntRef="R3"/><End pntRef="F3"/></Line>
      </CoordGeom>
    </Parcel>
    <Parcel name="FACE-11" class="Face">
      <CoordGeom>
        <Line><Start pntRef="F4"/><End pntRef="F1"/></Line>
        <Line><Start pntRef="F1"/><End pntRef="R1"/></Line>
        <Line><Start pntRef="R1"/><End pntRef="R4"/></Line>
        <Line><Start pntRef="R4"/><End pntRef="F4"/></Line>
      </CoordGeom>
    </Parcel>
    <Parcel name="OC1\PS900600" class="Owners Corporation" state="created" useOfParcel="Unlimited">
      <Parcels>
        <Parcel name="LNK-1" pclRef="1\PS900600" lotEntitlements="45" liabilityApportionment="50"/>
        <Parcel name="LNK-2" pclRef="2\PS900600" lotEntitlements="55" liabilityApportionment="50"/>
      </Parcels>
    </Parcel>
  </Parcels>
  <Survey>
    <SurveyHeader name="PS900600B" jurisdiction="Victoria" type="compiled" surveyorFirm="Example Surveys">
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
