const isLight = (color: string): boolean => {
  const context = new OffscreenCanvas(1, 1).getContext('2d')!;
  context.fillStyle = color;
  context.fillRect(0, 0, 1, 1);
  const [red = 0, green = 0, blue = 0] = context.getImageData(0, 0, 1, 1).data;
  return red + green + blue > 3 * 128;
};

/**
 * Gives an element the colour scheme of its host. Each host marks a dark theme in its own way, and
 * few set `color-scheme`, but all of them make the text light.
 */
export function followTheme(element: HTMLElement, signal: AbortSignal): void {
  const probe = element.appendChild(document.createElement('span'));
  // The end of a transition is the one event that tells of a new inherited colour.
  probe.style.cssText = 'position:absolute;transition:color 1ms';
  const follow = (): void => {
    if (!element.isConnected) return;
    element.style.colorScheme = isLight(getComputedStyle(element).color) ? 'dark' : 'light';
  };
  element.style.color = 'var(--jp-content-font-color1, inherit)';
  probe.addEventListener('transitionend', follow);
  // For when it enters the page, or shows again after a change of theme.
  const resizes = new ResizeObserver(follow);
  resizes.observe(element);
  // JupyterLab hides its page for a moment as it changes the theme, which can drop the transition.
  const marks = new MutationObserver(follow);
  marks.observe(document.body, { attributeFilter: ['data-jp-theme-name'] });
  signal.addEventListener('abort', () => [resizes, marks].forEach((each) => each.disconnect()));
}
