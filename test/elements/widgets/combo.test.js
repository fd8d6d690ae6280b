import { expect } from 'chai';
import { pane } from '../../../dist/controls/index.js';
import { dashboard } from '../../../dist/index.js';
import {
  click,
  create,
  focused,
  frames,
  mount,
  mountLoaded,
  part,
  pointIn,
  press,
  record,
  takeErrors,
  tick,
  type,
  until,
} from '../support/dom.js';

const CITIES = ['New York', 'York', 'Yorkton', 'Zürich', 'São Paulo', 'Łódź'];
const numbered = (length) => Array.from({ length }, (_, index) => `Item ${index}`);

const make = (props) => create('shao-combo', { description: 'City', options: CITIES, ...props });
const all = (widget, selector) => [...widget.shadowRoot.querySelectorAll(selector)];
const inputOf = (widget) => all(widget, 'input')[0];
const textsOf = (widget, name) =>
  all(widget, `[part=${name}]`).map((each) => each.textContent.trim());
const isOpen = (widget) => part(widget, 'list').matches(':popover-open');
const activeOf = (widget) =>
  widget.shadowRoot.getElementById(inputOf(widget).getAttribute('aria-activedescendant'));
const activeText = (widget) => activeOf(widget)?.textContent.trim();

/** Whether a press in the middle of a row would reach it. */
function isInSight(row) {
  const { x, y, width, height } = row.getBoundingClientRect();
  return row.contains(row.getRootNode().elementFromPoint(x + width / 2, y + height / 2));
}

async function focusedIn(markup, widget) {
  const outer = await mount(markup);
  (outer.querySelector('.place') ?? outer).append(widget);
  await widget.updateComplete;
  outer.showModal?.();
  widget.focus();
  return outer;
}

async function combo(props) {
  const widget = make(props);
  await focusedIn('<div></div>', widget);
  return widget;
}

