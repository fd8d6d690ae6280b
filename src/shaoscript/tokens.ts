// The build runs this file and keeps only the compiled lexers, so it may import nothing but moo.
import moo from 'moo';

// No pattern repeats a group of varying length: a long match would overflow the engine's stack.
export const literalLexer = moo.compile({
  space: { match: /\s+/, lineBreaks: true },
  comment: /(?:#|\/\/)[^\n]*/,
  scalar: [
    /[-+−]?(?:\d[\d_]*(?:\.[\d_]*)?|\.\d[\d_]*)(?:[eE][-+]?\d+)?/,
    /(?:True|False|None|true|false|null)\b/,
    /'[^\n]*?(?<!\\)(?:\\\\)*'/,
    /"[^\n]*?(?<!\\)(?:\\\\)*"/,
    /[‘’][^\n]*?[‘’](?![^\s,:)\]}])/,
    /[“”„][^\n]*?[“”](?![^\s,:)\]}])/,
  ].map((match) => ({ match })),
  name: /[A-Za-z_]\w*/,
  open: ['(', '[', '{'],
  close: [')', ']', '}'],
  mark: [',', ':', '='],
  other: moo.error,
});

export const wordLexer = moo.compile({
  key: /[$&][A-Za-z_][\w-]*=/,
  quote: /['"‘’“”„]/,
  open: /[([{]/,
  close: /[)\]}]/,
  text: moo.fallback,
});
