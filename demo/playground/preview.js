const stateOf = (values) => ({
  format: 'shaolin-state',
  version: 1,
  components: Object.fromEntries(values.map(([name, value]) => [name, { value }])),
});

/**
 * The live dashboard, and the values that its user has chosen. A dashboard keeps a value from one
 * script to the next, but typing passes through scripts that lack the widget or clamp its value:
 * `max=1` is on the way from `max=100` to `max=1000`. So the values are held here, and put back.
 */
export class Preview {
  /** The script that is shown, if one is. */
  script;
  #dashboard;
  /** Saved values by name, each with the tag that it is for. One from a link fits any tag. */
  #chosen = new Map();
  #changed = new Set();
  #building = false;

  constructor(dashboard, { onChange, onError }) {
    this.#dashboard = dashboard;
    dashboard.addEventListener('shao-change', ({ detail }) => {
      if (this.#building) return;
      this.#changed.add(detail.name);
      onChange();
    });
    dashboard.addEventListener('shao-error', (event) => {
      event.preventDefault();
      // The dashboard shows its own errors in place.
      const [source] = event.composedPath();
      if (source !== dashboard)
        onError(`${source.name || source.localName}: ${event.detail.message}`);
    });
  }

  /** The chosen values, as JSON by name. */
  get values() {
    return Object.fromEntries(this.#entries());
  }

  /** The chosen values as a dashboard's `state`. */
  get state() {
    return stateOf(this.#entries());
  }

  /** Shows a sound script. */
  show(script) {
    this.#takeChanges();
    this.#build(() => {
      this.#dashboard.shaoscript = this.script = script;
      if (this.#entries().length) this.#dashboard.applyState(this.state);
    });
  }

  /** Empties the dashboard. The next script starts with these values. */
  clear(values = {}) {
    this.#build(() => (this.#dashboard.shaoscript = ''));
    this.script = undefined;
    this.#changed.clear();
    this.#chosen = new Map(Object.entries(values).map(([name, value]) => [name, { value }]));
  }

  /** Returns to the script's own values. */
  reset() {
    const { script } = this;
    this.clear();
    if (script) this.show(script);
  }

  /** The tree of the script that is shown, with the values that it has now. */
  withValues(spec) {
    const saved = this.#dashboard.state.components;
    const chosen = this.values;
    const all = [...this.#dashboard.shadowRoot.querySelectorAll('*')];
    const widgets = all.filter(({ localName }) => localName.startsWith('shao-')).values();
    const visit = ({ tag, props, children }) => {
      const { name } = widgets.next().value;
      const value = Object.hasOwn(saved, name) ? saved[name].value : undefined;
      const matters = value !== undefined && ('value' in props || Object.hasOwn(chosen, name));
      // An option that is a list or a dict is saved by its label, which an attribute takes too.
      const now = matters && { value: value?.option ?? value };
      return { tag, props: { ...props, ...now }, children: children.map(visit) };
    };
    return visit(spec);
  }

  #build(work) {
    this.#building = true;
    try {
      work();
    } finally {
      this.#building = false;
    }
  }

  #entries() {
    this.#takeChanges();
    const { components } = this.#dashboard;
    const fits = ([name, { tag }]) =>
      components[name] ? !tag || components[name].localName === tag : !this.script;
    return [...this.#chosen].filter(fits).map(([name, { value }]) => [name, value]);
  }

  // Put off until it is needed, since a state is costly to read on every move of a slider.
  #takeChanges() {
    if (!this.#changed.size) return;
    const { components, state } = this.#dashboard;
    for (const name of this.#changed) {
      const value = components[name] && state.components[name].value;
      if (value !== undefined) this.#chosen.set(name, { tag: components[name].localName, value });
    }
    this.#changed.clear();
  }
}