describe('<shao-combo>', () => {
  it('finds all the words, blind to case and accents, with the best match first', async () => {
    const widget = await combo();
    const found = {
      YORK: ['York', 'Yorkton', 'New York'],
      'pau sao': ['São Paulo'],
      lodz: ['Łódź'],
    };
    for (const [query, labels] of Object.entries(found)) {
      inputOf(widget).select();
      await type(query);
      expect([textsOf(widget, 'option'), activeText(widget)]).to.eql([labels, labels[0]]);
    }
    expect(widget.value).to.equal('New York');
    await press('Enter');
    expect([widget.value, inputOf(widget).value, isOpen(widget)]).to.eql(['Łódź', 'Łódź', false]);
  });

  it('opens at its choice, and the keys move without choosing', async () => {
    const widget = await combo({ options: numbered(30), value: 'Item 20' });
    const steps = { ArrowDown: 20, ArrowUp: 19, PageUp: 11, End: 29, PageDown: 29, Home: 0 };
    for (const [key, index] of Object.entries(steps)) {
      await press(key);
      expect([activeText(widget), isInSight(activeOf(widget))]).to.eql([`Item ${index}`, true]);
    }
    expect(inputOf(widget).ariaExpanded).to.equal('true');
    await press('Escape');
    expect([widget.value, inputOf(widget).ariaExpanded]).to.eql(['Item 20', 'false']);
  });

  it('says when nothing matches, and Enter then keeps the text and the value', async () => {
    const widget = await combo();
    await type('qq');
    await press('Enter');
    expect(all(widget, '[role=status]')[0].textContent).to.equal('No matches');
    expect([inputOf(widget).value, widget.value]).to.eql(['qq', 'New York']);
  });

  it('on leaving takes a whole label, and no guess', async () => {
    const widget = await combo();
    for (const [text, value] of [
      ['zur', 'New York'],
      ['zurich', 'Zürich'],
    ]) {
      widget.focus();
      await type(text);
      await press('Tab');
      expect([widget.value, inputOf(widget).value, isOpen(widget)]).to.eql([value, value, false]);
      expect(document.activeElement === widget).to.equal(false);
    }
  });

  it('opens, chooses and closes by pointer', async () => {
    const widget = await mountLoaded(make());
    await click(part(widget, 'field'));
    await click(part(widget, 'option', 3));
    expect([widget.value, isOpen(widget), focused().role]).to.eql(['Zürich', false, 'combobox']);
    await click(all(widget, '.arrow')[0]);
    expect(isOpen(widget)).to.equal(true);
    await click([600, 400]);
    expect(isOpen(widget)).to.equal(false);
  });

  it('leaves a search alone when code sets the value or the options', async () => {
    const widget = await combo();
    await type('york');
    Object.assign(widget, { options: ['Oslo', 'Yorkshire', 'Lima'], value: 'Lima' });
    await tick();
    expect([inputOf(widget).value, textsOf(widget, 'option')]).to.eql(['york', ['Yorkshire']]);
    await press('Escape');
    expect(inputOf(widget).value).to.equal('Lima');
  });

  it('with a placeholder starts empty, can be emptied, and can be required', async () => {
    const widget = await combo({ placeholder: 'Any', required: true });
    expect([widget.value, widget.validity.valueMissing]).to.eql([null, true]);
    await press('ArrowDown', 'Enter');
    expect([widget.value, widget.validity.valid]).to.eql(['New York', true]);
    await press('Backspace', 'Enter');
    expect(widget.value).to.equal(null);
    widget.value = 'York';
    await tick();
    await click(all(widget, 'button')[0]);
    expect([widget.value, inputOf(widget).value]).to.eql([null, '']);
  });

  it('keeps Enter from its form and Escape from its dialog only while it is open', async () => {
    const widget = make();
    const dialog = await focusedIn(
      '<dialog><form class="place"><button></button></form></dialog>',
      widget,
    );
    dialog.firstChild.onsubmit = () => false;
    const events = record(dialog, 'submit');
    await press('ArrowDown', 'ArrowDown');
    expect(isInSight(activeOf(widget))).to.equal(true);
    await press('Enter', 'ArrowDown', 'Escape');
    expect([widget.value, events, dialog.open]).to.eql(['York', [], true]);
    await press('Enter', 'Escape');
    expect([events, dialog.open]).to.eql([['submit'], false]);
  });

  it('does nothing for a key that the page cancels, and closes when it is disabled', async () => {
    const widget = await combo();
    widget.parentNode.addEventListener('keydown', (event) => event.preventDefault(), {
      once: true,
    });
    await press('ArrowDown');
    expect(isOpen(widget)).to.equal(false);
    await press('ArrowDown');
    expect(isOpen(widget)).to.equal(true);
    widget.disabled = true;
    await tick();
    expect(isOpen(widget)).to.equal(false);
  });

  it('is not clipped by an ancestor, follows its field, and closes when that scrolls away', async () => {
    const widget = make();
    const box = await focusedIn(
      '<div style="height:60px;overflow:auto;transform:translate(30px,20px)"><div class="place" style="height:400px"></div></div>',
      widget,
    );
    await press('ArrowDown');
    box.scrollTop = 10;
    await frames();
    const [field, list] = ['field', 'list'].map((name) =>
      part(widget, name).getBoundingClientRect(),
    );
    expect(list.top).to.be.closeTo(field.bottom + 2, 1);
    expect(list.left).to.be.closeTo(field.left, 1);
    expect(isInSight(part(widget, 'option', 5))).to.equal(true);
    box.scrollTop = 200;
    await until(() => !isOpen(widget));
  });

  it('stays at its field under zoom, from right to left, and in a floating pane', async () => {
    const widget = make();
    const floating = pane(widget);
    try {
      Object.assign(floating, { dir: 'rtl' }).style.zoom = 1.25;
      await widget.updateComplete;
      await frames();
      await click(part(widget, 'field'));
      const [field, list] = ['field', 'list'].map((name) =>
        part(widget, name).getBoundingClientRect(),
      );
      expect(list.top).to.be.closeTo(field.bottom + 2, 1);
      expect(list.right).to.be.closeTo(field.right, 1);
      await click(part(widget, 'option', 5));
      expect(widget.value).to.equal('Łódź');
    } finally {
      floating.remove();
    }
  });

  it('opens upwards and inwards in a corner of the window', async () => {
    const widget = make({ description: '' });
    await focusedIn('<div style="position:fixed;right:0;bottom:0;width:90px"></div>', widget);
    await press('ArrowDown');
    const { right, bottom, width } = part(widget, 'list').getBoundingClientRect();
    expect(right).to.be.below(innerWidth);
    expect(width).to.be.above(90);
    expect(bottom).to.be.at.most(part(widget, 'field').getBoundingClientRect().top);
  });

  for (const count of [100_000, 300_000]) {
    it(`draws few of ${count} options, and reaches any of them`, async () => {
      const widget = await combo({ options: numbered(count), value: 'Item 77777' });
      for (const [key, place] of [
        ['ArrowDown', 77778],
        ['PageDown', 77786],
        ['End', count],
      ]) {
        await press(key);
        const row = activeOf(widget);
        expect([+row.ariaPosInSet, +row.ariaSetSize, isInSight(row)]).to.eql([place, count, true]);
      }
      expect(all(widget, '[role=option]').length).to.be.below(40);
      all(widget, '[role=listbox]')[0].scrollTop = 0;
      await until(() => textsOf(widget, 'option')[0] === 'Item 0');
      expect(inputOf(widget).hasAttribute('aria-activedescendant')).to.equal(false);
      await type('99999');
      await press('Enter');
      expect(widget.value).to.equal('Item 99999');
    });
  }

  it('prints as a script that gives the same choice, even if that is none', async () => {
    const board = await mount(create('shao-dashboard'));
    const options = [{ name: 'Ann' }, { name: 'Bo' }];
    board.append(make({ name: 'one', options, placeholder: 'Any' }));
    board.append(make({ name: 'many', options, multiple: true, value: [options[1]] }));
    expect(dashboard(String(board)).kwargs).to.eql({ one: null, many: ['Bo'] });
  });

  it('shows labels as text', async () => {
    const widget = await combo({ options: ['<img src=x>'], multiple: true });
    await press('ArrowDown', 'Enter');
    expect([textsOf(widget, 'chip'), all(widget, 'img')]).to.eql([['<img src=x>'], []]);
  });
});

