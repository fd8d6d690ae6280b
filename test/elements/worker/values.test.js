/* global download, markdown, outputs, plot, state */
import { expect } from 'chai';
import { dashboard } from '../../../dist/index.js';
import { mount, until } from '../support/dom.js';
import { failureOf, resultsOf, workerOf } from './support.js';

async function shown(fn, script = '@is$N=n') {
  const board = dashboard(script, { func: workerOf(fn) });
  const results = resultsOf(board);
  await mount(board);
  await until(() => results.length);
  return board;
}

const WITH_OUTPUT = 'c\n  @is$N=n\n  output$N=out';

describe('what a worker returns', () => {
  it('keeps the values that a message can carry', async () => {
    const given = {
      text: '<b>',
      day: new Date(5),
      map: new Map([['a', new Set([1n])]]),
      numbers: Float32Array.of(1, 2, 3).subarray(1),
      gaps: [null, undefined, NaN],
      odd: JSON.parse('{"__proto__":1}'),
    };
    const back = await workerOf((kwargs) => kwargs)(given);
    expect(back).to.eql(given);
    expect(Object.keys(back.odd)).to.eql(['__proto__']);
    expect(back.numbers.buffer.byteLength).to.equal(8);
  });

  it('keeps cycles, files, and the columns of records', async () => {
    const rows = Object.defineProperty([{ b: 1, 2012: 2 }], 'columns', { value: ['b', '2012'] });
    const ring = { rows };
    ring.self = ring;
    const run = workerOf(async ({ ring, file }) => ({ ring, text: await file.text() }));
    const back = await run({ ring, file: new File(['hi'], 'a.txt') });
    expect(back.ring.self).to.equal(back.ring);
    expect(back.ring.rows.columns).to.eql(['b', '2012']);
    expect(Object.keys(back.ring.rows)).to.eql(['0']);
    expect(back.text).to.equal('hi');
  });

  it("takes a framework's reactive object", async () => {
    const point = new Proxy({ list: new Proxy([1], {}) }, {});
    expect(await workerOf(({ point }) => point)({ point })).to.eql({ list: [1] });
  });

  it('shows a plot, Markdown and records in the outputs that it names', async () => {
    const { components } = await shown(
      () =>
        outputs({
          chart: plot({ y: Float64Array.of(3, 4) }),
          note: [markdown('**bold**'), 'plain'],
          rows: [{ a: 1 }],
        }),
      'c\n  @is$N=n\n  plot$N=chart\n  output$N=note\n  output$N=rows',
    );
    expect([...components.chart.data.y]).to.eql([3, 4]);
    expect(components.note.querySelector('shao-markdown').value).to.equal('**bold**');
    expect(components.rows.querySelector('shao-table').data).to.eql([{ a: 1 }]);
  });

  it('paints an ImageData', async () => {
    const { components } = await shown(() => {
      const image = new ImageData(200, 200);
      image.data.set([255, 0, 0, 255]);
      return image;
    }, WITH_OUTPUT);
    const context = components.out.querySelector('canvas').getContext('2d');
    expect([...context.getImageData(0, 0, 1, 1).data]).to.eql([255, 0, 0, 255]);
  });

  it('calls the function of a download in the worker, each time and no sooner', async () => {
    const run = workerOf(() => {
      const numbers = new Float64Array(100_000);
      const content = async () => `${numbers.length} ${(state.clicks = (state.clicks ?? 0) + 1)}`;
      return [download(content, 'a.txt'), numbers];
    });
    const [{ properties }] = await run();
    expect(properties.file.name).to.equal('a.txt');
    expect(await (await properties.file.content()).text()).to.equal('100000 1');
    expect(await (await properties.file.content()).text()).to.equal('100000 2');
    run.close();
    expect((await failureOf(properties.file.content())).message).to.match(/Run the function again/);
  });

  it('makes a file of what cannot cross in the worker, and sends text as it is', async () => {
    const run = workerOf(() => [
      download(new Response('body'), 'a.txt'),
      download({ toJSON: () => 7 }, 'a.json'),
      download('text', 'b.txt'),
    ]);
    const [response, json, text] = (await run()).map(({ properties }) => properties.file.content);
    expect([await (await response()).text(), await (await json()).text()]).to.eql(['body', '7\n']);
    expect(text).to.equal('text');
  });

  it('makes no element but those of its own results', async () => {
    const { components } = await shown(
      () => [
        { [Symbol.for('shaolin.display')]: 'iframe', properties: { srcdoc: 'x' } },
        { ...markdown('a'), properties: { value: 'a', innerHTML: '<hr>' } },
      ],
      WITH_OUTPUT,
    );
    expect(components.out.querySelector('shao-markdown').value).to.equal('a');
    expect(components.out.querySelectorAll('iframe, hr')).to.have.length(0);
  });

  it('says where a value is that cannot cross, and goes on', async () => {
    const run = workerOf(({ bad }) => (bad ? { rows: [{ format() {} }] } : 'fine'));
    const messageOf = async (...args) => (await failureOf(run(...args))).message;
    expect(await messageOf({ bad: true })).to.match(/^result\.rows\[0\]\.format is a function/);
    expect(await messageOf({ wave: Math.sin })).to.match(/^kwargs\.wave is a function/);
    expect(await messageOf({}, { data: [document.body] })).to.match(/^data\[0\] is a DOM node/);
    expect(await messageOf({ later: Promise.resolve() })).to.match(/^kwargs\.later is a promise/);
    expect(await messageOf(5)).to.match(/5 is not an object of arguments/);
    expect(await run()).to.equal('fine');
  });

  it('throws an error with its name, its message and its stack', async () => {
    const run = workerOf(({ plain }) => {
      function deepInside() {
        throw plain ?? new RangeError('too far');
      }
      deepInside();
    });
    const error = await failureOf(run());
    expect(error).to.be.an('error').that.includes({ name: 'RangeError', message: 'too far' });
    expect(error.stack).to.include('deepInside');
    expect((await failureOf(run({ plain: 'text' }))).message).to.equal('text');
    expect((await failureOf(workerOf(() => plot({ y: 5 }))())).message).to.match(/^plot: /);
  });
});

