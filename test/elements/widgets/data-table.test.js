import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import { dashboard, link } from '../../../dist/index.js';
import {
  click,
  create,
  focused,
  frames,
  mount,
  mountLoaded,
  part,
  press,
  record,
  takeErrors,
  tick,
  type,
  until,
} from '../support/dom.js';

const cities = () => [
  { id: 'ZRH', city: 'Zürich', rain: 1054, since: new Date('1864-01-01') },
  { id: 'AGP', city: 'Málaga', rain: 534, since: new Date('1942-05-01') },
  { id: 'LCJ', city: 'Łódź', rain: 582, since: null },
  { id: 'BGO', city: 'Bergen', rain: 2496, since: new Date('1904-01-01') },
];
const numbered = (length) => Array.from({ length }, (_, n) => ({ n, name: `row ${n}` }));

async function table(properties) {
  const widget = await mountLoaded(create('shao-data-table', { data: cities(), ...properties }));
  await frames();
  return widget;
}

const all = (widget, selector) => [...widget.shadowRoot.querySelectorAll(selector)];
const grid = (widget) => all(widget, '[role=grid]')[0];
const firstCell = (row) => row.cells[1].textContent;
const shown = (widget) => all(widget, '.row').map(firstCell);
const marked = (widget) => all(widget, '[aria-selected=true]').map(firstCell);
const ids = ({ value }) => value.map(({ id, n }) => id ?? n);
const rowOf = (widget, id) => all(widget, '.row').find((row) => firstCell(row) === id);
const activeRow = (widget) =>
  widget.shadowRoot.getElementById(grid(widget).getAttribute('aria-activedescendant'));
const heading = (widget, name) =>
  all(widget, 'th button').find((button) => button.textContent === name);
const count = (widget) => part(widget, 'count').textContent;

async function search(widget, text, expected) {
  part(widget, 'search').focus();
  await type(text);
  await until(() => count(widget).startsWith(expected));
}

async function shiftClick(target) {
  await sendKeys({ down: 'Shift' });
  await click(target);
  await sendKeys({ up: 'Shift' });
}

function expectInView(widget, row) {
  const { top, bottom } = row.getBoundingClientRect();
  expect(top).to.be.at.least(all(widget, 'th')[0].getBoundingClientRect().bottom - 1);
  expect(bottom).to.be.at.most(grid(widget).getBoundingClientRect().bottom + 1);
}

describe('<shao-data-table> with one row to select', () => {
  it('gives the record itself on a click, and none on a second', async () => {
    const data = cities();
    const widget = await table({ data });
    const events = record(widget, 'input', 'change');
    await click(rowOf(widget, 'AGP'));
    await click(rowOf(widget, 'LCJ'));
    expect(widget.value).to.have.ordered.members([data[2]]);
    expect([marked(widget), count(widget)]).to.deep.equal([['LCJ'], '4 rows, 1 selected']);
    await click(rowOf(widget, 'LCJ'));
    expect([widget.value, marked(widget)]).to.deep.equal([[], []]);
    expect(events).to.have.length(6);
  });

  it('selects where the keys go, and Escape lets go', async () => {
    const widget = await table();
    widget.focus();
    const seen = [];
    for (const key of ['ArrowDown', 'ArrowDown', 'End', 'ArrowDown', 'Home', 'Space', 'Enter']) {
      await press(key);
      seen.push(ids(widget).join());
    }
    expect(seen).to.deep.equal(['ZRH', 'AGP', 'BGO', 'BGO', 'ZRH', '', 'ZRH']);
    expect(firstCell(activeRow(widget))).to.equal('ZRH');
    await press('Escape');
    expect(widget.value).to.deep.equal([]);
  });

  it('takes a record, an equal one, an index or an id, and names what it lacks', async () => {
    const widget = await table();
    for (const value of [widget.data[1], [cities()[1]], 1, '[1]']) {
      widget.value = [];
      widget.value = value;
      expect(widget.value).to.have.ordered.members([widget.data[1]]);
    }
    widget.idColumn = 'id';
    widget.value = 'BGO';
    for (const wrong of [['OSL'], ['ZRH', 'AGP']]) {
      widget.value = wrong;
      await tick();
    }
    expect(ids(widget)).to.deep.equal(['BGO']);
    widget.idColumn = 'code';
    widget.data = [1, 2];
    await tick();
    expect(takeErrors()).to.deep.equal([
      'value: "OSL" is not among the rows',
      'value: Several rows need multiple',
      'data: [1,2] is not a list of records',
      'idColumn: The data has no column "code"',
    ]);
    expect(shown(widget)).to.have.length(4);
  });

  it('takes no input while it is disabled', async () => {
    const widget = await table({ disabled: true });
    await click(rowOf(widget, 'AGP'));
    await press('ArrowDown');
    expect(widget.value).to.deep.equal([]);
  });
});

