import { adoptStyles, html, nothing, render } from 'lit';
import { hostStyles } from '../elements/base/theme.js';
import { shellStyles } from './shell-styles.js';
import { createWrapper } from './wrapper.js';

/** The blocks in which a child of `<shao-template>` replaces the template's content. `main` shows both. */
const REGIONS = ['header', 'nav', 'sidebar', 'footer'];

export const BLOCKS = [...REGIONS, 'main'];

const MENU = 'M4 6h16M4 12h16M4 18h16';
const CLOSE = 'M6 6l12 12M18 6L6 18';
const MOON = 'M20 14.5A8.5 8.5 0 0 1 9.5 4 8.5 8.5 0 1 0 20 14.5z';
const SUN =
  'M12 8a4 4 0 1 0 0 8 4 4 0 0 0 0-8M12 2v2m0 16v2M2 12h2m16 0h2M5 5l1.4 1.4m11.2 11.2L19 19M5 19l1.4-1.4M17.6 6.4L19 5';

const icon = (path: string): unknown =>
  html`<svg viewBox="0 0 24 24" aria-hidden="true"><path d=${path}></path></svg>`;

interface ShellState {
  heading: string;
  embedded: boolean;
  dark: boolean;
  toggleTheme(): void;
}

const createSlot = (name: string, slot: string): HTMLSlotElement =>
  Object.assign(document.createElement('slot'), { name, slot });

/**
 * The base template. It has a shadow root of its own, where the stylesheet of a template that
 * extends it does not reach, and that template's blocks are its children.
 */
export class Shell {
  readonly element = createWrapper();
  readonly #root = this.element.attachShadow({ mode: 'open' });
  /** For each region, the slot that passes the page's children on to it. */
  readonly #passes = new Map(REGIONS.map((name) => [name, createSlot(name, `page-${name}`)]));
  #state!: ShellState;
  #open = false;

  constructor(blocks: DocumentFragment) {
    for (const block of blocks.children) if (block.slot === 'main') block.removeAttribute('slot');
    // The shell's slots go after the blocks: of two slots with one name, the first gets the children.
    this.element.append(
      blocks,
      ...this.#passes.values(),
      createSlot('', ''),
      createSlot('main', ''),
    );
    this.element.setAttribute(
      'exportparts',
      'header,heading,sidebar,main,footer,sidebar-toggle,theme-toggle',
    );
    adoptStyles(this.#root, [hostStyles, shellStyles]);
  }

  /** False for a node in a block that the page has replaced. */
  shows(node: Element): boolean {
    while (node.parentElement && node.parentElement !== this.element) node = node.parentElement;
    return !!node.assignedSlot;
  }

  update(state: ShellState): void {
    this.#state = state;
    render(state.embedded ? this.#compact() : this.#page(), this.#root);
  }

  #pageFills(region: string): boolean {
    return this.#passes.get(region)!.assignedNodes().length > 0;
  }

  #has(region: string): boolean {
    return (
      this.#pageFills(region) || [...this.element.children].some(({ slot }) => slot === region)
    );
  }

  #block(region: string, fallback?: unknown): unknown {
    return html`<slot name=${this.#pageFills(region) ? `page-${region}` : region}
      >${fallback}</slot
    >`;
  }

  #page(): unknown {
    const { heading, dark, toggleTheme } = this.#state;
    const open = this.#open;
    const title = heading || this.element.ownerDocument.title || 'Dashboard';
    return html`<div class="shell page" @keydown=${this.#onKey}>
      <header part="header">
        <button
          part="sidebar-toggle"
          aria-label="Sidebar"
          aria-controls="sidebar"
          aria-expanded=${open}
          ?hidden=${!this.#has('sidebar')}
          @click=${() => this.#setOpen(!open)}
        >
          ${icon(open ? CLOSE : MENU)}
        </button>
        <div class="title">${this.#block('header', html`<h1 part="heading">${title}</h1>`)}</div>
        <nav class="nav" aria-label="Site" ?hidden=${!this.#has('nav')}>${this.#block('nav')}</nav>
        <button
          part="theme-toggle"
          role="switch"
          aria-label="Dark theme"
          aria-checked=${dark}
          title=${dark ? 'Switch to the light theme' : 'Switch to the dark theme'}
          @click=${toggleTheme}
        >
          ${icon(dark ? SUN : MOON)}
        </button>
      </header>
      <div class="body">
        <aside
          id="sidebar"
          part="sidebar"
          class=${open ? 'open' : ''}
          aria-label="Sidebar"
          ?hidden=${!this.#has('sidebar')}
        >
          <div class="controls">${this.#block('sidebar')}</div>
        </aside>
        <main part="main"><slot></slot></main>
      </div>
      <footer part="footer">${this.#block('footer', 'Made with shaolin-elements')}</footer>
    </div>`;
  }

  /** The embedded shell. It has no landmarks and no `<h1>`, which belong to the page around it. */
  #compact(): unknown {
    const { heading } = this.#state;
    const title = heading ? html`<h2 part="heading">${heading}</h2>` : nothing;
    return html`<div class="shell compact">
      <div part="header" ?hidden=${!heading && !this.#has('header') && !this.#has('nav')}>
        <div class="title">${this.#block('header', title)}</div>
        <div class="nav">${this.#block('nav')}</div>
      </div>
      <div class="body">
        <div part="sidebar" ?hidden=${!this.#has('sidebar')}>
          <div class="controls">${this.#block('sidebar')}</div>
        </div>
        <div part="main"><slot></slot></div>
      </div>
      <div part="footer" ?hidden=${!this.#has('footer')}>${this.#block('footer')}</div>
    </div>`;
  }

  #setOpen(open: boolean): void {
    this.#open = open;
    this.update(this.#state);
  }

  readonly #onKey = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape' || event.defaultPrevented || !this.#open) return;
    const toggle = this.#root.querySelector('button')!;
    // On a wide screen the button is not shown, and the sidebar does not fold.
    if (!toggle.offsetWidth) return;
    if (event.composedPath().includes(this.#root.querySelector('aside')!)) toggle.focus();
    this.#setOpen(false);
  };
}
