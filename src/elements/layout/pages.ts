import { css, type CSSResultGroup } from 'lit';
import { asList, looksLikeList } from '../../core/literal.js';
import { asNumber, asText } from '../../core/readers.js';
import { atTickEnd } from '../../core/tick.js';
import { memberOf, type Kind } from '../base/member.js';
import { prop } from '../base/element.js';
import { controlHeight, hostStyles } from '../base/theme.js';
import { ShaoWidget } from '../base/widget.js';
import { Container } from './container.js';
import { headerStyles } from './header-styles.js';
import { columnContent, tallInRow } from './styles.js';

const styles = css`
  button {
    min-height: calc(${controlHeight} + 0.25em);
  }
  [part='panel'] {
    ${columnContent}
    --_caption: none;
  }
`;

const asTitles = (input: unknown): string[] =>
  typeof input === 'string' && !looksLikeList(input)
    ? input.split(',').map((title) => title.trim())
    : asList(input).map(asText);

const settingsOf = (page?: Element): Record<string, unknown> =>
  (page && memberOf(page)?.settings) ?? {};

/** Whether a page's `show_if` fails, which hides its header too. */
export function isWithdrawn(page?: Element): boolean {
  const { showIf, visible } = settingsOf(page);
  return !!showIf && visible === false;
}

/** Whether one of a page's conditions keeps it from being opened. */
export function isLocked(page?: Element): boolean {
  const { enableIf, disabled } = settingsOf(page);
  return isWithdrawn(page) || (!!enableIf && !!disabled);
}

/**
 * The base of containers that show one child at a time. The value is that child's index.
 *
 * @slot - The pages, one child each.
 * @csspart header - Each page's button.
 * @csspart panel - The space around a page.
 */
export abstract class Pages<T extends number | null> extends Container<T> {
  static override styles: CSSResultGroup = [hostStyles, tallInRow, headerStyles, styles];
  // Assigning slots by hand needs no `slot` attributes on the children.
  static override shadowRootOptions: ShadowRootInit = { mode: 'open', slotAssignment: 'manual' };

  /** The pages' titles, as a list or separated by commas. Default: each child's description. */
  @prop(asTitles, []) titles!: string[];

  readonly #observer = new MutationObserver(() => this.pagesChanged());
  /** Whether this tick has asked for a page that is not there, and may yet be appended. */
  #pageMissing = false;

  constructor() {
    super();
    this.#observer.observe(this, { childList: true });
  }

  /**
   * The index of the open page.
   * @attr value
   */
  override get value(): T {
    if (this.#pageMissing) this.#takeNewPages();
    return super.value;
  }

  override set value(value: T | null | undefined) {
    super.value = value;
  }

  /** @internal */
  override get kind(): Kind {
    return 'display';
  }

  /** @internal */
  override get savedValue(): unknown {
    return this.value;
  }

  override focus(options?: FocusOptions): void {
    ShaoWidget.prototype.focus.call(this, options);
  }

  protected get pages(): Element[] {
    return [...this.children].filter((child) => !child.matches('script,style,template'));
  }

  protected get pageTitles(): string[] {
    return this.pages.map(
      (page, index) =>
        this.titles[index] ||
        (page as Partial<ShaoWidget>).description ||
        page.getAttribute('description') ||
        `Page ${index + 1}`,
    );
  }

  protected override constrain(input: unknown): T {
    const count = this.pages.length;
    // While pages are still arriving, the index waits for them.
    const arriving = !count || (this.isConnected && document.readyState === 'loading');
    const index = Math.max(0, Math.round(asNumber(input)));
    if (arriving || index < count) return this.#openable(index);
    this.#awaitPage();
    return this.#openable(count - 1);
  }

  protected override fallback(): T {
    return this.#openable(0);
  }

  /** @internal What is open in place of a page that is locked. */
  protected insteadOf(index: number): T {
    const first = this.pages.findIndex((page) => !isLocked(page));
    return (first < 0 ? index : first) as T;
  }

  protected override updated(): void {
    const { pages } = this;
    this.renderRoot.querySelectorAll('slot').forEach((slot, index) => slot.assign(pages[index]!));
  }

  /** Moves focus among the headers by the arrow keys given, Home and End. Returns the new index. */
  protected moveFocus(event: KeyboardEvent, previous: string, next: string): number | undefined {
    const all = [...this.renderRoot.querySelectorAll('button')];
    const headers = all.filter(({ disabled }) => !disabled);
    const from = headers.indexOf(event.target as HTMLButtonElement);
    const to = { [previous]: from - 1, [next]: from + 1, Home: 0, End: -1 }[event.key];
    if (to === undefined || event.altKey) return undefined;
    event.preventDefault();
    const header = headers.at(to % headers.length)!;
    header.focus();
    return all.indexOf(header);
  }

  #openable(index: number): T {
    return isLocked(this.pages[index]) ? this.insteadOf(index) : (index as T);
  }

  /** @internal Call when pages have come or gone, or the condition of one has changed. */
  pagesChanged(): void {
    this.refitValue();
    this.requestUpdate();
  }

  // The observer alone would tell of the page after the tick, when the index has been forgotten.
  #takeNewPages(): void {
    if (this.#observer.takeRecords().length) this.pagesChanged();
  }

  #awaitPage(): void {
    if (this.#pageMissing) return;
    this.#pageMissing = true;
    atTickEnd(() => {
      this.#takeNewPages();
      this.#pageMissing = false;
    });
  }
}

/** Not `instanceof`, since it may belong to another copy of the library. */
export const isPages = (element: Element): element is Pages<number> => 'pagesChanged' in element;
