export const script = `dd$d=Optimiser&o=['Adam','SGD','RMSprop']
fls$d=Learning rate&min=1e-6&max=1&val=0.001
selslider$d=Batch size&o=[16,32,64,128]&val=64
fs$d=Dropout&max=1&step=0.05&val=0.2&readout_format=.0%
it$d=Epochs&min=1&val=20
// Only the button has an @, so a function waits for it.
row
  @btn$d=Train&button_style=primary
  True$d=Stop early
`;

export const javascript = `import { plot } from 'shaolin-elements/worker';

// The losses are synthetic.
export default function train({ optimiser, epochs, ...rest }) {
  const pace = { Adam: 300, SGD: 100, RMSprop: 200 }[optimiser];
  const y = [];
  for (let epoch = 0; epoch < epochs; epoch++) {
    const loss = Math.exp(-pace * rest.learning_rate * epoch);
    const noise = (4 * Math.random()) / rest.batch_size;
    y.push(loss + noise + rest.dropout / 2);
    if (rest.stop_early && y.at(-1) > y.at(-3)) break;
  }
  return plot({ y, label: 'Loss by epoch', height: 140 });
}
`;

export const python = `from math import exp
from random import random
from playground import plot

# The losses are synthetic.
def main(optimiser, epochs, **rest):
    pace = {"Adam": 300, "SGD": 100, "RMSprop": 200}[optimiser]
    y = []
    for epoch in range(epochs):
        loss = exp(-pace * rest["learning_rate"] * epoch)
        noise = 4 * random() / rest["batch_size"]
        y.append(loss + noise + rest["dropout"] / 2)
        if rest["stop_early"] and epoch > 1 and y[-1] > y[-3]:
            break
    return plot(y=y, label="Loss by epoch", height=140)
`;
