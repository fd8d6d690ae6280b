export const script = `#Book a room
text$d=Guest&ph=Full name&required=True
date$d=Arrival&val=2030-06-01
@it$d=Nights&min=1&max=30&val=2
@togs$d=Room&o={'Single':1,'Double':2,'Family':4}
@sm$d=Extras&o=['Breakfast','Parking','Cot']&val=['Cot']
textarea$d=Notes&rows=2
`;

export const javascript = `import { markdown } from 'shaolin-elements/worker';

export default function quote({ nights, room, extras }) {
  const price = nights * (50 + 30 * room + 10 * extras.length);
  return markdown(\`That comes to **€\${price}**.\`);
}
`;

export const python = `from IPython.display import Markdown

def main(nights, room, extras, **others):
    price = nights * (50 + 30 * room + 10 * len(extras))
    return Markdown(f"That comes to **€{price}**.")
`;