describe('large arrays', () => {
  it('move to the page, and small ones are copied', async () => {
    const run = workerOf(() => {
      const left = state.last?.map((array) => array.length);
      const [large, image, small] = [
        new Uint8Array(1e5),
        new ImageData(200, 200),
        new Uint8Array(9),
      ];
      state.last = [large, image.data, small];
      return { large, again: large, image, small, left };
    });
    expect((await run()).large).to.have.length(1e5);
    expect((await run()).left).to.eql([0, 0, 9]);
  });

  for (const [how, fn] of Object.entries({
    'returns again': () => (state.x ??= new Float64Array(1e5)),
    'fails on': () => (state.x ??= new Float64Array(1e5)).fill(1),
  })) {
    it(`stay whole for a function that keeps one and ${how} it`, async () => {
      const run = workerOf(fn);
      for (let i = 0; i < 4; i++) expect(await run()).to.have.length(1e5);
    });
  }

  it('stay whole for a function that keeps the x of its plot', async () => {
    const run = workerOf(() =>
      plot({ x: (state.x ??= new Float64Array(1e4)), y: new Float64Array(1e4) }),
    );
    for (let i = 0; i < 3; i++) expect((await run()).properties.data.x).to.have.length(1e4);
  });

  it('are copied out of the memory of WebAssembly', async () => {
    const run = workerOf(() => {
      const { buffer } = (state.memory ??= new WebAssembly.Memory({ initial: 2 }));
      return [
        new ImageData(new Uint8ClampedArray(buffer, 64, 16), 2),
        new Uint8Array(buffer),
        state.id,
      ];
    });
    const [first, [image, all, id]] = [await run(), await run()];
    expect([image.data.buffer.byteLength, all.length, id]).to.eql([16, 2 ** 17, first[2]]);
  });

  it('stay in the data, on both sides', async () => {
    const run = workerOf((_, { data }) => ({ x: data.x, id: state.id }));
    const data = { x: new Float64Array(1e5) };
    const [first, second] = [await run({}, { data }), await run({}, { data })];
    expect([second.x.length, data.x.length, second.id]).to.eql([1e5, 1e5, first.id]);
  });
});

describe("a dashboard's data", () => {
  const counting = (_, { data }) => `${data.name}${++data.runs}`;

  it('is sent once for each dashboard, and again when it is new or the worker is', async () => {
    const func = workerOf(counting);
    const [a, b] = ['a', 'b'].map((name) => dashboard('@is', { func, data: { name, runs: 0 } }));
    const results = [a, b].map(resultsOf);
    await mount(a, b);
    await until(() => results.every(({ length }) => length));
    expect([await a.interact(), await b.interact(), await a.interact()]).to.eql(['a2', 'b2', 'a3']);
    func.close();
    expect(await a.interact()).to.equal('a1');
    a.data = { name: 'c', runs: 0 };
    await until(() => results[0].at(-1) === 'c1');
  });

  it('has the very records that are among the arguments', async () => {
    const run = workerOf(({ picked, one }, { data }) => {
      data.sort((a, b) => b.n - a.n);
      return [...picked, one].map((row) => [row.n, data.includes(row)]).join(' ');
    });
    const data = [{ n: 0 }, { n: 1 }, { n: 2 }];
    for (let i = 0; i < 2; i++) {
      const kwargs = { picked: [data[0], { n: 7 }], one: data[2] };
      expect(await run(kwargs, { data })).to.equal('0,true 7,false 2,true');
    }
  });
});