describe('<shao-data-table multiple>', () => {
  it('adds rows by click and ranges by Shift, in the order of the data', async () => {
    const widget = await table({ multiple: true, data: numbered(8) });
    await click(rowOf(widget, '7'));
    await click(rowOf(widget, '3'));
    await shiftClick(rowOf(widget, '5'));
    expect(ids(widget)).to.deep.equal([3, 4, 5, 7]);
    await shiftClick(rowOf(widget, '2'));
    expect(ids(widget)).to.deep.equal([2, 3, 7]);
    expect(String(getSelection())).to.equal('');
  });

  it('moves by arrows, and selects by Space, Shift and Ctrl+A', async () => {
    const widget = await table({ multiple: true, data: numbered(6) });
    widget.focus();
    await press('ArrowDown', 'Space', 'ArrowDown', 'ArrowDown');
    expect(ids(widget)).to.deep.equal([0]);
    await press('Shift+ArrowDown', 'Shift+ArrowDown', 'Shift+ArrowUp');
    expect(ids(widget)).to.deep.equal([0, 2, 3]);
    await press('Control+a');
    expect(widget.value).to.have.length(6);
  });

  it('selects all that a search finds, and keeps the rows that it hides', async () => {
    const widget = await table({ multiple: true, value: [0] });
    const box = all(widget, '[role=checkbox]')[0];
    await search(widget, '19', '2 of');
    await click(box);
    expect([ids(widget), box.ariaChecked]).to.deep.equal([['ZRH', 'AGP', 'BGO'], 'true']);
    await click(box);
    expect([ids(widget), count(widget)]).to.deep.equal([['ZRH'], '2 of 4 rows, 1 selected']);
  });

  it('keeps the first row when it is no longer multiple', async () => {
    const widget = await table({ multiple: true, value: [1, 3] });
    widget.multiple = false;
    expect(ids(widget)).to.deep.equal(['AGP']);
  });
});

describe('the search of <shao-data-table>', () => {
  it('finds every word in any cell, whatever the case and accents', async () => {
    const widget = await table();
    await search(widget, 'LODZ 58', '1 of 4');
    await until(() => shown(widget).join() === 'LCJ');
    await press('ArrowDown', 'ArrowDown');
    expect(ids(widget)).to.deep.equal(['LCJ']);
    await search(widget, 'x', '0 of 4');
    expect(all(widget, '.empty')[0].textContent).to.equal('No rows');
    await press('Escape');
    await until(() => shown(widget).length === 4);
    expect([part(widget, 'search').value, marked(widget)]).to.deep.equal(['', ['LCJ']]);
  });

  it('is emptied by a reset', async () => {
    const widget = await table();
    await search(widget, 'berg', '1 of 4');
    widget.reset();
    await until(() => count(widget) === '4 rows');
    expect(part(widget, 'search').value).to.equal('');
  });

  it('is no change of the value, outlasts new data, and ends with its box', async () => {
    const widget = await table({ data: numbered(5000) });
    const events = record(widget, 'input', 'change', 'shao-change');
    await search(widget, '4999', '1 of 5,000');
    widget.data = numbered(15000);
    await until(() => count(widget) === '2 of 15,000 rows');
    expect(focused()).to.equal(part(widget, 'search'));
    widget.search = false;
    await until(() => count(widget) === '15,000 rows');
    expect([part(widget, 'search'), events]).to.deep.equal([undefined, []]);
  });
});

