import { nothing } from 'lit';
import type { OptionList } from '../../core/options.js';
import type { Hosting, View } from '../base/lazy-view.js';
import type { ShaoCombo } from './combo.js';
import { chipActionFor, chipStyles, renderChips, renderRemover } from './combobox/chips.js';
import { Combobox } from './combobox/combobox.js';
import { keyListener } from '../base/key-listener.js';
import { comboboxStyles } from './combobox/styles.js';

type Host = Hosting<ShaoCombo> & {
  readonly list: OptionList;
  readonly index: number;
  choose(index: number): unknown;
};

export const styles = [comboboxStyles, chipStyles];

class ComboView implements View {
  readonly #host: Host;
  readonly #combobox: Combobox;

  constructor(host: Host) {
    this.#host = host;
    this.#combobox = new Combobox(host, {
      labels: () => host.list.labels,
      chosen: () => this.#chosen,
      choose: (index) => (host.multiple ? this.#toggle(index) : host.commit(host.choose(index))),
      emptied: () => host.placeholder && host.commit(null),
    });
    host.renderRoot.addEventListener('keydown', keyListener(chipActionFor));
  }

  render(): unknown {
    const { multiple, placeholder, inactive, accessibleName } = this.#host;
    const chosen = this.#chosen;
    const canClear = chosen.length > 0 && (multiple || placeholder) && !inactive;
    const clear = (): void => this.#commitFromButton(multiple ? [] : null);
    return this.#combobox.render({
      ...(multiple && this.#renderChips(chosen)),
      after: canClear ? renderRemover(`Clear ${accessibleName}`, false, clear) : nothing,
    });
  }

  discardDraft(): void {
    this.#combobox.close();
  }

  /** The indices of the chosen options. A value that waits for its options has none. */
  get #chosen(): number[] {
    const { multiple, list, value } = this.#host;
    const indices = multiple
      ? (value as unknown[]).map((item) => list.indexOf(item))
      : [this.#host.index];
    return indices.filter((index) => index >= 0);
  }

  #renderChips(chosen: number[]): ReturnType<typeof renderChips> {
    const { list, inactive } = this.#host;
    return renderChips({
      labels: chosen.map((index) => list.labels[index]!),
      disabled: inactive,
      remove: (place) => this.#commitFromButton(this.#valuesAt(chosen.toSpliced(place, 1))),
      listAll: () => {
        this.#combobox.close();
        this.#combobox.input.focus();
        this.#combobox.open(chosen);
      },
    });
  }

  #valuesAt(indices: number[]): unknown[] {
    const { values } = this.#host.list;
    return indices.map((index) => values[index]);
  }

  #toggle(row: number): void {
    const { list } = this.#host;
    // Of options that share a value, the first stands for them all.
    const index = list.indexOf(list.values[row]);
    const chosen = this.#chosen;
    const others = chosen.filter((each) => each !== index);
    this.#host.commit(this.#valuesAt(others.length < chosen.length ? others : [...chosen, index]));
  }

  #commitFromButton(value: unknown): void {
    const host = this.#host;
    // The button is about to go. A tap brings no focus, and so no on-screen keyboard.
    if (host.shadowRoot!.activeElement) this.#combobox.input.focus();
    if (!host.multiple) this.#combobox.close();
    host.commit(value);
  }
}

export const createView = (host: Host): View => new ComboView(host);
