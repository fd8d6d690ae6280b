import { expect } from 'chai';
import '../../dist/index.js';
import '../../dist/template/index.js';
import { create, mount, part, press, takeErrors, tick, until } from './support/dom.js';

const BOOTSTRAP = '/node_modules/bootstrap/dist/css/bootstrap.min.css';

const inside = (template, selector) => template.shadowRoot.querySelector(selector);
const shell = (template) => inside(template, '[exportparts]');
const box = (element) => element.getBoundingClientRect();
const file = (text) => `data:text/html,${encodeURIComponent(text)}`;

/** The text that shows in a node, through slots and shadow roots. */
function shown(node) {
  if (node instanceof Text) return node.data.trim();
  if (!(node instanceof Element) || getComputedStyle(node).display === 'none') return '';
  const assigned = node.assignedNodes?.() ?? [];
  const children = assigned.length ? assigned : (node.shadowRoot ?? node).childNodes;
  return Array.from(children, shown).filter(Boolean).join(' ');
}

async function template(markup, attributes = '') {
  const element = await mount(`<shao-template ${attributes}>${markup}</shao-template>`);
  element.parentNode.style.width = '1000px';
  await element.updateComplete;
  return element;
}

async function messages(element) {
  await until(() => part(element, 'error'));
  const raised = takeErrors();
  expect(part(element, 'error').textContent).to.equal(raised.join('\n'));
  return raised;
}

describe('the shell', () => {
  it('has default content in each region, which a slot overrides while it is filled', async () => {
    const element = await template('<p>Body</p>', 'heading="<i>App</i>"');
    const plain = '<i>App</i> Body Made with shaolin-elements';
    expect(shown(element)).to.equal(plain);
    const children = ['header', 'nav', 'sidebar', 'footer'].map((slot) =>
      create('p', { slot, textContent: slot }),
    );
    element.append(...children);
    await tick();
    expect(shown(element)).to.equal('header nav sidebar Body footer');
    expect(box(children[2]).right).to.be.below(box(element.firstChild).left);
    for (const child of children) child.remove();
    await tick();
    expect(shown(element)).to.equal(plain);
  });

  it('follows a child that changes its slot', async () => {
    const element = await template('<p>One</p><p>Two</p>', 'heading="App"');
    element.firstChild.slot = 'footer';
    await tick();
    expect(shown(element)).to.equal('App Two One');
  });

  it('is compact when embedded, without landmarks or a switch', async () => {
    const element = await template('<p slot="sidebar">Side</p>Body', 'heading="App" embedded');
    expect(shown(element)).to.equal('App Side Body');
    expect(box(element).height).to.be.below(200);
    expect(shell(element).shadowRoot.querySelector('h1,main,header,button')).to.equal(null);
  });

  it('does not squeeze the words of a table', async () => {
    const element = await template('<table width="1"><tr><td>Temperature</td></tr></table>');
    expect(box(element.firstChild).width).to.be.above(50);
  });

  it('takes its share of a row', async () => {
    const row = await mount('<shao-row><shao-template embedded>Body</shao-template></shao-row>');
    expect(box(row.firstChild).width).to.equal(box(row).width);
  });
});

