/** The fix for a download that lacks something. */
export const REQUEST =
  'from the CDS, request "ERA5 hourly data on pressure levels" with temperature, specific humidity and geopotential, on every level from 1000 to 300 hPa or higher';

/** The same for single levels. */
export const REQUEST_SURFACE =
  'from the CDS, request "ERA5 hourly data on single levels" with surface pressure, 2m temperature, 2m dewpoint temperature and geopotential';

/** Why a file of ensemble members is refused. */
export const NOT_ENSEMBLE = "request the product type Reanalysis, not ensemble members";

/** Why a file of model levels is refused. */
export const NOT_PRESSURES = `the file has model levels, or others that are not pressures; ${REQUEST}`;
