import { expect } from 'chai';
import { dashboard, defineWord } from '../../../dist/index.js';
import {
  click,
  create,
  focused,
  mount,
  part,
  press,
  takeErrors,
  tick,
  warningsOf,
} from '../support/dom.js';

const isShown = (element) => element.checkVisibility();

describe('show_if and enable_if', () => {
  it('follow a checkbox under real clicks, and the component keeps its value', async () => {
    const board = await mount(
      dashboard(`
        @checkbox$d=More
        @is$d=Extra&val=7&show_if=more
        @is$d=Plain&val=3&enable_if=!more`),
    );
    const { more, extra, plain } = board.components;
    expect([isShown(extra), plain.target.disabled]).to.eql([false, false]);
    await click(more.target);
    expect([isShown(extra), plain.target.disabled]).to.eql([true, true]);
    await press('Tab', 'ArrowRight');
    await click(more.target);
    expect(isShown(extra)).to.equal(false);
    expect(board.kwargs).to.eql({ more: false, extra: 8, plain: 3 });
  });

  for (const [source, condition, holding, failing] of [
    ['txt', 'a', 'x', ''],
    ['is', 'a', 1, 0],
    ["sm$o=['x','y']", 'a', ['x'], []],
    ['file', 'a', [new File([], 'x')], []],
    ['date', 'a', '2024-01-01', null],
    ["dd$o=['x','y z']", 'a:y z', 'y z', 'x'],
    ["dd$o=['x','y']", " a : 'y'", 'y', 'x'],
    ["dd$o=['x','y']", '!a:y', 'x', 'y'],
    ["dd$o={'One':1,'Two':2}", 'a:2', 2, 1],
    ["dd$o={'One':1,'Two':2}", 'a:Two', 2, 1],
    ["dd$o=['x',None]", 'a:None', null, 'x'],
    ["dd$o=['9:00','9:30']", 'a:9:30', '9:30', '9:00'],
    ["sm$o=['x','y']", 'a:y', ['x', 'y'], ['x']],
    ['fs', 'a:2.0', 2, 2.5],
    ['fs', 'a:0', 0, 1],
    ['tog', 'a:False', false, true],
    ['color', 'a:#FF0000', 'red', 'blue'],
    ['txt', 'a:1+1', '1+1', '2'],
    ['date', 'a:2024-02-29', '2024-02-29', '2024-03-01'],
  ]) {
    it(`${condition} holds for ${JSON.stringify(holding)} on ${source}`, async () => {
      const word = `${source}${source.includes('$') ? '&' : '$'}N=a`;
      const { a, b } = (await mount(dashboard(`fs$N=b&show_if=${condition}\n${word}`))).components;
      const visibleAt = (value) => Object.assign(a, { value }) && b.visible;
      expect([holding, failing, holding].map(visibleAt)).to.eql([true, false, true]);
    });
  }

  it('hold before the setter returns, and before a first paint', () => {
    const board = dashboard('tog$d=Time:\nfs$d=b&show_if=time:\nfs$d=c&show_if=time::True');
    const seen = [];
    const { b, c, 'time:': source } = board.components;
    source.observe(() => seen.push(b.visible, c.visible));
    seen.push(b.visible, c.visible);
    source.value = true;
    expect(seen).to.eql([false, false, true, true]);
  });

  it('work on tags, boxes, nested dashboards and elements that are not ours', async () => {
    customElements.define(
      'plain-knob',
      class extends HTMLElement {
        value = 1;
      },
    );
    defineWord('plain_knob', 'plain-knob');
    const board = await mount(`<shao-dashboard>
      <shao-row enable-if="inner.on"><shao-fs name="a"></shao-fs></shao-row>
      <plain-knob name="knob" show-if="inner.on">Knob</plain-knob>
      <shao-dashboard name="inner" shaoscript="tog$d=On" show-if="!done"></shao-dashboard>
      <shao-tog name="done"></shao-tog>
    </shao-dashboard>`);
    const { a, knob, inner, done } = board.components;
    expect([a.inactive, isShown(knob), isShown(inner)]).to.eql([true, false, true]);
    inner.components.on.value = done.value = true;
    expect([a.inactive, isShown(knob), isShown(inner)]).to.eql([false, true, false]);
  });

  it('take a page out of its tabs or its accordion, header and all', async () => {
    const script = (box) => `${box}$N=pages&val=1
  c$d=One
  c$d=Two&show_if=more
  c$d=Three&enable_if=more
  c$d=Four
tog$d=More&val=True`;
    for (const [box, next, instead] of [
      ['tabs', 'ArrowRight', 0],
      ['accordion', 'ArrowDown', null],
    ]) {
      const board = await mount(dashboard(script(box)));
      const { pages, more } = board.components;
      const headers = [0, 1, 2, 3].map((index) => part(pages, 'header', index));
      const { state } = board;
      await click(more.target);
      expect([pages.value, isShown(headers[1]), headers[2].disabled]).to.eql([
        instead,
        false,
        true,
      ]);
      headers[0].focus();
      await press(next);
      expect(focused().textContent.trim()).to.equal('Four');
      board.applyState(state);
      await tick();
      expect([pages.value, isShown(headers[1]), headers[2].disabled]).to.eql([1, true, false]);
    }
  });

  it('leave an element its own property of that name', () => {
    class OwnIf extends HTMLElement {
      static observedAttributes = ['show-if'];
      value = 1;
      set showIf(text) {
        this.given = text;
      }
    }
    customElements.define('own-if', OwnIf);
    defineWord('own_if', 'own-if');
    const { a } = dashboard('own_if$N=a&show_if=whatever').components;
    expect([a.given, a.style.display]).to.eql(['whatever', '']);
  });

  it('follow a new condition and a new source, and let go when the condition does', async () => {
    const board = await mount(dashboard('tog$d=a\ntog$d=b&val=True\nfs$d=c&show_if=a'));
    const { c } = board.components;
    c.showIf = 'b';
    await tick();
    expect(c.visible).to.equal(true);
    board.shaoscript = 'checkbox$d=b\nfs$d=c&show_if=b';
    expect([board.components.c === c, c.visible]).to.eql([true, false]);
    board.shaoscript = 'checkbox$d=b\nfs$d=c';
    expect(c.visible).to.equal(true);
  });

  it('name a source that is missing, leave the component usable, and take up when it comes', async () => {
    const board = await mount(create('shao-dashboard'));
    board.shaoscript = 'tog$d=More\nfs$d=a&show_if=mroe\nfs$d=b&enable_if=a>3';
    await tick();
    const [typo, code] = takeErrors();
    expect(typo).to.match(/^show_if: No component is named "mroe"\. Nearest: more/);
    expect(code).to.match(/^enable_if: .*A condition is name, !name or name:value\./);
    expect(part(board, 'error').textContent).to.contain(typo);
    const { a, b } = board.components;
    expect([a.visible, b.disabled]).to.eql([true, false]);
    board.append(create('shao-tog', { name: 'mroe' }));
    await tick();
    expect(a.visible).to.equal(false);
  });

  it('warn once of a value that is no option', async () => {
    const warnings = await warningsOf(async () => {
      const board = await mount(dashboard("dd$d=a&o=['rain','wind']\nfs$d=b&show_if=a:rian"));
      board.components.a.value = 'wind';
      board.append(create('shao-fs'));
    });
    expect(warnings).to.eql(['<shao-dashboard> show_if=a:rian: "rian" is not among rain, wind.']);
  });

  it('warn of text that the value can never be', async () => {
    const script = 'fs$d=n\ntog$d=on\nfs$show_if=n:>3\nfs$enable_if=on:maybe\nfs$show_if=n:3';
    expect(await warningsOf(() => mount(dashboard(script)))).to.eql([
      '<shao-dashboard> show_if=n:>3: ">3" is not a number. A condition is name, !name or name:value.',
      '<shao-dashboard> enable_if=on:maybe: "maybe" is not True or False.',
    ]);
  });

  it('follow the values of a state or a reset, whatever the state says is visible', async () => {
    const earlier = dashboard('tog$d=On\nfs$d=b&val=4').state;
    const board = await mount(dashboard('tog$d=On\nfs$d=b&show_if=on'));
    const { on, b } = board.components;
    expect(board.applyState(earlier).problems).to.eql([]);
    expect([b.value, b.visible]).to.eql([4, false]);
    const whileHidden = board.state;
    const without = dashboard('tog$d=On\nfs$d=b', { state: whileHidden });
    expect([without.components.b.value, without.components.b.visible]).to.eql([4, true]);
    on.value = true;
    const whileShown = board.state;
    board.reset();
    expect(b.visible).to.equal(false);
    board.applyState(whileShown);
    expect(b.visible).to.equal(true);
  });

  it('are printed as they were written', () => {
    expect(String(dashboard('tog$d=a\nfs$d=b&show_if=a&enable_if=a'))).to.equal(
      'col\n  tog$d=a&val=False\n  fs$d=b&show_if=a&enable_if=a&val=0',
    );
  });
});
