// Seattle's daily weather, 2012 to 2015, from NOAA. See ../data/README.md.
const response = await fetch(new URL('../data/seattle-weather.csv', import.meta.url));
if (!response.ok) throw new Error(`${response.url} could not be loaded: ${response.status}`);
const [, ...lines] = (await response.text()).trim().split('\n');

/** One record a day. A date is at midnight UTC. */
export const days = lines.map((line) => {
  const [date, precipitation, high, low, wind, weather] = line.trim().split(',');
  return {
    date: new Date(date),
    precipitation: +precipitation,
    temp_max: +high,
    temp_min: +low,
    wind: +wind,
    weather,
  };
});
