import type { CSSResultGroup } from 'lit';
import { asFlag } from '../../core/readers.js';
import { prop } from '../base/element.js';
import { fillSelect, renderSelect, selectStyles } from './native-select.js';
import { SingleSelection } from './selection.js';

/** One choice in a native `<select>`. */
export abstract class SingleSelect extends SingleSelection {
  static override styles: CSSResultGroup = [SingleSelection.styles, selectStyles];

  /** Whether a form needs an option chosen whose value is not empty. */
  @prop(asFlag, false) required!: boolean;

  protected override renderControl(rows?: number): unknown {
    return renderSelect({
      name: this.accessibleName,
      widget: this,
      rows,
      choose: ({ selectedIndex }) => {
        // A list box lets the user clear the choice, but this widget always has one.
        this.commit(selectedIndex < 0 ? this.value : this.list.values[selectedIndex]);
      },
    });
  }

  protected override updated(): void {
    fillSelect(this.target, this.list).selectedIndex = this.index;
  }
}
