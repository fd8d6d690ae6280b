import { bind, interact } from '../dist/cdn/shaolin.js';
import { plot } from '../dist/cdn/plot.js';
import { days } from './lib/weather.js';

const $ = (selector) => document.querySelector(selector);
const dates = days.map((day) => day.date);

const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;

function deviation(values) {
  const centre = mean(values);
  const squares = values.reduce((sum, value) => sum + (value - centre) ** 2, 0);
  return Math.sqrt(squares / (values.length - 1));
}

/** A statistic of the `window` days up to each day. Until there are that many it is NaN, a gap. */
const rolling = (values, window, statistic) =>
  values.map((_, i) => (i + 1 < window ? NaN : statistic(values.slice(i + 1 - window, i + 1))));

/** An outlier is more than `sigma` rolling standard deviations from the rolling mean. */
function findOutliers({ variable, window, sigma }) {
  const values = days.map((day) => day[variable]);
  const average = rolling(values, window, mean);
  const residuals = values.map((value, i) => value - average[i]);
  const spread = rolling(residuals, window, deviation);
  // The margin keeps rounding errors from counting in a spell without rain.
  const outliers = values.map((value, i) =>
    Math.abs(residuals[i]) > sigma * spread[i] + 1e-9 ? value : null,
  );
  return {
    title: `Outliers in ${variable}: ${outliers.filter((value) => value !== null).length}`,
    x: dates,
    height: 240,
    series: [
      { label: 'Daily', y: values, size: 1, color: '#8888' },
      { label: 'Rolling mean', y: average, size: 2 },
      { label: 'Outlier', y: outliers, type: 'points' },
    ],
  };
}

// interact: a choice gives a dropdown, and [min, max, step, value] a slider.
const app = interact((kwargs) => plot(findOutliers(kwargs)), {
  variable: ['temp_max', 'temp_min', 'precipitation', 'wind'],
  window: [2, 60, 1, 30],
  sigma: [1, 5, 0.1, 2.5],
});
// Its parts stay live wherever they are put.
$('#controls').append(app);
$('#interact').append(app.components.output);

// bind: an element gives its value, and anything else is a constant.
const chart = $('#chart');
const draw = (kwargs) => Object.assign(chart, { data: findOutliers(kwargs) });
// The value of a plot is the x under its cursor.
const rowOf = ({ date }) => (date ? days.filter((day) => +day.date === +date) : 'Point at a day.');
$('#bind').append(
  bind(draw, { variable: $('#variable'), window: $('#days'), sigma: 3 }),
  bind(rowOf, { date: chart }),
);
