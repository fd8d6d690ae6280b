import { expect } from 'chai';
import '../../../dist/index.js';
import { create, mountLoaded } from '../support/dom.js';

const show = (value) => mountLoaded(create('shao-markdown', { value }));
const formulas = ({ target }) => [...target.querySelectorAll('math')];
const written = (widget) =>
  formulas(widget).map((math) => `${math.getAttribute('display') ?? 'inline'} ${math.textContent}`);

describe('formulas in Markdown', () => {
  it('do not replace a later text that needs none', async () => {
    await show('Plain');
    const widget = create('shao-markdown', { value: '$$x$$' });
    widget.renderNow();
    widget.value = 'Later';
    await mountLoaded(widget);
    await show('$$y$$');
    expect(widget.target.textContent.trim()).to.equal('Later');
  });

  for (const [source, expected] of [
    ['So $$a_1 * b_2 * c$$, or $$ d $$.', ['inline a1∗b2∗c', 'inline d']],
    ['$$x<y$$', ['block x<y']],
    ['Before\n$$\na\n- b\n= c\n$$\nafter', ['block a−b=c']],
    ['Before\n$$\na\n=\nb\n$$\nafter', ['block a=b']],
    ['*$$a*b$$*', ['inline a∗b']],
    ['- $$a$$ first\n- then $$b$$', ['inline a', 'inline b']],
    ['| $$a$$ |\n|---|\n| $$b$$ |', ['inline a', 'inline b']],
    ['# Area $$r^2$$', ['inline r2']],
    ['From $5 to $$\\$6$$', ['inline $6']],
    ['$$\\gdef\\half{h}$$ and $$\\half$$', ['inline ', 'inline h']],
  ]) {
    it(`are typeset in ${JSON.stringify(source)}`, async () => {
      expect(written(await show(source))).to.deep.equal(expected);
    });
  }

  for (const [source, text = source] of [
    ['$5 and $6'],
    ['Cheap is $$, dear is $$$ and $$$$ is dearer than $$$.'],
    ['From $$5 to $$6'],
    ['It is $$, says `echo $$`', 'It is $$, says echo $$'],
    ['One $$\n\nand another $$', 'One $$\nand another $$'],
    ['`$$a$$` and `$$`', '$$a$$ and $$'],
    ['```\n$$\na\n$$\n```', '$$\na\n$$'],
    ['\\$\\$a$$ b$$$', '$$a$$ b$$$'],
  ]) {
    it(`leave ${JSON.stringify(source)} as text`, async () => {
      const widget = await show(source);
      expect(written(widget)).to.deep.equal([]);
      expect(widget.target.textContent.trim()).to.equal(text);
    });
  }

  it('are laid out, and one that is too wide scrolls by itself', async () => {
    const widget = await show(`$$\\frac{a}{b}$$\n\n$$${'x+'.repeat(200)}x$$`);
    const [above, below] = [...widget.target.querySelector('mfrac').children].map((child) =>
      child.getBoundingClientRect(),
    );
    expect(above.bottom).to.be.at.most(below.top);
    expect(widget.target.scrollWidth).to.equal(widget.target.clientWidth);
    const wide = widget.target.lastElementChild;
    expect(wide.scrollWidth).to.be.above(wide.clientWidth);
    expect(wide.querySelector('mi').getBoundingClientRect().left).to.be.at.least(
      wide.getBoundingClientRect().left,
    );
  });

  it('show a fault with its source and its reason, beside the rest', async () => {
    const widget = await show('$$\\nope{<b>x</b>}$$ and $$y$$');
    expect(widget.target.textContent).to.match(/^\$\$\\nope{<b>x<\/b>}\$\$ \(.*\\nope\) and y/);
    expect(written(widget)).to.deep.equal(['inline y']);
  });

  it('make no links, pictures or markup', async () => {
    const widget = await show(
      '$$\\href{javascript:void 0}{a}$$ $$\\includegraphics{a.png}$$ $$\\text{<img src=x>}$$',
    );
    expect(widget.target.querySelector('[href], img, mglyph')).to.equal(null);
    expect(written(widget)).to.have.length(1);
  });
});
