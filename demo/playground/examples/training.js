export const script = `#Train a model
dd$d=Optimiser&o=['Adam','SGD','RMSprop']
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
export default function train(kwargs) {
  const { optimiser, learning_rate, batch_size, dropout, epochs } = kwargs;
  const speed = { Adam: 300, SGD: 100, RMSprop: 200 }[optimiser] * learning_rate;
  const y = [];
  for (let epoch = 0; epoch < epochs; epoch++) {
    y.push(Math.exp(-speed * epoch) + dropout / 2 + (4 * Math.random()) / batch_size);
    if (kwargs.stop_early && y.at(-1) > y.at(-3)) break;
  }
  return plot({ y, xLabel: 'Epoch', label: 'Loss', height: 180 });
}
`;

export const python = `from math import exp
from random import random
from playground import plot

# The losses are synthetic.
def main(optimiser, learning_rate, batch_size, dropout, epochs, stop_early, **others):
    speed = {"Adam": 300, "SGD": 100, "RMSprop": 200}[optimiser] * learning_rate
    y = []
    for epoch in range(epochs):
        y.append(exp(-speed * epoch) + dropout / 2 + 4 * random() / batch_size)
        if stop_early and epoch > 1 and y[-1] > y[-3]:
            break
    return plot(y=y, xLabel="Epoch", label="Loss", height=180)
`;
