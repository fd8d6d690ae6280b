// Each view loads once in this page, so each test has a tag to itself.
import { expect } from 'chai';
import '../../../dist/index.js';
import { create, focused, mount, part, press } from '../support/dom.js';

/** A widget that has been drawn once, and whose view is still on its way. */
async function waiting(tag, properties) {
  const box = await mount('<div></div>');
  const widget = box.appendChild(create(tag, { description: 'Size', ...properties }));
  expect(widget.target.querySelector('[part]')).to.equal(null);
  return widget;
}

describe('before its view has come', () => {
  it('a pad has its value, its height and its target, and hands the focus on', async () => {
    const pad = await waiting('shao-xy', { value: [0.5, 0] });
    const { offsetHeight, target } = pad;
    pad.focus();
    expect(document.activeElement === pad).to.equal(true);
    expect(pad.value).to.deep.equal({ x: 0.5, y: 0 });
    await pad.updateComplete;
    expect([pad.offsetHeight, pad.target === target]).to.deep.equal([offsetHeight, true]);
    await press('ArrowRight');
    expect(pad.value).to.deep.equal({ x: 0.51, y: 0 });
  });

  it('a vector does not take back a focus that has moved on', async () => {
    const button = await mount('<button></button>');
    const vector = await waiting('shao-vector');
    const { offsetHeight } = vector;
    vector.focus();
    button.focus();
    await vector.updateComplete;
    expect([focused() === button, vector.offsetHeight]).to.deep.equal([true, offsetHeight]);
    await press('Tab');
    expect(focused() === part(vector, 'field')).to.equal(true);
  });

  it('a graph has its height, and later graphs draw at once', async () => {
    const graph = await waiting('shao-graph', { height: 70 });
    expect(graph.offsetHeight).to.equal(70);
    await graph.updateComplete;
    expect(graph.offsetHeight).to.equal(70);
    expect(create('shao-graph', { value: 7 }).target.textContent.trim()).to.equal('7');
  });
});
