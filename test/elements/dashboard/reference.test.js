// The examples of Shaolin's syntax and dashboard guides, and the language's cases.
import { expect } from 'chai';
import { dashboard, ShaoscriptError, shaoscript, ShaoWidget, tuple } from '../../../dist/index.js';
import { create, mount, part, takeErrors } from '../support/dom.js';

const cases = await (await fetch('/test/fixtures/shaoscript-cases.json')).json();

async function check(source, tag, props) {
  const widget = shaoscript(source);
  const expectProps = () => {
    for (const key in props) expect(widget[key], key).to.deep.equal(props[key]);
  };
  expect(widget.localName).to.equal(tag);
  expectProps();
  await mount(widget);
  expectProps();
}

describe('the cases', () => {
  for (const { source, tag, props } of cases.words) it(source, () => check(source, tag, props));

  for (const { source, cause } of cases.errors) {
    it(`${cause} is an error, shown in place`, async () => {
      expect(() => shaoscript(source)).to.throw(ShaoscriptError);
      const element = await mount(create('shao-dashboard'));
      element.shaoscript = source;
      await element.updateComplete;
      expect(takeErrors()).to.deep.equal([part(element, 'error').textContent]);
    });
  }
});

describe('the syntax guide', () => {
  const examples = [
    [1, 'shao-is', { value: 1 }],
    [tuple(0, 10, 1, 5), 'shao-is', { min: 0, max: 10, step: 1, value: 5 }],
    [[1.5], 'shao-ft', { value: 1.5 }],
    [[0, 10, 2.16], 'shao-ft', { min: 0, max: 10, value: 2.16 }],
    [true, 'shao-checkbox', { value: true }],
    [tuple(true, 'check'), 'shao-checkbox', { value: true, description: 'check' }],
    [[false, 'toggle'], 'shao-tog', { value: false, description: 'toggle' }],
    [[[false]], 'shao-valid', { value: false }],
    [tuple(['opt1', 'opt2'], 'opt1'), 'shao-dd', { value: 'opt1' }],
    [[tuple('opt1', 'opt2'), tuple('opt1')], 'shao-sm', { value: ['opt1'] }],
    ['##This is a subtitle', 'shao-subtitle', { value: 'This is a subtitle' }],
  ];
  for (const example of examples) it(JSON.stringify(example[0]), () => check(...example));

  it('gives a widget and a target that can be styled before they are in a page', async () => {
    const slider = shaoscript('fs');
    expect(slider.widget).to.be.instanceOf(ShaoWidget);
    slider.target.style.border = 'red solid';
    slider.widget.style.border = 'blue solid';
    await mount(slider);
    const colours = [slider.target, slider.widget].map(
      (box) => getComputedStyle(box).borderTopColor,
    );
    expect(colours).to.deep.equal(['rgb(255, 0, 0)', 'rgb(0, 0, 255)']);
  });

  it('makes a widget from its class and keywords', () => {
    const slider = new (customElements.get('shao-fs'))();
    Object.assign(slider, { orientation: 'vertical', value: 13, description: 'Example' });
    expect(slider).to.include({ orientation: 'vertical', value: 13, name: 'example' });
  });
});

describe('the dashboard guide', () => {
  const dropdown = 'dd$d=Dropdown&N=dd_sel&val=one&o=["one","two","three"]';

  it('has one widget, or three in a row', () => {
    expect(dashboard(['fs$D=fs']).kwargs).to.deep.equal({ fs: 0 });
    const row = dashboard(['r$N=row', ['##Row$N=text', 'fs$D=fs', 'tog$d=Toggle']]);
    expect(Object.keys(row.components)).to.deep.equal(['row', 'text', 'fs', 'toggle']);
    expect([row.name, row.kwargs]).to.deep.equal(['row', { fs: 0, toggle: false }]);
  });

  const pasted = `['c$N=array_scaler',
        #first row only has one widget. This element can be just a string 
        ['@(0,100,1, (0., 100.))$N=scale_slider&d=range',
         #Two widgets in the second row. As this element has childrens it has to be a list.
         ['r$N=main_row',['@dd$d=Apply&N=dd_sel&val=one&o=["one","two","three"]','@True$N=scale_chk&d=Scale']]
        ]
       ]`;
  const arrays = [
    'c$N=array_scaler',
    [
      '@(0,100,1, (0., 100.))$N=scale_slider&d=range',
      [
        'r$N=main_row',
        ['@dd$d=Apply&N=dd_sel&val=one&o=["one","two","three"]', '@True$N=scale_chk&d=Scale'],
      ],
    ],
  ];

  for (const [form, source] of Object.entries({ pasted, arrays })) {
    it(`prints the mode_dict of array_scaler, ${form}`, () => {
      const scaler = dashboard(source);
      expect(scaler.modeDict).to.deep.equal({
        active: [],
        all: ['array_scaler', 'scale_slider', 'main_row', 'dd_sel', 'scale_chk'],
        interactive: ['scale_slider', 'dd_sel', 'scale_chk'],
        passive: ['array_scaler', 'main_row'],
      });
      expect(scaler.kwargs).to.deep.equal({
        scale_slider: [0, 100],
        dd_sel: 'one',
        scale_chk: true,
      });
    });
  }

  it('keeps the mode of a dashboard apart from those of its widgets', () => {
    const a = dashboard([`@${dropdown}`]);
    const b = dashboard([dropdown], { mode: 'interactive' });
    expect(a.modeDict).to.deep.equal({
      all: ['dd_sel'],
      active: [],
      passive: [],
      interactive: ['dd_sel'],
    });
    expect(b.modeDict).to.deep.equal({
      all: ['dd_sel'],
      active: ['dd_sel'],
      passive: [],
      interactive: [],
    });
    expect([a.mode, b.mode]).to.deep.equal(['active', 'interactive']);
  });
});
