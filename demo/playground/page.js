import { parse } from '../../dist/cdn/shaolin.js';
import { createScriptEditor } from '../../dist/playground/editor.js';
import { element } from '../lib/element.js';
import { setUpActions, showOutcome } from './actions.js';
import { readDraft, writeDraft } from './draft.js';
import { examples } from './examples.js';
import { FunctionPane } from './function-pane.js';
import { FunctionRunner } from './function-runner.js';
import { showKwargs } from './kwargs.js';
import { Preview } from './preview.js';
import { check, problemRow } from './problems.js';
import { fromHash, isShareHash } from './share.js';
import { asWork, LANGUAGES } from './work.js';

// Long enough that half a word is not reported as a mistake.
const TYPING_PAUSE = 200;
/** The chips for what the draft keeps, with their keys in it. */
const KEPT = { 'Your script': 'own', 'From the link': 'shared' };

const byId = (id) => document.getElementById(id);
const dashboard = byId('dashboard');
const draft = readDraft();
let isShared = false;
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

function onEdit() {
  leaveLink();
  clearTimeout(typing);
  typing = setTimeout(settle, TYPING_PAUSE);
}

const editor = createScriptEditor(byId('editor'), {
  parse,
  names: () => Object.keys(dashboard.components),
  onEdit,
});

const pane = new FunctionPane({
  onEdit,
  onChoose() {
    leaveLink();
    settle();
  },
});

const runner = new FunctionRunner(dashboard, {
  pythonPlace: byId('python-status'),
  onOutcome(problem, resultStays) {
    pane.showProblem(problem);
    byId('stale-result').hidden = !resultStays;
  },
});

const chips = Object.keys({ ...examples, ...KEPT }).map((name) =>
  element('button', { value: name, onclick: () => choose(name) }, name),
);

const haveSame = (keys, one, other) => keys.every((key) => one[key] === other[key]);

/** The name of the chip that stands for this work. */
function nameOf(work) {
  if (work.isShared) return 'From the link';
  const isExample = (name) => haveSame(['script', ...LANGUAGES], examples[name], work);
  return Object.keys(examples).find(isExample) ?? 'Your script';
}

/** Brings the page up to date with the editors, and gives the work with its tree and problems. */
function settle() {
  clearTimeout(typing);
  const script = editor.text;
  if (script !== checked?.script) {
    checked = { script, ...check(script) };
    const { spec, problems } = checked;
    byId('problems').replaceChildren(
      ...problems.map((each) => problemRow(each, () => editor.goTo(each))),
    );
    if (spec) preview.show(script);
    showKwargs(byId('kwargs'), dashboard.kwargs);
    byId('stale').hidden = !!spec || !preview.script;
    byId('empty').hidden = !!script.trim();
  }
  editor.underline(checked.problems);
  runner.use(pane.language, preview.script?.trim() ? pane.runnable : '');
  remember();
  const name = nameOf(draft.current);
  for (const chip of chips) {
    chip.ariaPressed = String(chip.value === name);
    chip.hidden = chip.value in KEPT && !draft[KEPT[chip.value]];
  }
  return { ...draft.current, ...checked, isHeld: pane.isHeld };
}

function remember() {
  const { texts, language, sharedLanguage } = pane;
  const functions = { ...texts, language, sharedLanguage };
  draft.current = { script: editor.text, values: preview.values, ...functions, isShared };
  const key = KEPT[nameOf(draft.current)];
  if (key) draft[key] = draft.current;
  writeDraft(draft);
}

function load(work) {
  runner.use(work.language, '');
  if ([pane.sharedLanguage, work.sharedLanguage].includes('python')) runner.endPython();
  isShared = work.isShared;
  editor.replace(work.script);
  pane.load(work);
  preview.clear(work.values);
  checked = undefined;
  settle();
}

function choose(name) {
  remember();
  leaveLink();
  load(draft[KEPT[name]] ?? asWork({ ...examples[name], language: pane.language }));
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
    const work = await fromHash(hash);
    remember();
    // After Copy share link, the address holds the user's own work.
    const isShown = haveSame(['script', 'language', work.language], work, draft.current);
    load(isShown ? { ...draft.current, values: work.values } : work);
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

// The draft goes first, so that it stays if the link is damaged.
load(draft.current ?? asWork(examples.Weather));
await openLink();
