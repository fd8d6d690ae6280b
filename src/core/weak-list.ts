const pruner = new FinalizationRegistry<() => void>((prune) => prune());

// A closure made inside `add` would capture the item, and so keep it alive.
function removal(refs: Set<object>, ref: object): () => void {
  return () => refs.delete(ref);
}

/** A list that does not keep its items alive. */
export class WeakList<T extends object> {
  readonly #refs = new Set<WeakRef<T>>();

  /** Returns a function that takes the item out. */
  add(item: T): () => void {
    const ref = new WeakRef(item);
    const remove = removal(this.#refs, ref);
    this.#refs.add(ref);
    pruner.register(item, remove);
    return remove;
  }

  get items(): T[] {
    const items = [];
    for (const ref of this.#refs) {
      const item = ref.deref();
      if (item) items.push(item);
    }
    return items;
  }
}