describe('a custom template', () => {
  it('replaces the shell, and places roots and variables', async () => {
    const element = await template(
      '<template><slot name="B"></slot><p title="{{ x }}!">{{x}} {{ n }}</p><slot name="A"></slot></template>',
      `variables="{'x': 'first', 'n': 0}"`,
    );
    element.addPanel('A', create('p', { textContent: 'a1' }));
    element.addPanel('A', create('p', { textContent: 'a2' }));
    element.addPanel('B', create('p', { textContent: 'b' }));
    element.addVariable('x', '<h1>{{ n }} $&</h1>');
    await tick();
    expect(shown(element)).to.equal('b <h1>{{ n }} $&</h1> 0 a1 a2');
    expect(inside(element, 'p').title).to.equal('<h1>{{ n }} $&</h1>!');
    expect(inside(element, 'h1')).to.equal(null);
  });

  for (const slot of ['', 'slot="main"']) {
    it(`gives its rules for div to its own markup alone ${slot}`, async () => {
      const styles = 'div { padding: 10px } :not(:defined) { visibility: hidden }';
      const element = await template(
        `<template><style>${styles}</style><div id="own" ${slot}>A</div></template>`,
      );
      const { padding, visibility } = getComputedStyle(inside(element, '#own').parentElement);
      expect([padding, visibility]).to.deep.equal(['0px', 'visible']);
    });
  }

  it('shows any value as text', async () => {
    const element = await template('<template>[{{ x }}]</template>', `variables='{"x": null}'`);
    expect(shown(element)).to.equal('[]');
    element.addVariable('x', Object.assign(Object.create(null), { a: 1 }));
    await tick();
    expect(shown(element)).to.equal('[{"a":1}]');
  });

  it('extends the shell by filling blocks, which the page can override in turn', async () => {
    const element = await template(
      `<template>
        <div slot="sidebar">Tools <slot name="sidebar"></slot></div>
        <div slot="main">In {{ heading }} <slot name="A"></slot></div>
        <div slot="footer">Theirs</div>
      </template>
      <p slot="A">a</p><p slot="sidebar">more</p><p>rest</p>`,
      'heading="App"',
    );
    expect(shown(element)).to.equal('App Tools more In App a rest Theirs');
    element.addPanel('footer', create('p', { textContent: 'Mine' }));
    await tick();
    expect(shown(element)).to.equal('App Tools more In App a rest Mine');
  });

  it('comes from a file, with addresses relative to the file', async () => {
    const element = create('shao-template', {
      src: '/demo/templates/two-roots.html',
      variables: { app_title: 'Title', frequency: 1, second: 2 },
    });
    await mount(element);
    await element.updateComplete;
    expect(shown(element)).to.match(/^Title /);
    expect(getComputedStyle(inside(element, 'article')).display).to.equal('flex');
  });

  it('gives way to a second one when embedded, and takes its styles along', async () => {
    const element = await template(
      `<template><style>p { color: rgb(1, 2, 3) }</style><p>Page</p><slot></slot></template>
       <template data-embedded><p>Article</p><slot></slot></template>Body`,
    );
    const state = () => [shown(element), getComputedStyle(inside(element, 'p')).color];
    expect(state()).to.deep.equal(['Page Body', 'rgb(1, 2, 3)']);
    element.embedded = true;
    await tick();
    expect(state()).to.deep.equal(['Article Body', 'rgb(0, 0, 0)']);
    element.embeddedSrc = file('File <slot></slot>');
    await until(() => shown(element) === 'File Body');
  });

  it('lays out by Bootstrap’s grid, and does not restyle the page', async () => {
    const outside = await mount('<div class="row"><h1 class="text-primary">Host</h1></div>');
    const look = () =>
      [document.body, outside, outside.firstChild].map((element) => {
        const { display, margin, fontFamily, fontSize, color } = getComputedStyle(element);
        return [display, margin, fontFamily, fontSize, color].join();
      });
    const before = look();
    const element = await template(
      `<template>
        <link rel="stylesheet" href="${BOOTSTRAP}">
        <h1 class="text-primary">Inside</h1>
        <div class="row g-0">
          <div class="col-sm-3"><slot name="A"></slot></div>
          <div class="col-sm-9"><slot name="B"></slot></div>
        </div>
      </template><div slot="A">a</div><div slot="B" class="d-none">b</div>`,
    );
    const [a, b] = Array.from(element.querySelectorAll('div'), box);
    expect([a.width, b.width, b.left, b.top]).to.deep.equal([250, 750, a.right, a.top]);
    // This colour comes from a variable that Bootstrap sets on :root.
    expect(getComputedStyle(inside(element, 'h1')).color).to.equal('rgb(13, 110, 253)');
    expect(look()).to.deep.equal(before);
  });

  it('gets the variables of a stylesheet that it imports', async () => {
    const element = await template(
      `<template><style>@import "${BOOTSTRAP}";</style><p class="text-primary">A</p></template>`,
    );
    await until(() => getComputedStyle(inside(element, 'p')).color === 'rgb(13, 110, 253)');
  });

  it('loads the optional tags in its markup', async () => {
    const element = await template('<template><shao-params></shao-params></template>');
    await until(() => inside(element, 'shao-params').matches(':defined'));
  });
});

