import { EditorView } from '@codemirror/view';

const squiggle = (color) => ({
  backgroundImage: 'none',
  paddingBottom: 0,
  textDecoration: `underline wavy ${color} 1px`,
  textDecorationSkipInk: 'none',
  textUnderlineOffset: '3px',
});

/** The colours are the page's variables, so one theme serves light and dark. */
export const theme = EditorView.theme({
  '&': { minHeight: 0, fontSize: '0.8125rem' },
  // Safari on a phone zooms in on a field with smaller text.
  '@media (hover: none)': { '&': { fontSize: '1rem' } },
  '&.cm-focused': { outline: 'none' },
  '.cm-scroller': { flex: 1, overflow: 'auto', fontFamily: 'var(--mono)', lineHeight: 1.55 },
  '.cm-content': { padding: '0.5rem 0' },
  // The rest of a long word hangs, so that it does not read as a word of its own.
  '.cm-line': { padding: '0 0.75rem 0 calc(0.25rem + 3ch)', textIndent: '-3ch' },
  '.cm-gutters': { border: 'none', background: 'var(--paper)', color: 'var(--faint)' },
  '.cm-lineNumbers .cm-gutterElement': { minWidth: '2.25rem', padding: '0 0.5rem' },
  '.cm-activeLineGutter': { background: 'none' },
  '&.cm-focused .cm-activeLineGutter': { color: 'var(--ink)', fontWeight: 700 },
  '.cm-placeholder': { color: 'var(--faint)', textIndent: 0 },
  '.cm-cursor': { borderLeft: '2px solid var(--link)' },
  '.cm-selectionBackground, &.cm-focused > .cm-scroller > .cm-selectionLayer .cm-selectionBackground':
    { background: 'color-mix(in srgb, var(--link) 22%, transparent)' },
  '&.cm-focused .cm-matchingBracket': {
    background: 'var(--tint)',
    outline: '1px solid var(--line)',
  },
  '&.cm-focused .cm-nonmatchingBracket': { background: 'none' },

  '.tok-keyword': { color: 'var(--keyword)', fontWeight: 600 },
  '.tok-mode': { color: 'var(--mode)', fontWeight: 600 },
  '.tok-heading': { fontWeight: 600 },
  '.tok-key': { color: 'var(--key)' },
  '.tok-number': { color: 'var(--number)' },
  '.tok-text': { color: 'var(--text)' },
  '.tok-mark': { color: 'var(--faint)' },
  '.tok-comment': { color: 'var(--faint)', fontStyle: 'italic' },

  '.cm-lintRange-error': squiggle('var(--error)'),
  '.cm-lintRange-warning': squiggle('var(--warning)'),
  '.cm-diagnostic': { maxWidth: '28rem', padding: '0.375rem 0.625rem' },
  '.cm-diagnostic-error': { borderLeft: '3px solid var(--error)' },
  '.cm-diagnostic-warning': { borderLeft: '3px solid var(--warning)' },

  '.cm-tooltip': {
    overflow: 'hidden',
    border: '1px solid var(--line)',
    borderRadius: '8px',
    background: 'var(--paper)',
    boxShadow: '0 6px 20px #0003',
  },
  '.cm-tooltip.cm-tooltip-autocomplete > ul': {
    maxHeight: '15.5em',
    padding: '0.25rem',
    fontFamily: 'var(--mono)',
  },
  '.cm-tooltip.cm-tooltip-autocomplete > ul > li': {
    display: 'flex',
    justifyContent: 'space-between',
    gap: '1.5rem',
    padding: '0.25rem 0.5rem',
    borderRadius: '5px',
  },
  '.cm-tooltip-autocomplete ul li[aria-selected]': {
    outline: '1px solid var(--link)',
    outlineOffset: '-1px',
    background: 'var(--tint)',
    color: 'inherit',
  },
  '.cm-completionMatchedText': { color: 'var(--keyword)', fontWeight: 700, textDecoration: 'none' },
  '.cm-completionDetail': { color: 'var(--faint)', font: '0.8125rem Inter, system-ui, sans-serif' },
});
