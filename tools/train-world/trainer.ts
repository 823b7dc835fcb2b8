import { type Conditions, groupBy, type Range, rangeOf, seededRandom, type TmEstimate } from "@wetdelay/core";
import type { ClimateSource } from "../../packages/models-world/src/climate.js";
import { bevisK, Inputs } from "../../packages/models-world/src/inputs.js";
import { Network, type NetworkData } from "../../packages/models-world/src/network.js";
import { predictorOf } from "../../packages/models-world/src/predictor.js";
import type { FormData, FormName } from "../../packages/models-world/src/trained.js";
import type { Descent } from "./descent.js";
import { blurred, type Examples, examplesOf, observed } from "./examples.js";
import { fitNetwork, rounded, scaled } from "./fit-network.js";
import { FORMS, MODELLED_WEIGHT, MOST_PER_STATION, SIGMA_DESCENT, sigmaFormOf, TM_DESCENT } from "./forms.js";
import type { Sample } from "./samples.js";

const FOLDS = 5;
const BLOCK_DEG = 20;
/** Samples are copied, each time with new noise, until there are about this many examples. */
const EXAMPLES = 150_000;
const SIGMA_EXAMPLES = 40_000;
const SIGMA_RANGE_K: Range = [1, 8];
/** The share of a normal distribution that is within two sigma. */
const TWO_SIGMA_SHARE = 0.9545;
const NO_SIGMA: NetworkData = { inputs: [], rangeK: [0, 0], weights: "0 0" };

/** A sample with its part in training and in scoring. */
export interface Case extends Sample {
  /** That of its station's block. No two blocks that touch share one, except across the date line. */
  readonly fold: number;
  readonly weight: number;
  /** In a score each station counts once, and a modelled column not at all. */
  readonly share: number;
}

/** What training does without: a fold, a station by its name, or nothing. */
type LeftOut = number | string | undefined;

type Predict = (conditions: Conditions) => TmEstimate;

function casesOf(samples: readonly Sample[]): Case[] {
  return [...groupBy(samples, ({ station }) => station).values()].flatMap((own) => {
    const [{ latDeg, lonDeg }] = own;
    const row = Math.min(180 / BLOCK_DEG - 1, Math.floor((latDeg + 90) / BLOCK_DEG));
    const fold = (2 * row + Math.floor(((lonDeg + 540) % 360) / BLOCK_DEG)) % FOLDS;
    return own.map((sample) => ({
      ...sample,
      fold,
      weight: sample.isModelled ? MODELLED_WEIGHT : Math.min(1, MOST_PER_STATION / own.length),
      share: sample.isModelled ? 0 : 1 / own.length,
    }));
  });
}

const isKept = ({ fold, station }: Case, leftOut: LeftOut): boolean => fold !== leftOut && station !== leftOut;

/** Trains networks as they are asked for, once each. The same samples give the same networks, in any order of asking. */
export class Trainer {
  readonly cases: readonly Case[];
  readonly soundings: readonly Case[];
  private readonly made = new Map<string, unknown>();

  constructor(
    samples: readonly Sample[],
    readonly climate?: ClimateSource,
    private readonly descent: Descent = TM_DESCENT,
  ) {
    this.cases = casesOf(samples);
    this.soundings = this.cases.filter(({ isModelled }) => !isModelled);
    const folds = new Set(this.soundings.map(({ fold }) => fold)).size;
    if (folds < FOLDS)
      throw new Error(
        `a worldwide model needs soundings in all ${FOLDS} folds of ${BLOCK_DEG}° blocks, and these are in ${folds}`,
      );
  }

  /** A model of these forms, trained without something. Its sigma is 0 unless it is asked for. */
  predictor(names: readonly FormName[], leftOut: LeftOut, withSigma = false): Predict {
    const formOf = (name: FormName): [FormName, FormData] => [
      name,
      { tm: this.tm(name, leftOut), sigma: withSigma && names.includes(name) ? this.sigma(name, leftOut) : NO_SIGMA },
    ];
    const partners = names.flatMap((name) => FORMS[name].partner ?? []);
    // An example of the sparse form can happen to lack nothing; that form then answers for the others.
    const standIns = names.includes("sparse")
      ? (["humid", "dry"] as const).map((name) => [name, formOf("sparse")[1]])
      : [];
    const forms = Object.fromEntries([...standIns, ...[...partners, ...names].map(formOf)]);
    return predictorOf("world", forms, partners.length > 0 ? this.climate : undefined);
  }

