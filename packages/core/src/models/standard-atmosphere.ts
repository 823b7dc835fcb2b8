import { STANDARD_TEMPERATURE_K, standardPressureHpa, temperatureAfterRiseK } from "../physics/barometry.js";
import type { WeatherModel } from "../records/weather-model.js";

/**
 * The weather of last resort: the standard atmosphere, which knows only the height. Its uncertainties cover the
 * spread of real weather and climate about it, and make that of IWV over 4 kg/m².
 */
export const standardAtmosphere: WeatherModel = {
  id: "standard-atmosphere",
  weatherAt: ({ heightM }) => ({
    pressureHpa: standardPressureHpa(heightM),
    pressureSigmaHpa: 13,
    temperatureK: temperatureAfterRiseK(STANDARD_TEMPERATURE_K, heightM),
    temperatureSigmaK: 18,
    vapourPressureHpa: NaN,
    tmK: NaN,
    tmSigmaK: NaN,
  }),
};
