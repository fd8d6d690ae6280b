export const script = `# A list pasted from Python's Shaolin works as it is.
scaler = ['c$N=array_scaler',
  ['@(0,100,1,(0.,100.))$N=scale_slider&d=Range',
   ['r$N=main_row',
    ['@dd$d=Apply&o=["one","two","three"]',
     '@True$d=Scale']]]]
`;

export const javascript = `const arrays = { one: [1, 2, 3, 4, 5], two: [1, 4, 9, 16], three: [8, 2, 5] };

export default function scaler({ scale_slider: [low, high], apply, scale }) {
  const values = arrays[apply];
  const [min, max] = [Math.min(...values), Math.max(...values)];
  const scaled = values.map((v) => low + ((v - min) * (high - low)) / (max - min));
  return (scale ? scaled : values).map(Math.round).join(', ');
}
`;

export const python = `arrays = {"one": [1, 2, 3, 4, 5], "two": [1, 4, 9, 16], "three": [8, 2, 5]}

def main(scale_slider, apply, scale, **others):
    low, high = scale_slider
    values = arrays[apply]
    least, most = min(values), max(values)
    scaled = [low + (v - least) * (high - low) / (most - least) for v in values]
    return ", ".join(f"{v:.0f}" for v in (scaled if scale else values))
`;
