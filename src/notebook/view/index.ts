// The module that shows a dashboard in a notebook's page.
import '../../register.js';
import type { Model } from './model.js';
import { View } from './view.js';

export default {
  render({ model, el }: { model: Model; el: HTMLElement }): () => void {
    let shown: AbortController | undefined = new AbortController();
    el.append(new View(model, shown.signal).element);
    // A host keeps `el` and this function as long as the widget, so neither may hold the view.
    return () => {
      shown?.abort();
      shown = undefined;
    };
  },
};
