import hljs from 'highlight.js';

// The parser's own lexer is exact but gives only words. A reader needs no more than these colours.
hljs.registerLanguage('shaoscript', () => ({
  contains: [
    hljs.COMMENT(/^\s*\/\/|^\s+# /, /$/),
    { scope: 'section', match: /^ *#.*/ },
    { scope: 'meta', match: /(?<=^ *)[@/]/ },
    { scope: 'keyword', match: /(?<=^ *[@/]?)[a-z_]+(?=\$|$)/ },
    { scope: 'attr', match: /(?<=[$&])\w+(?==)/ },
    { scope: 'string', match: /(?<!\w)'[^'\n]*'/ },
    { scope: 'number', match: /(?<=[=(,[])-?\d[\d.]*(?=[,)\]&]|$)|\b(True|False|None)\b/ },
  ],
}));
hljs.registerAliases(['vue', 'svelte'], { languageName: 'xml' });

/** Code as HTML, with highlight.js's classes. */
export const highlight = (code, language) =>
  hljs.highlight(code, { language: hljs.getLanguage(language) ? language : 'text' }).value;
