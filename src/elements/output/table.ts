import { html } from 'lit';
import { asIs } from '../../core/readers.js';
import { define, prop, ShaoElement } from '../base/element.js';

/** Shows an object as a key and value table. */
export class ShaoTable extends ShaoElement {
  @prop(asIs, undefined, { attribute: false }) data?: object;

  protected override render(): unknown {
    return html`<table>
      ${Object.entries(this.data ?? {}).map(
        ([key, value]) =>
          html`<tr>
            <th>${key}</th>
            <td>${JSON.stringify(value)}</td>
          </tr>`,
      )}
    </table>`;
  }
}

define('shao-table', ShaoTable);
