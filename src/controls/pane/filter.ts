import { searchable, searchWords } from '../../core/search.js';
import type { PaneRow } from './content.js';

/** Hides the rows that lack some words. No value changes, nor `visible`, so a state knows nothing of it. */
export class Filter {
  #hidden: HTMLElement[] = [];
  #opened: HTMLElementTagNameMap['shao-folder'][] = [];

  /** Tells whether any row is left. */
  apply(rows: PaneRow[], query: string): boolean {
    for (const element of this.#hidden.splice(0)) element.hidden = false;
    for (const folder of this.#opened.splice(0)) folder.peeking = false;
    const words = searchWords(query);
    return !words.length || this.#sift(rows, words, '');
  }

  /** A row is found by its label, by its name, and by those of the boxes around it. */
  #sift(rows: PaneRow[], words: string[], around: string): boolean {
    const kept = rows.filter(({ member, children }) => {
      const { widget, description, name } = member;
      if (widget.hidden || member.settings.visible === false) return false;
      const text = `${around} ${searchable(`${description} ${name}`)}`;
      const isFound = children.length
        ? this.#sift(children, words, text)
        : words.every((word) => text.includes(word));
      if (!isFound) this.#hide(widget);
      else if (children.length && widget.localName === 'shao-folder') this.#open(widget);
      return isFound;
    });
    return kept.length > 0;
  }

  #hide(widget: HTMLElement): void {
    widget.hidden = true;
    this.#hidden.push(widget);
  }

  #open(widget: HTMLElement): void {
    const folder = widget as HTMLElementTagNameMap['shao-folder'];
    folder.peeking = true;
    this.#opened.push(folder);
  }
}
