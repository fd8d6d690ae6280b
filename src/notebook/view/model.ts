import type { BoardSettings, Layout, Run } from '../protocol.js';

/** The traits of Python's `View`. Only Python writes them. Tables are by the id of a dashboard. */
export interface Traits {
  /** A reference to the widget whose value is the view's module. Only the loader reads it. */
  _code: string;
  _root: string;
  _layouts: Record<string, Layout>;
  _settings: Record<string, BoardSettings>;
  _values: Record<string, unknown[]>;
  /** The last message of each view that Python has dealt with. */
  _done: Record<string, number>;
  /** What went wrong outside the function, as in an observer. */
  _problem: string;
  [run: `_run_${string}`]: Run | null;
}

export type Message =
  | { type: 'progress'; board: string; fraction: number }
  | { type: 'lost'; view: string; serial: number }
  | { type: 'library'; name: string; error?: string };

export type MessageListener = (message: Message, buffers: DataView[]) => void;

/** The part of anywidget's model that every host has. */
export interface Model {
  widget_manager: { get_model(id: string): Promise<{ get(name: 'value'): string }> };
  get<K extends keyof Traits>(name: K): Traits[K];
  on(event: string, listener: MessageListener): void;
  off(event: string, listener: MessageListener): void;
  send(content: object, callbacks?: undefined, buffers?: ArrayBuffer[]): void;
}

/** Listens until `signal` aborts. */
export function listen(
  model: Model,
  event: string,
  listener: MessageListener,
  signal: AbortSignal,
): void {
  model.on(event, listener);
  signal.addEventListener('abort', () => model.off(event, listener));
}
