import { expect } from 'chai';
import { signal } from '../../../dist/core/signals.js';
import { bind, markdown } from '../../../dist/index.js';
import { plot } from '../../../dist/plot/index.js';
import { create, mount, part, record, takeErrors, tick, until } from '../support/dom.js';

const show = (value) => mount(create('shao-output', { value }));

async function replace(output, value) {
  output.value = value;
  await output.updateComplete;
}

const load = (src) =>
  new Promise((onload, onerror) =>
    document.head.append(create('script', { src, onload, onerror })),
  );

const png = (width) =>
  new Promise((resolve) => create('canvas', { width, height: 10 }).toBlob(resolve));

describe('<shao-output> shows', () => {
  const texts = [
    ['<b>Hi</b>\n  there', '<b>Hi</b>\n  there'],
    [0, '0'],
    [false, 'false'],
    [NaN, 'NaN'],
    [12n, '12'],
    [new RangeError('Too far'), 'RangeError: Too far'],
    [new Date('2024-03-05'), '2024-03-05'],
    [new Date(NaN), 'Invalid Date'],
    [[], '[]'],
    [[1, null, 'a', Symbol('s')], '[1, null, a, Symbol(s)]'],
    [Int8Array.of(1, -2), '[1, -2]'],
  ];
  for (const [value, text] of texts) {
    it(`${JSON.stringify(text)} as text`, async () => {
      // WebKit ends the text of a block with a line break.
      expect((await show(value)).innerText).to.be.oneOf([text, `${text}\n`]);
    });
  }

  it('its own content until the first result, and nothing for null', async () => {
    const output = await mount('<shao-output>Wait</shao-output>');
    expect(output.textContent).to.equal('Wait');
    await replace(output, 'Done');
    expect(output.textContent).to.equal('Done');
    await replace(output, null);
    expect(output.childNodes).to.have.length(0);
  });

  it('a node as itself, and does not attach the same one again', async () => {
    const input = create('input');
    const output = await show(input);
    input.focus();
    const changes = [];
    new MutationObserver((list) => changes.push(...list)).observe(output, { childList: true });
    await replace(output, input);
    expect(changes).to.deep.equal([]);
    await replace(output, ['Above', input]);
    expect(output.lastChild).to.equal(input);
    expect(document.activeElement).to.equal(input);
  });

  it('a canvas and an SVG at their own size, or shrunk to fit', async () => {
    const svg = document.createElementNS('http://www.w3.org/2000/svg', 'svg');
    svg.setAttribute('width', 100);
    svg.setAttribute('height', 40);
    const output = await show([svg, create('canvas', { width: 960, height: 200 })]);
    const sizes = Array.from(output.children, (child) => [child.clientWidth, child.clientHeight]);
    expect(sizes.flat()).to.deep.equal([100, 40, 480, 100]);
  });

  it('the nodes of a fragment', async () => {
    const fragment = new DocumentFragment();
    fragment.append('a', create('b', { textContent: 'b' }));
    expect((await show(fragment)).innerHTML).to.equal('a<b>b</b>');
  });

  it('figures from Observable Plot', async () => {
    await load('/node_modules/d3/dist/d3.min.js');
    await load('/node_modules/@observablehq/plot/dist/plot.umd.min.js');
    const count = create('shao-is', { value: 3 });
    const bars = ({ count }) =>
      window.Plot.barY(Array.from({ length: count }, (_, i) => i + 1)).plot({
        title: count > 3 ? 'Many' : undefined,
      });
    const output = await mount(bind(bars, { count }));
    expect(output.querySelectorAll(':scope > svg rect')).to.have.length(3);
    expect([output.firstChild.clientWidth, output.firstChild.clientHeight]).to.eql([480, 300]);
    count.value = 5;
    await tick();
    expect(output.children).to.have.length(1);
    expect(output.querySelectorAll('figure rect')).to.have.length(5);
  });

  it('Markdown, sanitised', async () => {
    const output = await show(markdown('**Bold** <img src="data:," onerror="window.ran = 1">'));
    const find = (selector) => output.firstChild.target.querySelector(selector);
    await until(() => find('strong'));
    expect(find('strong').textContent).to.equal('Bold');
    expect(find('[onerror]')).to.equal(null);
  });

  it('an image Blob, and lets go of the one before', async () => {
    const output = await show(await png(30));
    const image = output.firstChild;
    await until(() => image.naturalWidth === 30);
    const first = image.src;
    await replace(output, await png(50));
    await until(() => output.firstChild.naturalWidth === 50);
    expect(await fetch(first).catch(() => 'revoked')).to.equal('revoked');
  });

  it('several results in a list, each in the element that it had', async () => {
    const results = (n) => [markdown(`# ${n}`), null, plot({ y: [n] }), [{ n }], `n = ${n}`];
    const output = await show(results(1));
    const children = [...output.children];
    const tags = children.map((child) => child.localName);
    expect(tags).to.deep.equal(['shao-markdown', 'shao-plot', 'shao-table', 'span']);
    await replace(output, results(2));
    expect([...output.children]).to.have.ordered.members(children);
    expect(output.lastChild.textContent).to.equal('n = 2');
  });

  const tagsIn = (output) => Array.from(output.children, (child) => child.localName).join(' ');

  for (const [name, value, tags] of [
    ['text above a table', ['Two rows', [{ n: 1 }, { n: 2 }]], 'span shao-table'],
    ['text above an object', ['Fit', { slope: 2 }], 'span shao-table'],
    ['text above a Map', ['Fit', new Map([[1, 2]])], 'span shao-table'],
    [
      'rows that start with an object as one table',
      [
        [{ a: 1 }, 5],
        [{ a: 2 }, 6],
      ],
      'shao-table',
    ],
    ['two tables', [[{ a: 1 }], [{ b: 2 }]], 'shao-table shao-table'],
    [
      'lists inside a list',
      ['Notes', [markdown('a'), markdown('b')]],
      'span shao-markdown shao-markdown',
    ],
    [
      'rows of text and lists as one table',
      [
        ['a', [1]],
        ['b', [2]],
      ],
      'shao-table',
    ],
    ['a long mixed list as one table', [...Array(30).fill('a'), { a: 1 }], 'shao-table'],
    ['a plot in a Map', new Map([[1, plot({ y: [1] })]]), 'strong shao-plot'],
    ['Markdown deep in an object', { a: { b: [markdown('x')] } }, 'strong strong shao-markdown'],
  ]) {
    it(name, async () => expect(tagsIn(await show(value))).to.equal(tags));
  }

  it('the plot and the Markdown of an object under their keys, and keeps their elements', async () => {
    const result = (n) => ({
      n,
      r2: 0.5,
      fit: plot({ y: [n] }),
      note: markdown('*a*'),
      rows: [{ n }],
    });
    const output = await show(result(1));
    const children = [...output.children];
    expect(tagsIn(output)).to.equal(
      'shao-table strong shao-plot strong shao-markdown strong shao-table',
    );
    expect(output.textContent).to.equal('fitnoterows');
    await replace(output, result(2));
    expect([...output.children]).to.have.ordered.members(children);
    expect([...children[0].data]).to.deep.equal([
      ['n', 2],
      ['r2', 0.5],
    ]);
  });

  it('a node in an object only if it has no parent, and ends a cycle', async () => {
    const [placed, free] = [create('p').appendChild(create('b')), create('i')];
    const result = { placed, free };
    const output = await show(result);
    await replace(output, result);
    expect(tagsIn(output)).to.equal('shao-table strong i');
    await replace(output, Object.assign(result, { result }));
    expect([output.contains(free), output.contains(placed)]).to.deep.equal([true, false]);
  });

  it('a graph without walking all its paths', async () => {
    let looks = 0;
    const graph = {};
    const counted = new Proxy(graph, { ownKeys: (target) => (looks++, Reflect.ownKeys(target)) });
    for (let key = 0; key < 40; key++) graph[key] = counted;
    expect(tagsIn(await show({ graph: counted }))).to.equal('shao-table');
    expect(looks).to.be.below(1000);
  });

  const red = () => new ImageData(Uint8ClampedArray.of(0, 0, 0, 0, 255, 0, 0, 255), 2);
  for (const [name, make] of Object.entries({
    ImageData: red,
    ImageBitmap: () => createImageBitmap(red()),
    OffscreenCanvas() {
      const canvas = new OffscreenCanvas(2, 1);
      canvas.getContext('2d').putImageData(red(), 0, 0);
      return canvas;
    },
  })) {
    it(`an ${name} as a picture`, async () => {
      const output = await show(new OffscreenCanvas(0, 0));
      const canvas = output.firstChild;
      await replace(output, [await make(), 'Red']);
      expect([tagsIn(output), canvas.offsetWidth, canvas.role]).to.deep.equal([
        'canvas span',
        2,
        'img',
      ]);
      expect([...canvas.getContext('2d').getImageData(0, 0, 2, 1).data]).to.deep.equal([
        ...red().data,
      ]);
    });
  }

  it('why a value cannot be shown, beside the last result and until the next', async () => {
    const output = await show('Good');
    await replace(output, output.parentNode);
    expect(takeErrors()).to.have.length(1);
    expect(part(output, 'error').textContent).to.contain('contains');
    expect(output.textContent).to.equal('Good');
    await replace(output, 'Better');
    expect(part(output, 'error')).to.equal(undefined);
  });
});

describe('the view of <shao-output>', () => {
  it('runs once it is in the page, and is busy until its promise settles', async () => {
    let finish;
    const view = () => new Promise((resolve) => (finish = resolve));
    const output = create('shao-output', { view, value: 'Old' });
    const events = record(output, 'shao-output');
    await tick();
    expect(finish).to.equal(undefined);
    await mount(output);
    expect([output.textContent, !!part(output, 'busy')]).to.deep.equal(['Old', true]);
    finish('New');
    await tick();
    expect([output.textContent, !!part(output, 'busy')]).to.deep.equal(['New', false]);
    expect(events).to.have.length(1);
  });

  it('is tracked through a throw, and not once it is removed', async () => {
    let trackers = 0;
    const text = signal('One', { watched: () => trackers++, unwatched: () => trackers-- });
    const change = (next) => {
      text.value = next;
      return tick();
    };
    const output = await mount(create('shao-output', { view: () => text.value.trim() }));
    await change(null);
    expect(takeErrors()).to.have.length(1);
    expect(output.textContent).to.equal('One');
    await change('Two');
    expect([output.textContent, output.error, trackers]).to.deep.equal(['Two', '', 1]);
    output.remove();
    expect(trackers).to.equal(0);
  });
});
