export const script = `tabs$t=Mixer,Output,About
  row
    @is$d=Bass&ori=v&val=70
    @is$d=Middle&ori=v&val=45
    @is$d=Treble&ori=v&val=60
    @fs$d=Gain&ori=v&max=2&val=1.6
  accordion$t=Format,Level
    radio$d=Codec&o=['FLAC','Opus','WAV']
    col
      (-24.,0,0.5,-6.)$d=Peak
      True$d=Normalise
  md$val=A box holds what is **indented** under it.
plot$height=140
`;

export const javascript = `import { plot } from 'shaolin-elements/worker';

export default ({ bass, middle, treble, gain }) =>
  plot({
    type: 'bars',
    x: ['Bass', 'Middle', 'Treble'],
    y: [bass, middle, treble].map((level) => level * gain),
    yRange: [0, 200],
    legend: false,
  });
`;

export const python = `from playground import plot

def main(bass, middle, treble, gain, **others):
    return plot(
        type="bars",
        x=["Bass", "Middle", "Treble"],
        y=[level * gain for level in (bass, middle, treble)],
        yRange=[0, 200],
        legend=False,
    )
`;
