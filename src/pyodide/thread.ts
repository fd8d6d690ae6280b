// The worker's module: it takes the page's requests.
import { messageOf } from '../core/errors.js';
import type { Answer, FromWorker, Task, ToWorker } from './messages.js';
import { loadPackages, loadPyodide } from './thread/loading.js';
import { Runtime } from './thread/runtime.js';

let runtime: Runtime;

const post = (message: FromWorker, transfer: Transferable[] = []): void =>
  postMessage(message, { transfer });

async function perform(task: Task, id: number): Promise<Answer | void> {
  switch (task.type) {
    case 'pyodide':
      runtime = new Runtime(await loadPyodide(task.folder), post);
      return { interrupts: runtime.interrupts.shared };
    case 'packages':
      return loadPackages(runtime.pyodide, task.names);
    case 'script':
      return runtime.run(task.cells);
    case 'call':
      return runtime.call(id, task.name, task.kwargs, task.buffers);
  }
}

addEventListener('message', async ({ data: request }: MessageEvent<ToWorker>) => {
  const { id } = request;
  if (request.type === 'interrupt') return runtime.interrupt(id);
  try {
    const answer = (await perform(request, id)) ?? {};
    const transfer = answer.buffers?.map(({ buffer }) => buffer);
    post({ type: 'answer', id, ...answer }, transfer);
  } catch (error) {
    post({ type: 'answer', id, error: messageOf(error) });
  }
});
