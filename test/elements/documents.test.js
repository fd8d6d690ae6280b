// Widgets in an iframe. Pop-up windows are in test/pages/pop-up.test.js.
import { expect } from 'chai';
import { css, html } from 'lit';
import { dashboard, link, markdown, ShaoWidget } from '../../dist/index.js';
import { plot } from '../../dist/plot/index.js';
import '../../dist/template/index.js';
import {
  create,
  drag,
  mount,
  part,
  pointIn,
  pointOnTrack,
  press,
  tick,
  until,
} from './support/dom.js';
import { WIDGETS } from './support/widgets.js';

async function openFrame() {
  const frame = create('iframe', { srcdoc: '<!doctype html><body>' });
  frame.style.cssText = 'width: 460px; height: 400px; border: 0';
  const loaded = new Promise((resolve) => (frame.onload = resolve));
  await mount(frame);
  await loaded;
  return { frame, view: frame.contentWindow, body: frame.contentDocument.body };
}

const isStyled = ({ shadowRoot, ownerDocument }) =>
  shadowRoot.adoptedStyleSheets.length > 0 &&
  ownerDocument.defaultView.getComputedStyle(shadowRoot.host).boxSizing === 'border-box';

describe('in an iframe', () => {
  it('a table is made although its code loads only there, and fills a taller scroller', async () => {
    const { body } = await openFrame();
    const output = create('shao-output', { value: Array.from({ length: 999 }, (_, n) => ({ n })) });
    body.append(output);
    await output.updateComplete;
    const rows = () => output.firstChild.shadowRoot?.querySelectorAll('.row').length;
    await until(rows);
    output.style.setProperty('--shao-table-height', '3000px');
    await until(() => rows() > 100);
  });

  it('every widget is styled, and keeps its value and styles when it moves', async () => {
    const [{ body }, home] = [await openFrame(), await mount('<div></div>')];
    for (const [name, { props, inside = '', good = null }] of Object.entries(WIDGETS)) {
      const widget = create(`shao-${name}`, { ...props, innerHTML: inside, value: good });
      for (const place of [body, home, body]) {
        place.append(widget);
        await widget.updateComplete;
        expect([name, isStyled(widget), widget.value]).to.deep.equal([name, true, good]);
      }
    }
  });

  it('a dashboard takes keys and a drag, and runs', async () => {
    const { frame, body } = await openFrame();
    const func = ({ a, b }) => [markdown(`**${a}**`), `${b}`];
    const board = dashboard('@is$N=a\n@ir$N=b&step=10&val=(20,90)', { func });
    body.append(board);
    await tick();
    board.focus();
    await press('ArrowUp');
    const { left, top } = frame.getBoundingClientRect();
    const points = [0.2, 0.5].map((at) => pointOnTrack(board.components.b.target, at));
    await drag(points.map(([x, y]) => [Math.round(x + left), Math.round(y + top)]));
    const [bold, text] = part(board, 'output').children;
    await until(() => bold.target.querySelector('strong')?.textContent === '1');
    expect(text.textContent).to.equal('50,90');
    expect(Object.keys(board.components)).to.include.members(['a', 'b']);
  });

  it('a combo box opens its list there', async () => {
    const { body } = await openFrame();
    const combo = body.appendChild(create('shao-combo', { options: ['a', 'b'] }));
    await combo.updateComplete;
    combo.focus();
    await press('ArrowDown', 'ArrowDown');
    expect(part(combo, 'option', 1).checkVisibility()).to.equal(true);
    await press('Enter');
    expect(combo.value).to.equal('b');
  });

  it('a graph scrolls and a pad follows a drag, after a move into it', async () => {
    const { frame, body } = await openFrame();
    const board = await mount(dashboard('value_graph$N=graph&max=1\nxy_pad$N=pad&step=1'));
    const { graph, pad } = board.components;
    await Promise.all([graph.updateComplete, pad.updateComplete]);
    body.append(board);
    graph.value = 1;
    await until(() => graph.target.querySelector('polyline').points.getItem(195).y === 0);
    const { left, top } = frame.getBoundingClientRect();
    const points = [0.3, 0.9].map((at) => pointIn(part(pad, 'pad'), at, at));
    await drag(points.map(([x, y]) => [Math.round(x + left), Math.round(y + top)]));
    expect(pad.value).to.deep.equal({ x: 1, y: -1 });
  });

  it('a plot draws, and follows the width of the frame', async () => {
    const { frame, body } = await openFrame();
    const output = await mount(create('shao-output', { value: plot({ y: [1, 3, 2] }) }));
    const width = () => output.firstChild.shadowRoot.querySelector('canvas')?.clientWidth;
    await until(() => width() === 480);
    body.append(output);
    await until(() => width() === body.clientWidth);
    frame.style.width = '300px';
    await until(() => width() === body.clientWidth && width() < 300);
  });

  it('a state manager is made although its code loads only there', async () => {
    const { body } = await openFrame();
    const { stateManager } = await mount(dashboard('is$N=a'));
    body.append(stateManager);
    await until(() => stateManager.shadowRoot);
    expect([stateManager.parentNode === body, isStyled(stateManager)]).to.deep.equal([true, true]);
  });

  it('a template keeps its own styles, and dresses the page that it is in', async () => {
    const { body, view } = await openFrame();
    const template = '<style>:root{--ink:red} b{color:var(--ink)}</style><b slot="footer">Hi</b>';
    const shell = await mount(create('shao-template', { template, theme: 'dark' }));
    body.append(shell);
    await shell.updateComplete;
    const { colorScheme } = body.parentNode.style;
    expect([colorScheme, document.documentElement.style.colorScheme]).to.deep.equal(['dark', '']);
    expect(view.getComputedStyle(body).margin).to.equal('0px');
    expect(view.getComputedStyle(shell.shadowRoot.querySelector('b')).color).to.equal(
      'rgb(255, 0, 0)',
    );
    shell.remove();
    expect(view.getComputedStyle(body).margin).to.equal('8px');
  });

  it("a subclass keeps its styles, Lit's and native sheets", async () => {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync('b { width: 7px }');
    class Mine extends ShaoWidget {
      static styles = [
        css`
          b {
            display: block;
          }
        `,
        sheet,
      ];
      renderControl() {
        return html`<b></b>`;
      }
    }
    customElements.define('my-framed', Mine);
    const widget = (await openFrame()).body.appendChild(new Mine());
    await tick();
    expect(widget.shadowRoot.querySelector('b').offsetWidth).to.equal(7);
  });
});

