import type { Dialect } from "./dialect.js";

/** Our own result tables. Later releases add columns at their end. */
export const wetdelay: Dialect = {
  name: "wetdelay",
  knownBy: [
    ["iwv_kgm2", "iwv_sigma_kgm2", "status"],
    ["tm_k", "es_hpa", "top_hpa", "status"],
    ["p_hpa", "z_m", "td_k", "surface"],
  ],
  isQuiet: true,
};
