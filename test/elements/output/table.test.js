import { expect } from 'chai';
import { markdown } from '../../../dist/index.js';
import { click, create, focused, mount, part, press, takeErrors } from '../support/dom.js';
import { tick, until } from '../support/dom.js';

const range = (length, at) => Array.from({ length }, (_, i) => at(i));
const all = (output, selector) => [...output.firstChild.shadowRoot.querySelectorAll(selector)];
const textOf = (cell) => cell.textContent.trim();
const headings = (output) => all(output, 'thead th').map(textOf);
const rows = (output) => all(output, '.row').map((row) => Array.from(row.cells, textOf));
const column = (output, index = 0) => rows(output).map((row) => row[index]);
const scroller = (output) => all(output, '.scroller')[0];

async function show(value) {
  const output = await mount(create('shao-output', { value }));
  await output.updateComplete;
  await until(() => output.firstChild.shadowRoot?.textContent.trim());
  return output;
}

async function sortBy(output, index, order) {
  await click(all(output, 'button')[index]);
  await until(() => all(output, 'thead th')[index].ariaSort === order);
}

/** The first cell of the row that shows just under the headings, or at the bottom. */
function seenAt(output, edge) {
  const box = scroller(output).getBoundingClientRect();
  const top = all(output, 'thead th')[0].getBoundingClientRect().bottom;
  const y = edge === 'top' ? top + 8 : box.top + scroller(output).clientHeight - 8;
  return textOf(output.firstChild.shadowRoot.elementFromPoint(box.left + 10, y));
}

describe('a table of records', () => {
  it('keeps its headings and its order through a result with no rows', async () => {
    const output = await show([{ n: 2 }, { n: 1 }]);
    await sortBy(output, 0, 'ascending');
    output.value = [];
    await until(() => !rows(output).length);
    expect([headings(output), all(output, 'td').map(textOf)]).to.deep.equal([['n'], ['No rows']]);
    output.value = [{ n: 5 }, { n: 4 }];
    await until(() => rows(output).length);
    expect(all(output, 'td').map(textOf)).to.deep.equal(['4', '5']);
  });

  it('shows the columns of a list with no rows', async () => {
    const output = await show(Object.assign([], { columns: ['a', 'b'] }));
    expect(all(output, 'th,td').map(textOf)).to.deep.equal(['a', 'b', 'No rows']);
  });

  it('shows Markdown in a cell, or its text among very many rows', async () => {
    const output = await show([{ note: markdown('**Hi**') }]);
    await until(() => all(output, 'shao-markdown')[0]?.target.querySelector('strong'));
    output.value = range(999, () => ({ note: markdown('**Hi**') }));
    await until(() => column(output)[0] === '**Hi**');
  });

  it('has a column for every key of any row, and shows text as text', async () => {
    const output = await show([{ a: '<b>' }, null, { constructor: true, a: 'x' }]);
    expect(headings(output)).to.deep.equal(['a', 'constructor']);
    expect(rows(output).flat()).to.deep.equal(['<b>', '', '', '', 'x', 'true']);
  });

  it('takes its columns from a `columns` property', async () => {
    const output = await show(Object.assign([{ 2020: 1, b: 2, c: 3 }], { columns: ['b', 2020] }));
    expect([headings(output), ...rows(output)].join(' ')).to.equal('b,2020 2,1');
  });

  it('lines numbers up, and has the whole of a rounded one as its tooltip', async () => {
    const output = await show([
      { short: 1.25, long: 1 / 3, odd: 1e-9 },
      { short: 10, long: 2, odd: 2n ** 64n },
      { short: NaN, long: null, odd: -Infinity },
    ]);
    expect(rows(output)).to.deep.equal([
      ['1.25', '0.333333', '1e-9'],
      ['10.00', '2.000000', '18446744073709551616'],
      ['NaN', '', '-Infinity'],
    ]);
    expect(all(output, 'td[title]').map(({ title }) => +title)).to.deep.equal([1 / 3]);
    expect(getComputedStyle(all(output, 'td')[0]).textAlign).to.equal('end');
  });

  it('shows days as days, and times as local times', async () => {
    const output = await show([
      { day: new Date('2024-03-05'), time: new Date(2024, 2, 5) },
      { day: new Date(NaN), time: new Date(2024, 2, 5, 13, 7) },
    ]);
    expect(rows(output)).to.deep.equal([
      ['2024-03-05', '2024-03-05 00:00:00'],
      ['Invalid Date', '2024-03-05 13:07:00'],
    ]);
  });

  it('shows rows that are arrays, and long lists by index', async () => {
    expect(rows(await show([[1, 2], Int8Array.of(3, 4)])).join(' ')).to.equal('1,2 3,4');
    const output = await show(Float32Array.from(range(5000, (i) => i / 10)));
    expect(headings(output)).to.deep.equal(['index', 'value']);
    expect(rows(output)[3]).to.deep.equal(['3', '0.3']);
    expect(column(await show(new Set(['a', 'b'])), 1)).to.deep.equal(['a', 'b']);
  });

  it('sorts up, down and back, with missing values last and ties in order', async () => {
    const records = [10, null, 9, NaN, -1, 9].map((n, i) => ({ id: 'abcdef'[i], n }));
    const output = await show(Object.freeze(records));
    await sortBy(output, 1, 'ascending');
    expect(column(output).join('')).to.equal('ecfabd');
    await sortBy(output, 1, 'descending');
    expect(column(output).join('')).to.equal('acfebd');
    await sortBy(output, 1, null);
    expect(column(output).join('')).to.equal('abcdef');
  });

  it('sorts text as people do, by the keyboard', async () => {
    const output = await show(['b', 'item 10', 'Z', 'item 9', 'á'].map((name) => ({ name })));
    const [button] = all(output, 'button');
    button.focus();
    await press('Enter');
    await until(() => all(output, 'thead th')[0].ariaSort);
    expect(column(output)).to.deep.equal(['á', 'b', 'item 9', 'item 10', 'Z']);
    expect(focused()).to.equal(button);
  });

  it('keeps its order for new rows, and for the same array changed', async () => {
    const records = [{ n: 2 }, { n: 1 }];
    const output = await show(records);
    await sortBy(output, 0, 'ascending');
    records.push({ n: 0 });
    output.value = records;
    await until(() => column(output).join() === '0,1,2');
    output.value = [{ other: 2 }, { other: 1 }];
    await until(() => column(output).join() === '2,1');
  });
});

