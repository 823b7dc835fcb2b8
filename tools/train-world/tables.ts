// The validation as Markdown.
import { type Conditions, covers, type TmModel } from "@wetdelay/core";
import { markdownTable } from "../docs/markdown-table.js";
import { rmseK, stationCount, stationMean } from "./scores.js";
import type { Case, Trainer } from "./trainer.js";
import {
  bevisOf,
  leftOutScores,
  longRecordsOf,
  regionsOf,
  TEST_NOISE_MM,
  withinTwoSigmaPct,
  withNoise,
} from "./validation.js";

const DRY_ZWD_MM = 40;
/** More long records than this would take hours, so an even spread of them is left out in turn. */
const MOST_LONG_RECORDS = 40;

const fixed = (value: number, digits = 2): string =>
  Number.isNaN(value) ? "" : value.toFixed(digits).replace("-", "−");

type Estimator = (sounding: Case) => { tmK: number; sigmaK: number };

function inputsTable(id: string, trainer: Trainer, gpt3: TmModel | undefined): string {
  const { soundings } = trainer;
  const world = trainer.heldOut(["sparse", "humid", "dry"], true);
  const withGpt3 = trainer.climate && trainer.heldOut(["gpt3Humid", "gpt3Dry"], true);
  const without = (model: typeof world, ...names: (keyof Conditions)[]): Estimator => {
    const gaps = Object.fromEntries(names.map((name) => [name, NaN]));
    return (each) => model(each, { ...each, ...gaps });
  };
  const noisy = withNoise(soundings);
  const rows: [string, Estimator | undefined, (readonly Case[])?][] = [
    ["Bevis", (each) => ({ tmK: bevisOf(each), sigmaK: NaN })],
    ["GPT3", gpt3 && ((each) => ({ tmK: gpt3.predict(each).tmK, sigmaK: NaN }))],
    [`\`${id}\``, world],
    [`with ${TEST_NOISE_MM} mm of noise on ZWD`, world, noisy],
    [`the same, where ZWD is under ${DRY_ZWD_MM} mm`, world, noisy.filter(({ trueZwdMm }) => trueZwdMm < DRY_ZWD_MM)],
    ["without pressure", without(world, "psHpa")],
    ["without humidity", without(world, "esHpa")],
    ["without humidity or pressure", without(world, "esHpa", "psHpa")],
    ["without the time", without(world, "timeMs")],
    ["without ZWD", without(world, "zwdMm")],
    ["with Ts alone", without(world, "esHpa", "psHpa", "zwdMm", "timeMs", "latDeg", "lonDeg", "heightM")],
    [`\`${id}-gpt3\``, withGpt3],
    ["without humidity", withGpt3 && without(withGpt3, "esHpa")],
  ];
  return markdownTable(
    ["Model", "RMSE, K", "Over Bevis", "Within two sigma"],
    rows.flatMap(([name, estimate, own = soundings]) => {
      if (!estimate || own.length === 0) return [];
      const errorK = rmseK(own, (each) => estimate(each).tmK);
      const withinPct = withinTwoSigmaPct(own, estimate);
      return [[name, fixed(errorK), fixed(errorK / rmseK(own, bevisOf)), withinPct ? `${fixed(withinPct, 1)}%` : ""]];
    }),
  );
}

function regionsTable(id: string, trainer: Trainer): string {
  const world = trainer.heldOut(["humid"], true);
  return markdownTable(
    ["Where", "Stations", "Bevis, K", `\`${id}\`, K`, "Its mean sigma, K", "Within two sigma"],
    regionsOf(trainer.soundings).map(([name, own]) => [
      name,
      String(stationCount(own)),
      fixed(rmseK(own, bevisOf)),
      fixed(rmseK(own, (each) => world(each).tmK)),
      fixed(stationMean(own, (each) => world(each).sigmaK)),
      `${fixed(withinTwoSigmaPct(own, world), 1)}%`,
    ]),
  );
}

/** The errors with blocks held out: by the inputs given, and by region. */
export function blockTables(id: string, trainer: Trainer, gpt3?: TmModel): string {
  return `${inputsTable(id, trainer, gpt3)}\n\n${regionsTable(id, trainer)}`;
}

/** The errors at each long record, left out in turn. */
export function stationsTable(id: string, trainer: Trainer, gpt3?: TmModel): string {
  const records = longRecordsOf(trainer.soundings);
  const stride = Math.ceil(records.length / MOST_LONG_RECORDS);
  return markdownTable(
    ["Station", "Soundings", "Bevis", "GPT3", "Own line", `\`${id}\``, "Its bias"],
    records
      .filter((_, index) => index % stride === 0)
      .map((own) => {
        const { bevisK, gpt3K, lineK, worldK, biasK } = leftOutScores(trainer, own, gpt3);
        return [
          own[0].station,
          String(own.length),
          ...[bevisK, gpt3K, lineK, worldK, biasK].map((each) => fixed(each)),
        ];
      }),
  );
}

/** Each model's RMS error in bands of distance from the equator, which is the source of its sigma. */
export function latitudeTable({ soundings }: Trainer, models: readonly TmModel[]): string {
  const edges = [0, 15, 30, 45, 60, 90];
  const bands = edges.slice(1).map((toDeg, index) => {
    const fromDeg = edges[index] as number;
    const own = soundings.filter(
      ({ latDeg }) => Math.abs(latDeg) >= fromDeg && (Math.abs(latDeg) < toDeg || toDeg === 90),
    );
    return { name: `${fromDeg}° to ${toDeg}°`, own };
  });
  return markdownTable(
    ["Model", ...bands.map(({ name }) => name)],
    [
      ["Stations", ...bands.map(({ own }) => String(stationCount(own)))],
      ...models.map((model) => [
        `\`${model.id}\``,
        ...bands.map(({ own }) =>
          fixed(
            rmseK(own, (each) => model.predict(each).tmK),
            1,
          ),
        ),
      ]),
    ],
  );
}

/** Each model's RMS error at the soundings in its own area. */
export function areasTable({ soundings }: Trainer, models: readonly TmModel[]): string {
  return markdownTable(
    ["Model", "Stations", "Soundings", "RMSE, K"],
    models.map((model) => {
      const own = soundings.filter((each) => covers(model, each));
      return [
        `\`${model.id}\``,
        String(stationCount(own)),
        String(own.length),
        fixed(
          rmseK(own, (each) => model.predict(each).tmK),
          1,
        ),
      ];
    }),
  );
}
