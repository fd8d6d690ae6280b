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

/** The scheme that each shell asks of the page. The latest counts. */
const claims = new Map<object, Scheme>();
let pageOwnScheme = '';

/** Gives the page's background and scroll bars a shell's scheme. Without one, withdraws that shell's. */
export function setPageScheme(shell: object, scheme?: Scheme): void {
  if (claims.get(shell) === scheme) return;
  const { style } = document.documentElement;
  if (!claims.size) pageOwnScheme = style.colorScheme;
  claims.delete(shell);
  if (scheme) claims.set(shell, scheme);
  style.colorScheme = [...claims.values()].at(-1) ?? pageOwnScheme;
}
