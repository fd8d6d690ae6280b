export type Scheme = 'light' | 'dark';

const STORAGE_KEY = 'shaolin-elements.theme';

export const systemDark = (): MediaQueryList => matchMedia('(prefers-color-scheme: dark)');

export const systemScheme = (): Scheme => (systemDark().matches ? 'dark' : 'light');

/** What the visitor last chose with the switch, on any page of this origin. */
export function rememberedScheme(): Scheme | undefined {
  try {
    const scheme = localStorage.getItem(STORAGE_KEY);
    return scheme === 'light' || scheme === 'dark' ? scheme : undefined;
  } catch {
    return undefined;
  }
}

/** Stores the visitor's choice. Choosing the system's scheme clears it, so the page follows the system. */
export function rememberScheme(scheme: Scheme): void {
  try {
    if (scheme === systemScheme()) localStorage.removeItem(STORAGE_KEY);
    else localStorage.setItem(STORAGE_KEY, scheme);
  } catch {
    // Where storage is blocked, the choice lasts as long as the page.
  }
}

interface Claims {
  /** The scheme that each shell asks of the page. The latest counts. */
  schemes: Map<Element, Scheme>;
  ownScheme: string;
}

const claimsOnPage = new WeakMap<Document, Claims>();
/** A shell that has moved to another document withdraws its scheme from the one that it left. */
const claimedPage = new WeakMap<Element, Document>();

/** Gives the page's background and scroll bars a shell's scheme. Without one, withdraws that shell's. */
export function setPageScheme(shell: Element, scheme?: Scheme): void {
  const page = scheme ? shell.ownerDocument : claimedPage.get(shell);
  if (!page) return;
  claimedPage.set(shell, page);
  const claims = claimsOnPage.get(page) ?? { schemes: new Map<Element, Scheme>(), ownScheme: '' };
  claimsOnPage.set(page, claims);
  const { schemes } = claims;
  if (schemes.get(shell) === scheme) return;
  const { style } = page.documentElement;
  if (!schemes.size) claims.ownScheme = style.colorScheme;
  schemes.delete(shell);
  if (scheme) schemes.set(shell, scheme);
  style.colorScheme = [...schemes.values()].at(-1) ?? claims.ownScheme;
}
