import { messageOf } from '../../core/errors.js';
import type { DashboardElement } from '../../dashboard/handle.js';
import { saveBlob } from '../../elements/base/save-file.js';

const MAX_PROBLEMS_SHOWN = 8;

/** What the manager says below its controls. */
export interface Message {
  text: string;
  isError?: boolean;
}

export function saveFile(dashboard: DashboardElement): Message {
  const text = `${JSON.stringify(dashboard.state, null, 2)}\n`;
  const name = `${dashboard.name || dashboard.id || 'dashboard'}.json`;
  saveBlob(new Blob([text], { type: 'application/json' }), name);
  return { text: `Saved as ${name}.` };
}

export function applyFile(dashboard: DashboardElement, name: string, bytes: ArrayBuffer): Message {
  // The problems are shown, so the console need not have them too.
  const cancel = (event: Event): void => event.preventDefault();
  dashboard.addEventListener('shao-error', cancel);
  const { applied, problems } = dashboard.applyState(bytes);
  dashboard.removeEventListener('shao-error', cancel);
  if (!problems.length) return { text: `Loaded ${name}.` };
  const lines = problems.slice(0, MAX_PROBLEMS_SHOWN);
  if (problems.length > lines.length) lines.push(`And ${problems.length - lines.length} more.`);
  const heading = applied ? `Loaded ${name}, except:` : `${name} was not loaded.`;
  return { text: [heading, ...lines].join('\n'), isError: true };
}

export const unreadable = (name: string, error: unknown): Message => ({
  text: `${name} was not loaded: ${messageOf(error)}`,
  isError: true,
});
