import { expect } from 'chai';
import '../../../dist/index.js';
import { create, mount, record, takeErrors, tick } from '../support/dom.js';

const permutations = (items) =>
  items.length < 2
    ? [items]
    : items.flatMap((item, i) =>
        permutations(items.toSpliced(i, 1)).map((rest) => [item, ...rest]),
      );

describe('the order of properties in one tick', () => {
  const cases = [
    ['shao-is', {}, { value: 500, min: 200, max: 1000 }, 500],
    ['shao-is', { min: 200, max: 300, value: 250 }, { min: 0, max: 100 }, 100],
    ['shao-fr', {}, { value: [150, 500], min: 120, max: 1000 }, [150, 500]],
    ['shao-dd', { options: ['a', 'b'] }, { value: 'y', options: ['x', 'y'] }, 'y'],
    ['shao-sm', { options: [1, 2] }, { value: [3, 4], options: [3, 4, 5] }, [3, 4]],
    [
      'shao-date',
      { max: '2020-01-01' },
      { value: '2024-03-05', max: '2030-01-01' },
      new Date('2024-03-05'),
    ],
  ];
  for (const [tag, before, props, value] of cases) {
    it(`does not matter for <${tag}> ${JSON.stringify(props)}`, async () => {
      for (const entries of permutations(Object.entries(props))) {
        const widget = await mount(create(tag, before));
        for (const [key, item] of entries) widget[key] = item;
        expect(widget.value).to.deep.equal(value);
      }
    });
  }

  it('does not bring a clamped value back in a later tick', async () => {
    const slider = create('shao-is', { value: 500 });
    await tick();
    slider.max = 1000;
    expect(slider.value).to.equal(100);
  });

  it('does not matter among attributes, which raise no change', async () => {
    const changes = record(document, 'shao-change');
    const slider = await mount('<shao-is value="500" min="200" max="1000"></shao-is>');
    expect(slider.value).to.equal(500);
    expect(changes).to.deep.equal([]);
  });
});

describe('numbers', () => {
  it('are clamped, rounded for int widgets, and never snapped', () => {
    expect(create('shao-fs', { value: 1e3 }).value).to.equal(100);
    expect(create('shao-fs', { step: 5, value: 7.25 }).value).to.equal(7.25);
    expect(create('shao-is', { step: 5, value: 6.6 }).value).to.equal(7);
    expect(create('shao-is', { min: 0.5 }).value).to.equal(1);
    expect(create('shao-it', { value: -0.2 }).value).to.equal(0);
    expect(create('shao-ft', { value: '1e9' }).value).to.equal(1e9);
    expect(create('shao-fr', { value: [90, -5] }).value).to.deep.equal([0, 90]);
    expect(create('shao-fr', { min: 0.1, max: 0.5 }).value).to.deep.equal([0.2, 0.4]);
  });

  it('follow a bound that moves past them, and say so', async () => {
    const slider = await mount('<shao-is value="80"></shao-is>');
    const heard = [];
    slider.observe((change) => heard.push(change.value));
    slider.max = 50;
    expect(heard).to.deep.equal([50]);
  });

  it('refuse a bad step or bound, and name it', async () => {
    const slider = await mount('<shao-fs value="5"></shao-fs>');
    slider.step = 0;
    slider.max = 'high';
    expect(slider).to.include({ step: 0.1, max: 100 });
    slider.min = 200;
    await tick();
    expect(slider.value).to.equal(5);
    expect(takeErrors()).to.deep.equal([
      'step: 0 is not above zero',
      'max: "high" is not a number',
      'min 200 is above max 100',
    ]);
  });

  it('go back to a default when a framework removes a property', () => {
    const slider = create('shao-fs', { min: 5, max: 7, step: 1, readout: false, mode: 'passive' });
    Object.assign(slider, { min: undefined, max: null, step: '', readout: undefined, mode: '' });
    expect(slider).to.include({ min: 0, max: 100, step: 0.1, readout: true, mode: 'active' });
  });
});

