import { expect } from 'chai';
import '../../../dist/index.js';
import {
  COMPACT,
  create,
  drag,
  mountLoaded,
  part,
  pointIn,
  press,
  record,
  retype,
  takeErrors,
  tick,
} from '../support/dom.js';

const colorWith = (props) => mountLoaded(create('shao-color', { alpha: true, ...props }));

describe('<shao-color alpha>', () => {
  it('takes translucent CSS colours, and refuses what is no colour', async () => {
    const color = await colorWith();
    expect(color.value).to.equal('#000000ff');
    for (const [text, value] of Object.entries({
      red: '#ff0000ff',
      '#F008': '#ff000088',
      '#12345601': '#12345601',
      'rgb(0 128 255 / 50%)': '#0080ff80',
      'hsla(120, 100%, 50%, 0.2)': '#00ff0033',
      transparent: '#00000000',
    })) {
      color.value = text;
      expect(color.value, text).to.equal(value);
    }
    color.value = 'reddish';
    expect(takeErrors()).to.deep.equal(['value: "reddish" is not a hex, rgb, hsl or named colour']);
  });

  it('takes the value and alpha in either order, and drops the opacity with alpha', async () => {
    const color = await colorWith({ alpha: false });
    Object.assign(color, { value: '#ff000080', alpha: true });
    expect(color.value).to.equal('#ff000080');
    await color.updateComplete;
    await tick();
    color.alpha = false;
    await tick();
    expect([color.value, part(color, 'opacity')]).to.deep.equal(['#ff0000', undefined]);
    color.value = '#00ff0080';
    await tick();
    expect(takeErrors()).to.deep.equal(['value: "#00ff0080" is not an opaque colour']);
  });

  it('sets the opacity by keys, in percent', async () => {
    const color = await colorWith({ description: 'Fill', value: 'teal' });
    const events = record(color, 'input', 'change');
    const slider = part(color, 'opacity');
    slider.focus();
    await press('PageDown', 'ArrowLeft');
    expect([color.value, slider.ariaLabel, slider.ariaValueText]).to.deep.equal([
      '#008080e3',
      'Fill opacity',
      '89%',
    ]);
    expect(events).to.deep.equal(['input', 'change', 'input', 'change']);
    await press('Home');
    expect(color.value).to.equal('#00808000');
  });

  for (const continuousUpdate of [true, false]) {
    it(`sets the opacity by a drag, with continuous updates ${continuousUpdate}`, async () => {
      const color = await colorWith({ value: 'teal', continuousUpdate });
      const events = record(color, 'change');
      const slider = part(color, 'opacity');
      await drag([pointIn(slider, 0.5), pointIn(slider, 0.005)], () => {
        expect(color.value).to.equal(continuousUpdate ? '#00808000' : '#008080ff');
      });
      expect([color.value, events]).to.deep.equal(['#00808000', ['change']]);
    });
  }

  it('keeps its opacity when the picker gives a colour, and takes typed digits', async () => {
    const color = await colorWith({ value: '#ff000080' });
    expect(color.target.value).to.equal('#ff0000');
    // No driver can reach into the native picker.
    color.target.value = '#0000ff';
    color.target.dispatchEvent(new Event('change'));
    expect(color.value).to.equal('#0000ff80');
    await retype(part(color, 'readout'), '11223344');
    await press('Enter');
    expect(color.value).to.equal('#11223344');
  });

  it('fits one row of 165 px, with all its digits and a slider that can be hit', async () => {
    const color = await colorWith({ value: '#dd88bb80' });
    color.parentNode.style.cssText = COMPACT;
    const field = part(color, 'readout');
    expect([color.offsetHeight, color.scrollWidth]).to.deep.equal([24, 165]);
    expect(field.scrollWidth).to.be.at.most(field.clientWidth);
    expect(part(color, 'opacity').offsetWidth).to.be.at.least(24);
  });
});
