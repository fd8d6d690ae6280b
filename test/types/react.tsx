// React's wrapper follows a literal script. Each line after `@ts-expect-error` must fail.
import { ShaoDashboard } from 'shaolin-elements/react';
import { exactly, loose } from './support.js';

declare const text: string;
const script = "@(1,60)$d=Days\n@dd$d=Kind&o=['rain','wind']";
const describe = ({ days }: { days: string }) => days;

export const right = [
  <ShaoDashboard
    shaoscript={script}
    func={(kwargs) => exactly<{ days: number; kind: 'rain' | 'wind' }>()(kwargs)}
    onShaoChange={({ detail }) => detail.name === 'days' && exactly<number>()(detail.value)}
    onInput={({ currentTarget }) => exactly<number>()(currentTarget.value.days)}
    ref={(element) => void (element && exactly<number>()(element.kwargs.days))}
  />,
  <ShaoDashboard shaoscript={text} func={(kwargs) => loose(kwargs)} />,
  <ShaoDashboard src="a.shao" func={(kwargs) => loose(kwargs)} />,
];

export const wrong = [
  // @ts-expect-error -- a typo
  <ShaoDashboard shaoscript="@(1,60)$d=Days" func={({ dayz }) => dayz} />,
  // @ts-expect-error -- the annotation contradicts the script
  <ShaoDashboard shaoscript={script} func={describe} />,
  // @ts-expect-error -- no such prop
  <ShaoDashboard shaoscript={script} debouce={300} />,
];