describe('options', () => {
  it('are values, pairs or an object, and the value is the option itself', async () => {
    const lima = { name: 'Lima' };
    const dropdown = await mount(create('shao-dd', { options: [{ name: 'Oslo' }, lima] }));
    dropdown.value = { name: 'Lima' };
    expect(dropdown.value).to.equal(lima);
    dropdown.options = [
      ['Small', 1],
      ['Large', 9],
    ];
    dropdown.value = '9';
    expect(dropdown.value).to.equal(9);
    dropdown.options = { Tiny: 0, Huge: 9 };
    await tick();
    expect(dropdown.target.selectedOptions[0].text).to.equal('Huge');
  });

  it('are read from JSON or Python in an attribute', async () => {
    const dropdown = await mount(
      `<shao-dd value="2" options="(1., 2, 'it\\'s', None, True,)"></shao-dd>`,
    );
    expect(dropdown.options).to.deep.equal([1, 2, "it's", null, true]);
    expect(dropdown.value).to.equal(2);
    dropdown.value = null;
    expect(dropdown.value).to.equal(null);
    dropdown.setAttribute('options', '[1, 2');
    expect(takeErrors()).to.deep.equal(['options: "[1, 2" is not a JSON or Python literal']);
  });

  it('keep the value if it is still there, else take the first', async () => {
    const dropdown = await mount(create('shao-dd', { options: ['a', 'b'], value: 'b' }));
    dropdown.options = ['c', 'b'];
    expect(dropdown.value).to.equal('b');
    await tick();
    dropdown.options = ['x', 'y'];
    expect(dropdown.value).to.equal('x');
  });

  it('keep the survivors of a multi-select', async () => {
    const list = await mount(create('shao-sm', { options: [1, 2, 3], value: [1, 3] }));
    list.options = [3, 4];
    expect(list.value).to.deep.equal([3]);
  });

  for (const tag of [
    'shao-dd',
    'shao-sel',
    'shao-radio',
    'shao-togs',
    'shao-selslider',
    'shao-sm',
  ]) {
    it(`may arrive after the value of <${tag}>`, async () => {
      const value = tag === 'shao-sm' ? ['b'] : 'b';
      const widget = await mount(create(tag, { value }));
      widget.options = ['a', 'b'];
      await tick();
      expect(widget.value).to.deep.equal(value);
      const shown = widget.shadowRoot.querySelector('option:checked, :has(> :checked), span');
      expect(shown.textContent.trim()).to.match(/b$/);
    });
  }

  it('are shown as text and are not shared with the caller', async () => {
    const options = ['<b>x</b>'];
    const radio = await mount(create('shao-radio', { options }));
    options.push('late');
    expect(radio.options).to.have.length(1);
    expect(radio.target.textContent.trim()).to.equal('<b>x</b>');
  });
});

describe('dates and colours', () => {
  it('take the same day from local and UTC midnight', () => {
    const day = new Date('2024-03-05');
    expect(create('shao-date', { value: new Date(2024, 2, 5, 23, 30) }).value).to.deep.equal(day);
    expect(create('shao-date', { value: day }).value).to.deep.equal(day);
    expect(create('shao-date', { min: day, value: '2001-01-01' }).value).to.deep.equal(day);
  });

  it('take any opaque CSS colour', () => {
    const read = (value) => create('shao-color', { value }).value;
    expect(['teal', '#F80', 'rgb(1 2 3)'].map(read)).to.deep.equal([
      '#008080',
      '#ff8800',
      '#010203',
    ]);
  });
});

describe('observers', () => {
  it('all hear changes in order, though one throws and one sets the value', async () => {
    const slider = await mount('<shao-is></shao-is>');
    const heard = [];
    const throwing = () => {
      throw new Error('Oops');
    };
    slider.observe(throwing);
    slider.observe(({ value }) => (slider.value = Math.min(value, 10)));
    slider.observe(({ value }) => heard.push(value));
    slider.value = 50;
    expect(heard).to.deep.equal([50, 10]);
    expect(takeErrors()).to.deep.equal(['Oops', 'Oops']);
    slider.unobserve(throwing);
    slider.value = 3;
  });
});

it('takes disabled="false" as enabled', async () => {
  const form = await mount('<form><shao-is name="n" disabled="false"></shao-is></form>');
  expect(form.firstChild.target.disabled).to.equal(false);
  expect([...new FormData(form)]).to.deep.equal([['n', '0']]);
});

it('refuses a default that it cannot use, and takes a later one', async () => {
  const widget = await mount('<shao-fs value="3"></shao-fs>');
  widget.defaultValue = 'abc';
  widget.value = 'def';
  expect([widget.value, takeErrors().length]).to.deep.equal([3, 2]);
  widget.defaultValue = 7;
  expect(widget.value).to.equal(7);
});

it('names an object that has no text when it refuses it', async () => {
  for (const [tag, property] of [
    ['date', 'min'],
    ['ft', 'max'],
    ['accordion', 'value'],
    ['plot', 'value'],
  ]) {
    (await mount(create(`shao-${tag}`)))[property] = { toString: 0 };
    expect(takeErrors().join()).to.contain('{"toString":0} is not a');
  }
});

for (const [tag, value] of Object.entries({ ft: 2.5, it: 2, vector: [1, 2], graph: 2 })) {
  it(`<shao-${tag}> takes an infinity only as an open bound, so its value stays finite`, async () => {
    const widget = await mount(create(`shao-${tag}`, { value }));
    widget.min = Infinity;
    expect([widget.min, widget.value]).to.deep.equal([-Infinity, value]);
    widget.setAttribute('max', '-Infinity');
    expect([widget.max, widget.value]).to.deep.equal([Infinity, value]);
    expect(takeErrors()).to.deep.equal([
      'min: Infinity is not a number',
      'max: "-Infinity" is not a number',
    ]);
    Object.assign(widget, { min: 0, max: 5 });
    Object.assign(widget, { min: '-Infinity', max: Infinity });
    expect([widget.min, widget.max, takeErrors()]).to.deep.equal([-Infinity, Infinity, []]);
  });
}
