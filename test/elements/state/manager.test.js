import { expect } from 'chai';
import { dashboard } from '../../../dist/index.js';
import '../../../dist/state/state-manager.js';
import {
  click,
  create,
  drag,
  focused,
  mount,
  part,
  pointOnTrack,
  press,
  record,
  retype,
  takeErrors,
  tick,
  until,
} from '../support/dom.js';
import { SCALER, stateOf } from './support.js';

async function open(script = SCALER) {
  const element = dashboard(script);
  const manager = element.stateManager;
  await mount(element, manager);
  const controls = part(manager, 'controls').components;
  /** Chooses options, in the order given, through the native controls. */
  async function choose(labels) {
    for (const [name, label] of Object.entries(labels)) {
      const { target } = controls[name];
      const option = [...target.children].find(
        (child) => child.textContent.split(':')[0].trim() === label,
      );
      if (!target.options) option.click();
      else {
        option.selected = true;
        target.dispatchEvent(new Event('change'));
      }
      await tick();
    }
  }
  const enter = (text) => retype(controls.value.target, text).then(() => press('Enter'));
  const traits = (name) => element.state.components[name].css_traits;
  const message = () => (part(manager, 'error') ?? part(manager, 'status'))?.textContent;
  async function load(text) {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], 'saved.json'));
    const input = manager.shadowRoot.querySelector('input');
    input.files = transfer.files;
    input.dispatchEvent(new Event('change'));
    await until(() => !input.files.length);
    await tick();
  }
  return { element, manager, controls, choose, enter, traits, message, load };
}

