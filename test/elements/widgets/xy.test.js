import { expect } from 'chai';
import '../../../dist/index.js';
import {
  click,
  COMPACT,
  create,
  drag,
  focused,
  mountLoaded,
  part,
  pointIn,
  press,
  record,
  retype,
  takeErrors,
  tick,
} from '../support/dom.js';

const padWith = (props) =>
  mountLoaded(create('shao-xy', { description: 'Aim', step: 0.25, ...props }));

/** The place on the screen of a point of a pad from -1 to 1. */
const placeOf = (pad, x, y) =>
  pointIn(pad.shadowRoot.querySelector('.area'), (1 + x) / 2, (1 - y) / 2);

function expectThumbAt(pad, place) {
  pointIn(part(pad, 'thumb')).forEach((pixel, axis) => expect(pixel).to.be.closeTo(place[axis], 1));
}

describe('<shao-xy>', () => {
  it('takes a pair, an object or their text, clamped, and says what else is wrong', async () => {
    const pad = await padWith();
    for (const value of [[0.1, 5], { x: 0.1, y: 5, z: 0 }, '(0.1, 5)', '{"y": 5, "x": 0.1}']) {
      pad.reset();
      pad.value = value;
      expect(pad.value).to.deep.equal({ x: 0.1, y: 1 });
    }
    for (const value of [[1, 2, 3], { x: 'a', y: 0 }]) pad.value = value;
    expect(takeErrors().join('\n')).to.match(/is not a point.*\n.*"a" is not a number/);
  });

  for (const dir of ['ltr', 'rtl']) {
    it(`follows a drag with y up and x right, and fires one change: ${dir}`, async () => {
      const pad = await padWith({ dir });
      const events = record(pad, 'input', 'change');
      await drag([placeOf(pad, -0.5, -0.5), placeOf(pad, 0.5, 0.75)]);
      expect(pad.value).to.deep.equal({ x: 0.5, y: 0.75 });
      expect(events).to.deep.equal(['input', 'input', 'change']);
      expectThumbAt(pad, placeOf(pad, 0.5, 0.75));
      expect(focused().role).to.equal('slider');
    });
  }

  it('stops at its edge when the pointer leaves it', async () => {
    const pad = await padWith();
    await drag([placeOf(pad, 0.5, 0.5), placeOf(pad, 2, -2)]);
    expect(pad.value).to.deep.equal({ x: 1, y: -1 });
  });

  it('keeps a held point under the pointer whatever code sets, and commits it', async () => {
    const pad = await padWith();
    await drag([placeOf(pad, 0.5, 0.5)], async () => {
      pad.value = [-1, -1];
      await tick();
      expectThumbAt(pad, placeOf(pad, 0.5, 0.5));
    });
    expect(pad.value).to.deep.equal({ x: 0.5, y: 0.5 });
  });

  it('changes only on release without continuous updates', async () => {
    const pad = await padWith({ continuousUpdate: false });
    await drag([placeOf(pad, 0.5, 0.5), placeOf(pad, -1, 0.25)], () => {
      expect([pad.value, part(pad, 'field').value]).to.deep.equal([{ x: 0, y: 0 }, '-1']);
    });
    expect(pad.value).to.deep.equal({ x: -1, y: 0.25 });
  });

  it('does not snap a point that is only pressed', async () => {
    const pad = await padWith({ value: [0.33, 0.1] });
    await click(part(pad, 'thumb'));
    expect(pad.value).to.deep.equal({ x: 0.33, y: 0.1 });
  });

  it('moves one axis with each key, and tells a screen reader both', async () => {
    const pad = await padWith({ value: [0.005, 0], step: undefined });
    pad.focus();
    for (const [key, x, y] of [
      ['PageUp', 0.005, 0.2],
      ['ArrowDown', 0.005, 0.19],
      ['ArrowRight', 0.01, 0.19],
      ['Shift+ArrowLeft', -0.19, 0.19],
      ['End', 1, 0.19],
      ['Home', -1, 0.19],
      ['PageDown', -1, -0.01],
    ]) {
      await press(key);
      expect(pad.value, key).to.deep.equal({ x, y });
    }
    expect([focused().ariaLabel, focused().ariaValueText]).to.deep.equal(['Aim', 'x -1, y -0.01']);
  });

  it('takes a typed number as it is, also when a press on the pad ends the typing', async () => {
    const pad = await padWith({ value: [1 / 3, 0] });
    await retype(part(pad, 'field', 1), '0.123');
    await click(part(pad, 'thumb'));
    expect(pad.value).to.deep.equal({ x: 1 / 3, y: 0.123 });
  });

  it('refuses the pointer and the focus while disabled', async () => {
    const pad = await padWith({ disabled: true });
    await click(placeOf(pad, 0.5, 0.5));
    pad.focus();
    expect([pad.value, document.activeElement === pad]).to.deep.equal([{ x: 0, y: 0 }, false]);
  });

  it('is a square of four rows in 165 px', async () => {
    const pad = await padWith({ description: '' });
    pad.parentNode.style.cssText = COMPACT;
    expect([pad.offsetHeight, part(pad, 'pad').offsetWidth, pad.scrollWidth]).to.deep.equal([
      96, 96, 165,
    ]);
  });
});