describe('a dashboard around a template', () => {
  it('owns the widgets of every region and of the markup, across a change of template', async () => {
    const dashboard = await mount(`<shao-dashboard><shao-template>
      <template>
        <shao-is slot="footer" name="own" value="4"></shao-is>
      </template>
      <shao-is slot="header" name="top" value="1" mode="interactive"></shao-is>
      <shao-is slot="sidebar" name="side" value="2" dlink="top"></shao-is>
      <shao-output></shao-output>
    </shao-template></shao-dashboard>`);
    dashboard.func = (kwargs) => Object.entries(kwargs).sort().join(' ');
    const output = dashboard.querySelector('shao-output');
    await until(() => output.textContent === 'own,4 side,1 top,1');
    dashboard.components.top.focus();
    await press('ArrowRight');
    expect(output.textContent).to.equal('own,4 side,2 top,2');
    dashboard.querySelector('template').remove();
    await tick();
    expect(dashboard.kwargs).to.deep.equal({ top: 2, side: 2 });
  });
});

describe('a template’s messages', () => {
  it('name a panel with no slot and a missing variable, until they are put right', async () => {
    const element = await template(
      '<template>{{ who }} {{ toString }}<slot name="A"></slot></template><p slot="C">c</p>',
    );
    expect(await messages(element)).to.deep.equal([
      'The template has no slot for the panel "C". The slots are A.',
      'The variable "who" has no value.',
      'The variable "toString" has no value.',
    ]);
    element.lastChild.slot = 'A';
    element.variables = { who: 'a', toString: 'b' };
    await until(() => shown(element) === 'a b c');
  });

  it('name a file that fails, and keep what was shown', async () => {
    const element = await template('Body', `src="${file('Old <slot></slot>')}"`);
    element.src = '/no-such-template.html';
    const [message] = await messages(element);
    expect(message).to.equal('Could not load /no-such-template.html: the server answered 404');
    expect(shown(element)).to.equal(`${message} Old Body`);
  });

  const cases = {
    'a whole page in place of a template': [
      ['Body', 'src="/demo/template.html"'],
      /template.html is a whole page/,
    ],
    'a stylesheet that fails': [
      ['<template><link rel="stylesheet" href="/none.css"></template>'],
      /stylesheet .*none.css/,
    ],
    'an unknown block': [['<template><p slot="side"></p></template>'], /no block "side"/],
    'a child with no place': [['<template>A</template><p></p>'], /<p> names no slot/],
    'a misspelt region': [['<p slot="sidbar"></p>'], /no slot for the panel "sidbar".*sidebar/],
  };
  for (const [name, [parts, pattern]] of Object.entries(cases)) {
    it(`name ${name}`, async () => {
      expect((await messages(await template(...parts))).join()).to.match(pattern);
    });
  }

  it('name a variable in an attribute that is not text, and drop the attribute', async () => {
    const element = await template('<template><a href="{{ url }}">A</a></template>');
    expect((await messages(element))[0]).to.contain('{{ url }} cannot stand in the href attribute');
    expect(inside(element, 'a').hasAttribute('href')).to.equal(false);
  });

  it('name a panel that is not an element', async () => {
    (await template('')).addPanel('A', 'text');
    expect(takeErrors()).to.deep.equal(['The panel "A" must be an element, not "text".']);
  });
});
