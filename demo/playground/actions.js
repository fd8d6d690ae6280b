import { element } from '../lib/element.js';
import { toTags } from '../lib/to-tags.js';
import { toHash } from './share.js';
import { standalonePage } from './standalone.js';

const outcome = document.querySelector('#outcome');

export function showOutcome(text = '', className = '') {
  Object.assign(outcome, { textContent: text, className });
}

/** Returns `done`, or else offers the text in a dialog: a page on plain HTTP has no clipboard. */
async function copy(text, done) {
  try {
    await navigator.clipboard.writeText(text);
    return done;
  } catch {
    const field = document.querySelector('#manual-copy-text');
    field.value = text;
    document.querySelector('#manual-copy').showModal();
    field.select();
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

/** Wires the buttons under the panes. `settle` brings the preview up to date, and gives its script. */
export function setUpActions(preview, settle) {
  const actions = {
    async share({ script }) {
      const link = new URL(await toHash({ script, values: preview.values }), location.href);
      history.replaceState(null, '', link);
      return copy(link.href, 'Link copied. It carries the script and its values.');
    },
    tags(checked) {
      requireTree(checked);
      const root = preview.withValues(checked.spec);
      const tags = toTags({ tag: 'shao-dashboard', props: {}, children: [root] });
      return copy(tags, 'Tags copied. Paste them into a page that loads the library.');
    },
    async download(checked) {
      requireTree(checked);
      const title = firstTitle(checked.spec) || 'Dashboard';
      const page = await standalonePage({ title, script: checked.script, state: preview.state });
      save('dashboard.html', page);
      return 'Downloaded dashboard.html. It works offline.';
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
