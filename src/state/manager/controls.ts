import { same } from '../../core/equal.js';
import { dashboard as createDashboard } from '../../dashboard/create.js';
import type { Member } from '../../elements/base/member.js';
import { keepPrivate } from '../../elements/base/ownership.js';
import { fieldsOf, type Field } from './fields.js';
import { amountIn, parseLength, sliderRange } from './lengths.js';
import { SCRIPT } from './script.js';

const FEWEST_ROWS = 6;

/** Sets what differs. New options rebuild a list, which would close it or lose its scroll. */
function update(widget: object, properties: object): void {
  for (const [key, value] of Object.entries(properties)) {
    if (!same(Reflect.get(widget, key), value)) Reflect.set(widget, key, value);
  }
}

/** The manager's own dashboard: shows what can be chosen, and the editor for the chosen field. */
export class Controls {
  // Private, so that the manager can sit inside the dashboard that it styles.
  readonly element = keepPrivate(createDashboard(SCRIPT));
  readonly widgets = this.element.components;
  member?: Member;
  field?: Field;

  /** `busy` names a control that is in use, and must keep what the user has put in it. */
  show(components: [path: string, Member][], busy?: string): void {
    const { component, group, place, trait, choice, editor } = this.widgets;
    update(component, { options: components.map(([path]) => path) });
    const member = (this.member = new Map(components).get(component.value));
    const fields = member ? fieldsOf(member, group.value, place.value) : [];
    const label = (field: Field): string =>
      field.isSet() ? `${field.name}: ${field.text() || '(empty)'}` : field.name;
    update(trait, {
      options: fields.map((field) => [label(field), field.name]),
      rows: Math.max(FEWEST_ROWS, fields.length),
    });
    const field = (this.field = fields.find(({ name }) => name === trait.value));
    for (const control of [choice, group, trait, editor]) control.disabled = !field;
    place.disabled = !field?.element || member!.widget === member!.target;
    this.#showEditor(field, busy);
  }

  #showEditor(field: Field | undefined, busy?: string): void {
    const { keyword, amount, unit, flag, value, current } = this.widgets;
    const editor = field?.editor;
    const text = field?.text() ?? '';
    const now = field?.current() ?? '';
    keyword.visible = editor === 'keyword';
    amount.visible = unit.visible = editor === 'length';
    flag.visible = editor === 'flag';
    value.disabled = editor === 'flag';
    if (busy !== 'value') value.value = text;
    value.placeholder = field?.element ? now : '';
    current.value = field ? `Current ${field.name}: ${now || '(empty)'}` : '';
    if (!field) return;
    this.widgets.default.disabled = !field.isSet();
    if (editor === 'flag') flag.value = text === 'true';
    if (editor === 'keyword') {
      const chosen = field.isSet() ? text : '';
      const custom = chosen && !field.keywords!.includes(chosen) ? [['(custom)', chosen]] : [];
      update(keyword, { options: [['(default)', ''], ...field.keywords!, ...custom] });
      keyword.value = chosen;
    }
    if (editor === 'length' && busy !== 'amount') {
      unit.value = parseLength(text)?.unit ?? unit.value;
      const number = amountIn(unit.value, field);
      Object.assign(amount, sliderRange(field.name, unit.value, number), { value: number });
    }
  }
}