describe('the selection of <shao-data-table> follows its records', () => {
  it('through a sort, as the keys do', async () => {
    const widget = await table();
    await click(rowOf(widget, 'LCJ'));
    await click(heading(widget, 'rain'));
    await until(() => shown(widget)[0] === 'AGP');
    expect(marked(widget)).to.deep.equal(['LCJ']);
    widget.focus();
    await press('ArrowDown');
    expect(ids(widget)).to.deep.equal(['ZRH']);
  });

  it('into a copy of the data with no change, and drops one that is gone', async () => {
    const widget = await table({ multiple: true, value: [0, 2] });
    const events = record(widget, 'shao-change');
    const copy = cities().reverse();
    widget.data = copy;
    expect(widget.value).to.have.ordered.members([copy[3], copy[1]]);
    expect(events).to.deep.equal([]);
    await tick();
    widget.data = copy.slice(0, 3);
    await frames();
    expect([ids(widget), marked(widget), events.length]).to.deep.equal([['LCJ'], ['LCJ'], 1]);
  });

  it('by idColumn when their other cells change', async () => {
    const widget = await table({ idColumn: 'id', value: 'AGP' });
    widget.data = cities().map((city) => ({ ...city, rain: 0 }));
    expect(widget.value).to.have.ordered.members([widget.data[1]]);
  });

  it('among equal rows, and rows with cycles and bigints', async () => {
    const rows = () => [1n, 1n, 2n].map((n) => ({ n, owner: window }));
    const widget = await table({ multiple: true, data: rows() });
    await click(all(widget, '.row')[1]);
    expect(widget.value[0]).to.equal(widget.data[1]);
    await click(all(widget, '.row')[0]);
    widget.data = rows();
    expect(widget.value).to.have.members(widget.data.slice(0, 2));
  });

  it('into a state, and out of it before the data has come', async () => {
    const make = async (data) => {
      const board = await mount(dashboard('data_table$N=picked&multiple=True'));
      return [board, Object.assign(board.components.picked, { data })];
    };
    const [first, widget] = await make(cities());
    widget.value = [1, 2];
    const [second, late] = await make();
    expect(second.applyState(JSON.stringify(first.state)).problems).to.deep.equal([]);
    await tick();
    expect([second.kwargs.picked, second.state]).to.deep.equal([[], first.state]);
    const events = record(late, 'shao-change');
    late.data = cities().reverse();
    expect([second.kwargs.picked, events.length]).to.deep.equal([cities().slice(1, 3), 1]);
  });

  it('into its script, dates and all', async () => {
    const board = dashboard('data_table$N=picked');
    Object.assign(board.components.picked, { data: cities(), value: 1 });
    const [picked] = (await mount(dashboard(String(board)))).kwargs.picked;
    expect(picked).to.deep.equal({ ...cities()[1], since: '1942-05-01T00:00:00.000Z' });
  });

  for (const idColumn of ['n', '']) {
    it(`with the keys through data that keeps changing, ${idColumn ? 'by' : 'without'} an id`, async () => {
      const live = (time) => numbered(9).map((row) => ({ ...row, time }));
      const widget = await table({ multiple: true, idColumn, data: live(0), value: [0] });
      widget.focus();
      for (const time of [1, 2, 3]) {
        await press('ArrowDown');
        widget.data = live(time);
        await frames();
      }
      await press('Shift+ArrowDown');
      expect(ids(widget)).to.deep.equal(idColumn ? [0, 3, 4] : [3, 4]);
    });
  }
});

for (const length of [100, 5000, 400_000]) {
  describe(`<shao-data-table> of ${length} rows`, () => {
    it('keeps the row of the keys in view', async () => {
      const widget = await table({ data: numbered(length) });
      widget.focus();
      for (const keys of [['End'], ['PageUp', 'PageUp'], ['Home'], Array(16).fill('ArrowDown')]) {
        await press(...keys);
        await frames();
        expect(firstCell(activeRow(widget))).to.equal(String(widget.value[0].n));
        expectInView(widget, activeRow(widget));
      }
    });

    it('scrolls to a row that a link selects, and the page stays', async () => {
      const data = numbered(length);
      const [widget, other] = [await table({ data }), create('shao-data-table', { data })];
      link(other, widget);
      const { scrollY } = window;
      other.value = [length * 0.7];
      await frames(3);
      expectInView(widget, rowOf(widget, String(length * 0.7)));
      expect(window.scrollY).to.equal(scrollY);
    });
  });
}
