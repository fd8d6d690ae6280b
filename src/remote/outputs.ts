import { fromBundle, type Bundle } from './bundles.js';
import { plainText, textBlock } from './terminal-text.js';

interface Content extends Bundle {
  text: string;
  traceback: string[];
  wait: boolean;
  transient?: { display_id?: string };
}

/** What a call printed and displayed, in order, as a notebook's cell would hold it. */
export class Outputs {
  #items: (string | Content)[] = [];
  #clearOnNext = false;

  /** Takes the type and the content of a message, as Jupyter's protocol has them. */
  add(type: string, given: unknown): void {
    const content = given as Content;
    switch (type) {
      case 'stream':
        return this.#append(content.text);
      case 'error':
        return this.#append(`${content.traceback.join('\n')}\n`);
      case 'display_data':
        return this.#append(content);
      case 'update_display_data':
        this.#items = this.#items.map((item) =>
          typeof item !== 'string' && item.transient?.display_id === content.transient?.display_id
            ? content
            : item,
        );
        return;
      case 'clear_output':
        this.#clearOnNext = content.wait;
        if (!content.wait) this.#items = [];
    }
  }

  get printed(): string {
    return plainText(this.#items.filter((item) => typeof item === 'string').join(''));
  }

  /** Each item as something that an output shows. */
  pieces(): unknown[] {
    return this.#items.map((item) =>
      typeof item === 'string' ? textBlock(item) : fromBundle(item),
    );
  }

  #append(item: string | Content): void {
    if (this.#clearOnNext) this.#items = [];
    this.#clearOnNext = false;
    const last = this.#items.at(-1);
    if (typeof item === 'string' && typeof last === 'string')
      this.#items.splice(-1, 1, last + item);
    else this.#items.push(item);
  }
}
