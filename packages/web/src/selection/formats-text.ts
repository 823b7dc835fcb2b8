/** What the page reads, for a user who has not yet given it anything that it does. */
export const FORMATS_TEXT =
  "The page reads soundings (IGRA, Wyoming, TEMP, BUFR, SHADOZ, NetCDF), GNSS delays (SINEX_TRO, COST-716, SuomiNet, " +
  "and the output of Bernese, GAMIT, GipsyX, PRIDE and RTKLIB), weather (RINEX, ERA5, GPT3), station lists, " +
  "and tables in CSV or Excel.";