describe('a table of 100,000 rows', () => {
  const COUNT = 100_000;
  const records = range(COUNT, (id) => ({ id, mixed: (id * 7919) % COUNT, name: `row ${id}` }));

  it('renders few of them, and the right ones wherever it is scrolled', async () => {
    const output = await show(records);
    await until(() => scroller(output).hasAttribute('tabindex'));
    const widths = () => all(output, 'thead th').map((cell) => cell.offsetWidth);
    const before = widths();
    expect(all(output, 'table')[0].ariaRowCount).to.equal('100001');
    scroller(output).scrollTop = 54_321 * all(output, '.row')[0].offsetHeight;
    await until(() => seenAt(output, 'top') === '54321');
    expect(rows(output).length).to.be.below(60);
    expect(+all(output, '.row')[0].ariaRowIndex).to.equal(+column(output)[0] + 2);
    scroller(output).focus();
    await press('End');
    await until(() => seenAt(output, 'bottom') === '99999');
    expect(widths()).to.deep.equal(before);
  });

  it('keeps its place for new rows, and shows a shorter list', async () => {
    const output = await show(records);
    await until(() => scroller(output).hasAttribute('tabindex'));
    scroller(output).scrollTop = 500 * all(output, '.row')[0].offsetHeight;
    await until(() => seenAt(output, 'top') === '500');
    output.value = records.map(({ id }) => ({ id: -id }));
    await until(() => seenAt(output, 'top') === '-500');
    output.value = records.slice(0, 300);
    await until(() => seenAt(output, 'bottom') === '299');
    output.parentNode.append(output);
    await tick();
    // After a move Chromium is back at the top, and Firefox is where it was.
    const { offsetHeight } = all(output, '.row')[0];
    const topRow = () => Math.floor((scroller(output).scrollTop + 8) / offsetHeight);
    await until(() => seenAt(output, 'top') === String(topRow()));
  });

  it('sorts them all, and ends on the newest data', async () => {
    const output = await show(records);
    scroller(output).scrollTop = 9000;
    await sortBy(output, 1, 'ascending');
    expect(column(output, 1).slice(0, 4)).to.deep.equal(['0', '1', '2', '3']);
    await click(all(output, 'button')[1]);
    output.value = records.filter(({ mixed }) => mixed < 70_000);
    await until(() => column(output, 1)[0] === '69999');
    await until(() => all(output, 'table')[0].ariaBusy === 'false');
    expect(column(output, 1).slice(0, 2)).to.deep.equal(['69999', '69998']);
  });

  it('reaches the end of more rows than a browser has room for', async () => {
    const output = await show(new Uint8Array(2_000_000));
    await until(() => scroller(output).hasAttribute('tabindex'));
    scroller(output).scrollTop = scroller(output).scrollHeight;
    await until(() => seenAt(output, 'bottom') === '1999999');
  });
});

describe('a table of keys and values', () => {
  it('shows any value on a line, cyclic ones too', async () => {
    const loop = { n: 1 };
    loop.self = loop;
    const list = range(99, (i) => i);
    const bare = Object.create(null);
    const output = await show({ sum: 0.1 + 0.2, none: null, loop, list, bare, range });
    expect(all(output, 'th[scope=row]')).to.have.length(6);
    expect(Object.fromEntries(rows(output))).to.deep.equal({
      sum: '0.3',
      none: 'null',
      loop: '{n: 1, self: {n: 1, self: {…}}}',
      list: '[0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, …]',
      bare: '{}',
      range: 'function range',
    });
  });

  it('shows a Map, a Blob, and objects with no keys', async () => {
    expect(rows(await show(new Map([[1, 'one']])))).to.deep.equal([['1', 'one']]);
    const blob = Object.fromEntries(rows(await show(new Blob(['abc'], { type: 'text/csv' }))));
    expect(blob).to.include({ type: 'text/csv', size: '3' });
    expect(textOf((await show({})).firstChild.shadowRoot)).to.equal('{}');
    expect(textOf((await show(/a+/)).firstChild.shadowRoot)).to.equal('/a+/');
  });

  it('keeps the last rows when a getter throws', async () => {
    const output = await show({ a: 1 });
    output.value = {
      get b() {
        throw new Error('Not yet');
      },
    };
    await tick();
    expect(takeErrors()).to.deep.equal(['Not yet']);
    expect(part(output.firstChild, 'error').textContent).to.equal('Not yet');
    expect(rows(output)).to.deep.equal([['a', '1']]);
  });
});
