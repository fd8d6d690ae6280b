import { expect } from 'chai';
import { dashboard } from '../../../dist/index.js';
import { create, mount, part, takeErrors, until } from '../support/dom.js';
import { stateOf } from './support.js';

const utf8 = (text) => new TextEncoder().encode(text);

function utf16(text, littleEndian) {
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let i = 0; i < text.length; i++) view.setUint16(i * 2, text.charCodeAt(i), littleEndian);
  return new Uint8Array(view.buffer);
}

const WINDOWS_1252 = { '€': 0x80, '’': 0x92 };
const windows1252 = (text) => Uint8Array.from(text, (c) => WINDOWS_1252[c] ?? c.charCodeAt(0));

const indents = (text, unit) => text.replace(/^ +/gm, ({ length }) => unit.repeat(length / 2));

const UNICODE = {
  'UTF-8': utf8,
  'a byte-order mark': (text) => utf8(`\ufeff${text}`),
  'UTF-16 LE': (text) => utf16(`\ufeff${text}`, true),
  'UTF-16 BE': (text) => utf16(`\ufeff${text}`, false),
  'UTF-16 LE with no mark': (text) => utf16(text, true),
  'UTF-16 BE with no mark': (text) => utf16(text, false),
};

const FORMS = {
  ...UNICODE,
  'Windows-1252': windows1252,
  CRLF: (text) => utf8(text.replaceAll('\n', '\r\n')),
  CR: (text) => utf8(text.replaceAll('\n', '\r')),
  tabs: (text) => utf8(indents(text, '\t')),
  'trailing spaces': (text) => utf8(text.replace(/$/gm, ' \t')),
  'blank lines': (text) => utf8(`\n\n${text.replaceAll('\n', '\n \n')}\n\n`),
  'non-breaking spaces': (text) => utf8(text.replaceAll(' ', '\u00a0')),
};

const urlOf = (bytes) => URL.createObjectURL(new Blob([bytes]));

async function fromScript(bytes) {
  const element = await mount(create('shao-dashboard', { src: urlOf(bytes) }));
  await until(() => element.modeDict.all.length || part(element, 'error'));
  return element;
}

async function fromState(script, bytes) {
  const element = await mount(dashboard(script, { state: urlOf(bytes) }));
  await element.interact();
  return element;
}

const SCRIPT = `r$N=café\n  (0,10,1,4)$d=Prix en €\n  c\n    dd$d=Été&o=['thé vert', 'l’eau']`;
const WORLD = `is$d=温度&val=1\ntxt$d=الاسم&val=سلام\ndd$d=Ώρα 🕰&o=['一','二']`;

describe('a script file', () => {
  for (const [form, save] of Object.entries(FORMS)) {
    it(`with ${form} reads as a clean one`, async () => {
      const element = await fromScript(save(SCRIPT));
      expect(element.kwargs).to.eql({ 'prix_en_€': 4, été: 'thé vert' });
      expect(String(element)).to.equal(String(dashboard(SCRIPT)));
    });
  }

  it('may have curly quotes around options', async () => {
    const element = await fromScript(utf8('dd$d=a&o=[‘x y’, “z”]'));
    expect(element.components.a.options).to.eql(['x y', 'z']);
  });

  it('with ambiguous indentation gets a message that names the line and the cause', async () => {
    await fromScript(utf8('c\n\tis\n    fs'));
    expect(takeErrors().join()).to.match(/Line 3.*mixes tabs and spaces/);
  });
});

describe('a state file', () => {
  const css_traits = { border: { target: '1px solid red' } };
  const text = JSON.stringify(
    stateOf({ 'prix_en_€': { value: 9, css_traits }, été: { value: 'l’eau' } }),
    null,
    2,
  );
  const expected = { 'prix_en_€': 9, été: 'l’eau' };

  for (const [form, save] of Object.entries(FORMS)) {
    it(`with ${form} reads as a clean one`, async () => {
      const element = await fromState(SCRIPT, save(text));
      expect(element.kwargs).to.eql(expected);
      expect(element.state.components['prix_en_€'].css_traits).to.eql(css_traits);
    });
  }

  it('may store accents apart from their letters', async () => {
    expect((await fromState(SCRIPT, utf8(text.normalize('NFD')))).kwargs).to.eql(expected);
  });

  it('keeps every character of a text value', () => {
    const value = 'a\u00a0b “c” \\d \'e\' "f"\r\n\t\0\u2028 True, ] 😀 e\u0301';
    const element = dashboard('textarea$N=a');
    element.applyState(utf8(JSON.stringify(stateOf({ a: { value } }))));
    expect(element.kwargs.a).to.equal(value);
    element.applyState(String.raw`{u'a': {'value': 'C:\data \xe9\U0001f600\'',},}`);
    expect(element.kwargs.a).to.equal("C:\\data é😀'");
  });

  it('is blamed for curly quotes only where they stand for straight ones', async () => {
    (await mount(dashboard('is'))).applyState('{"a": {"value": "l’eau"');
    expect(takeErrors().join()).to.include('not a JSON or Python literal').and.not.include('curly');
  });
});

describe('a UTF-8 file with a stray byte', () => {
  const mixed = (start, end) => Uint8Array.of(...utf8(start), 0xe9, ...utf8(end));

  it('is refused with its line, not garbled', async () => {
    await fromScript(mixed('is$d=Größe\nis$d=caf', ''));
    const element = await fromState('txt$N=a', mixed('{"a":\n{"value": "Größe caf', '"}}'));
    const causes = takeErrors().map((message) =>
      /^.*blob:.*line 2 is not valid utf-8/.test(message),
    );
    expect([causes, element.kwargs]).to.eql([[true, true], { a: '' }]);
  });
});

describe('a file in another code page', () => {
  for (const [name, bytes] of Object.entries({
    'Windows-1251': [0xc4, 0xe5, 0xed, 0xfc],
    GBK: [0xce, 0xc2, 0xb6, 0xc8],
    'Shift JIS': [0x83, 0x65, 0x83, 0x58, 0x83, 0x67],
  })) {
    it(`${name} is refused, not garbled`, async () => {
      await fromScript(Uint8Array.of(...utf8('is$d='), ...bytes));
      expect(takeErrors().join()).to.include('Save it as UTF-8');
    });
  }
});

describe('names in any script', () => {
  for (const [form, save] of Object.entries(UNICODE)) {
    it(`work in ${form}`, async () => {
      const first = await fromScript(save(WORLD));
      expect(first.kwargs).to.eql({ 温度: 1, الاسم: 'سلام', 'ώρα_🕰': '一' });
      first.kwargs = { 温度: 5, الاسم: 'نور', 'ώρα_🕰': '二' };
      const second = await fromState(WORLD, save(JSON.stringify(first.state)));
      expect(second.kwargs).to.eql(first.kwargs);
    });
  }
});
