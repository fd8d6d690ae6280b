import type { CSSResultGroup } from 'lit';
import { asFlag } from '../../core/readers.js';
import { prop } from '../base/element.js';
import { waitForPicker } from '../base/picker.js';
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
        this.commit(selectedIndex < 0 ? this.value : this.choose(selectedIndex));
      },
    });
  }

  protected override updated(): void {
    const { index } = this;
    const select = fillSelect(this.target, this.list, index);
    if (select.selectedIndex !== index && !waitForPicker(this, select))
      select.selectedIndex = index;
  }
}
