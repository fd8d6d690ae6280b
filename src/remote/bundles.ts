import { display } from '../core/display.js';
import '../elements/text/html.js';
import '../elements/text/markdown.js';
import { drawing } from './drawings.js';
import { rendererFor, withoutVersion } from './renderers.js';
import { textBlock } from './terminal-text.js';

interface ImageMetadata {
  width?: number;
  alt?: string;
}

/** One thing in several media types, as Jupyter displays it. */
export interface Bundle {
  data: Record<string, unknown>;
  metadata?: Record<string, unknown>;
}

const IMAGE_TYPES = ['image/svg+xml', 'image/png', 'image/jpeg', 'image/gif', 'image/webp'];

// As SymPy and IPython's Math write it.
const ONE_FORMULA = /^\$\$?([^$]+)\$\$?$/;

/** The charts that only a library can draw, by their media type without its version. */
const LIBRARIES = new Map([
  ['application/vnd.plotly+json', 'plotly.js'],
  ['application/vnd.vegalite+json', 'vega-embed'],
  ['application/vnd.vega+json', 'vega-embed'],
]);

/** SVG goes in an image too, where its scripts do not run and it loads nothing. */
function image(type: string, content: string, { data, metadata = {} }: Bundle): HTMLElement {
  const { width, alt } = (metadata[type] ?? {}) as ImageMetadata;
  const element = new Image(width);
  element.alt = alt || String(data['text/plain'] ?? 'Image');
  element.src =
    type === 'image/svg+xml'
      ? `data:${type},${encodeURIComponent(content)}`
      : `data:${type};base64,${content}`;
  if (metadata.needs_background) {
    element.style.background = metadata.needs_background === 'dark' ? '#000' : '#fff';
  }
  return element;
}

function byRenderer({ data }: Bundle): HTMLElement | undefined {
  // Every bundle has plain text, as its last resort.
  const richer = Object.keys(data).filter((type) => type !== 'text/plain');
  for (const type of richer.length ? richer : Object.keys(data)) {
    const render = rendererFor(type);
    if (render) return drawing(type, render, data[type]);
  }
  return undefined;
}

function missingLibrary({ data }: Bundle): HTMLElement | undefined {
  for (const type of Object.keys(data)) {
    const library = LIBRARIES.get(withoutVersion(type));
    if (!library) continue;
    return textBlock(
      `This chart needs ${library}. Load it in the page, and draw with it in defineRenderer('${type}', …).`,
    );
  }
  return undefined;
}

/** The richest form of a bundle that is safe, as something that an output shows. */
export function fromBundle(bundle: Bundle): unknown {
  const { data } = bundle;
  const text = (type: string): string => [data[type] ?? ''].flat().join('');
  const imageType = IMAGE_TYPES.find((type) => data[type]);
  const chart = byRenderer(bundle) ?? (imageType ? undefined : missingLibrary(bundle));
  if (chart) return chart;
  const markup = text('text/html');
  // Markup that draws by script is empty once it is sanitised.
  if (markup && !(imageType && /<script/i.test(markup))) {
    return display('shao-html', { value: markup });
  }
  if (data['text/markdown']) return display('shao-markdown', { value: text('text/markdown') });
  if (imageType) return image(imageType, text(imageType), bundle);
  const formula = ONE_FORMULA.exec(text('text/latex'))?.[1];
  if (formula) return display('shao-markdown', { value: `$$${formula}$$` });
  const json = data['application/json'];
  if (json !== undefined) return textBlock(JSON.stringify(json, null, 2));
  const plain = text('text/plain');
  // Other LaTeX is not typeset, but its source says more than Python's default repr.
  return textBlock((/^<.* object.*>$/.test(plain) && text('text/latex')) || plain);
}
