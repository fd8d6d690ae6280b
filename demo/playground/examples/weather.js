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
  const mean = { Rain: 4, Wind: 15, Sun: 7 }[variable];
  const x = Array.from({ length: days }, (_, i) => i + 1);
  const y = x.map((d) => mean * (1 + Math.sin(d / 4) * Math.cos(d / mean)));
  return plot({ x, y, color: line, type: bars ? 'bars' : 'line' });
}
`;

export const python = `from math import cos, sin
from playground import plot

# Edit any line. The readings are synthetic.
def main(variable, days, line, bars, **others):
    mean = {"Rain": 4, "Wind": 15, "Sun": 7}[variable]
    x = range(1, days + 1)
    y = [mean * (1 + sin(d / 4) * cos(d / mean)) for d in x]
    return plot(x=x, y=y, color=line, type="bars" if bars else "line")
`;
