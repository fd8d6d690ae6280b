import { sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import { dashboard, shaoscript } from '../../../dist/index.js';
import {
  click,
  create,
  drag,
  focused,
  mount,
  part,
  pointIn,
  pointOnTrack,
  press,
  record,
  retype,
  takeErrors,
  tick,
} from '../support/dom.js';

const slider = (script) => mount(shaoscript(script));
const readout = (widget, end) => part(widget, 'readout', end).value;

async function valuesAfter(widget, keys) {
  const values = [];
  for (const key of keys) {
    await press(key);
    values.push(widget.value);
  }
  return values;
}

describe('a slider', () => {
  it('goes from 0.2 to 0.6 by 0.1 without dust', async () => {
    const widget = await slider('(0.2,0.6,0.1,0.2)');
    widget.focus();
    expect(await valuesAfter(widget, Array(5).fill('ArrowRight'))).to.deep.equal([
      0.3, 0.4, 0.5, 0.6, 0.6,
    ]);
    await click(pointOnTrack(widget.target, 0.27));
    expect(widget.value).to.equal(0.3);
  });

  it('slides and reads from 1e-8 to 5e-8', async () => {
    const widget = await slider('(1e-8,5e-8,5e-10,1e-8)');
    widget.focus();
    await press('ArrowRight');
    expect([widget.value, readout(widget)]).to.deep.equal([1.05e-8, '1.05e-8']);
    await drag([pointOnTrack(widget.target, 0.1), pointOnTrack(widget.target, 0.5)]);
    expect([widget.value, readout(widget)]).to.deep.equal([3e-8, '3.00e-8']);
  });

  it('keeps 6.029 until the user moves it', async () => {
    const widget = await slider('(3.14,15,0.16,6.029)');
    widget.focus();
    await press('Tab', 'Enter', 'Shift+Tab');
    expect([widget.value, readout(widget)]).to.deep.equal([6.029, '6.029']);
    expect(await valuesAfter(widget, ['ArrowRight', 'ArrowLeft'])).to.deep.equal([6.18, 6.02]);
  });

  it('takes arrows, Page keys, Home and End, and reaches a max that is off the steps', async () => {
    const widget = await slider('(0,100,3,48)');
    widget.focus();
    const keys = ['ArrowUp', 'ArrowDown', 'PageUp', 'PageDown', 'End', 'ArrowLeft', 'Home'];
    expect(await valuesAfter(widget, keys)).to.deep.equal([51, 48, 57, 48, 100, 99, 0]);
    await drag([pointOnTrack(widget.target, 0.5), pointIn(widget.target, 1.1)]);
    expect(widget.value).to.equal(100);
  });

  for (const script of ['is$val=20', 'ir$val=(20,95)', 'selslider$o=[0,20,40,60,80,100]&val=20']) {
    const first = (widget) => [widget.value].flat()[0];
    const path = (widget) => [0.2, 0.4, 0.6].map((at) => pointOnTrack(widget.target, at));

    it(`${script} changes during a drag, and fires change on release`, async () => {
      const widget = await slider(script);
      const events = record(widget, 'input', 'change');
      await drag(path(widget), () => {
        expect(first(widget)).to.be.closeTo(60, 1);
        expect(events).to.include('input').and.not.include('change');
      });
      expect(events.filter((type) => type === 'change')).to.have.length(1);
    });

    it(`${script} changes on release only with continuous_update off`, async () => {
      const widget = await slider(`${script}&cu=False`);
      const events = record(widget, 'shao-change', 'input', 'change');
      await drag(path(widget), () => {
        expect(first(widget)).to.equal(20);
        expect(Number(readout(widget) ?? part(widget, 'readout').textContent)).to.be.closeTo(60, 1);
      });
      expect(first(widget)).to.be.closeTo(60, 1);
      expect(events).to.deep.equal(['shao-change', 'input', 'change']);
    });

    for (const continuous of ['True', 'False']) {
      it(`${script}&cu=${continuous} stays in the hand while code sets it, and commits that`, async () => {
        const widget = await slider(`${script}&cu=${continuous}`);
        const events = record(widget, 'change');
        const thumb = part(widget, 'thumb') ?? widget.target;
        let held;
        await drag(path(widget), async () => {
          held = thumb.value;
          widget.value = Array.isArray(widget.value) ? [0, 90] : 0;
          await tick();
          expect([first(widget), thumb.value]).to.deep.equal([0, held]);
        });
        expect(first(widget)).to.be.closeTo(60, 1);
        expect([thumb.value, events]).to.deep.equal([held, ['change']]);
        widget.value = Array.isArray(widget.value) ? [0, 90] : 0;
        await tick();
        expect(thumb.value).to.equal('0');
      });
    }

    it(`${script} stays under a pointer that only holds it`, async () => {
      const widget = await slider(script);
      await drag([pointOnTrack(widget.target, 0.2)], async () => {
        widget.value = Array.isArray(widget.value) ? [80, 90] : 80;
        await tick();
      });
      expect(widget.value).to.deep.equal(script.startsWith('ir') ? [20, 90] : 20);
    });

    for (const style of ['zoom: 2', 'scale: 0.5']) {
      it(`${script} follows the pointer under ${style}`, async () => {
        const widget = await slider(script);
        widget.parentNode.style.cssText = `width: 360px; ${style}`;
        const { offsetWidth: width } = widget.target;
        const at = (share, off = 0) =>
          pointIn(widget.target, (8 + (width - 16) * share + off) / width);
        if (script.startsWith('ir')) await click(at(0.2, 6));
        expect(first(widget)).to.equal(20);
        await drag([at(0.2), at(0.6)]);
        expect(first(widget)).to.be.closeTo(60, 1);
      });
    }

    it(`${script} runs upwards when vertical`, async () => {
      const widget = await slider(`${script}&ori=v`);
      const { width, height } = widget.target.getBoundingClientRect();
      expect(height).to.be.above(4 * width);
      await drag([pointIn(widget.target, 0.5, 0.77), pointIn(widget.target, 0.5, 0.41)]);
      expect(first(widget)).to.be.closeTo(60, 2);
    });

    it(`${script} is mirrored right to left`, async () => {
      const widget = await slider(script);
      widget.parentNode.dir = 'rtl';
      await drag([pointOnTrack(widget.target, 0.8), pointOnTrack(widget.target, 0.4)]);
      const dragged = first(widget);
      expect(dragged).to.be.closeTo(60, 1);
      await press('ArrowLeft');
      expect(first(widget)).to.be.above(dragged);
    });
  }

  it('stops in the hand where a link stops its value', async () => {
    const board = await mount(dashboard('is$N=a&val=20\nis$N=b&max=40&link=a'));
    const { a } = board.components;
    await drag([pointOnTrack(a.target, 0.2), pointOnTrack(a.target, 0.8)], () => {
      expect([a.value, a.target.value]).to.deep.equal([40, '40']);
    });
  });

  for (const [script, step] of [
    ['(0,0.01)', 0.0001],
    ['fr$max=0.5', 0.001],
    ['ft$min=1&max=1.002', 0.00001],
    ['fls$min=1&max=2', 0.001],
    ['(0,0.9)', 0.1],
    ['(0,1.0)', 0.1],
    ['(0,0.2,0.1)', 0.1],
    ['(0,3)', 1],
    ['ft', 0.1],
    ['fs$min=2&max=2', 0.1],
  ]) {
    it(`${script} has a step of ${step}`, async () => {
      expect((await slider(script)).step).to.equal(step);
    });
  }

  it('derives its step anew for new bounds, until it is given one', async () => {
    const widget = await slider('(0,0.01)');
    widget.focus();
    await press('ArrowUp');
    expect([widget.value, readout(widget)]).to.deep.equal([0.0051, '0.0051']);
    widget.max = 10;
    expect(widget.step).to.equal(0.1);
    Object.assign(widget, { step: 0.1, max: 0.2 });
    expect(widget.step).to.equal(0.1);
  });

  it('takes a step for a nudge from assistive technology', async () => {
    const widget = await slider('(0,3,1,1)');
    widget.target.value = 1.03;
    widget.target.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
    expect(widget.value).to.equal(2);
  });

  it('steps a log scale by decades', async () => {
    const widget = await slider('fls$min=1e-6&max=1&step=1&val=1e-3');
    widget.focus();
    expect(await valuesAfter(widget, ['ArrowLeft', 'Home', 'End'])).to.deep.equal([1e-4, 1e-6, 1]);
    await click(pointOnTrack(widget.target, 1 / 6));
    expect([widget.value, readout(widget)]).to.deep.equal([1e-5, '1e-5']);
  });
});

describe('a readout', () => {
  it('shows as many digits as the step needs', async () => {
    const widget = await slider('fs$step=0.01&val=2');
    expect(readout(widget)).to.equal('2.00');
    widget.value = 1 / 3;
    await tick();
    expect(readout(widget)).to.equal('0.33');
  });

  for (const [properties, text] of [
    [{ min: -8 / 3, max: 8, value: 8 / 3 }, '2.7'],
    [{ min: 0.05, max: 8 }, '0.15'],
    [{ min: 0.0001, max: 1 }, '0.1001'],
    [{ max: 2 * Math.PI, step: Math.PI / 100 }, '0.031'],
    [{ max: 1, step: 1 / 64 }, '0.015625'],
  ]) {
    it(`shows ${text} after a key, and no endless digits`, async () => {
      const widget = await mount(create('shao-fs', properties));
      widget.focus();
      await press('ArrowUp');
      expect(readout(widget)).to.equal(text);
    });
  }

  it('of a progress bar has digits for close bounds', async () => {
    const widget = await mount(create('shao-fp', { max: 0.01, value: 0.01 / 3 }));
    expect(part(widget, 'readout').textContent).to.equal('0.0033');
  });

  it('is as wide as the others of its column, so that the tracks line up', async () => {
    const board = await mount(
      dashboard('fs$d=a\nis$d=b&max=1000000000\nfp$d=c\nselslider$d=d&o=[1,2]'),
    );
    const { a, b, c, d } = board.components;
    const end = ({ target }) => Math.round(target.getBoundingClientRect().right);
    const short = end(b);
    expect([a, c, d].map(end)).to.deep.equal([short, short, short]);
    b.visible = false;
    await tick();
    expect(end(a)).to.be.above(short + 20);
    b.visible = true;
    await tick();
    expect(end(a)).to.equal(short);
    b.remove();
    await tick();
    expect(end(c)).to.be.above(short + 20);
  });

  it('keeps the room that a value needed, so that tracks do not jitter', async () => {
    const widget = await slider('fls$min=1e-5&max=1&val=1.58e-5');
    const { offsetWidth } = widget.target;
    widget.value = 2e-5;
    await tick();
    expect(widget.target.offsetWidth).to.equal(offsetWidth);
  });

  it('takes a d3 format, and is plain while it is edited', async () => {
    const widget = await slider('is$max=5000&val=1200&readout_format=$,.0f');
    await widget.updateComplete;
    expect([readout(widget), widget.target.ariaValueText]).to.deep.equal(['$1,200', '$1,200']);
    widget.focus();
    await press('Tab');
    expect(readout(widget)).to.equal('1200');
    widget.readoutFormat = 'no such';
    await widget.updateComplete;
    expect(takeErrors()).to.deep.equal(['invalid format: no such']);
  });

  it('refuses a format that is broken or endlessly wide, and shows the plain number', async () => {
    for (const readoutFormat of ['two digits', '9007199254740993']) {
      const slider = await mount(create('shao-is', { value: 5 }));
      slider.readoutFormat = readoutFormat;
      await slider.updateComplete;
      expect(takeErrors().join()).to.contain(readoutFormat);
      expect(part(slider, 'readout').value).to.equal('5');
    }
  });

  it('is wide enough for its bounds', async () => {
    const widget = await slider('is$max=1000000000&val=999999999');
    const input = part(widget, 'readout');
    expect(input.scrollWidth).to.be.at.most(input.clientWidth + 1);
  });

  it('takes a typed number without snapping, within the bounds', async () => {
    const widget = await slider('(0,10,0.5,1)');
    await retype(part(widget, 'readout'), '3.3');
    await press('Enter');
    expect(widget.value).to.equal(3.3);
    await retype(part(widget, 'readout'), '77');
    await press('Tab');
    expect([widget.value, readout(widget)]).to.deep.equal([10, '10.0']);
  });
});

describe('a range', () => {
  for (const [at, to, value] of [
    [50, 0.8, [50, 80]],
    [50, 0.2, [20, 50]],
    [100, 0.5, [50, 100]],
    [0, 0.5, [0, 50]],
  ]) {
    it(`with thumbs that meet at ${at} is pulled apart to ${value}`, async () => {
      const widget = await slider(`ir$step=10&val=(${at},${at})`);
      await drag([pointOnTrack(widget.target, at / 100), pointOnTrack(widget.target, to)]);
      expect(widget.value).to.deep.equal(value);
      expect(focused()).to.equal(part(widget, 'thumb', to * 100 > at ? 1 : 0));
    });
  }

  it('moves the nearer thumb to a click, and leaves a thumb that is only pressed', async () => {
    const widget = await slider('fr$step=10&val=(23,70)');
    await click(pointOnTrack(widget.target, 0.9));
    await click(pointOnTrack(widget.target, 0.23));
    expect(widget.value).to.deep.equal([23, 90]);
  });

  it('stops each end at the other, by key and by typing', async () => {
    const widget = await slider('ir$val=(20,70)');
    widget.focus();
    expect(await valuesAfter(widget, ['End', 'Tab', 'PageUp'])).to.deep.equal([
      [70, 70],
      [70, 70],
      [70, 80],
    ]);
    await retype(part(widget, 'readout', 1), '5');
    await press('Enter');
    expect([widget.value, readout(widget, 1)]).to.deep.equal([[70, 70], '70']);
  });

  for (const [change, value] of [
    [{ visible: false }, [20, 80]],
    [{ max: 60 }, [20, 60]],
  ]) {
    it(`commits what it showed after ${JSON.stringify(change)} in mid-drag`, async () => {
      const widget = await slider('ir$step=10&val=(20,70)');
      const path = [0.7, 0.8, 0.9].map((at) => pointOnTrack(widget.target, at));
      await drag(path.slice(0, 2), async () => {
        Object.assign(widget, change);
        await tick();
        if (!widget.visible) await sendMouse({ type: 'move', position: path[2] });
      });
      expect(widget.value).to.deep.equal(value);
    });
  }

  it('ends a drag when it is disabled', async () => {
    const widget = await slider('(0,10,1,(2,8))');
    const events = record(widget, 'change');
    await drag([pointOnTrack(widget.target, 0.2), pointOnTrack(widget.target, 0.4)], async () => {
      widget.disabled = true;
      await sendMouse({ type: 'move', position: pointOnTrack(widget.target, 0.6) });
    });
    expect([widget.value, events]).to.deep.equal([[4, 8], ['change']]);
  });

  it('is invalid while either readout is, unless they are taken away', async () => {
    const widget = await slider('fr');
    await retype(part(widget, 'readout', 0), 'x');
    await retype(part(widget, 'readout', 1), 'y');
    await press('Enter', 'Escape');
    expect(widget.validationMessage).to.equal('"x" is not a number');
    widget.readout = false;
    expect(widget.validity.valid).to.equal(true);
  });

  it('gives focus to its low thumb for a click on its label', async () => {
    const widget = await slider('fr$d=Band');
    await click(part(widget, 'label'));
    expect([focused(), widget.value]).to.deep.equal([part(widget, 'thumb'), [25, 75]]);
  });

  it('does not move while disabled', async () => {
    const widget = await slider('ir$val=(20,70)&disabled=True');
    await click(pointOnTrack(widget.target, 0.9));
    expect(widget.value).to.deep.equal([20, 70]);
  });
});
