import { vapourPerWetDelay } from "../physics/delay.js";
import { BEVIS_1994, type Refractivity } from "../physics/refractivity.js";

/** Bevis et al. (1994), in K/hPa and K²/hPa. */
const K1_SIGMA = 0.05;
const K2_PRIME_SIGMA = 2.2;
const K3_SIGMA = 1200;
const ZHD_MM_PER_HPA = 2.28;

/** What the uncertainty of IWV is made from. Each sigma is a standard uncertainty. */
export interface UncertaintyInputs {
  /** Zenith wet delay. */
  readonly zwdMm: number;
  /** Zenith hydrostatic delay. */
  readonly zhdMm: number;
  /** Weighted mean temperature. */
  readonly tmK: number;
  /** Of the total delay. */
  readonly ztdSigmaMm: number;
  /** Of pressure at the antenna. */
  readonly pressureSigmaHpa: number;
  /** Of Tm. */
  readonly tmSigmaK: number;
}

/** The standard uncertainty of IWV, and its independent parts. */
export interface IwvUncertainty {
  /** From the total delay. */
  readonly ztdKgm2: number;
  /** From pressure. */
  readonly pressureKgm2: number;
  /** From Tm. */
  readonly tmKgm2: number;
  /** From k₁, k₂′ and k₃. */
  readonly constantsKgm2: number;
  /** The root of the sum of the parts' squares. */
  readonly totalKgm2: number;
}

/**
 * The share by which IWV changes for a kelvin of Tm: k₃ / (Tm · (k₃ + k₂′·Tm)).
 *
 * @example
 * iwvSharePerKelvin(288); // 0.0034
 */
export function iwvSharePerKelvin(tmK: number, { k2Prime, k3 }: Refractivity = BEVIS_1994): number {
  return k3 / (tmK * (k3 + k2Prime * tmK));
}

/**
 * Propagates uncertainty through IWV = Π(Tm) · (ZTD − ZHD), to first order.
 *
 * @example
 * iwvUncertainty({ zwdMm: 300, zhdMm: 2300, tmK: 288, ztdSigmaMm: 4, pressureSigmaHpa: 1, tmSigmaK: 1 }).pressureKgm2; // 0.37
 */
export function iwvUncertainty(inputs: UncertaintyInputs, refractivity: Refractivity = BEVIS_1994): IwvUncertainty {
  return fillUncertainty(blankUncertainty(), inputs, refractivity);
}

/** An object that is filled again at each of millions of epochs. */
export type Refilled<Fields> = { -readonly [Name in keyof Fields]: Fields[Name] };

export function blankUncertainty(): Refilled<IwvUncertainty> {
  return { ztdKgm2: NaN, pressureKgm2: NaN, tmKgm2: NaN, constantsKgm2: NaN, totalKgm2: NaN };
}

/** {@link iwvUncertainty}, into an object that exists. */
export function fillUncertainty(
  parts: Refilled<IwvUncertainty>,
  inputs: UncertaintyInputs,
  refractivity: Refractivity,
): IwvUncertainty {
  const { tmK } = inputs;
  const { k1, k2Prime, k3 } = refractivity;
  const kgm2PerMm = vapourPerWetDelay(tmK, refractivity) / 1000;
  const iwvKgm2 = Math.abs(inputs.zwdMm) * kgm2PerMm;
  const wetShareSquared = (K2_PRIME_SIGMA ** 2 + (K3_SIGMA / tmK) ** 2) / (k3 / tmK + k2Prime) ** 2;
  parts.ztdKgm2 = kgm2PerMm * inputs.ztdSigmaMm;
  parts.pressureKgm2 = kgm2PerMm * ZHD_MM_PER_HPA * inputs.pressureSigmaHpa;
  parts.tmKgm2 = iwvKgm2 * iwvSharePerKelvin(tmK, refractivity) * inputs.tmSigmaK;
  parts.constantsKgm2 = Math.sqrt(((kgm2PerMm * inputs.zhdMm * K1_SIGMA) / k1) ** 2 + iwvKgm2 ** 2 * wetShareSquared);
  parts.totalKgm2 = Math.sqrt(
    parts.ztdKgm2 ** 2 + parts.pressureKgm2 ** 2 + parts.tmKgm2 ** 2 + parts.constantsKgm2 ** 2,
  );
  return parts;
}
