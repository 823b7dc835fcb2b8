import { type Measure, QUANTITIES } from "./quantities.js";

/** The columns that make up a time. */
export const TIME_FIELDS = [
  "time",
  "clock",
  "date",
  "year",
  "month",
  "day",
  "dayOfYear",
  "hour",
  "minute",
  "second",
  "secondOfDay",
  "mjd",
  "gpsWeek",
  "secondOfWeek",
  "launch",
] as const;

/** What a column can mean to us. */
export type Field =
  | Measure
  | (typeof TIME_FIELDS)[number]
  | "zone"
  | "utcOffsetSeconds"
  | "amPm"
  | "station"
  | "wmo"
  | "icao"
  | "otherId"
  | "name"
  | "surface"
  | "weatherSource"
  | "status";

interface Names {
  /** Our own names, as `--columns` takes them. */
  readonly keys: string;
  /** Headings in lower case, without unit or punctuation. Those after `|` give way to those before it. */
  readonly headings: string;
}

const names = (keys: string, headings: string): Names => ({ keys, headings });

/** The names of each field. */
export const NAMES: Readonly<Record<Field, Names>> = {
  station: names(
    "station",
    "station stationid stationcode site siteid sitecode stn stnid stid sta stat marker markername gnss gnssid ghcnid " +
      "| stationnumber stationno numersta estacion estacao stesen | id code",
  ),
  wmo: names("wmo", "wmo wmoid wmono wmonumber wmocode wmoindex"),
  icao: names("icao", "icao icaoid icaocode"),
  otherId: names("alias", "alias aliases igra igraid wigos wigosid domes iata"),
  name: names("name", "name stationname sitename | location"),
  time: names(
    "time",
    "datetime timestamp dateandtime datumzeit fechahora | time epoch valid validtime obstime " +
      "observationtime unixtime unix unixtimestamp | utc gmt dt",
  ),
  clock: names("clock", "clock timeofday hhmm hhmmss uhrzeit zeit heure hora masa"),
  date: names("date", "date obsdate yyyymmdd datum fecha tarikh | data"),
  year: names("year", "year yr yyyy yy"),
  month: names("month", "month mon mo"),
  day: names("day", "day dy dd dayofmonth"),
  dayOfYear: names("doy", "doy dayofyear yday jday julianday"),
  hour: names("hour", "hour hours hr hh"),
  minute: names("minute", "minute minutes | min mi mn"),
  second: names("second", "second seconds sec ss"),
  secondOfDay: names("sod", "sod secondofday secondsofday secofday secondoftheday secondsoftheday daysec"),
  mjd: names("mjd", "mjd"),
  gpsWeek: names("gps_week", "gpsweek gpswk | week"),
  secondOfWeek: names("sow", "sow tow gpssow gpstow gpsseconds secondofweek secondsofweek timeofweek"),
  amPm: names("am_pm", "ampm"),
  zone: names("zone", "timezone tz"),
  utcOffsetSeconds: names("utc_offset_seconds", "utcoffsetseconds"),
  launch: names("launch_time", "launchtime launch releasetime launchdatetime balloonreleasedateandtime"),
  lat: names("lat", "lat latitude latitud breite sitelatitude stationlatitude"),
  lon: names("lon", "lon long lng longitude longitud sitelongitude stationlongitude"),
  height: names(
    "height_m",
    "heightmsl heightasl heightamsl mslheight hmsl orthometricheight heightabovesealevel heightofstationabovesealevel stationheight " +
      "stationelevation siteelevation stationaltitude elevationmsl altitudemsl hortho horth orthoheight | height elevation elev elv altitude alt hgt hght",
  ),
  ellipsoidHeight: names(
    "ellipsoid_height_m",
    "ellipsoidheight ellipsoidalheight heightellipsoid heightellipsoidal ellheight heightell hell hellipsoid hae " +
      "hellips hellip hellipsoidal ellipsheight ellipheight ellht ellh hgtell altell geodeticheight alturaelipsoidal",
  ),
  sensorHeight: names(
    "sensor_height_m",
    "sensorheight barometerheight baroheight barometerelevation sensorelevation pressuresensorheight",
  ),
  x: names("ecef_x", "xecef ecefx xitrf stax | x"),
  y: names("ecef_y", "yecef ecefy yitrf stay | y"),
  z: names("ecef_z", "zecef ecefz zitrf staz"),
  levelHeight: names("z_m", "z geopotentialheight gph geopot gpheight"),
  pressure: names(
    "ps_hpa p_hpa pressure",
    "ps psfc stationpressure pressurestation stnpress stnpres surfacepressure absolutepressure abspressure qfe " +
      "hourlystationpressure stationlevelpressure | pressure pres press airpressure atmosphericpressure atmpressure " +
      "barometricpressure pressurelevel luftdruck druck pression presion pressao tekanan | p bp",
  ),
  // Their headings are known by their words, in heading.ts.
  seaLevelPressure: names("sea_level_pressure", "sealevelpressure"),
  altimeter: names("altimeter", "altimeter"),
  temperature: names(
    "ts_k t_k temperature",
    "ts tsfc surfacetemperature surfacetemp airtemperature airtemp ta tair airt t2m drybulb drybulbtemperature " +
      "hourlydrybulbtemperature outdoortemperature outsidetemperature | temperature temp tmp temperatur " +
      "lufttemperatur temperatura suhu | t",
  ),
  dewPoint: names(
    "td_k dew_point",
    "td dewpoint dewpointtemperature dewpointtemp dewpt dewp dwpt dwp dpt tdew d2m hourlydewpointtemperature taupunkt | dew",
  ),
  humidity: names(
    "rh_pct humidity",
    "rh relativehumidity relhumidity relhum relh rhum hourlyrelativehumidity | humidity hum outdoorhumidity " +
      "luftfeuchte feuchte humidite humedad umidade kelembapan",
  ),
  depression: names("dew_point_depression", "dewpointdepression dewpointdeficit dewdepression depression dpd dpdp tdd"),
  mixingRatio: names("mixing_ratio", "mixingratio watervapormixingratio watervapourmixingratio mixr wvmr | mr"),
  specificHumidity: names("specific_humidity", "specifichumidity spechum sphum spfh shum hus | q qv"),
  surface: names("surface", "surface issurface"),
  ztd: names(
    "ztd_mm ztd",
    "ztd zenithtotaldelay totalzenithdelay zenithpathdelay totaldelay trotot zpd tzd | ztdgnss gnssztd ztdgps gpsztd",
  ),
  ztdSigma: names(
    "ztd_sigma_mm ztd_sigma",
    "ztdsigma sigmaztd ztdsig ztdstd ztdstddev ztdsd ztderr ztderror ztduncertainty | sigma stddev ztdrms zenithtotaldelayrandomuncertainty",
  ),
  zwd: names("zwd_mm zwd", "zwd zenithwetdelay wetdelay trowet trwet"),
  zwdCorrection: names("zwd_correction", "zwdcorrection zwdcorr zwdcor dzwd deltazwd"),
  zhd: names("zhd_mm", "zhd zenithhydrostaticdelay | zdd zenithdrydelay"),
  tm: names("tm_k tm", "tm weightedmeantemperature weightedmeantemp meanweightedtemperature wmtemp mtemp"),
  vapour: names("es_hpa", "es"),
  iwv: names(
    "iwv_kgm2 iwv",
    "iwv integratedwatervapour integratedwatervapor | pwv pw ipw ipwv tpw tcwv prw pwat precipitablewater " +
      "precipitablewatervapour precipitablewatervapor totalprecipitablewater totalcolumnwatervapour totalcolumnwatervapor",
  ),
  levels: names("levels", "levels"),
  top: names("top_hpa", "top"),
  weatherSource: names("weather_source", "weathersource"),
  status: names("status", "status"),
};

/** Whether a field is a column of numbers with a unit. */
export const isMeasure = (field: Field): field is Measure => field in QUANTITIES;

/** Whether a field is a pressure reduced to sea level. */
export const isReducedPressure = (field: Field): boolean => field === "seaLevelPressure" || field === "altimeter";

/** Whether a field is a time or part of one. */
export const isTimeField = (field: Field): boolean => (TIME_FIELDS as readonly Field[]).includes(field);

/** The shortest way to name a field in `--columns`, without a unit. */
export function shortKey(field: Field): string {
  const key = NAMES[field].keys.split(" ").at(-1) ?? field;
  return key.replace(/_(m|mm|hpa|kgm2)$/, "");
}
