import { linearModel, type Plugin } from "@wetdelay/core";

const MUSA_TABLE_1 = "Table 1 of Musa et al. (2017), ISPRS Archives XLII-4/W5";

/** Published lines for the tropics. They are Tropic 1 to 3 of Musa et al. (2017). */
export const tropicModels: Plugin = {
  name: "@wetdelay/models-tropic",
  models: [
    linearModel({
      id: "liou-2001",
      aliases: ["tropic-1"],
      family: "tropic",
      slope: 1.07,
      interceptK: -31.5,
      coverage: { region: "Taiwan", latDeg: [21.5, 25.5], lonDeg: [119.5, 122.5] },
      source: {
        text: "Liou et al. (2001). Comparison of precipitable water observations in the near tropics by GPS, microwave radiometer, and radiosondes. J. Appl. Meteorol. 40, 5–15.",
        readIn: MUSA_TABLE_1,
        note: "Fitted to Taipei's soundings of 1988 to 1997.",
      },
    }),
    linearModel({
      id: "raju-2007",
      aliases: ["tropic-2"],
      family: "tropic",
      slope: 0.75,
      interceptK: 62.57,
      sigmaK: 5.7, // measured against soundings in its area
      coverage: { region: "India", latDeg: [8, 35], lonDeg: [68, 97] },
      source: {
        text: "Suresh Raju, Saha, Thampi and Parameswaran (2007). Empirical model for mean temperature for Indian zone and estimation of precipitable water vapor from ground based GPS measurements. Ann. Geophys. 25, 1935–1948.",
        readIn: MUSA_TABLE_1,
        note: "Fitted to Indian soundings of 1995 to 1997.",
      },
    }),
    linearModel({
      id: "suparta-2013",
      aliases: ["tropic-3"],
      family: "tropic",
      slope: 0.84,
      interceptK: 48.103,
      sigmaK: 12.9, // measured against soundings in its area
      coverage: { region: "the western Pacific", latDeg: [-20, 20], lonDeg: [95, 156] },
      source: {
        text: "Suparta and Iskandar (2013). Modeling of weighted mean temperature over the Western Pacific region to estimate GPS PWV. IEEE International Conference on Space Science and Communication (IconSpace), Melaka.",
        doi: "10.1109/IconSpace.2013.6599462",
        readIn: `${MUSA_TABLE_1}, which cites it as Wayan et al.`,
        note: "Fitted to 15 stations in 2011. At Ts = 299 K it gives a Tm above Ts, 11 K warmer than the Malaysian mean of Musa et al. (2017): about 4% too much water vapour.",
      },
    }),
  ],
};
