// The module that anywidget loads for each widget in Jupyter. It loads the view once in a page.
// With a copy in every widget, a reload would outlast the time that hosts allow for restoring them.
import { pageWide } from '../../core/page-wide.js';
import type view from './index.js';
import { ask } from './libraries.js';
import type { Model } from './model.js';

const views = pageWide('notebook-views', () => new Map<string, Promise<typeof view>>());

async function sourceFor(model: Model, id: string): Promise<BlobPart> {
  try {
    return (await model.widget_manager.get_model(id)).get('value');
  } catch {
    // Not every host restores the widgets that are older than its page.
    return (await ask('view', model, new AbortController().signal)) as BlobPart;
  }
}

async function load(model: Model, id: string): Promise<typeof view> {
  const url = URL.createObjectURL(
    new Blob([await sourceFor(model, id)], { type: 'text/javascript' }),
  );
  try {
    return ((await import(url)) as { default: typeof view }).default;
  } finally {
    URL.revokeObjectURL(url);
  }
}

export default {
  async render(context: Parameters<typeof view.render>[0]): Promise<() => void> {
    const id = context.model.get('_code').replace('IPY_MODEL_', '');
    if (!views.has(id)) views.set(id, load(context.model, id));
    return (await views.get(id)!).render(context);
  },
};