describe('<shao-state-manager>', () => {
  it('offers each of the 22 traits once', async () => {
    const { controls, choose } = await open();
    const offered = [];
    for (const group of ['Grid', 'W&H', 'Other']) {
      await choose({ group });
      offered.push(...controls.trait.options.map(([, name]) => name));
    }
    expect([offered.length, new Set(offered).size]).to.eql([22, 22]);
  });

  it('shows each keyword as itself once it is chosen', async () => {
    const { controls, choose } = await open();
    let count = 0;
    for (const group of ['Grid', 'Other']) {
      await choose({ group });
      for (const [, trait] of controls.trait.options) {
        await choose({ trait });
        for (const keyword of controls.keyword.visible ? controls.keyword.options.slice(1) : []) {
          await choose({ keyword });
          expect(controls.value.value).to.equal(keyword);
          count++;
        }
      }
    }
    expect(count).to.be.above(40);
  });

  it('previews a drag, which is one step to undo and leaves values alone', async () => {
    const { element, manager, controls, choose, traits } = await open();
    await choose({ component: 'dd_sel', place: 'Box' });
    const events = record(manager, 'input', 'change', 'shao-change', 'shao-state-change');
    const { target } = controls.amount;
    await drag(
      [0, 0.25, 0.5].map((at) => pointOnTrack(target, at)),
      () => {
        expect(element.components.dd_sel.style.padding).to.equal('32px');
        expect(controls.current.value).to.equal('Current padding: 32px');
      },
    );
    expect([...new Set(events)]).to.eql(['shao-state-change']);
    element.kwargs = { dd_sel: 'two' };
    await click(controls.undo);
    expect([traits('dd_sel'), element.kwargs.dd_sel]).to.eql([{}, 'two']);
    expect([controls.undo.disabled, focused()]).to.eql([true, controls.redo.target]);
    await press('Enter');
    expect(traits('dd_sel')).to.eql({ padding: { widget: '32px' } });
    await press('Control+z');
    expect(traits('dd_sel')).to.eql({});
    await press('Control+Shift+z');
    expect(traits('dd_sel')).to.eql({ padding: { widget: '32px' } });
  });

  it('converts a length to the unit chosen, and widens the slider to reach it', async () => {
    const { controls, choose, enter } = await open();
    await choose({ group: 'W&H' });
    await enter('240px');
    await choose({ unit: 'em' });
    expect(controls.value.value).to.equal('15em');
    await choose({ unit: '%' });
    expect(controls.value.value).to.equal('50%');
    await enter('90em');
    expect([controls.amount.value, controls.unit.value]).to.eql([90, 'em']);
  });

  it('takes custom text, refuses bad text, and goes back to the default', async () => {
    const { controls, choose, enter, traits, message } = await open();
    await choose({ group: 'Other', trait: 'border' });
    await enter('3px dotted red');
    expect(controls.keyword.target.selectedOptions[0].text).to.equal('(custom)');
    await enter('1px solid bleu');
    expect(message()).to.equal('"1px solid bleu" is not a valid border.');
    expect(controls.value.value).to.equal('1px solid bleu');
    expect(traits('array_scaler')).to.eql({ border: { target: '3px dotted red' } });
    await click(controls.default);
    expect([traits('array_scaler'), controls.value.value, message()]).to.eql([{}, '', undefined]);
  });

  it('drops typed text on Escape', async () => {
    const { controls, traits } = await open();
    await retype(controls.value.target, '9px');
    expect(traits('array_scaler')).to.eql({ padding: { target: '9px' } });
    await press('Escape', 'Tab');
    expect([traits('array_scaler'), controls.undo.disabled]).to.eql([{}, true]);
  });

  it('edits widget properties, and undoes the clamping of a value too', async () => {
    const { element, controls, choose, enter, message } = await open('is$d=Size&val=80');
    const { size } = element.components;
    await choose({ group: 'Widget', trait: 'description' });
    await enter('Width');
    await choose({ trait: 'orientation', keyword: 'vertical' });
    await choose({ trait: 'readout' });
    await click(controls.flag.target);
    await choose({ trait: 'max' });
    await enter('200');
    expect(size).to.include({
      description: 'Width',
      name: 'size',
      orientation: 'vertical',
      readout: false,
      max: 200,
      value: 80,
    });
    await enter('lots');
    expect([message(), size.max]).to.eql(['size.max: "lots" is not a number.', 200]);
    await enter('10');
    expect(size.value).to.equal(10);
    await click(controls.undo);
    expect([size.max, size.value]).to.eql([200, 80]);
    await click(controls.default);
    expect(size.max).to.equal(100);
  });

  it('chooses the component that is clicked, and with Pick does not operate it', async () => {
    const { element, controls } = await open();
    const { scale_chk, scale_slider } = element.components;
    await click(scale_chk.target);
    expect([controls.component.value, scale_chk.value]).to.eql(['scale_chk', false]);
    for (const widget of [scale_slider, scale_chk]) {
      const { kwargs } = element;
      await click(controls.pick);
      await click(widget.target);
      expect([controls.component.value, controls.pick.value, element.kwargs]).to.eql([
        widget.name,
        false,
        kwargs,
      ]);
    }
  });

  it('gives typed text to the component that it was typed for', async () => {
    const { element, controls, choose } = await open('is$N=a\nis$N=b');
    const { a, b } = element.components;
    await choose({ group: 'Widget', trait: 'max' });
    await retype(controls.value.target, '7');
    await click(part(b, 'readout'));
    expect([a.max, b.max, controls.value.value]).to.eql([7, 100, '100']);
  });

  it('outlines the chosen element while in use, outside its state', async () => {
    const { element, manager, traits } = await open();
    const { target } = element.components.array_scaler;
    manager.focus();
    await tick();
    expect([getComputedStyle(target).outlineStyle, traits('array_scaler')]).to.eql(['dashed', {}]);
    manager.remove();
    await tick();
    expect(getComputedStyle(target).outlineStyle).to.equal('none');
  });

  it('styles the components of a nested dashboard', async () => {
    const { element, controls, choose, enter } = await open([
      'c',
      [dashboard('is$N=size', { name: 'inner' })],
    ]);
    await choose({ component: 'inner.size' });
    await enter('4px');
    const { target } = element.components.inner.components.size;
    expect(target.style.padding).to.equal('4px');
    await click(controls.undo);
    expect(target.style.padding).to.equal('');
  });

  it('loads a file as one step, and says what it could not use', async () => {
    const { element, controls, load, message } = await open();
    const before = element.state;
    await load('{');
    expect(message()).to.match(/^saved.json was not loaded/);
    expect(controls.undo.disabled).to.equal(true);
    await load(
      JSON.stringify(
        stateOf({ gone: {}, dd_sel: { value: 'two', css_traits: { top: { widget: '1px' } } } }),
      ),
    );
    expect(message()).to.match(/^Loaded saved.json, except:\nNo component is named "gone"/);
    expect(element.kwargs.dd_sel).to.equal('two');
    await click(controls.undo);
    expect(element.state).to.eql(before);
    expect(takeErrors()).to.have.length(2);
  });

  it('waits for its dashboard, follows its script, and is not one of its components', async () => {
    const manager = await mount('<shao-state-manager for="late"></shao-state-manager>');
    expect(part(manager, 'error').textContent).to.equal('No dashboard has the id "late".');
    const element = create('shao-dashboard', { id: 'late', shaoscript: 'is$N=a' });
    manager.after(element);
    await until(() => !part(manager, 'error'));
    element.append(manager);
    element.shaoscript = 'is$N=b\nis$N=c';
    await tick();
    expect(part(manager, 'controls').components.component.options).to.eql(['b', 'c']);
    expect(element.modeDict.all).to.eql(['b', 'c']);
  });
});
