import { display } from '../core/display.js';
import '../elements/text/html.js';
import '../elements/text/markdown.js';
import { plainText } from './terminal-text.js';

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

export function textBlock(text: string): HTMLElement {
  const block = document.createElement('pre');
  block.textContent = plainText(text);
  Object.assign(block.style, { margin: '0', whiteSpace: 'pre-wrap' });
  return block;
}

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

/** The richest form of a bundle that is safe, as something that an output shows. */
export function fromBundle(bundle: Bundle): unknown {
  const { data } = bundle;
  const text = (type: string): string => [data[type] ?? ''].flat().join('');
  const imageType = IMAGE_TYPES.find((type) => data[type]);
  const markup = text('text/html');
  // Markup that draws by script is empty once it is sanitised.
  if (markup && !(imageType && /<script/i.test(markup))) {
    return display('shao-html', { value: markup });
  }
  if (data['text/markdown']) return display('shao-markdown', { value: text('text/markdown') });
  if (imageType) return image(imageType, text(imageType), bundle);
  const json = data['application/json'];
  if (json !== undefined) return textBlock(JSON.stringify(json, null, 2));
  return textBlock(text('text/plain'));
}
