// All water is in millimetres over the catchment, and a step is one day.

const sum = (values) => values.reduce((total, value) => total + value, 0);

/**
 * HYMOD. Rain fills soil stores whose capacities run from 0 to `cmax` in a Pareto distribution of
 * shape `b`. Of what spills, the share `alpha` passes through `n` quick reservoirs in a row, and
 * the rest through one slow one. Each day these give up the shares `kq` and `ks` of their water.
 * All stores start empty, and `stored` is what they hold at the end of each day.
 */
export function hymod({ cmax, b, alpha, kq, ks, n }, rain, demand) {
  const fullSoil = cmax / (1 + b);
  const quick = Array(n).fill(0);
  let [soil, slow] = [0, 0];
  const [flow, evaporation, stored] = [[], [], []];
  rain.forEach((rainfall, day) => {
    // Every store whose capacity is below this level is full.
    const level = cmax * (1 - (1 - soil / fullSoil) ** (1 / (1 + b)));
    const wetted = fullSoil * (1 - Math.max(0, 1 - (level + rainfall) / cmax) ** (1 + b));
    const spill = Math.max(0, rainfall - (wetted - soil));
    evaporation[day] = Math.min(wetted, (demand[day] * wetted) / fullSoil);
    soil = wetted - evaporation[day];

    let passing = alpha * spill;
    for (let i = 0; i < n; i++) {
      quick[i] += passing;
      passing = kq * quick[i];
      quick[i] -= passing;
    }
    slow += (1 - alpha) * spill;
    const seeping = ks * slow;
    slow -= seeping;
    flow[day] = passing + seeping;
    stored[day] = soil + slow + sum(quick);
  });
  return { flow, evaporation, stored };
}

/** The sunlight above the atmosphere in MJ/m² a day, at a latitude in degrees outside the polar circles. */
export function sunlight(date, latitude) {
  const dayOfYear = (date - Date.UTC(date.getUTCFullYear(), 0, 0)) / 86_400_000;
  const season = (2 * Math.PI * dayOfYear) / 365;
  const place = (latitude * Math.PI) / 180;
  const tilt = 0.409 * Math.sin(season - 1.39);
  const sunset = Math.acos(-Math.tan(place) * Math.tan(tilt));
  const exposure =
    sunset * Math.sin(place) * Math.sin(tilt) + Math.cos(place) * Math.cos(tilt) * Math.sin(sunset);
  return ((24 * 60) / Math.PI) * 0.082 * (1 + 0.033 * Math.cos(season)) * exposure;
}

/** Potential evaporation from the day's temperatures, by Hargreaves's formula. */
export function evaporationDemand({ date, temp_max: high, temp_min: low }, latitude) {
  const evaporable = 0.408 * sunlight(date, latitude);
  return Math.max(0, 0.0023 * ((high + low) / 2 + 17.8) * Math.sqrt(high - low) * evaporable);
}

const squaredError = (flow, reference) => sum(flow.map((q, day) => (q - reference[day]) ** 2));

/** Each takes the simulated flow, the reference flow and the rain. */
export const metrics = {
  RMSE: (flow, reference) => Math.sqrt(squaredError(flow, reference) / flow.length),
  NSE(flow, reference) {
    const mean = Array(flow.length).fill(sum(reference) / flow.length);
    return 1 - squaredError(flow, reference) / squaredError(mean, reference);
  },
  ROCE: (flow, reference, rain) => Math.abs(sum(flow) - sum(reference)) / sum(rain),
};