it('a widget passes through a document with no window', async () => {
  const widget = await mount(create('shao-is'));
  create('template').content.append(widget);
  expect(isStyled(await mount(widget))).to.equal(true);
});

describe("an iframe's own", () => {
  it('files, dates and objects are values', async () => {
    const { view } = await openFrame();
    const file = new view.File(['x'], 'a.csv');
    expect(create('shao-file', { value: file }).value[0] === file).to.equal(true);
    expect(+create('shao-date', { value: new view.Date(0) }).value).to.equal(0);
    expect(create('shao-dd', { options: view.JSON.parse('{"One":1}') }).value).to.equal(1);
  });

  it('nodes are results, and its inputs are linked by their type', async () => {
    const { body } = await openFrame();
    body.innerHTML = '<input type="number" value="4"><b>Hi</b>';
    const [input, bold] = body.children;
    const slider = create('shao-is');
    link(input, slider);
    const output = await mount(create('shao-output', { value: bold }), slider);
    expect([slider.value, output.firstChild === bold]).to.deep.equal([4, true]);
  });

  it('copy of the library makes widgets that work in this page', async () => {
    const { body, view } = await openFrame();
    const src = new URL('../../dist/cdn/shaolin.js', import.meta.url);
    body.append(Object.assign(body.ownerDocument.createElement('script'), { type: 'module', src }));
    await view.customElements.whenDefined('shao-dashboard');
    body.innerHTML = '<shao-is name="a" value="3"></shao-is>';
    const guest = body.firstChild;
    const board = await mount('<shao-dashboard><shao-is name="b"></shao-is></shao-dashboard>');
    board.append(guest);
    board.link('a', 'b');
    await tick();
    guest.focus();
    await press('ArrowUp');
    expect([board.kwargs, isStyled(guest)]).to.deep.equal([{ a: 4, b: 4 }, true]);
    board.components.b.value = 9;
    expect(guest.value).to.equal(9);
  });
});
