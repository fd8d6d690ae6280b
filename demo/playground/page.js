import { parse } from '../../dist/cdn/shaolin.js';
import { createEditor } from '../../dist/playground/editor.js';
import { element } from '../lib/element.js';
import { setUpActions, showOutcome } from './actions.js';
import { readDraft, writeDraft } from './draft.js';
import { examples } from './examples.js';
import { showKwargs } from './kwargs.js';
import { Preview } from './preview.js';
import { check, problemRow } from './problems.js';
import { fromHash, isShareHash } from './share.js';

// Long enough that half a word is not reported as a mistake.
const TYPING_PAUSE = 200;
const OWN = 'Your script';

const byId = (id) => document.getElementById(id);
const dashboard = byId('dashboard');
const draft = readDraft();
let checked;
let typing;
let frame;

const preview = new Preview(dashboard, {
  onChange() {
    leaveLink();
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(() => showKwargs(byId('kwargs'), dashboard.kwargs));
  },
  onError: (message) => byId('problems').append(problemRow({ severity: 'warning', message })),
});

const editor = createEditor(byId('editor'), {
  parse,
  names: () => Object.keys(dashboard.components),
  onEdit() {
    leaveLink();
    clearTimeout(typing);
    typing = setTimeout(settle, TYPING_PAUSE);
  },
});

const chips = [...Object.keys(examples), OWN].map((name) =>
  element('button', { value: name, onclick: () => choose(name) }, name),
);

const exampleName = (script) => Object.keys(examples).find((name) => examples[name] === script);

/** Brings the page up to date with the editor, and gives the script with its tree and problems. */
function settle() {
  clearTimeout(typing);
  const script = editor.text;
  if (script !== checked?.script) {
    checked = { script, ...check(script) };
    const { spec, problems } = checked;
    byId('problems').replaceChildren(...problems.map((each) => problemRow(each, editor.goTo)));
    if (spec) preview.show(script);
    showKwargs(byId('kwargs'), dashboard.kwargs);
    byId('stale').hidden = !!spec || !preview.script;
    byId('empty').hidden = !!script.trim();
  }
  editor.underline(checked.problems);
  remember();
  for (const chip of chips) chip.ariaPressed = String(chip.value === (exampleName(script) ?? OWN));
  chips.at(-1).hidden = !draft.own;
  return checked;
}

function remember() {
  draft.current = { script: editor.text, values: preview.values };
  if (!exampleName(editor.text)) draft.own = draft.current;
  writeDraft(draft);
}

function load({ script, values }) {
  editor.replace(script);
  preview.clear(values);
  checked = undefined;
  settle();
}

function choose(name) {
  remember();
  leaveLink();
  load(name === OWN ? draft.own : { script: examples[name] });
}

/** After any change, the address and the messages would speak of something that is gone. */
function leaveLink() {
  if (isShareHash(location.hash)) history.replaceState(null, '', location.href.split('#')[0]);
  byId('link-problem').hidden = true;
  showOutcome();
}

async function openLink() {
  const { hash } = location;
  if (!isShareHash(hash)) return;
  const message = byId('link-problem');
  try {
    load(await fromHash(hash));
    message.hidden = true;
  } catch (error) {
    Object.assign(message, { hidden: false, textContent: error.message });
  }
}

byId('examples').append(...chips);
byId('reset').addEventListener('click', () => {
  settle();
  leaveLink();
  preview.reset();
  showKwargs(byId('kwargs'), dashboard.kwargs);
});
setUpActions(preview, settle);
addEventListener('hashchange', openLink);
// Phones may drop a page in the background with no `pagehide`.
addEventListener('pagehide', remember);
document.addEventListener('visibilitychange', remember);

// The draft goes first, so that a link that replaces it can be undone.
load(draft.current ?? { script: Object.values(examples)[0] });
await openLink();
