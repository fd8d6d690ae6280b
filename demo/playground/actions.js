import { element } from '../lib/element.js';
import { toTags } from '../lib/to-tags.js';
import { functionTags } from './function-tags.js';
import { toHash } from './share.js';
import { standalonePage } from './standalone.js';

const outcome = document.querySelector('#outcome');

export function showOutcome(text = '', className = '') {
  Object.assign(outcome, { textContent: text, className });
}

const sentences = (...all) => all.filter(Boolean).join(' ');

/** Returns `done` and `note`, or else offers the text in a dialog: a page on plain HTTP has no clipboard. */
async function copy(text, done, note) {
  try {
    await navigator.clipboard.writeText(text);
    return sentences(done, note);
  } catch {
    const field = document.querySelector('#manual-copy-text');
    field.value = text;
    document.querySelector('#manual-copy').showModal();
    field.select();
    return sentences(note);
  }
}

function save(name, html) {
  const href = URL.createObjectURL(new Blob([html], { type: 'text/html' }));
  element('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

const firstTitle = ({ tag, props, children }) =>
  tag === 'shao-title' ? props.value : children.map(firstTitle).find(Boolean);

function requireTree({ script, spec, problems }) {
  if (!script.trim()) throw new Error('The script is empty.');
  if (!spec) throw new Error(`Fix the error in line ${problems[0].line} first.`);
}

/** The code that an export may carry, or a note on why there is none. */
function codeOf({ language, [language]: code, isHeld }) {
  if (!code.trim()) return {};
  return isHeld ? { note: 'The function is left out until you have run it.' } : { code };
}

/** Wires the buttons under the panes. `settle` brings the preview up to date, and gives its work. */
export function setUpActions(preview, settle) {
  const actions = {
    async share(work) {
      const link = new URL(await toHash(work), location.href);
      history.replaceState(null, '', link);
      const carried = work[work.language].trim()
        ? ', its values and the function'
        : ' and its values';
      return copy(link.href, `Link copied. It carries the script${carried}.`);
    },
    async tags(work) {
      requireTree(work);
      const children = [preview.withValues(work.spec)];
      const { code, note: whyNone } = codeOf(work);
      const { tags, note = whyNone } = code ? await functionTags(work.language, code) : {};
      const props = tags ? { id: 'dashboard' } : {};
      const all = [toTags({ tag: 'shao-dashboard', props, children }), tags].filter(Boolean);
      const done = 'Tags copied. Paste them into a page that loads the library.';
      return copy(all.join('\n'), done, note);
    },
    async download(work) {
      requireTree(work);
      const title = firstTitle(work.spec) || 'Dashboard';
      let { code, note } = codeOf(work);
      if (code && work.language === 'python') {
        [code, note] = ['', 'The function is left out, since one file cannot hold Python.'];
      }
      const page = await standalonePage({ title, script: work.script, state: preview.state, code });
      save('dashboard.html', page);
      return sentences('Downloaded dashboard.html. It works offline.', note);
    },
  };
  for (const [id, action] of Object.entries(actions)) {
    document.getElementById(id).addEventListener('click', async () => {
      showOutcome();
      try {
        showOutcome(await action(settle()));
      } catch (error) {
        showOutcome(error.message, 'error');
      }
    });
  }
}
