// Runs first in the page of each example: shows what it logs, and fits its frame to it.
{
  const KEPT_LINES = 6;
  const { classList } = document.documentElement;
  const lines = [];
  const shown = document.createElement('pre');
  shown.className = 'console';
  shown.role = 'log';

  const { log } = console;
  console.log = (...values) => {
    log(...values);
    const texts = values.map((value) =>
      typeof value === 'object' ? JSON.stringify(value) : value,
    );
    lines.push(`› ${texts.join(' ').trim()}`);
    shown.textContent = lines.slice(-KEPT_LINES).join('\n');
    document.body.append(shown);
  };

  if (frameElement) {
    classList.add('framed');
    classList.toggle('opens-list', 'opensList' in document.currentScript.dataset);
    addEventListener('DOMContentLoaded', () => {
      // A floating pane adds nothing to the body's height.
      const pane = document.querySelector('shao-pane');
      function fit() {
        const height = Math.max(document.body.offsetHeight, pane ? pane.offsetHeight + 64 : 0);
        frameElement.style.height = `${height}px`;
      }
      // Resizing within the observer's call would be reported as a loop.
      const observer = new ResizeObserver(() => requestAnimationFrame(fit));
      observer.observe(document.body);
      if (pane) observer.observe(pane);
    });
  }
}
