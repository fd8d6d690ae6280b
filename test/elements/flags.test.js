import { expect } from 'chai';
import { dashboard } from '../../dist/index.js';
import { allWords } from '../../dist/shaoscript/words.js';
import { mount } from './support/dom.js';

const SPELLINGS = new Map([
  [true, ['True', 'true', '1', 'yes', 'Yes', 'on', 'ON']],
  [false, ['False', 'false', '0', 'no', 'No', 'off', 'OFF', 'None', 'null']],
]);

const attributeOf = (property) => property.replace(/[A-Z]/g, '-$&').toLowerCase();

function fromScript(keyword, property, text) {
  return dashboard(`${keyword}$N=it&${property}=${text}`).components.it;
}

function fromTag(tag, property, text) {
  const element = document.createElement(tag);
  element.setAttribute(attributeOf(property), text);
  return element;
}

for (const { tag, keywords, properties } of allWords()) {
  it(`<${tag}> reads its flags alike from a script and from attributes`, () => {
    const plain = document.createElement(tag);
    const flags = properties.filter((property) => typeof plain[property] === 'boolean');
    expect(flags).to.include.members(['visible', 'disabled']);
    for (const flag of flags) {
      for (const [meaning, spellings] of SPELLINGS) {
        for (const text of spellings) {
          const read = [fromScript(keywords[0], flag, text)[flag], fromTag(tag, flag, text)[flag]];
          expect(read, `${flag}=${text}`).to.deep.equal([meaning, meaning]);
        }
      }
    }
  });
}

for (const [text, isShown] of [
  ['no', false],
  ['maybe', true],
  ['', true],
]) {
  it(`visible=${text} ${isShown ? 'shows' : 'hides'} a script's widget and a tag`, async () => {
    const board = dashboard(`fs$N=it&visible=${text}`);
    const tag = fromTag('shao-fs', 'visible', text);
    await mount(board, tag);
    const shown = [board.components.it, tag].map((widget) => widget.checkVisibility());
    expect(shown).to.deep.equal([isShown, isShown]);
  });
}
