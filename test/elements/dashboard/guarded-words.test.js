import { expect } from 'chai';
import { dashboard } from '../../../dist/index.js';
import { mount } from '../support/dom.js';

const SCRIPT = `folder_box$d=Light
  number_vector$d=At&val=(1,2,3)
  xy_pad$d=Aim&max=2
  color$d=Tint&alpha=True
  value_graph$d=Rate&max=120`;

const SET = { at: [4, 5], aim: { x: 1.5, y: -1 }, tint: '#11223344' };

async function changedBoard() {
  const board = await mount(dashboard(SCRIPT));
  board.kwargs = SET;
  board.components.light.value = false;
  return board;
}

describe('a folder of a vector, a pad, a translucent colour and a graph', () => {
  it('is restored from a state, with the folder closed', async () => {
    const state = JSON.parse(JSON.stringify((await changedBoard()).state));
    const board = await mount(dashboard(SCRIPT));
    board.state = state;
    await board.updateComplete;
    expect([board.kwargs, board.components.light.value]).to.deep.equal([SET, false]);
  });

  it('prints as a script that gives the same', async () => {
    const script = String(await changedBoard());
    const board = await mount(dashboard(script));
    expect([board.kwargs, board.components.light.value]).to.deep.equal([SET, false]);
    expect(String(board)).to.equal(script);
  });
});
