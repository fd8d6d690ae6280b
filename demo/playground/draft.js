// What is in the editor outlasts a reload, and a visit to another demo. Each tab has its own.
import { asWork } from './share.js';

const KEY = 'shaolin-elements.playground';

/** `current` is what was shown last, and `own` the last that was no example. */
export function readDraft() {
  try {
    const { current, own } = JSON.parse(sessionStorage.getItem(KEY));
    return { current: asWork(current), own: own && asWork(own) };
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
