import { isInstance } from '../core/instance.js';
import { LazyModule } from '../elements/base/lazy-module.js';
import type { Styles } from '../elements/base/sheets.js';
import { upgradeAnywhere } from '../elements/base/window.js';
import { BLOCKS, Shell } from './shell.js';
import { toTemplate, type Markup } from './source.js';
import { takeStyles, watchLinks } from './stylesheets.js';
import { VariableSites } from './variables.js';
import { createWrapper } from './wrapper.js';

// The CDN bundle loads these tags when it finds them in the document. It cannot see a template's
// markup, which is in a shadow root, so they are loaded here.
const OPTIONAL_TAGS: Record<string, LazyModule<unknown>> = {
  'shao-params': new LazyModule('<shao-params>', () => import('../params/index.js')),
  'shao-state-manager': new LazyModule(
    '<shao-state-manager>',
    () => import('../state/state-manager.js'),
  ),
};

const isPanel = (node: Node): node is Element | Text =>
  isInstance(node, Element)
    ? !node.matches('template,script,style,link')
    : isInstance(node, Text) && !!node.data.trim();

/** One use of a template: the shell, the shell with some blocks filled, or markup in its place. */
export class Layout {
  readonly markup?: Markup;
  readonly element: HTMLElement;
  readonly shell?: Shell;
  readonly styles: Styles[];
  readonly variables: VariableSites;
  /** What is wrong with the template itself. */
  readonly problems: string[];
  /** Settles when its linked stylesheets, if it has any, have loaded or failed. */
  readonly styled?: Promise<void>;

  constructor(markup?: Markup) {
    this.markup = markup;
    const content = markup
      ? document.importNode(toTemplate(markup).content, true)
      : new DocumentFragment();
    this.styles = takeStyles(content);
    this.variables = new VariableSites(content);
    const links = watchLinks(content);
    const blocks = [...content.children].map(({ slot }) => slot).filter(Boolean);
    this.problems = blocks
      .filter((name) => !BLOCKS.includes(name))
      .map((name) => `There is no block "${name}" to fill. The blocks are ${BLOCKS.join(', ')}.`)
      .concat(this.variables.misplaced);

    if (!markup || blocks.length) this.shell = new Shell(content);
    this.element = this.shell?.element ?? createWrapper();
    if (!this.shell) this.element.append(content);
    if (links.length) this.styled = this.#hideUntil(links);
  }

  /** Defines the optional tags that its markup uses. */
  loadTags(): void {
    for (const element of this.element.querySelectorAll(':not(:defined)')) {
      void OPTIONAL_TAGS[element.localName]?.load(element, () => upgradeAnywhere(element));
    }
  }

  /** Messages about the children of `host` that show nowhere. */
  strayPanels(host: Element): string[] {
    const shows = (slot: HTMLSlotElement | null): boolean =>
      !!slot && (this.shell?.shows(slot) ?? true);
    const slots = [...this.element.querySelectorAll('slot')];
    const names = [...new Set(slots.filter(({ name }) => name).map(({ name }) => name))];
    const known = names.length ? ` The slots are ${names.join(', ')}.` : '';
    return [...host.childNodes]
      .filter(isPanel)
      .filter((panel) => !shows(panel.assignedSlot))
      .map((panel) => {
        const name = (panel as Element).slot;
        if (!name) {
          const what = isInstance(panel, Element) ? `<${panel.localName}>` : 'Text';
          return `${what} names no slot, and the template shows no unnamed <slot>.${known}`;
        }
        return panel.assignedSlot
          ? `The slot for the panel "${name}" is in a block that a child replaces.`
          : `The template has no slot for the panel "${name}".${known}`;
      });
  }

  // The browser does not wait for a `<link>` in a shadow root, so the template would flash unstyled.
  async #hideUntil(links: Promise<string | undefined>[]): Promise<void> {
    this.element.style.opacity = '0';
    for (const problem of await Promise.all(links)) if (problem) this.problems.push(problem);
    this.element.style.opacity = '';
  }
}
