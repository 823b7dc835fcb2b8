export { type Gpt3Climate, type Gpt3Values, gpt3At } from "./gpt3-at.js";
export { type Gpt3Plugin, gpt3Plugin } from "./gpt3-plugin.js";
export { type Gpt3Grid, readGpt3Grid } from "./grid.js";
