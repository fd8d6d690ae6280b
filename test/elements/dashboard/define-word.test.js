import '@shoelace-style/shoelace/dist/components/range/range.js';
import '@shoelace-style/shoelace/dist/components/switch/switch.js';
import { expect } from 'chai';
import { html } from 'lit';
import { dashboard, defineWord, dlink, shaoscript, ShaoWidget } from '../../../dist/index.js';
import { click, create, mount, part, press, record, takeErrors, tick } from '../support/dom.js';

class Stars extends ShaoWidget {
  static properties = { starCount: { type: Number } };

  constructor() {
    super();
    this.starCount = 5;
  }

  constrain(input) {
    if (!Number.isInteger(Number(input))) throw new Error('Stars are whole');
    return Math.min(Number(input), this.starCount);
  }

  fallback() {
    return 0;
  }

  renderControl() {
    return html`<button id="target" part="target" @click=${() => this.commit(this.value + 1)}>
      ${this.value}
    </button>`;
  }
}

customElements.define('test-stars', Stars);
defineWord('stars', 'test-stars');
defineWord(['slrange', 'slr'], 'sl-range');
defineWord('switch', 'sl-switch', { property: 'checked', event: 'sl-change' });

describe('a ShaoWidget subclass', () => {
  it('is a word, with its own properties and the whole contract', async () => {
    const element = await mount(
      dashboard('@stars$d=Rating&val=7&star_count=8', { func: ({ rating }) => rating }),
    );
    const { rating } = element.components;
    const events = record(element, 'input', 'change');
    await click(rating.target);
    expect([element.output, events]).to.deep.equal([8, ['input', 'change']]);
    rating.value = 'many';
    rating.starCount = 3;
    expect([rating.value, takeErrors()]).to.deep.equal([3, ['value: Stars are whole']]);
    expect(part(rating, 'label').textContent).to.equal('Rating');
  });
});

describe('a Shoelace control', () => {
  it('is a word: it runs func, links, resets and is saved', async () => {
    const script = '@slr$d=Volume&max=20&val=5\nis$d=copy&link=volume\n@switch$d=Mute';
    const element = await mount(dashboard(script, { func: (kwargs) => kwargs }));
    const { volume, copy, mute } = element.components;
    expect([volume.localName, volume.label, volume.max]).to.deep.equal(['sl-range', 'Volume', 20]);
    volume.focus();
    await press('ArrowRight');
    mute.focus();
    await press('Space');
    expect(element.output).to.deep.equal({ volume: 6, copy: 6, mute: true });
    copy.value = 9;
    expect([volume.value, element.state.components.volume.value]).to.deep.equal([9, 9]);
    volume.value = 2;
    await tick();
    expect(element.output.copy).to.equal(2);
    element.reset();
    expect(element.kwargs).to.deep.equal({ volume: 5, copy: 5, mute: false });
  });

  it('joins and leaves as a child tag', async () => {
    const element = await mount(
      '<shao-dashboard><p><sl-range name="a" value="3" mode="interactive"></sl-range></p></shao-dashboard>',
    );
    const heard = [];
    element.observe(({ value }) => heard.push(value));
    element.components.a.focus();
    await press('ArrowRight');
    expect(heard).to.deep.equal([4]);
    element.firstChild.replaceWith(create('sl-range', { name: 'b' }));
    await tick();
    expect(element.kwargs).to.deep.equal({ b: 0 });
  });

  it('takes from a script only what it declares', () => {
    const { warn } = console;
    console.warn = () => {};
    const range = shaoscript('slr$innerHTML=x&title=y&step=2');
    console.warn = warn;
    expect([range.innerHTML, range.title, range.step]).to.deep.equal(['', '', 2]);
  });
});

describe("an element of the user's own", () => {
  class Tags extends HTMLElement {
    #tags = [];
    get value() {
      return new Set(this.#tags);
    }
    set value(tags) {
      if (this.broken) throw new Error('Broken');
      this.#tags = [...tags];
    }
  }
  customElements.define('test-tags', Tags);
  defineWord('tags', 'test-tags');

  it('is announced once, though its getter gives a new object each time', async () => {
    const element = await mount(dashboard('@tags$N=a'));
    const events = record(element, 'shao-change');
    element.kwargs = { a: ['x'] };
    expect([events.length, [...element.kwargs.a]]).to.deep.equal([1, ['x']]);
  });

  it('leaves the links standing when its setter throws in a reset', () => {
    const element = dashboard('tags$N=t\nis$N=a\nis$N=b&link=a');
    const { t, a, b } = element.components;
    t.broken = true;
    expect(() => element.reset()).to.throw('Broken');
    a.value = 4;
    expect(b.value).to.equal(4);
  });

  it('can be linked by any property once it turns out to be a ShaoWidget', () => {
    defineWord('latestars', 'test-late-stars');
    const stars = shaoscript('latestars');
    customElements.define('test-late-stars', class extends Stars {});
    customElements.upgrade(stars);
    const checkbox = shaoscript('checkbox');
    dlink([stars, 'visible'], checkbox);
    expect(checkbox.value).to.equal(true);
    stars.visible = false;
    expect(checkbox.value).to.equal(false);
  });
});

it('refuses a keyword that is taken, and a tag that is no custom element', () => {
  expect(() => defineWord('fs', 'sl-range')).to.throw('"fs" is taken');
  expect(() => defineWord('js', 'script')).to.throw('<script> cannot be a word');
});
