import { linearModel, type Plugin } from "@wetdelay/core";

const WANG_2011 = {
  text: "Wang, Song, Dai and Cao (2011). 香港地区加权平均温度特征分析 [Features of the weighted mean temperature in Hong Kong]. Journal of Nanjing University of Information Science & Technology (Natural Science Edition) 2011(1), 47–52.",
  doi: "10.13878/j.cnki.jnuist.2011.01.005",
  readIn: "the paper's own abstract",
};

/** Published lines for single regions. */
export const regionalModels: Plugin = {
  name: "@wetdelay/models-regional",
  models: [
    linearModel({
      id: "wang-2011-hong-kong",
      family: "regional",
      slope: 0.5863,
      interceptK: 113.29,
      coverage: { region: "Hong Kong", latDeg: [22, 22.7], lonDeg: [113.7, 114.6] },
      source: {
        ...WANG_2011,
        note: "Fitted to King's Park's soundings of 2003, and checked on those of 2004 to 2009.",
      },
    }),
    linearModel({
      id: "wang-2011-china",
      family: "regional",
      slope: 0.783,
      interceptK: 53.244,
      sigmaK: 4.3, // measured against soundings in its area
      coverage: { region: "mainland China", latDeg: [18, 54], lonDeg: [73, 135] },
      source: {
        ...WANG_2011,
        note: "Fitted to the soundings of 83 stations in 2009.",
      },
    }),
    linearModel({
      id: "li-2017-xinjiang",
      family: "regional",
      slope: 0.5923,
      interceptK: 103.3388,
      coverage: { region: "Xinjiang, China", latDeg: [34, 49.5], lonDeg: [73, 96.5] },
      source: {
        text: "Li, Liu, Cai, Lin and Huang (2017). Model establishment and analysis of weighted mean temperature of ground-based GPS in the region of Xinjiang. Journal of Guilin University of Technology 37(1), 108–113.",
        doi: "10.3969/j.issn.1674-9057.2017.01.015",
        readIn: "the paper's own abstract",
        note: "Fitted to five years of soundings.",
      },
    }),
  ],
};
