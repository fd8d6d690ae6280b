// What is in the editors outlasts a reload, and a visit to another demo. Each tab has its own.
import { asWork } from './work.js';

const KEY = 'shaolin-elements.playground';

/**
 * `current` is what was shown last, `shared` the last that came with a link, and `own` the last that
 * was neither that nor an example.
 */
export function readDraft() {
  try {
    const { current, own, shared } = JSON.parse(sessionStorage.getItem(KEY));
    return { current: asWork(current), own: own && asWork(own), shared: shared && asWork(shared) };
  } catch {
    return {};
  }
}

export function writeDraft(draft) {
  try {
    sessionStorage.setItem(KEY, JSON.stringify(draft));
  } catch {
    // Where storage is blocked or full, the draft lasts as long as the page.
  }
}
