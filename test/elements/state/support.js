import { dashboard } from '../../../dist/index.js';

export const stateOf = (components) => ({ format: 'shaolin-state', version: 1, components });

export const fixtureUrl = (name) => new URL(`../../fixtures/state/${name}`, import.meta.url).href;

export const fixture = async (name) => (await fetch(fixtureUrl(name))).text();

export const SCALER = `
c$N=array_scaler
  @(0,100,1,(0.,100.))$N=scale_slider&d=range
  r$N=main_row
    @dd$d=Apply&N=dd_sel&val=one&o=['one','two','three']
    @True$N=scale_chk&d=Scale`;

/** The dashboard that the version 1 fixtures belong to. */
export async function weather(options) {
  const element = dashboard(await fixture('version-1.shao'), options);
  element.append(dashboard('is$d=Size', { name: 'inner' }));
  return element;
}

/** Its `kwargs` under the fixtures, which differ in `days`. */
export const WEATHER = {
  band: [1.5, 20],
  variable: 'wind',
  station: { id: 2 },
  layers: ['sea', 'ice'],
  code: '42',
  año: 'café & thé',
  smooth: true,
  start: new Date('2024-03-05'),
  ink: '#ff8800',
  inner: { size: 7 },
};
