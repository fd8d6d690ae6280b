import type { ShaoKernel } from '../jupyter/index.js';
import { takeEarlyCalls } from '../template/early-calls.js';
import { loadOnFirstUse } from './first-use.js';

export * from '../index.js';

/** Lets the page call a kernel's `func` while the tag still loads. The upgrade removes this `func` again. */
function loadKernel(): Promise<unknown> {
  const loading = import('../jupyter/index.js');
  for (const kernel of document.querySelectorAll<ShaoKernel>('shao-kernel:not(:defined)')) {
    kernel.func =
      (...how) =>
      (...args) =>
        loading.then(({ ShaoKernel }) => ShaoKernel.prototype.func.apply(kernel, how)(...args));
  }
  return loading;
}

function loadTemplate(): Promise<unknown> {
  takeEarlyCalls();
  return import('../template/index.js');
}

loadOnFirstUse('shao-pane', () => import('../controls/index.js'));
loadOnFirstUse('shao-params', () => import('../params/index.js'));
loadOnFirstUse('shao-kernel', loadKernel);
loadOnFirstUse('shao-state-manager', () => import('../state/state-manager.js'));
loadOnFirstUse('shao-template', loadTemplate);
