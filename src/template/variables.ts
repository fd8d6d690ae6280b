import { isPlainObject } from '../core/equal.js';
import { quote } from '../core/errors.js';
import { isInstance } from '../core/instance.js';

const VARIABLE = /\{\{\s*([\p{L}_][\p{L}\p{N}_-]*)\s*\}\}/gu;

// The attributes that may hold a variable. In others, such as `href` and `onclick`, its value could
// load or run something.
const TEXT_ATTRIBUTES: ReadonlySet<string> = new Set([
  'alt',
  'aria-label',
  'description',
  'placeholder',
  'title',
  'tooltip',
]);

/** The places in a template that show `{{ variables }}`. */
export class VariableSites {
  /** Messages about variables that stand where they cannot be shown. */
  readonly misplaced: string[] = [];
  /** Each text node or attribute that has a variable, with its text as the template wrote it. */
  readonly #sites = new Map<Node, string>();

  constructor(content: DocumentFragment) {
    const walker = document.createTreeWalker(
      content,
      NodeFilter.SHOW_ELEMENT | NodeFilter.SHOW_TEXT,
    );
    for (let node = walker.nextNode(); node; node = walker.nextNode()) {
      if (isInstance(node, Element)) {
        for (const attribute of [...node.attributes]) this.#note(attribute);
      } else if (!node.parentElement?.matches('script,style')) {
        this.#note(node);
      }
    }
  }

  /** Shows the values. Returns the names that have none. */
  fill(values: Record<string, unknown>): Set<string> {
    const missing = new Set<string>();
    for (const [node, pattern] of this.#sites) {
      const text = pattern.replace(VARIABLE, (_, name: string) => {
        const value = Object.hasOwn(values, name) ? values[name] : undefined;
        if (value === undefined) missing.add(name);
        return isPlainObject(value) ? quote(value) : String(value ?? '');
      });
      if (node.nodeValue !== text) node.nodeValue = text;
    }
    return missing;
  }

  #note(node: Node): void {
    const pattern = node.nodeValue!;
    const first = pattern.match(VARIABLE)?.[0];
    if (!first) return;
    if (isInstance(node, Attr) && !TEXT_ATTRIBUTES.has(node.name)) {
      node.ownerElement!.removeAttributeNode(node);
      this.misplaced.push(
        `${first} cannot stand in the ${node.name} attribute: variables are text.`,
      );
    } else {
      this.#sites.set(node, pattern);
    }
  }
}
