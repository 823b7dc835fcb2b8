// Synthetic files, laid out as each program's source writes them.
import { readAll } from "@wetdelay/conformance";

export const fileOf = (text, name = "synt0010.24") => ({ name, bytes: new TextEncoder().encode(text) });
export const read = (adapter, text, name = undefined, options = {}) => readAll(adapter, fileOf(text, name), options);
export const lines = (...rows) => `${rows.flat().join("\n")}\n`;
export const isoTimes = ({ timeMs }) => [...timeMs].map((time) => new Date(time).toISOString().slice(0, 19));

const RULE = "-".repeat(80);
export const TRP_HEADER = [
  `${"Synthetic".padEnd(65)}08-FEB-24 10:43`,
  RULE,
  " A PRIORI MODEL:  -17   MAPPING FUNCTION:    8   GRADIENT MODEL:    0   MIN. ELEVATION:    5",
  "",
  " STATION NAME     FLG   YYYY MM DD HH MM SS   YYYY MM DD HH MM SS   MOD_U   CORR_U  SIGMA_U TOTAL_U",
  "",
];
export const trpRow = (name, hour, values = "2.3000  0.10050 0.00110 2.40050", end = "", flag = "A") =>
  ` ${name.padEnd(16)}  ${flag}    2024 01 01 ${hour} 00 00   ${end.padEnd(19)}   ${values}`;

/** On the equator at 90° east, 100 m above the ellipsoid. */
export const PLACE = { latDeg: 0, lonDeg: 90, ellipsoidHeightM: 100 };
export const CRD_HEADER = [
  "Synthetic",
  RULE,
  "LOCAL GEODETIC DATUM: IGS20             EPOCH: 2024-01-01 00:00:00",
  "",
  "NUM  STATION NAME           X (M)          Y (M)          Z (M)     FLAG",
];
export const crdRow = (name, y = "6378237.00000") => `  1  ${name.padEnd(16)}        0.00000  ${y}        0.00000`;

const labelled = (text, label) => text.padEnd(60) + label;
const prideHeader = (columns) => [
  labelled("synt", "STATION"),
  labelled("        0.0000        0.0000        2.5000", "SITE ANTENNA E/N/H (meter)"),
  labelled("", "END OF HEADER"),
  columns,
];
export const PRIDE_POSITION = ` synt  60310.4998   0.00000   6378237.00000  0.00000${"     0.10000000000000E-08".repeat(7)}   9000`;

export const gamitHeader = (inputs, columns) => [
  "* Estimated atmospheric values for SYNT. Height estimate:   100.0000 +/- 0.0100 m.",
  `* Input files: osynta.001       ${inputs}  ZTD-file sigmas scaled by   1.0`,
  `* Yr  Doy Hr Mn Sec  Total Zen  Wet Zen  Sig Zen    PW   ${columns}`,
];
export const gamitText = (inputs, pressureHpa = (hour) => 1000 + hour) =>
  lines(
    gamitHeader(inputs, "Sig PW (mm)  Press (hPa)  Temp (K) ZHD (mm)"),
    [0, 1, 2, 3, 4, 5].map(
      (hour) =>
        ` 2024   1  ${hour}  0  0.    2400.50   100.50    1.10   16.00    0.20   ${pressureHpa(hour)}.00   290.00   2300.00`,
    ),
  );

/** 2024-01-01 is 8,765.5 days after noon on 2000-01-01. */
export const tdpRow = (second, value, sigma, name) =>
  `${8765.5 * 86_400 + second}  1.0e-01  ${value}  ${sigma} ${name}`;
/** 2024-01-01 is the Monday of GPS week 2295. */
export const tropRow = (second, delay, sigma, status = 6, receiver = 1) =>
  `$TROP,2295,${(86_400 + second).toFixed(3)},${status},${receiver},${delay.toFixed(4)},${sigma.toFixed(4)}`;
export const PPPX_HEADER = " mjd     sod   nsat   x   y   z   stdx     stdy     stdz    rck(m)   zhd     zwd     dzwd";
export const pppxRow = (second, sigma = "0.000", correction = "0.0005") =>
  `60310 ${second}.00  17   0.001 6378237.000   0.001    ${sigma} 0.000 0.000  -8.5   2.300   0.100   ${correction}`;

export const sinexText = (...blocks) =>
  lines(
    "%=SNX 2.02 SYN",
    ...blocks.map(([name, ...rows]) => [`+${name}`, "*A comment", ...rows, `-${name}`]),
    "%ENDSNX",
  );
export const estimateRows = (solution, yM) =>
  [0, yM, 0].map(
    (metres, axis) =>
      `     1 STA${"XYZ"[axis]}   SYNT  A    ${solution} 24:001:43200 m    2 ${metres.toExponential(14)} .10000E-02`,
  );

/** Each has SYNT's delay of 2400.5 mm from 2024-01-01 00:00 on, or its position. */
export const SAMPLES = {
  "bernese-trp": lines(TRP_HEADER, trpRow("SYNT 12345M001", "00"), trpRow("SYNT 12345M001", "01")),
  "pride-ztd": lines(
    prideHeader("* Year   Mon   Day  Hour   Min       Sec        ZDD     ZWDini     ZWDcor"),
    [0, 1].map((hour) => `  2024     1     1     ${hour}     0  0.000000   2.300000   0.150000  -0.049500`),
  ),
  "gamit-metutil": gamitText("zsynt4.001 synt0010.24m"),
  "gipsy-tdp": lines(
    ...[0, 300].map((second) => [
      tdpRow(second, "1.005e-01", "1.1e-03", ".Station.SYNT.Trop.WetZ"),
      tdpRow(second, "2.3e+00", "0.0e+00", ".Station.SYNT.Trop.DryZ"),
      tdpRow(second, "5.0e+00", "1.0e+00", ".Satellite.GPS63.Clk.Bias"),
    ]),
  ),
  "rtklib-stat": lines(
    "$POS,2295,86400.000,6,0.0001,6378237.0000,0.0001,0.0,0.0,0.0",
    tropRow(0, 2.4005, 0.0011),
    "$SAT,2295,86400.000,G01,1,10.0,45.0",
    tropRow(30, 2.4005, 0.0011),
  ),
  "pppx-pos": lines(PPPX_HEADER, pppxRow(0), pppxRow(30)),
  "bernese-crd": lines(CRD_HEADER, crdRow("SYNT 12345M001")),
  "pride-pos": lines(prideHeader("*Name   Mjd   X   Y   Z   Sx"), PRIDE_POSITION.replace("237.0", "234.5")),
  sinex: sinexText(["SOLUTION/ESTIMATE", ...estimateRows(1, 6_378_237)]),
  "ngl-holdings": lines(
    "Sta  Lat(deg)   Long(deg) Hgt(m)  X(m)  Y(m)  Z(m)  Dtbeg      Dtend      Dtmod      NumSol StaOrigName",
    "SYNT   0.0000    90.0000  100.000  0.0000  6378237.0000  0.0000 2008-03-27 2018-09-25 2023-10-08   3190",
  ),
  "ngl-llh": lines("SYNT   0.000000000 -270.000000000   100.00000"),
};
