import { expect } from 'chai';
import '../../../dist/index.js';
import {
  COMPACT,
  create,
  frames,
  mountLoaded,
  press,
  record,
  retype,
  takeErrors,
  tick,
} from '../support/dom.js';

const vectorOf = (value, props) =>
  mountLoaded(create('shao-vector', { description: 'At', value, ...props }));
const fieldsOf = (vector) => [...vector.target.querySelectorAll('input')];
const textsOf = (vector) => fieldsOf(vector).map(({ value }) => value);

describe('<shao-vector>', () => {
  it('has a named field for each number, as its value grows and shrinks', async () => {
    const vector = await vectorOf([1, 2, 3, 4]);
    expect(fieldsOf(vector).map(({ ariaLabel }) => ariaLabel)).to.deep.equal([
      'At x',
      'At y',
      'At z',
      'At w',
    ]);
    vector.value = new Float32Array([5, 6]);
    expect([vector.value, textsOf(vector)]).to.deep.equal([
      [5, 6],
      ['5', '6'],
    ]);
  });

  it('says why a value cannot be used', async () => {
    const vector = await vectorOf([1, 2]);
    for (const value of [[1, 2, 3, 4, 5], [1, 'a'], 7]) vector.value = value;
    expect(takeErrors().join('\n')).to.match(
      /two to four numbers\n.*"a" is not a number\n.*7 is not a list/,
    );
  });

  it('rounds a field until it has focus, and an edit leaves the other numbers exact', async () => {
    const vector = await vectorOf([0.1 + 0.2, 1.5707963, 5]);
    expect(textsOf(vector)).to.deep.equal(['0.3', '1.571', '5']);
    vector.focus();
    await press('Tab');
    expect(textsOf(vector)).to.deep.equal(['0.3', '1.5707963', '5']);
    await retype(fieldsOf(vector)[2], '7');
    await press('Enter', 'PageUp', 'ArrowDown');
    expect(vector.value).to.deep.equal([0.1 + 0.2, 1.5707963, 7.9]);
  });

  it('clamps each number, and shows them in a format', async () => {
    const vector = await vectorOf([-1, 0.25, 9], { min: 0, max: 1, readoutFormat: '.0%' });
    await vector.updateComplete;
    expect([vector.value, textsOf(vector)]).to.deep.equal([
      [0, 0.25, 1],
      ['0%', '25%', '100%'],
    ]);
  });

  it('changes with each key if asked to, and Escape takes that back', async () => {
    const vector = await vectorOf([1, 2], { continuousUpdate: true });
    const events = record(vector, 'change');
    await retype(fieldsOf(vector)[1], '35');
    expect(vector.value).to.deep.equal([1, 35]);
    await press('Escape');
    expect([vector.value, textsOf(vector), events]).to.deep.equal([[1, 2], ['1', '2'], []]);
  });

  it('keeps what is being typed while code sets the other numbers', async () => {
    const vector = await vectorOf([1, 2]);
    await retype(fieldsOf(vector)[0], '8');
    vector.value = [3, 4];
    await press('Enter');
    expect(vector.value).to.deep.equal([8, 4]);
  });

  it('is invalid for text that is no number, until a reset or until that field goes', async () => {
    const vector = await vectorOf([1, 2, 3]);
    for (const mend of [() => (vector.value = [1, 2]), () => vector.reset()]) {
      await retype(fieldsOf(vector).at(-1), 'far');
      await press('Enter');
      expect(vector.validationMessage).to.equal('"far" is not a number');
      mend();
      await tick();
      expect([vector.checkValidity(), vector.shadowRoot.querySelector('#problem')]).to.deep.equal([
        true,
        null,
      ]);
    }
  });

  it('fits four numbers in one row of 165 px, and shows more digits when it has room', async () => {
    const value = [0.1 + 0.2, -1.5707963, 123456.789, -0.000012345];
    const vector = await vectorOf(value, { description: '' });
    vector.parentNode.style.cssText = COMPACT;
    await frames();
    expect([vector.offsetHeight, vector.scrollWidth]).to.deep.equal([24, 165]);
    for (const field of fieldsOf(vector)) {
      expect(field.scrollWidth, field.value).to.be.at.most(field.clientWidth);
    }
    expect(textsOf(vector)[1]).to.match(/^-1\.(6|57|571)$/);
    vector.parentNode.style.width = '480px';
    await frames();
    expect(textsOf(vector)).to.deep.equal(['0.3', '-1.571', '123456.789', '-0.00001234']);
  });
});
