import { bind, dashboard, interact } from 'shaolin-elements';
import { expose, inWorker, markdown, outputs, plot } from 'shaolin-elements/worker';
import type { WorkerContext, WorkerFunction } from 'shaolin-elements/worker';

export const model = expose(({ n }: { n: number }, { progress, signal, changed }) => {
  progress(changed.length, signal.aborted ? 1 : 2);
  return { squares: Float64Array.of(n * n) };
});
const create = () => new Worker('model.js', { type: 'module' });
const run = inWorker<typeof model>(create, { interruptAfter: 'never', progress: 'bar' });

export const squares: Float64Array = (await run({ n: 1 })).squares;
// @ts-expect-error: n is a number
await run({ n: 'one' });
// @ts-expect-error: n is needed
await run();
// @ts-expect-error: the result is no text
export const text: string = await run({ n: 1 });

interact(run, { n: [0, 5] });
// @ts-expect-error: the widget gives text
interact(run, { n: 'text' });
bind(run, { n: 3 });
dashboard('@is$N=n', { func: run });
// @ts-expect-error: no widget gives n
dashboard('@is$N=other', { func: run });

const loose: WorkerFunction = inWorker(new URL('https://example.org/model.js'));
interact(loose, { anything: 'text' });
dashboard('@is$N=n').func = loose;
(await loose()).anything.goes();
loose.interrupt();
loose.close();

export const later = async (_: object, { data }: WorkerContext<number[]>) =>
  outputs({ chart: plot({ y: data }), note: markdown('a') });
export const { chart } = await inWorker<typeof later>('later.js')({});
export const one: number = await inWorker<() => number>('one.js')();
