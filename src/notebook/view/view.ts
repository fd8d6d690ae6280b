import { batch } from '../../core/changes.js';
import { Board } from './board.js';
import { keepKeys } from './keys.js';
import { listen, type Message, type Model } from './model.js';
import { Outbox } from './outbox.js';
import { Problem } from './problem.js';
import type { Connection } from './runs.js';
import { followTheme } from './theme.js';

/** Asks for room in a host's row, which would shrink a slider to a stub, and gives way if there is less. */
function strut(): HTMLElement {
  const element = document.createElement('div');
  element.style.cssText = 'display:grid;grid-template-columns:minmax(0,30em)';
  return element;
}

/** One showing of a Python dashboard and those inside it. Python has the values, and all views follow. */
export class View {
  readonly element = document.createElement('div');
  readonly #model: Model;
  readonly #outbox: Outbox;
  readonly #connection: Connection;
  readonly #boards = new Map<string, Board>();
  readonly #problem = new Problem();
  #following = false;
  #due = false;

  constructor(model: Model, signal: AbortSignal) {
    this.#model = model;
    this.#outbox = new Outbox(model, signal, () => this.#cutOff());
    this.#connection = { model, outbox: this.#outbox, shown: signal };
    const { element } = this;
    element.append(this.#board(model.get('_root')).element, this.#problem.element, strut());
    element.style.padding = '4px';
    // Python has raised or shown each of these already.
    element.addEventListener('shao-error', (event) => event.preventDefault());
    signal.addEventListener('abort', () => element.remove());
    keepKeys(element);
    followTheme(element, signal);
    const runs = Array.from(this.#boards.keys(), (id) => `_run_${id}`);
    for (const trait of ['_settings', '_values', '_done', '_problem', ...runs]) {
      listen(model, `change:${trait}`, () => this.#followSoon(), signal);
    }
    listen(model, 'msg:custom', (message) => this.#hear(message), signal);
    this.#follow();
  }

  #board(id: string): Board {
    const layout = this.#model.get('_layouts')[id]!;
    const board = new Board(id, layout, this.#connection, (nested) => this.#board(nested));
    board.observe((member, place) => this.#following || this.#outbox.changed(member, [id, place]));
    this.#boards.set(id, board);
    return board;
  }

  #hear(message: Message): void {
    if (message.type === 'progress')
      this.#boards.get(message.board)?.runs.progress.show(message.fraction);
  }

  #cutOff(): void {
    this.#boards.forEach(({ runs }) => runs.giveUp());
    this.#problem.show('The kernel that made this dashboard has ended. Run its cell again.');
  }

  /** Traits that change together are told of one by one. */
  #followSoon(): void {
    if (this.#due) return;
    this.#due = true;
    queueMicrotask(() => this.#follow());
  }

  #follow(): void {
    this.#due = false;
    const model = this.#model;
    const answered = this.#outbox.takeAnswer();
    const [settings, values] = [model.get('_settings'), model.get('_values')];
    this.#following = true;
    batch(() => this.#boards.forEach((board, id) => board.show(settings[id]!, values[id]!)));
    this.#following = false;
    this.#boards.forEach(({ runs }, id) => runs.show(model.get(`_run_${id}`), answered));
    this.#problem.show(model.get('_problem'));
  }
}
