// The module that anywidget loads in a notebook's page.
import '../../register.js';
import type { Model } from './model.js';
import { View } from './view.js';

export default {
  render({ model, el }: { model: Model; el: HTMLElement }): () => void {
    const shown = new AbortController();
    el.append(new View(model, shown.signal).element);
    return () => shown.abort();
  },
};
