import type { CSSResultGroup, PropertyDeclarations } from 'lit';
import { define, ShaoElement } from '../base/element.js';
import { errorStyles } from '../base/error-styles.js';
import { hostStyles } from '../base/theme.js';
import { tableStyles } from './table-styles.js';
import { TableView } from './table-view.js';

/** @internal How an output shows records and other objects. */
export class ShaoTable extends ShaoElement {
  static override styles: CSSResultGroup = [hostStyles, errorStyles, tableStyles];
  // Declared so that Lit restores data that was set before this file loaded.
  static override properties: PropertyDeclarations = {
    data: { noAccessor: true, attribute: false },
  };

  #data?: object;
  readonly #view = new TableView(this);

  get data(): object | undefined {
    return this.#data;
  }

  /** Setting the same object reads it again, since its content may have changed. */
  set data(data: object | undefined) {
    this.#data = data;
    this.#view.sheets.read(data ?? {});
  }

  protected override render(): unknown {
    return this.#view.render();
  }
}

define('shao-table', ShaoTable);
