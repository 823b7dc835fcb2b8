import { BEVIS_1994, GAS_CONSTANT_RATIO, type Refractivity } from "@wetdelay/core";
import { baseName } from "@wetdelay/io";
import type { ProductOrigin } from "../product.js";
import { type Parameter, VALUE_WIDTH } from "./solution.js";
import { ascii, block, comment, wrapped } from "./text.js";

/** As Bevis et al. (1994) print it. Their k₂′ is rounded, and would give 70.36. */
const BEVIS_K2 = 70.4;

/** FILE/REFERENCE. The software stands first, since a file of ours is known by that. */
export function referenceBlock({ provenance, model }: ProductOrigin): string[] {
  const entry = (key: string, text: string): string[] => wrapped(text, 60).map((line) => ` ${key.padEnd(18)} ${line}`);
  return block("FILE/REFERENCE", `*INFO_TYPE_________ ${"INFO".padEnd(60, "_")}`, [
    ...entry("SOFTWARE", `wetdelay ${provenance.version}`),
    ...entry("DESCRIPTION", provenance.title ?? "Integrated water vapour from GNSS zenith delays"),
    ...entry("OUTPUT", "Delays, weather at the antenna, Tm and IWV"),
    ...provenance.inputs.flatMap(({ file, sha256 }) => [
      ...entry("INPUT", baseName(file)),
      ...comment(`SHA-256 ${sha256}`),
    ]),
    ...comment(`Tm: ${[model.id, model.equation, model.source.text].filter(Boolean).join("; ")}`),
    ...Object.entries(provenance.options).flatMap(([name, value]) => comment(`--${name} ${value}`)),
    ...comment("The time of creation is given as that of the last epoch, so that the same inputs give the same bytes."),
  ]);
}

interface Description {
  readonly parameters: readonly Parameter[];
  readonly refractivity: Refractivity;
  readonly samplingMs: number | undefined;
  readonly weatherSources: readonly string[];
}

/** TROP/DESCRIPTION. */
export function descriptionBlock({ parameters, refractivity, samplingMs, weatherSources }: Description): string[] {
  const { id, k1, k2Prime, k3 } = refractivity;
  // The format wants k₂ = k₂′ + k₁·Rd/Rv.
  const k2 = id === BEVIS_1994.id ? BEVIS_K2 : k2Prime + k1 * GAS_CONSTANT_RATIO;
  const k1Text = k1.toFixed(3).replace(/0$/, "");
  const entry = (keyword: string, value: string): string => ` ${keyword.padEnd(29)} ${value}`;
  const each = (textOf: (parameter: Parameter) => string): string =>
    parameters.map((parameter) => textOf(parameter).padStart(6)).join(" ");
  return block("TROP/DESCRIPTION", `*_________KEYWORD_____________ ${"__VALUE(S)".padEnd(49, "_")}`, [
    ...(samplingMs === undefined ? [] : [entry("TROPO SAMPLING INTERVAL", String(Math.round(samplingMs / 1000)))]),
    entry("TIME SYSTEM", "UTC"),
    ...comment("Epochs of inputs in GPS time are not shifted, and are up to 18 s from UTC."),
    entry("REFRACTIVITY COEFFICIENTS", `${k1Text} ${k2.toFixed(2)} ${k3.toFixed(1)}`),
    entry("SOURCE OF MET/DATA", ascii(weatherSources.join(" ")).toUpperCase() || "NONE"),
    entry(
      "TROPO PARAMETER NAMES",
      each(({ name }) => name),
    ),
    entry(
      "TROPO PARAMETER UNITS",
      each(({ factor }) => factor),
    ),
    entry(
      "TROPO PARAMETER WIDTH",
      each(() => String(VALUE_WIDTH)),
    ),
    ...comment("Each STDDEV is a whole standard uncertainty, and not a formal error."),
  ]);
}
