export { shadoz } from "./shadoz.js";
