import type { Dialect } from "./dialect.js";

/** Brazil's automatic stations: the yearly archives, BDMEP's extracts, and the tables of the web page. */
export const inmet: Dialect = {
  name: "INMET",
  knownBy: [
    ["PRESSAO ATMOSFERICA AO NIVEL DA ESTACAO, HORARIA (mB)"],
    ["TEMPERATURA DO AR - BULBO SECO, HORARIA (°C)"],
    ["Hora (UTC)", "Pressao Ins. (hPa)"],
  ],
  columns: {
    "CODIGO (WMO)": "station",
    "Codigo Estacao": "station",
    ESTACAO: "name",
    Nome: "name",
    ALTITUDE: "height_msl_m",
    Data: "date dd/mm/yyyy",
    "Data Medicao": "date",
    "Hora Medicao": "clock_utc",
    "PRESSAO ATMOSFERICA AO NIVEL DA ESTACAO, HORARIA (mB)": "pressure_hpa",
    "PRESSAO ATMOSFERICA REDUZIDA NIVEL DO MAR, AUT (mB)": "sea_level_pressure_hpa",
    "TEMPERATURA DO AR - BULBO SECO, HORARIA (°C)": "temperature_c",
    "TEMPERATURA DO PONTO DE ORVALHO (°C)": "dew_point_c",
    "UMIDADE RELATIVA DO AR, HORARIA (%)": "humidity_pct",
    "Pressao Ins. (hPa)": "pressure_hpa",
    "Temp. Ins. (C)": "temperature_c",
    "Pto Orvalho Ins. (C)": "dew_point_c",
    "Umi. Ins. (%)": "humidity_pct",
  },
  passedOver: /horaant|^(?:precipitacao|vento)/,
};
