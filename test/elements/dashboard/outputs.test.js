import { expect } from 'chai';
import { bind, dashboard, markdown, outputs } from '../../../dist/index.js';
import { plot } from '../../../dist/plot/index.js';
import { create, mount, part, press, takeErrors, tick, until } from '../support/dom.js';

const SCRIPT = '@is$d=n&val=2\noutput$N=note\nplot$N=chart\nplot$N=other\noutput$N=rows';

describe('outputs', () => {
  it('sends each entry to the output or plot of that name', async () => {
    const func = ({ n }) =>
      outputs({ rows: [{ n }], other: plot({ y: [0, n] }), note: markdown(`**${n}**`) });
    const board = await mount(dashboard(SCRIPT, { func }));
    const { n, note, chart, other, rows } = board.components;
    n.focus();
    await press('ArrowRight');
    await until(() => note.firstChild.shadowRoot.textContent.includes('3'));
    expect([other.data.y, chart.data]).to.eql([[0, 3], undefined]);
    expect([rows.firstChild.localName, rows.value]).to.eql(['shao-table', [{ n: 3 }]]);
    expect(board.output.rows).to.equal(rows.value);
  });

  it('leaves a place that it does not name, and empties one for null', async () => {
    const results = [
      { note: 'a', rows: 'b', chart: plot({ y: [1] }) },
      { rows: null, chart: null },
    ];
    const board = await mount(dashboard(SCRIPT, { func: () => outputs(results.shift()) }));
    await board.interact();
    await tick();
    const { note, rows, chart } = board.components;
    expect([note.textContent, rows.textContent, chart.data]).to.eql(['a', '', undefined]);
  });

  it('names an entry that has no place, and shows the others', async () => {
    let result = { note: 'shown', rosw: 1, chart: 'text', n: 1 };
    const board = await mount(dashboard(SCRIPT, { func: () => outputs(result) }));
    const { note } = board.components;
    const [message] = takeErrors();
    expect(message).to.contain('No output or plot is named "rosw". Nearest: rows');
    expect(message).to.contain('"chart" is a plot').and.contain('named "n"');
    expect([note.textContent, part(note, 'error').textContent]).to.eql(['shown', message]);
    result = { note: 'fine' };
    await board.interact();
    await tick();
    expect(part(note, 'error')).to.equal(undefined);
  });

  it('says how to add a place, and fills one that comes later', async () => {
    const board = await mount(dashboard('is', { func: () => outputs({ a: 1 }), manual: true }));
    await board.interact();
    expect(takeErrors()[0]).to.contain('Add one, as in output$N=a.');
    board.append(create('shao-output', { name: 'a' }));
    await tick();
    const { a } = board.components;
    expect([a.textContent, part(a, 'error')]).to.eql(['1', undefined]);
  });

  it('shows a slow run in each output that it fills', async () => {
    let finish;
    const func = () => new Promise((resolve) => (finish = () => resolve(outputs({ rows: 1 }))));
    const board = await mount(dashboard(SCRIPT, { func }));
    const isBusy = () => !!part(board.components.rows, 'busy');
    finish();
    await tick();
    board.components.n.value = 5;
    await tick();
    expect(isBusy()).to.equal(true);
    finish();
    await tick();
    expect(isBusy()).to.equal(false);
  });

  it('shows an error below the widgets while its output is in a closed tab', async () => {
    const func = ({ n }) => (n ? outputs({ rows: n }) : Promise.reject(new Error('Too few')));
    const script = '@is$d=n\ntabs$N=pages\n  plot$N=chart\n  output$N=rows';
    const board = await mount(dashboard(script, { func }));
    const { n, pages, rows } = board.components;
    const below = () => part(board, 'output') && part(part(board, 'output'), 'error');
    await until(() => below()?.textContent === 'Too few');
    await mount(create('style', { textContent: 'shao-dashboard::part(error) { order: 7 }' }));
    expect(getComputedStyle(below()).order).to.equal('7');
    n.value = 1;
    await until(() => !part(board, 'output'));
    pages.value = 1;
    n.value = 0;
    await until(() => part(rows, 'error'));
    await tick();
    expect([part(board, 'output'), takeErrors()]).to.eql([undefined, ['Too few', 'Too few']]);
  });

  it('is an object like any other to an output on its own', async () => {
    const output = await mount(bind(() => outputs({ note: markdown('a') })));
    expect([...output.children].map(({ localName }) => localName)).to.eql([
      'strong',
      'shao-markdown',
    ]);
  });

  it('refuses what is no object', () => {
    expect(() => outputs([1])).to.throw('[1] is not an object of results by name');
  });
});
