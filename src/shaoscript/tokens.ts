import { createLexer, createLiteralLexer } from '../core/literal/lexer.js';

/**
 * In a script, a string stays on one line and may have curly quotes. A curly quote ends it only
 * before a space or a mark, since it may also be an apostrophe.
 */
export const literalLexer = /* @__PURE__ */ createLiteralLexer([
  /'[^\n]*?(?<!\\)(?:\\\\)*'/,
  /"[^\n]*?(?<!\\)(?:\\\\)*"/,
  /[‘’][^\n]*?[‘’](?![^\s,:)\]}])/,
  /[“”„][^\n]*?[“”](?![^\s,:)\]}])/,
]);

/** Finds the keys of a word, and the quotes and brackets inside which a key is only text. */
export const wordLexer = /* @__PURE__ */ createLexer({
  key: /[$&][A-Za-z_][\w-]*=/,
  quote: /['"‘’“”„]/,
  open: /[([{]/,
  close: /[)\]}]/,
});
