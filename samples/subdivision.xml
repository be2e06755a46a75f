<?xml version="1.0" encoding="UTF-8"?>
<!-- A made-up plan in the Victorian style: one lot becomes four lots and a court, with an easement and a restriction. -->
<LandXML xmlns="http://www.landxml.org/schema/LandXML-1.2" version="1.2" date="2026-03-02" time="09:00:00">
  <Units>
    <Metric linearUnit="meter" areaUnit="squareMeter" volumeUnit="cubicMeter" temperatureUnit="celsius" pressureUnit="milliBars"
            angularUnit="decimal dd.mm.ss" directionUnit="decimal dd.mm.ss"/>
  </Units>
  <CoordinateSystem horizontalDatum="MGA2020_Zone55" datum="MGA2020_Zone55" verticalDatum="AHD"/>
  <CgPoints zoneNumber="55">
    <CgPoint name="1" pntSurv="boundary">5813000.000 321000.000</CgPoint>
    <CgPoint name="2" pntSurv="boundary">5813000.000 321060.000</CgPoint>
    <CgPoint name="3" pntSurv="boundary">5813000.000 321117.000</CgPoint>
    <CgPoint name="4" pntSurv="boundary">5813000.000 321120.000</CgPoint>
    <CgPoint name="5" pntSurv="boundary">5813030.000 321120.000</CgPoint>
    <CgPoint name="6" pntSurv="boundary">5813080.000 321120.000</CgPoint>
    <CgPoint name="7" pntSurv="boundary">5813080.000 321117.000</CgPoint>
    <CgPoint name="8" pntSurv="boundary">5813080.000 321060.000</CgPoint>
    <CgPoint name="9" pntSurv="boundary">5813080.000 321000.000</CgPoint>
    <CgPoint name="10" pntSurv="boundary">5813030.000 321000.000</CgPoint>
    <CgPoint name="11" pntSurv="boundary">5813014.000 321000.000</CgPoint>
    <CgPoint name="12" pntSurv="boundary">5813014.000 321060.000</CgPoint>
    <CgPoint name="13" pntSurv="boundary">5813014.000 321090.000</CgPoint>
    <CgPoint name="14" pntSurv="boundary">5813030.000 321090.000</CgPoint>
    <CgPoint name="15" pntSurv="boundary">5813030.000 321060.000</CgPoint>
    <CgPoint name="C1" pntSurv="sideshot">5813022.000 321090.000</CgPoint>
    <CgPoint name="16" pntSurv="boundary">5812980.000 321000.000</CgPoint>
    <CgPoint name="17" pntSurv="boundary">5813100.000 321000.000</CgPoint>
    <CgPoint name="PM1" pntSurv="control">5812991.750 320987.500</CgPoint>
    <CgPoint name="PM2" pntSurv="control">5813091.600 320985.800</CgPoint>
    <CgPoint name="PM3" pntSurv="control">5812993.600 321131.750</CgPoint>
  </CgPoints>
  <Parcels>
    <Parcel name="1\LP90001" class="Lot" state="extinguished" parcelType="Single" area="9600">
      <CoordGeom name="CG-1P">
        <Line><Start pntRef="1"/><End pntRef="4"/></Line>
        <Line><Start pntRef="4"/><End pntRef="6"/></Line>
        <Line><Start pntRef="6"/><End pntRef="9"/></Line>
        <Line><Start pntRef="9"/><End pntRef="1"/></Line>
      </CoordGeom>
      <Title name="9000/001" titleType="Freehold"/>
    </Parcel>
    <Parcel name="1\PS900100" class="Lot" state="created" parcelType="Single" area="3000">
      <CoordGeom name="CG-1">
        <Line><Start pntRef="10"/><End pntRef="15"/></Line>
        <Line><Start pntRef="15"/><End pntRef="8"/></Line>
        <Line><Start pntRef="8"/><End pntRef="9"/></Line>
        <Line><Start pntRef="9"/><End pntRef="10"/></Line>
      </CoordGeom>
      <LocationAddress addressType="Primary" numberFirst="1">
        <RoadName roadName="SAMPLE" roadNameType="Court"/>
        <AdministrativeArea adminAreaType="Locality" adminAreaName="EXAMPLEVILLE"/>
      </LocationAddress>
    </Parcel>
    <Parcel name="2\PS900100" class="Lot" state="created" parcelType="Single" area="3000">
      <CoordGeom name="CG-2">
        <Line><Start pntRef="15"/><End pntRef="14"/></Line>
        <Line><Start pntRef="14"/><End pntRef="5"/></Line>
        <Line><Start pntRef="5"/><End pntRef="6"/></Line>
        <Line><Start pntRef="6"/><End pntRef="8"/></Line>
        <Line><Start pntRef="8"/><End pntRef="15"/></Line>
      </CoordGeom>
      <Title name="RST1\PS900100" titleType="Restriction Benefit"/>
      <LocationAddress addressType="Primary" numberFirst="3">
        <RoadName roadName="SAMPLE" roadNameType="Court"/>
        <AdministrativeArea adminAreaType="Locality" adminAreaName="EXAMPLEVILLE"/>
      </LocationAddress>
    </Parcel>
    <Parcel name="3\PS900100" class="Lot" state="created" parcelType="Single" area="840">
      <CoordGeom name="CG-3">
        <Line><Start pntRef="1"/><End pntRef="2"/></Line>
        <Line><Start pntRef="2"/><End pntRef="12"/></Line>
        <Line><Start pntRef="12"/><End pntRef="11"/></Line>
        <Line><Start pntRef="11"/><End pntRef="1"/></Line>
      </CoordGeom>
      <LocationAddress addressType="Primary" numberFirst="2">
        <RoadName roadName="SAMPLE" roadNameType="Court"/>
        <AdministrativeArea adminAreaType="Locality" adminAreaName="EXAMPLEVILLE"/>
      </LocationAddress>
    </Parcel>
    <Parcel name="4\PS900100" class="Lot" state="created" parcelType="Single" area="1219">
      <CoordGeom name="CG-4">
        <Line><Start pntRef="2"/><End pntRef="4"/></Line>
        <Line><Start pntRef="4"/><End pntRef="5"/></Line>
        <Line><Start pntRef="5"/><End pntRef="14"/></Line>
        <Curve rot="cw" radius="8.000"><Start pntRef="14"/><Center pntRef="C1"/><End pntRef="13"/></Curve>
        <Line><Start pntRef="13"/><End pntRef="12"/></Line>
        <Line><Start pntRef="12"/><End pntRef="2"/></Line>
      </CoordGeom>
      <Title name="RST1\PS900100" titleType="Restriction Burden"/>
      <LocationAddress addressType="Primary" numberFirst="4">
        <RoadName roadName="SAMPLE" roadNameType="Court"/>
        <AdministrativeArea adminAreaType="Locality" adminAreaName="EXAMPLEVILLE"/>
      </LocationAddress>
    </Parcel>
    <Parcel name="R1\PS900100" class="Road" state="created" parcelType="Single" desc="SAMPLE COURT" owner="Example City Council" area="1541">
      <CoordGeom name="CG-R1">
        <Line><Start pntRef="11"/><End pntRef="12"/></Line>
        <Line><Start pntRef="12"/><End pntRef="13"/></Line>
        <Curve rot="ccw" radius="8.000"><Start pntRef="13"/><Center pntRef="C1"/><End pntRef="14"/></Curve>
        <Line><Start pntRef="14"/><End pntRef="15"/></Line>
        <Line><Start pntRef="15"/><End pntRef="10"/></Line>
        <Line><Start pntRef="10"/><End pntRef="11"/></Line>
      </CoordGeom>
    </Parcel>
    <Parcel name="E1" class="Easement" state="created" parcelType="Single" parcelFormat="Geometry" area="240">
      <CoordGeom name="CG-E1">
        <Line><Start pntRef="3"/><End pntRef="4"/></Line>
        <Line><Start pntRef="4"/><End pntRef="6"/></Line>
        <Line><Start pntRef="6"/><End pntRef="7"/></Line>
        <Line><Start pntRef="7"/><End pntRef="3"/></Line>
      </CoordGeom>
    </Parcel>
    <Parcel name="EAS1\PS900100" class="Easement" state="created" parcelType="Single" parcelFormat="Standard"
            useOfParcel="Drainage" owner="Example Water">
      <Parcels><Parcel name="LNK-1" pclRef="E1"/></Parcels>
    </Parcel>
    <Parcel name="RST1\PS900100" class="Restriction" state="created" parcelType="Single"
            desc="No building on the burdened land may be higher than two storeys."/>
    <Parcel name="ROAD-1" class="Road" state="existing" parcelType="Single" desc="MAIN ROAD">
      <CoordGeom name="CG-ROAD-1">
        <Line><Start pntRef="16"/><End pntRef="1"/></Line>
        <Line><Start pntRef="1"/><End pntRef="9"/></Line>
        <Line><Start pntRef="9"/><End pntRef="17"/></Line>
      </CoordGeom>
    </Parcel>
  </Parcels>
  <Survey>
    <SurveyHeader name="PS900100A" jurisdiction="Victoria" type="surveyed" surveyorFirm="Example Surveys">
      <HeadOfPower name="Subdivision Act 1988"/>
      <PurposeOfSurvey name="Section 22-Plan of Subdivision"/>
      <AdministrativeArea adminAreaType="LGA" adminAreaName="EXAMPLE CITY"/>
      <AdministrativeArea adminAreaType="Parish" adminAreaName="EXAMPLE"/>
      <AdministrativeDate adminDateType="Date of Survey" adminDate="2026-02-16"/>
      <Personnel name="Sam Example" role="Surveyed By" regType="Licensed Cadastral Surveyor" regNumber="1000"/>
    </SurveyHeader>
    <InstrumentSetup id="IS-1" stationName="1" instrumentHeight="0"><InstrumentPoint pntRef="1"/></InstrumentSetup>
    <InstrumentSetup id="IS-2" stationName="2" instrumentHeight="0"><InstrumentPoint pntRef="2"/></InstrumentSetup>
    <InstrumentSetup id="IS-3" stationName="3" instrumentHeight="0"><InstrumentPoint pntRef="3"/></InstrumentSetup>
    <InstrumentSetup id="IS-4" stationName="4" instrumentHeight="0"><InstrumentPoint pntRef="4"/></InstrumentSetup>
    <InstrumentSetup id="IS-5" stationName="5" instrumentHeight="0"><InstrumentPoint pntRef="5"/></InstrumentSetup>
    <InstrumentSetup id="IS-6" stationName="6" instrumentHeight="0"><InstrumentPoint pntRef="6"/></InstrumentSetup>
    <InstrumentSetup id="IS-7" stationName="7" instrumentHeight="0"><InstrumentPoint pntRef="7"/></InstrumentSetup>
    <InstrumentSetup id="IS-8" stationName="8" instrumentHeight="0"><InstrumentPoint pntRef="8"/></InstrumentSetup>
    <InstrumentSetup id="IS-9" stationName="9" instrumentHeight="0"><InstrumentPoint pntRef="9"/></InstrumentSetup>
    <InstrumentSetup id="IS-10" stationName="10" instrumentHeight="0"><InstrumentPoint pntRef="10"/></InstrumentSetup>
    <InstrumentSetup id="IS-11" stationName="11" instrumentHeight="0"><InstrumentPoint pntRef="11"/></InstrumentSetup>
    <InstrumentSetup id="IS-12" stationName="12" instrumentHeight="0"><InstrumentPoint pntRef="12"/></InstrumentSetup>
    <InstrumentSetup id="IS-13" stationName="13" instrumentHeight="0"><InstrumentPoint pntRef="13"/></InstrumentSetup>
    <InstrumentSetup id="IS-14" stationName="14" instrumentHeight="0"><InstrumentPoint pntRef="14"/></InstrumentSetup>
    <InstrumentSetup id="IS-15" stationName="15" instrumentHeight="0"><InstrumentPoint pntRef="15"/></InstrumentSetup>
    <InstrumentSetup id="IS-PM1" stationName="PM1" instrumentHeight="0"><InstrumentPoint pntRef="PM1"/></InstrumentSetup>
    <InstrumentSetup id="IS-PM2" stationName="PM2" instrumentHeight="0"><InstrumentPoint pntRef="PM2"/></InstrumentSetup>
    <InstrumentSetup id="IS-PM3" stationName="PM3" instrumentHeight="0"><InstrumentPoint pntRef="PM3"/></InstrumentSetup>
    <ObservationGroup id="OG-1">
      <ReducedObservation name="OBS-1" purpose="normal" setupID="IS-10" targetSetupID="IS-15" azimuth="90.0000" horizDistance="60.000"/>
      <ReducedObservation name="OBS-2" purpose="normal" setupID="IS-15" targetSetupID="IS-8" azimuth="0.0000" horizDistance="50.000"/>
      <ReducedObservation name="OBS-3" purpose="normal" setupID="IS-8" targetSetupID="IS-9" azimuth="270.0000" horizDistance="60.000"/>
      <ReducedObservation name="OBS-4" purpose="normal" setupID="IS-9" targetSetupID="IS-10" azimuth="180.0000" horizDistance="50.000"/>
      <ReducedObservation name="OBS-5" purpose="normal" setupID="IS-15" targetSetupID="IS-14" azimuth="90.0000" horizDistance="30.000"/>
      <ReducedObservation name="OBS-6" purpose="normal" setupID="IS-14" targetSetupID="IS-5" azimuth="90.0000" horizDistance="30.000"/>
      <ReducedObservation name="OBS-7" purpose="normal" setupID="IS-5" targetSetupID="IS-6" azimuth="0.0000" horizDistance="50.000"/>
      <ReducedObservation name="OBS-8" purpose="normal" setupID="IS-6" targetSetupID="IS-8" azimuth="270.0000" horizDistance="60.000"/>
      <ReducedObservation name="OBS-9" purpose="normal" setupID="IS-1" targetSetupID="IS-2" azimuth="90.0000" horizDistance="60.000"/>
      <ReducedObservation name="OBS-10" purpose="normal" setupID="IS-2" targetSetupID="IS-12" azimuth="0.0000" horizDistance="14.000"/>
      <ReducedObservation name="OBS-11" purpose="normal" setupID="IS-12" targetSetupID="IS-11" azimuth="270.0000" horizDistance="60.000"/>
      <ReducedObservation name="OBS-12" purpose="normal" setupID="IS-11" targetSetupID="IS-1" azimuth="180.0000" horizDistance="14.000"/>
      <ReducedObservation name="OBS-13" purpose="normal" setupID="IS-2" targetSetupID="IS-4" azimuth="90.0000" horizDistance="60.000"/>
      <ReducedObservation name="OBS-14" purpose="normal" setupID="IS-4" targetSetupID="IS-5" azimuth="0.0000" horizDistance="30.000"/>
      <ReducedArcObservation name="OBS-15" purpose="normal" setupID="IS-14" targetSetupID="IS-13"
                             chordAzimuth="180.0000" radius="8.000" length="25.133" rot="cw"/>
      <ReducedObservation name="OBS-16" purpose="normal" setupID="IS-13" targetSetupID="IS-12" azimuth="270.0000" horizDistance="30.000"/>
      <ReducedObservation name="OBS-17" purpose="normal" setupID="IS-10" targetSetupID="IS-11" azimuth="180.0000" horizDistance="16.000"/>
      <ReducedObservation name="OBS-18" purpose="normal" setupID="IS-3" targetSetupID="IS-4" azimuth="90.0000" horizDistance="3.000"/>
      <ReducedObservation name="OBS-19" purpose="normal" setupID="IS-4" targetSetupID="IS-6" azimuth="0.0000" horizDistance="80.000"/>
      <ReducedObservation name="OBS-20" purpose="normal" setupID="IS-6" targetSetupID="IS-7" azimuth="270.0000" horizDistance="3.000"/>
      <ReducedObservation name="OBS-21" purpose="normal" setupID="IS-7" targetSetupID="IS-3" azimuth="180.0000" horizDistance="80.000"/>
      <ReducedObservation name="OBS-22" purpose="traverse" setupID="IS-PM1" targetSetupID="IS-1" azimuth="56.3431" horizDistance="14.977"/>
      <ReducedObservation name="OBS-23" purpose="traverse" setupID="IS-PM2" targetSetupID="IS-9" azimuth="129.1444" horizDistance="18.336"/>
      <ReducedObservation name="OBS-24" purpose="traverse" setupID="IS-PM3" targetSetupID="IS-4" azimuth="298.3435" horizDistance="13.380"/>
    </ObservationGroup>
  </Survey>
  <Monuments>
    <Monument name="MON-1" pntRef="PM1" type="Plaque" state="Existing" condition="OK"/>
    <Monument name="MON-2" pntRef="PM2" type="Plaque" state="Existing" condition="OK"/>
    <Monument name="MON-3" pntRef="PM3" type="Plaque" state="Existing" condition="OK"/>
  </Monuments>
</LandXML>
