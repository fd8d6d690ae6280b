// The worker of `inWorker(url)`: imports the module that the page names, and exposes its function.
import { expose, exposed } from './expose.js';
import { sentError, tellPage } from './messages.js';
import type { ExposedFunction } from './responder.js';

async function load(url: string): Promise<void> {
  try {
    const module = (await import(url)) as { default?: unknown };
    if (typeof module.default === 'function') expose(module.default as ExposedFunction);
    else if (!exposed().responder) throw new Error('Its default export is not a function.');
  } catch (error) {
    tellPage({ shaolin: 'not-loaded', error: sentError(error) });
  }
}

addEventListener('message', ({ data }: MessageEvent<string>) => void load(data), { once: true });
