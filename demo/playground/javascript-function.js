import { inWorker } from '../../dist/cdn/worker.js';
import { thread } from '../../dist/playground/javascript.js';
import { refuseScriptedImages } from './sandbox/images.js';
import { SandboxedWorker } from './sandbox/worker.js';

/** The default export of this module, in a worker of its own in the sandbox. */
export function javascriptFunction(code) {
  const call = inWorker(() => {
    const worker = new SandboxedWorker(thread.source);
    worker.postMessage(code);
    return worker;
  });
  return {
    async run(kwargs, context) {
      const result = await call(kwargs, context);
      refuseScriptedImages(result);
      return result;
    },
    close: call.close,
    problemOf: ({ message, stack }) => ({
      message,
      line: Number(/^function\.js:(\d+)$/.exec(stack)?.[1]) || undefined,
    }),
  };
}