describe('<shao-combo multiple>', () => {
  it('starts empty, and takes and drops several from one search', async () => {
    const widget = await combo({ multiple: true });
    const events = record(widget, 'input', 'change');
    expect(widget.value).to.eql([]);
    await type('york');
    await press('Enter', 'ArrowDown', 'Enter');
    await click(part(widget, 'option', 0));
    expect(all(widget, '[role=option]').map((row) => row.ariaSelected)).to.eql([
      'false',
      'true',
      'false',
    ]);
    await type('zu');
    await press('Enter');
    expect([widget.value, textsOf(widget, 'chip')]).to.eql(Array(2).fill(['Yorkton', 'Zürich']));
    expect(events).to.eql(Array(4).fill(['input', 'change']).flat());
  });

  it('drops chips by keys and by pointer, without submitting its form', async () => {
    const widget = make({ multiple: true, value: CITIES });
    const form = await focusedIn('<form onsubmit="return false"><button></button></form>', widget);
    const events = record(form, 'submit');
    await press('Backspace', 'ArrowLeft', 'ArrowLeft', 'Delete', 'ArrowLeft', 'Enter');
    expect(new FormData(form).getAll('city')).to.eql(['New York', 'York', 'Yorkton']);
    await click(part(widget, 'chip', 1).querySelector('button'));
    expect([widget.value, isOpen(widget)]).to.eql([['New York', 'Yorkton'], false]);
    await press('ArrowRight', 'Enter');
    expect([widget.value, focused().role, events]).to.eql([[], 'combobox', []]);
  });

  it('counts hundreds in one chip, which lists them', async () => {
    const options = numbered(1000);
    const widget = await combo({ multiple: true, options, value: options.slice(500) });
    const [more] = all(widget, 'button');
    expect([more.textContent.trim(), textsOf(widget, 'chip').length]).to.eql(['+497', 3]);
    expect(widget.offsetHeight).to.be.below(70);
    await click(more);
    expect(part(widget, 'option').ariaSetSize).to.equal('500');
    await click(pointIn(part(widget, 'option')));
    expect(widget.value).to.eql(options.slice(501));
  });

  it('keeps what it can through new options and a change of `multiple`', async () => {
    const widget = await mountLoaded(make({ value: ['Łódź', 'York'], multiple: true }));
    widget.value = ['York', 'Oslo'];
    await tick();
    expect(takeErrors()[0]).to.contain('"Oslo" is not among');
    const steps = [
      [{ options: CITIES.slice(0, 3) }, ['York']],
      [{ multiple: false }, 'York'],
      [{ multiple: true }, ['York']],
    ];
    for (const [props, value] of steps) {
      expect(Object.assign(widget, props).value).to.eql(value);
      await tick();
    }
  });

  it('saves objects in a state, and restores those that are still there', async () => {
    const board = await mount(create('shao-dashboard'));
    const options = [{ name: 'Ann' }, { name: 'Bo' }, { name: 'Cy' }];
    const widget = board.appendChild(make({ multiple: true, options, value: options.slice(1) }));
    const state = JSON.stringify(board.state);
    Object.assign(widget, { options: options.slice(0, 2), value: [] });
    expect(board.applyState(state).problems).to.have.length(1);
    expect(widget.value).to.have.members([options[1]]);
    expect(takeErrors()).to.have.length(1);
  });
});

describe('<shao-colormap>', () => {
  const colorsOf = (widget, index) =>
    getComputedStyle(part(widget, 'swatch', index)).backgroundImage;

  it('shows a swatch for its scheme, and another for each in the list', async () => {
    const widget = await mountLoaded('<shao-colormap value="VIRIDIS"></shao-colormap>');
    await click(part(widget, 'field'));
    const listed = textsOf(widget, 'option').map((_, row) => colorsOf(widget, row + 1));
    expect(colorsOf(widget, 0)).to.equal(listed[0]).and.contain('rgb(68, 1, 84)');
    expect(new Set(listed).size).to.equal(listed.length).and.be.above(8);
  });

  it('reverses its scheme, and the next one too', async () => {
    const widget = create('shao-colormap');
    await focusedIn('<div></div>', widget);
    await press('Tab', 'Enter');
    expect([widget.value, part(widget, 'reverse').ariaPressed]).to.eql(['viridis_r', 'true']);
    expect(colorsOf(widget, 0)).to.match(/rgb\(68, 1, 84\)\)$/);
    await press('Shift+Tab');
    await type('rdbu');
    await press('Enter');
    expect(widget.value).to.equal('RdBu_r');
    await click(part(widget, 'reverse'));
    expect(widget.value).to.equal('RdBu');
  });
});
