import type { RemoteElement } from '../remote/element.js';
import { takeEarlyCalls } from '../template/early-calls.js';
import { loadOnFirstUse } from './first-use.js';

export * from '../index.js';

/** Lets the page call `func` while the tag still loads. The upgrade removes this `func` again. */
function loadRemoteOnFirstUse(tag: string, load: () => Promise<unknown>): void {
  loadOnFirstUse(tag, () => {
    const loading = load();
    for (const element of document.querySelectorAll<RemoteElement>(`${tag}:not(:defined)`)) {
      element.func =
        (...how) =>
        async (...args) => {
          await loading;
          const { func } = customElements.get(tag)!.prototype as RemoteElement;
          return func.apply(element, how)(...args);
        };
    }
    return loading;
  });
}

function loadTemplate(): Promise<unknown> {
  takeEarlyCalls();
  return import('../template/index.js');
}

loadOnFirstUse('shao-pane', () => import('../controls/index.js'));
loadOnFirstUse('shao-params', () => import('../params/index.js'));
loadRemoteOnFirstUse('shao-kernel', () => import('../jupyter/index.js'));
loadRemoteOnFirstUse('shao-python', () => import('../pyodide/index.js'));
loadOnFirstUse('shao-state-manager', () => import('../state/state-manager.js'));
loadOnFirstUse('shao-template', loadTemplate);
