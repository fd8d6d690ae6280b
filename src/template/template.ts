import { css, html, nothing, type CSSResultGroup } from 'lit';
import { isPlainObject } from '../core/equal.js';
import { messageOf, quote, refuse } from '../core/errors.js';
import { isInstance } from '../core/instance.js';
import { readLiteral } from '../core/literal.js';
import { asFlag, asText, oneOf } from '../core/readers.js';
import { define, prop, ShaoElement } from '../elements/base/element.js';
import { errorStyles } from '../elements/base/error-styles.js';
import { hostStyles } from '../elements/base/theme.js';
import { tallInRow } from '../elements/layout/styles.js';
import {
  rememberedScheme,
  rememberScheme,
  setPageScheme,
  systemDark,
  systemScheme,
  type Scheme,
} from './color-scheme.js';
import { Layout } from './layout.js';
import { setPageDefaults } from './page-defaults.js';
import { asMarkup, fetchTemplate, inlineTemplate, type Markup } from './source.js';

function asVariables(input: unknown): Record<string, unknown> {
  const variables = typeof input === 'string' ? readLiteral(input) : input;
  return isPlainObject(variables) ? variables : refuse(input, 'an object of names and values');
}

const styles = css`
  /* Widgets have overflow-wrap: anywhere, with which a page's tables shrink to a letter a line. */
  :host {
    overflow-wrap: break-word;
  }
  /* A row sets these for its own children. Reset, so that widgets in here do not inherit them. */
  :host > * {
    --_wide: initial;
    --_label: initial;
    --_top: initial;
  }
  :host(:state(page)) {
    color-scheme: light dark;
  }
  :host(:state(light)) {
    color-scheme: light;
  }
  :host(:state(dark)) {
    color-scheme: dark;
  }
  :host(:is(:state(page), :state(light), :state(dark))) {
    --_paper: var(--shao-background, light-dark(#fff, #15171c));
    background: var(--_paper);
    color: var(--shao-text, light-dark(#1c2026, #e4e7ec));
  }
  [part='error'] {
    margin-bottom: 0.5em;
  }
  @media print {
    :host(:state(dark)) {
      color-scheme: light;
    }
  }
`;

/**
 * Lays a page out: as an app shell, or by a template of your own.
 *
 * @tagname shao-template
 * @slot - The main area.
 * @slot header - Replaces the heading.
 * @slot nav - Links at the end of the header.
 * @slot sidebar - Controls beside the main area. On phones they fold away behind a button.
 * @slot footer - Replaces the footer's text.
 * @csspart header - The bar at the top.
 * @csspart heading - The title in it.
 * @csspart sidebar - The sidebar.
 * @csspart main - The main area.
 * @csspart footer - The bar at the bottom.
 * @csspart sidebar-toggle - The button that unfolds the sidebar on phones.
 * @csspart theme-toggle - The light and dark switch.
 * @csspart error - The messages about panels, variables and files that cannot be used.
 * @cssprop --shao-sidebar-width - The width of the sidebar.
 * @cssprop --shao-template-height - The least height of the shell. Default: that of the window.
 * @cssprop --shao-background - The colour behind the shell.
 * @cssprop --shao-text - The colour of its text.
 */
export class ShaoTemplate extends ShaoElement {
  static override styles: CSSResultGroup = [hostStyles, tallInRow, errorStyles, styles];

  /** The title in the header. Default: the document's. */
  @prop(asText, '') heading!: string;
  /** The colour scheme. `auto` follows the visitor's last choice, or else the system. */
  @prop(oneOf('auto', 'light', 'dark'), 'auto') theme!: 'auto' | 'light' | 'dark';
  /** Chooses the second template, or else the compact shell, for a notebook or an article. */
  @prop(asFlag, false) embedded!: boolean;
  /** A custom template, as markup or an element. It comes before `src` and a `<template>` child. */
  @prop(asMarkup, undefined, { attribute: false }) template?: string | HTMLTemplateElement;
  /** The URL of a custom template. */
  @prop(asText, '') src!: string;
  /** As `template`, for when it is `embedded`. */
  @prop(asMarkup, undefined, { attribute: false }) embeddedTemplate?: string | HTMLTemplateElement;
  /** As `src`, for when it is `embedded`. */
  @prop(asText, '') embeddedSrc!: string;
  /** The values of the template's `{{ variables }}`, by name. */
  @prop(asVariables, Object.freeze({})) variables!: Readonly<Record<string, unknown>>;

  /** @internal The calls that `takeEarlyCalls` recorded before this tag was defined. */
  declare earlyCalls?: [method: 'addPanel' | 'addVariable', name: string, value: never][];

  readonly #states = this.attachInternals().states;
  readonly #refresh = (): void => this.requestUpdate();
  #layout?: Layout;
  #file?: { src: string; template?: HTMLTemplateElement; error?: string };
  #system?: MediaQueryList;
  #missing = new Set<string>();
  #problems: string[] = [];
  #checkTimer?: number;

  constructor() {
    super();
    new MutationObserver((records) => {
      const isOfChild = ({ type, target }: MutationRecord): boolean =>
        (type === 'childList' ? target : target.parentNode) === this;
      if (records.some(isOfChild)) this.requestUpdate();
    }).observe(this, { childList: true, subtree: true, attributeFilter: ['slot'] });
  }

