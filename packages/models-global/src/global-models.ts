import { linearModel, type Plugin } from "@wetdelay/core";

const MUSA_TABLE_1 = "Table 1 of Musa et al. (2017), ISPRS Archives XLII-4/W5";
const OSAH = "S. Osah's Tm routines for goGPS (computePI)";
const SCHUELER_2001 =
  "Schueler, Posfay, Hein and Biberger (2001). A global analysis of the mean atmospheric temperature for GPS water vapour estimation. ION GPS 2001, Salt Lake City.";

/**
 * Published lines that are used worldwide. The first three are Global 1 to 3 of Musa et al. (2017).
 * Their errors by latitude were measured against the soundings of 801 stations.
 */
export const globalModels: Plugin = {
  name: "@wetdelay/models-global",
  models: [
    linearModel({
      id: "bevis-1992",
      aliases: ["global-1"],
      family: "global",
      slope: 0.72,
      interceptK: 70.2,
      sigmaByLatitudeK: [2.1, 4, 4, 3.9, 4.3],
      source: {
        text: "Bevis, Businger, Herring, Rocken, Anthes and Ware (1992). GPS meteorology: remote sensing of atmospheric water vapor using the Global Positioning System. J. Geophys. Res. 97(D14), 15787–15801.",
        readIn: MUSA_TABLE_1,
        note: "Used worldwide, but fitted to two years of North American soundings from 27°N to 65°N. At Ts = 299 K it is 3 K colder than the Malaysian mean of Musa et al. (2017), whose text says 6 K.",
      },
    }),
    linearModel({
      id: "schueler-2001",
      aliases: ["global-2"],
      family: "global",
      slope: 0.64,
      interceptK: 86.9,
      sigmaByLatitudeK: [8.5, 9.6, 7, 5.4, 3.7],
      source: {
        text: SCHUELER_2001,
        readIn: MUSA_TABLE_1,
        note: "Other sources give the slope as 0.647, which is 2 K warmer: that is schueler-2001-0647. As printed, at Ts = 299 K it is 10 K colder than the Malaysian mean of Musa et al. (2017).",
      },
    }),
    linearModel({
      id: "yao-2014",
      aliases: ["global-3"],
      family: "global",
      slope: 0.8116,
      interceptK: 43.69,
      sigmaByLatitudeK: [1.8, 3.9, 4.1, 3.5, 4.2],
      source: {
        text: "Yao, Zhang, Xu and Yan (2014). Improved one/multi-parameter models that consider seasonal and geographic variations for estimating weighted mean temperature in ground-based GPS meteorology. J. Geod. 88, 273–282.",
        readIn: MUSA_TABLE_1,
        note: "At Ts = 299 K it is 2 K colder than the Malaysian mean of Musa et al. (2017), whose text says 6 K.",
      },
    }),
    linearModel({
      id: "mendes-2000",
      family: "global",
      slope: 0.789,
      interceptK: 50.4,
      sigmaByLatitudeK: [1.8, 3.9, 4.1, 3.6, 4],
      source: {
        text: "Mendes, Prates, Santos and Langley (2000). An evaluation of the accuracy of models for the determination of the weighted mean temperature of the atmosphere. Proceedings of the 2000 National Technical Meeting of the Institute of Navigation, Anaheim, 433–438.",
        readIn: `the source of the RADS altimetry software (rads_add_era5) and ${OSAH}, which agree`,
      },
    }),
    linearModel({
      id: "schueler-2001-0647",
      family: "global",
      slope: 0.647,
      interceptK: 86.9,
      sigmaByLatitudeK: [6.5, 7.7, 5.5, 4.2, 3.3],
      source: {
        text: SCHUELER_2001,
        readIn: OSAH,
        note: "schueler-2001 with the third decimal of its slope, which Musa et al. (2017) leave out.",
      },
    }),
  ],
};
