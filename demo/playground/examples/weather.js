export const script = `#Weather report
@togs$d=Variable&o=['Rain','Wind','Sun']
@(1,60,1,30)$d=Days
row
  @color$d=Line&val=teal
  @False$d=Bars
plot$height=200
`;

export const javascript = `import { plot } from 'shaolin-elements/worker';

// Edit any line. The readings are synthetic.
export default function weather({ variable, days, line, bars }) {
  const pace = { Rain: 3, Wind: 2, Sun: 9 }[variable];
  const x = Array.from({ length: days }, (_, i) => i + 1);
  const y = x.map((d) => 4 + 2 * Math.sin(d / pace) + Math.cos(d));
  const type = bars ? 'bars' : 'line';
  return plot({ x, y, type, color: line, label: variable });
}
`;

export const python = `from math import cos, sin
from playground import plot

# Edit any line. The readings are synthetic.
def main(variable, days, line, bars, **others):
    pace = {"Rain": 3, "Wind": 2, "Sun": 9}[variable]
    x = range(1, days + 1)
    y = [4 + 2 * sin(d / pace) + cos(d) for d in x]
    kind = "bars" if bars else "line"
    return plot(x=x, y=y, type=kind, color=line, label=variable)
`;
