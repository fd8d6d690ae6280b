/** One value that can be read, written and heard: of a widget, a native control or any element. */
export interface Port {
  get(): unknown;
  /** Returns false if the value was refused. */
  set(value: unknown): boolean;
  /**
   * Calls `listener` for each change, for as long as the value's holder lives. Inside a batch the
   * call may come just before the change, so read the value when the batch ends. It need not be
   * called for a change that `set` makes.
   */
  listen(listener: () => void): void;
  /** For a value that tells of no change: a link now starts from it, so look for as long as `isLinked`. */
  poll?(isLinked: () => boolean): void;
  /** Shows an error in reading or writing the value to whoever owns it. */
  fail(error: unknown): void;
}