  /** Answers each sounding with the model that was trained without its block. */
  heldOut(names: readonly FormName[], withSigma = false): (sounding: Case, conditions?: Conditions) => TmEstimate {
    const byFold = Array.from({ length: FOLDS }, (_, fold) => this.predictor(names, fold, withSigma));
    return (sounding, conditions = sounding) => (byFold[sounding.fold] as Predict)(conditions);
  }

  /** The network of a form's departure from Bevis's line. */
  tm(name: FormName, leftOut: LeftOut): NetworkData {
    return this.once(["tm", name, leftOut], () => {
      const { cases } = this;
      const count = cases.length * Math.ceil(EXAMPLES / cases.length);
      const caseOf = (example: number): Case => cases[example % cases.length] as Case;
      const examples = this.once(["examples", name], () => {
        const random = seededRandom(2);
        return examplesOf(FORMS[name], count, (example) => blurred(caseOf(example), FORMS[name], random), this.climate);
      });
      const targetsK = new Float64Array(count).map((_, example) => caseOf(example).tmK - bevisK(caseOf(example).tsK));
      const weights = targetsK.map((_, example) => (isKept(caseOf(example), leftOut) ? caseOf(example).weight : 0));
      const [lowK, highK] = rangeOf(targetsK.filter((_, example) => weights[example] !== 0)) as Range;
      return fitNetwork(examples, targetsK, weights, this.descent, [rounded(lowK), rounded(highK)]);
    });
  }

  /** The network of a form's sigma: fitted to the size of held-out errors, then scaled so that two sigma hold 95.45%. */
  sigma(name: FormName, leftOut: LeftOut): NetworkData {
    return this.once(["sigma", name, leftOut], () => {
      const { seen, examples, sizesK } = this.once(["errors", name], () => this.heldOutErrors(name));
      const weights = Float64Array.from(seen, ({ sounding }) => (isKept(sounding, leftOut) ? sounding.share : 0));
      const data = fitNetwork(
        examples,
        sizesK.map((sizeK) => sizeK * Math.sqrt(Math.PI / 2)),
        weights,
        SIGMA_DESCENT,
        SIGMA_RANGE_K,
      );
      const inputs = new Inputs(FORMS[name].partner && this.climate);
      const network = new Network(data, inputs);
      const inSigmas = seen.map(({ conditions }, example) => {
        inputs.read(conditions);
        return { sigmas: (sizesK[example] as number) / network.outputK(), weight: weights[example] as number };
      });
      let rest = TWO_SIGMA_SHARE * weights.reduce((sum, weight) => sum + weight, 0);
      for (const { sigmas, weight } of inSigmas.sort((a, b) => a.sigmas - b.sigmas)) {
        rest -= weight;
        if (rest <= 0) return scaled(data, sigmas / 2);
      }
      return data;
    });
  }

  private heldOutErrors(name: FormName): {
    seen: { sounding: Case; conditions: Conditions }[];
    examples: Examples;
    sizesK: Float64Array;
  } {
    const { soundings } = this;
    const random = seededRandom(3);
    const seen = Array.from({ length: Math.ceil(SIGMA_EXAMPLES / soundings.length) }, () => soundings)
      .flat()
      .map((sounding) => ({ sounding, conditions: observed(sounding, FORMS[name], random) }));
    const predict = this.heldOut([name]);
    return {
      seen,
      examples: examplesOf(
        sigmaFormOf(FORMS[name]),
        seen.length,
        (example) => seen[example]?.conditions as Conditions,
        this.climate,
      ),
      sizesK: Float64Array.from(seen, ({ sounding, conditions }) =>
        Math.abs(predict(sounding, conditions).tmK - sounding.tmK),
      ),
    };
  }

  private once<Value>(key: readonly unknown[], make: () => Value): Value {
    const text = JSON.stringify(key);
    if (!this.made.has(text)) this.made.set(text, make());
    return this.made.get(text) as Value;
  }
}
