import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { root } from './project.js';

/** Runs builds one at a time. What is asked for during one makes up the next. */
export class Rebuilder {
  /** What the last build wrote as its error, if it failed. */
  failure = '';
  #due = new Set();
  #unbuilt = [];
  #queue = Promise.resolve();

  request(parts) {
    if (!this.#due.size) this.#queue = this.#queue.then(() => this.#build());
    for (const part of parts) this.#due.add(part);
  }

  async idle() {
    for (let awaited; awaited !== this.#queue;) await (awaited = this.#queue);
  }

  async #build() {
    const parts = [...this.#unbuilt, ...this.#due];
    this.#due.clear();
    const build = spawn(process.execPath, ['scripts/build.js', ...parts], {
      cwd: root,
      stdio: ['ignore', 'inherit', 'pipe'],
    });
    let log = '';
    build.stderr.setEncoding('utf8').on('data', (text) => {
      log += text;
      process.stderr.write(text);
    });
    const [status] = await once(build, 'close');
    this.failure = status === 0 ? '' : log || 'The build was stopped.';
    this.#unbuilt = this.failure ? [...new Set(parts)] : [];
  }
}
