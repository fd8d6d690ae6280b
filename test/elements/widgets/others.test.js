import { expect } from 'chai';
import { link, shaoscript } from '../../../dist/index.js';
import { click, create, focused, mount, part, press, record, tick, until } from '../support/dom.js';

const widgetFrom = (script) => mount(shaoscript(script));

describe('markup', () => {
  const hostile = `<script>window.ran = 1</script><img src="data:," onerror="window.ran = 1">
<a href="javascript:window.ran=1">link</a> <svg><script>window.ran = 1</script></svg>
<iframe srcdoc="x"></iframe><style>:host{display:none}</style><shao-fs></shao-fs><b onclick="1">kept</b>

[also](javascript:window.ran=1)`;

  for (const tag of ['shao-html', 'shao-markdown']) {
    it(`<${tag}> drops scripts, event attributes and javascript: links`, async () => {
      const widget = await mount(create(tag, { value: hostile }));
      await widget.updateComplete;
      const { target } = widget;
      expect(target.querySelector('b').outerHTML).to.equal('<b>kept</b>');
      expect(target.querySelector('script, iframe, style, shao-fs, [onerror], a[href]')).to.equal(
        null,
      );
      expect(window.ran).to.equal(undefined);
    });
  }

  it('reads indented Markdown from its own text, and follows its value', async () => {
    const widget = await mount(
      '<shao-markdown>\n      # Hi\n\n      *there*\n    </shao-markdown>',
    );
    await widget.updateComplete;
    expect(widget.target.querySelector('h1 + p > em').textContent).to.equal('there');
    widget.value = '**new**';
    await widget.updateComplete;
    expect(widget.target.textContent.trim()).to.equal('new');
  });

  it('is text in a label', async () => {
    expect((await widgetFrom('Any <b>text</b>')).target.textContent).to.contain('Any <b>text</b>');
  });
});

describe('tabs', () => {
  const script = 'tabs$t=One,Two\n  fs\n  fs\n  fs$d=Third';

  it('take titles, else descriptions, and are worked by arrows, Home and End', async () => {
    const tabs = await widgetFrom(script);
    const titles = [0, 1, 2].map((index) => part(tabs, 'header', index).textContent.trim());
    expect(titles).to.deep.equal(['One', 'Two', 'Third']);
    tabs.focus();
    const values = [];
    for (const key of ['ArrowLeft', 'ArrowRight', 'End', 'Home'])
      values.push((await press(key), tabs.value));
    expect(values).to.deep.equal([2, 0, 2, 0]);
    await press('Tab');
    expect(focused().role).to.equal('tabpanel');
  });

  it('follow children that come and go', async () => {
    const tabs = await widgetFrom(script);
    tabs.value = 2;
    await tick();
    tabs.lastChild.remove();
    await tick();
    expect([tabs.value, tabs.lastChild.checkVisibility()]).to.deep.equal([1, true]);
  });
});

it('an accordion closes its open page', async () => {
  const accordion = await widgetFrom('accordion\n  fs$d=a\n  fs$d=b');
  await click(part(accordion, 'header'));
  expect([accordion.value, accordion.firstChild.checkVisibility()]).to.deep.equal([null, false]);
});

it('a disabled box disables what is in it, late children too', async () => {
  const box = await widgetFrom('c$disabled=True\n  r\n    fs$d=a');
  box.append(create('shao-tog'));
  await tick();
  const disabled = () =>
    [...box.querySelectorAll('shao-fs, shao-tog')].map(({ target }) => target.disabled);
  expect(disabled()).to.deep.equal([true, true]);
  box.disabled = false;
  await tick();
  expect(disabled()).to.deep.equal([false, false]);
});

describe('play', () => {
  it('drives a linked slider to the end, and stops', async () => {
    const play = await widgetFrom('play$max=3&interval=5');
    const slider = shaoscript('is');
    const values = [];
    link(play, slider);
    slider.observe(({ value }) => values.push(value));
    await click(play.target);
    await until(() => !play.playing && values.length);
    expect(values).to.deep.equal([1, 2, 3]);
  });

  it('loops, and rests while it is out of the page', async () => {
    const play = shaoscript('play$max=2&interval=5&loop=True&playing=True');
    const values = [];
    play.observe(({ value }) => values.push(value) === 4 && play.remove());
    const events = record(play, 'input');
    await mount(play);
    await until(() => !play.isConnected);
    await new Promise((resolve) => setTimeout(resolve, 50));
    expect([values, events]).to.deep.equal([[1, 2, 0, 1], []]);
  });
});

describe('a file widget', () => {
  async function drop(widget, ...names) {
    const dataTransfer = new DataTransfer();
    for (const name of names) dataTransfer.items.add(new File(['x'], name));
    widget.target.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
    await tick();
  }

  it('takes dropped files, and says why it refuses others', async () => {
    const widget = await widgetFrom('file$accept=.csv');
    const events = record(widget, 'input', 'change');
    await drop(widget, 'rain.CSV');
    await drop(widget, 'cat.png');
    expect(widget.validationMessage).to.equal('cat.png is not of the type .csv');
    await drop(widget, 'a.csv', 'b.csv');
    expect(widget.validationMessage).to.equal('Choose only one file');
    expect(widget.value.map((file) => file.name)).to.deep.equal(['rain.CSV']);
    expect(events).to.deep.equal(['input', 'change']);
  });
});

it('button_style colours buttons and toggles', async () => {
  const row = await widgetFrom(
    'r\n  btn$d=a\n  btn$d=b&button_style=danger\n  tog$d=c&val=True\n  tog$d=d&val=True&button_style=success',
  );
  const colours = [...row.children].map(({ target }) => getComputedStyle(target).backgroundColor);
  expect(new Set(colours).size).to.equal(4);
});

it('a checkbox toggles once for its own label, an outer label and click(), and not for the space beside it', async () => {
  const label = await mount(
    '<label for="c">Outer</label><shao-checkbox id="c" description="Own"></shao-checkbox>',
  );
  const checkbox = label.nextSibling;
  const values = [];
  checkbox.observe(({ value }) => values.push(value));
  await click(part(checkbox, 'label'));
  await click(label);
  checkbox.click();
  const { right, top } = checkbox.getBoundingClientRect();
  await click([Math.round(right - 5), Math.round(top + 10)]);
  expect(values).to.deep.equal([true, false, true]);
});
