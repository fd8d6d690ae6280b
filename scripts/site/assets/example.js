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
    classList.toggle('floats', 'floats' in document.currentScript.dataset);
    const fit = () => (frameElement.style.height = `${document.body.offsetHeight}px`);
    // Resizing within the observer's call would be reported as a loop.
    const observer = new ResizeObserver(() => requestAnimationFrame(fit));
    addEventListener('DOMContentLoaded', () => observer.observe(document.body));
  }
}
