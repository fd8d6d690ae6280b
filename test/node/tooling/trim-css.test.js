import assert from 'node:assert/strict';
import { test } from 'node:test';
import { trimCss } from '../../../scripts/build/trim-css.js';

test('styles lose their comments and spaces, but none that counts', () => {
  const source = `const a = { b: 1 }, styles = css\`
  /* It's a comment. */
  .a :hover,
  .b:not(.c) .d {
    margin: calc(\${gap} + 1px) \${gap}
      \${gap};
    content: ', ';
  }
  @media print and (width > 1px) {
    \${inked}
  }
\`;`;
  assert.equal(
    trimCss().transform(source, 'a.ts').code,
    'const a = { b: 1 }, styles = css` .a :hover,.b:not(.c) .d{margin:calc(${gap} + 1px) ${gap} ${gap};' +
      "content:', ';}@media print and (width > 1px){${inked}}`;",
  );
});
