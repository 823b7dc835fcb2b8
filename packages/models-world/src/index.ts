export type { Climate, ClimateSource } from "./climate.js";
export { worldGpt3Plugin, worldModels, worldModels as default } from "./world-models.js";