  /** Puts an element where the template has `<slot name="...">`, after those already there. */
  addPanel(name: string, element: Element): void {
    if (!isInstance(element, Element)) {
      return this.fail(`The panel "${name}" must be an element, not ${quote(element)}.`);
    }
    element.slot = name;
    this.append(element);
  }

  /** Gives `{{ name }}` its value, which shows as text. */
  addVariable(name: string, value: unknown): void {
    this.variables = { ...this.variables, [name]: value };
  }

  override connectedCallback(): void {
    super.connectedCallback();
    // The recorders of early calls are own properties, which would hide the real methods.
    for (const method of ['addPanel', 'addVariable']) Reflect.deleteProperty(this, method);
    for (const [method, name, value] of this.earlyCalls?.splice(0) ?? []) this[method](name, value);
    this.#system ??= systemDark();
    this.#system.addEventListener('change', this.#refresh);
    document.addEventListener('readystatechange', this.#refresh);
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#system?.removeEventListener('change', this.#refresh);
    document.removeEventListener('readystatechange', this.#refresh);
    setPageScheme(this);
    setPageDefaults(this, false);
  }

  protected override willUpdate(): void {
    const markup = this.#chooseMarkup();
    if (markup !== null && (!this.#layout || this.#layout.markup !== markup)) this.#use(markup);
    const variables = { heading: this.heading || this.ownerDocument.title, ...this.variables };
    this.#missing = this.#layout?.variables.fill(variables) ?? new Set();
  }

  protected override render(): unknown {
    const messages = this.#problems.join('\n');
    return html`${messages ? html`<pre part="error" role="alert">${messages}</pre>` : nothing}${
      this.#layout?.element
    }`;
  }

  // The shell is updated after rendering, since only then do its slots tell which regions have content.
  protected override updated(): void {
    const { heading, embedded } = this;
    const shell = this.#layout?.shell;
    const page = !!shell && !embedded;
    const chosen = this.#chosenScheme(page);
    const states = { page, light: chosen === 'light', dark: chosen === 'dark' };
    for (const [state, on] of Object.entries(states)) {
      if (on) this.#states.add(state);
      else this.#states.delete(state);
    }
    setPageDefaults(this, page && this.isConnected);
    setPageScheme(this, page && this.isConnected ? chosen : undefined);
    const dark = (chosen ?? systemScheme()) === 'dark';
    shell?.update({
      heading,
      embedded,
      dark,
      toggleTheme: () => this.#pick(dark ? 'light' : 'dark'),
    });

    // The check waits a task, so that the page's scripts can add panels and variables first.
    clearTimeout(this.#checkTimer);
    if (document.readyState === 'complete')
      this.#checkTimer = window.setTimeout(() => this.#check());
  }

  /** The scheme that the page's author or its visitor chose, if either did. */
  #chosenScheme(isPage: boolean): Scheme | undefined {
    if (this.theme !== 'auto') return this.theme;
    return isPage ? rememberedScheme() : undefined;
  }

  #pick(scheme: Scheme): void {
    rememberScheme(scheme);
    this.theme = scheme === systemScheme() ? 'auto' : scheme;
    this.requestUpdate();
  }

  /** The custom template, undefined for the plain shell, or null while a file is loading. */
  #chooseMarkup(): Markup | undefined | null {
    const sources = [
      [true, this.embeddedTemplate, this.embeddedSrc],
      [false, this.template, this.src],
    ] as const;
    for (const [embedded, given, src] of sources.slice(this.embedded ? 0 : 1)) {
      if (!given && src) return this.#fromFile(src);
      const markup = given ?? inlineTemplate(this, embedded);
      if (!markup) continue;
      this.#file = undefined;
      return markup;
    }
    this.#file = undefined;
    return undefined;
  }

  #fromFile(src: string): Markup | undefined | null {
    if (this.#file?.src !== src) {
      const file = { src };
      this.#file = file;
      this.renderAfter(
        fetchTemplate(src).then(
          (template) => Object.assign(file, { template }),
          (error) => Object.assign(file, { error: messageOf(error) }),
        ),
      );
    }
    return this.#file.error ? this.#layout?.markup : (this.#file.template ?? null);
  }

  #use(markup?: Markup): void {
    const layout = new Layout(markup);
    this.#layout = layout;
    this.useStyles(layout.styles);
    void layout.styled?.then(this.#refresh);
    layout.loadTags();
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    await super.getUpdateComplete();
    if (this.isConnected) await this.#layout?.styled;
    return super.getUpdateComplete();
  }

  #findProblems(): string[] {
    const file = this.#file;
    if (file && !file.template) return file.error ? [file.error] : [];
    const layout = this.#layout!;
    const missing = [...this.#missing].map((name) => `The variable "${name}" has no value.`);
    return [...new Set([...layout.problems, ...layout.strayPanels(this), ...missing])];
  }

  #check(): void {
    if (!this.isConnected) return;
    const old = this.#problems;
    const problems = this.#findProblems();
    if (problems.join() === old.join()) return;
    this.#problems = problems;
    this.requestUpdate();
    for (const problem of problems) if (!old.includes(problem)) this.fail(problem);
  }
}

define('shao-template', ShaoTemplate);

declare global {
  interface HTMLElementTagNameMap {
    'shao-template': ShaoTemplate;
  }
}
