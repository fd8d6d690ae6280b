import { expect } from 'chai';
import { Color } from 'three';
import { part, press, retype, until } from '../support/dom.js';
import { show, tagsOf } from './support.js';

describe('a colour', () => {
  // What the property holds, how that shows, a new value of the widget, and what it then holds.
  for (const [held, shown, chosen, written] of [
    ['#FF8000', '#ff8000', '#3366cc', '#3366cc'],
    ['#f80', '#ff8800', '#3366cc', '#3366cc'],
    ['#ff800080', '#ff800080', '#3366cc40', '#3366cc40'],
    ['ff8000', '#ff8000', '#3366cc', '3366cc'],
    ['0xff8000', '#ff8000', '#3366cc', '0x3366cc'],
    ['tomato', '#ff6347', '#3366cc', '#3366cc'],
    ['rgb(255, 128, 0)', '#ff8000', '#3366cc', 'rgb(51, 102, 204)'],
    ['rgba(255, 128, 0, 1)', '#ff8000ff', '#3366cc80', 'rgba(51, 102, 204, 0.5)'],
    ['rgb(255 128 0 / 50%)', '#ff800080', '#3366cc40', 'rgb(51 102 204 / 0.25)'],
    ['hsl(120, 100%, 25%)', '#008000', '#3366cc', 'hsl(220, 60%, 50%)'],
    ['hsl(0 0% 0%)', '#000000', '#808080', 'hsl(0 0% 50.2%)'],
    [0xff8000, '#ff8000', '#0000cc', 0x0000cc],
    [{ r: 1, g: 0.2, b: 0 }, '#ff3300', '#3366cc', { r: 0.2, g: 0.4, b: 0.8 }],
    [{ r: 255, g: 128, b: 0 }, '#ff8000', '#000100', { r: 0, g: 1, b: 0 }],
    [
      { r: 255, g: 128, b: 0, a: 0.5 },
      '#ff800080',
      '#3366cc40',
      { r: 51, g: 102, b: 204, a: 0.25 },
    ],
    [{ r: 0.123, g: 0, b: 0, a: 1 }, '#1f0000ff', '#1f000080', { r: 0.123, g: 0, b: 0, a: 0.5 }],
    [[1, 0.2, 0], '#ff3300', '#3366cc', [0.2, 0.4, 0.8]],
    [[255, 128, 0, 255], '#ff8000ff', '#3366cc01', [51, 102, 204, 1]],
    [new Uint8Array([0, 0, 1]), '#000001', '#3366cc', new Uint8Array([51, 102, 204])],
  ]) {
    it(`is written as it came: ${JSON.stringify(held)}`, async () => {
      const original = structuredClone(held);
      const object = { color: held };
      const board = await show(object);
      const widget = board.components.color;
      expect([widget.localName, widget.value]).to.deep.equal(['shao-color', shown]);
      await retype(part(widget, 'readout'), chosen);
      await press('Enter');
      expect(object.color).to.deep.equal(written);
      expect(widget.value).to.equal(chosen);
      if (typeof held === 'object') expect(object.color).to.equal(held);
      board.reset();
      expect(object.color).to.deep.equal(original);
    });
  }

  it('stays in a wide notation', async () => {
    const object = { a: 'oklch(0.628 0.2577 29.23)', b: 'color(display-p3 0 0 0 / 0.5)' };
    const board = await show(object);
    expect(board.kwargs).to.deep.equal({ a: '#ff0000', b: '#00000080' });
    board.kwargs = { a: '#3366cc', b: '#3366cc40' };
    expect(object.a).to.match(/^oklch\(0\.53/);
    expect(object.b).to.match(/^color\(display-p3 0\.2/);
    expect(board.kwargs).to.deep.equal({ a: '#3366cc', b: '#3366cc40' });
  });

  it('of three.js is the one on screen, and not its linear channels', async () => {
    const tint = new Color('#808080');
    const board = await show({ tint });
    expect(tint.r).to.be.closeTo(0.216, 0.001);
    expect(board.components.tint.value).to.equal('#808080');
    board.kwargs = { tint: '#3366cc' };
    expect(tint.getStyle()).to.equal('rgb(51,102,204)');
    tint.set('gold');
    await until(() => board.components.tint.value === '#ffd700');
  });

  it('is not guessed from a number, a list or a name alone', async () => {
    const values = { mask: 0xff00ff, up: [0, 1, 0], team: 'red', colorCount: 3, issue: '#12' };
    expect(Object.values(tagsOf(await show(values)))).to.deep.equal([
      'ft',
      'vector',
      'text',
      'ft',
      'text',
    ]);
    const board = await show(values, { mask: 'color', up: 'color', team: 'color' });
    expect(board.kwargs).to.deep.equal({ mask: '#ff00ff', up: '#00ff00', team: '#ff0000' });
  });

  it('keeps its scale through an overshoot', async () => {
    const tint = { r: 0.5, g: 0.5, b: 0.5 };
    const board = await show({ tint });
    Object.assign(tint, { r: 2, g: 0, b: 0 });
    expect(board.kwargs.tint).to.equal('#ff0000');
    board.kwargs = { tint: '#3366cc' };
    expect(tint).to.deep.equal({ r: 0.2, g: 0.4, b: 0.8 });
  });

  it('goes to 255 if the spec says so, and takes alpha in a number', async () => {
    const object = { ink: [0, 0, 0], glass: 0xff000080 };
    const board = await show(object, {
      ink: { widget: 'color', max: 255 },
      glass: 'color$alpha=True',
    });
    expect(board.kwargs.glass).to.equal('#ff000080');
    board.kwargs = { ink: '#3366cc', glass: '#00ff0040' };
    expect(object).to.deep.equal({ ink: [51, 102, 204], glass: 0x00ff0040 });
  });
});
