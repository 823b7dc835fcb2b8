/** Synthetic tables in the layouts of known sources. Their first row is at 12:00 UTC on 14 March 2020. */
const GHCNH_VALUES = ["temperature", "station_level_pressure", "altimeter"];
const ghcnhColumns = GHCNH_VALUES.flatMap((name) => [name, `${name}_Quality_Code`, `${name}_Source_Code`]);
const OPEN_METEO_PLACE = "latitude,longitude,elevation,utc_offset_seconds,timezone,timezone_abbreviation";
const OPEN_METEO_HOURS = "time,temperature_2m (°C),pressure_msl (hPa),surface_pressure (hPa)";

export const SAMPLES = {
  dwd: [
    "STATIONS_ID;MESS_DATUM;QN_8;   P;  P0;eor",
    "   44;2020031412;    3; 1013.0; 1000.0;eor",
    "   44;2020031413;    3;   -999; 1000.5;eor",
  ],
  dwdTenMinutes: [
    "STATIONS_ID;MESS_DATUM;  QN;PP_10;TT_10;TM5_10;RF_10;TD_10;eor",
    "   44;202003141200;    3; 1000.0;  10.0;  12.5;  50.0;   0.1;eor",
  ],
  meteostat: [
    "year,month,day,hour,temp,temp_source,rhum,rhum_source,pres,pres_source",
    "2020,3,14,12,10.0,isd_lite,50,isd_lite,1013.0,isd_lite",
    "2020,3,14,13,11.0,isd_lite,50,isd_lite,1012.0,metno_forecast",
  ],
  openMeteo: [
    OPEN_METEO_PLACE,
    "3.125,101.5,56.0,28800,Asia/Kuala_Lumpur,GMT+8",
    "",
    OPEN_METEO_HOURS,
    "2020-03-14T20:00,10.0,1006.7,1000.0",
  ],
  openMeteoPlaces: [
    `location_id,${OPEN_METEO_PLACE}`,
    "0,50.0,8.5,111.0,0,GMT,GMT",
    "1,-33.5,-70.5,400.0,-10800,America/Santiago,GMT-3",
    "",
    `location_id,${OPEN_METEO_HOURS}`,
    "0,2020-03-14T12:00,10.0,1013.0,1000.0",
    "1,2020-03-14T09:00,20.0,1013.0,967.0",
  ],
  iowa: [
    "station,valid,lon,lat,elevation,tmpc,dwpc,alti,mslp,skyl1,peak_wind_time",
    "WMKK,2020-03-14 12:00,101.7,2.7,21.00,10.00,10.00,30.00,M,900,2020-03-14 11:40",
  ],
  ghcnhByStation: [
    ["Station_ID|Station_name|Year|Month|Day|Hour|Minute|Latitude|Longitude|Elevation", ...ghcnhColumns].join("|"),
    "XXW00000001|A FIELD|2020|03|14|12|00|35.5|-97.5|110.0|10.0|5|343|1000.0|4|343|1013.0||",
  ],
  ghcnhByYear: [
    ["STATION|Station_name|DATE|Year|Month|Day|Hour|Minute|LATITUDE|LONGITUDE|ELEVATION", ...ghcnhColumns].join("|"),
    "XXW00000001|A FIELD|2020-03-14T12:00:00|2020|03|14|12|00|35.5|-97.5|110.0|10.0|1|223|1000.0|1|223|||",
  ],
  ghcnhSubset: [
    '"STATION","DATE","station_level_pressure","temperature"',
    '"XXW00000001","2020-03-14T12:00:00","1000.0","10.0"',
  ],
  canada: [
    '"Longitude (x)","Latitude (y)","Station Name","Climate ID","Date/Time (LST)","Year","Month","Day","Time (LST)","Temp (°C)","Temp Flag","Stn Press (kPa)"',
    '"-123.5","49.5","A BAY","1100001","2020-03-14 04:00","2020","03","14","04:00","10.0","","100.00"',
  ],
  inmet: [
    "REGIAO:;CO",
    "ESTACAO:;UM CAMPO",
    "CODIGO (WMO):;A999",
    "LATITUDE:;-15,5",
    "LONGITUDE:;-47,25",
    "ALTITUDE:;110,5",
    "DATA DE FUNDACAO:;07/05/00",
    "Data;Hora UTC;PRESSAO ATMOSFERICA AO NIVEL DA ESTACAO, HORARIA (mB);PRESSÃO ATMOSFERICA MAX.NA HORA ANT. (AUT) (mB);TEMPERATURA DO AR - BULBO SECO, HORARIA (°C);",
    "2020/03/14;1200 UTC;1000;1000,4;10;",
    "2020/03/14;1300 UTC;999,5;1000,1;,5;",
  ],
  raider: [
    "ID,Date,ZTD,wet_delay,hydrostatic_delay,times,sigZTD,Lat,Lon,Hgt_m",
    "ABCD,2020-03-14,2.4,0.15,2.25,43200,0.002,50.0,8.5,159.0",
  ],
  pppx: [
    " mjd     sod   nsat       x             y             z          stdx     stdy     stdz    rck(m)   zhd     zwd     dzwd",
    ...[6378240, 6378237, 6378237, 6378237, 6378237, 6378237].map(
      (x, n) =>
        `58922 ${43_200 + 30 * n}.00  17   ${x}.000    0.000   0.000    0.010    0.010    ${n === 0 ? "2.500" : "0.010"}     -8.5   2.280   0.100   0.0200`,
    ),
  ],
  siphon: [
    ",pressure,height,temperature,dewpoint,direction,speed,u_wind,v_wind,station,station_number,time,latitude,longitude,elevation,pw",
    ...["1000.0,110,20.0,15.0", "850.0,1490,12.0,5.0", "500.0,5800,-12.0,-30.0"].map(
      (level, n) => `${n},${level},0,0,0,0,ABCD,48999,2020-03-14 12:00:00,3.0,101.0,110.0,30.1`,
    ),
  ],
  vaisala: [
    "Station name\tA field",
    "Balloon release date and time\t2020-03-14T11:05:00",
    "",
    "Elapsed time HeightMSL      P   Temp    RH   Dewp Dir",
    "           s         m    hPa     °C     %     °C   °",
    "           0     110.0 1000.0  20.00  73.0  15.00 309",
    "         280    1490.0  850.0  12.00  62.0   5.00 300",
    "        1140    5800.0  450.0 -12.00  21.0 -30.00 270",
    "        1200    4200.0  600.0  -3.00  21.0 -20.00 270",
  ],
  aeronet: [
    "AERONET Version 3;",
    "A_Field",
    "Version 3: AOD Level 2.0",
    "All Points,UNITS can be found at,,, the web page",
    "Date(dd:mm:yyyy),Time(hh:mm:ss),Day_of_Year,Day_of_Year(Fraction),AOD_500nm,Precipitable_Water(cm),Triplet_Variability_Precipitable_Water(cm),AERONET_Site_Name,Site_Latitude(Degrees),Site_Longitude(Degrees),Site_Elevation(m),Last_Date_Processed",
    "04:03:2020,12:00:00,64,64.500000,0.1,2.345000,0.01,A_Field,32.200000,-110.900000,779.000000,01:06:2021",
    "04:03:2020,12:15:00,64,64.510417,0.1,-999.000000,0.01,A_Field,32.200000,-110.900000,779.000000,01:06:2021",
  ],
};
