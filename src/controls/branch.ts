import { isObject } from '../core/equal.js';
import { messageOf } from '../core/errors.js';
import { keepPrivate } from '../elements/base/ownership.js';
import type { ShaoFolder } from '../elements/layout/folder.js';
import { isShowable, readEntry, type FolderEntry, type Settings } from './entry.js';
import { WrongKind, type Form } from './form.js';
import type { Holder, Property } from './property.js';
import { Row, type RowHost } from './row.js';
import { asMember, elementFor, formFor } from './widgets.js';

/** How many properties of one object get rows at a time. */
const PAGE = 200;

export interface BranchHost extends RowHost {
  added(row: Row): void;
  removed(row: Row): void;
}

const UNREADABLE = Symbol('unreadable');

function peek(property: Property): unknown {
  try {
    return property.read();
  } catch {
    // The row reads it again, and tells why.
    return UNREADABLE;
  }
}

/** For a row that waits for a value from which its widget can be told. */
const UNKNOWN: Form = {
  read(held) {
    throw new WrongKind(held, 'a value that a widget can show');
  },
  write: (value) => value,
};

/** An object's properties as rows and folders, inside one element. They are made when it is filled. */
export class Branch {
  readonly property: Property;
  readonly element: HTMLElement;
  readonly children = new Map<string, Row | Branch>();
  readonly #spec?: Holder;
  readonly #host: BranchHost;
  #keys?: string[];
  #next = 0;
  #more?: HTMLElementTagNameMap['shao-btn'];
  #isFilled = false;
  /** Whether it is closed only because it has not been filled. */
  #startsClosed = false;

  constructor(property: Property, element: HTMLElement, host: BranchHost, spec?: Holder) {
    this.property = property;
    this.element = element;
    this.#host = host;
    this.#spec = spec;
  }

  get hasSpec(): boolean {
    return !!this.#spec;
  }

  /** Its object now, if that can be read. */
  get object(): unknown {
    return peek(this.property);
  }

  get folders(): Branch[] {
    return [...this.children.values()].filter((child) => child instanceof Branch);
  }

  /** The properties that it may show. Without a spec, those that its object has when this is first asked. */
  get keys(): string[] {
    const holder = this.#keys ? undefined : (this.#spec ?? this.object);
    if (isObject(holder)) this.#keys = Object.keys(holder);
    return this.#keys ?? [];
  }

  /** Makes its first page of rows, unless it has. Throws for a bad spec. */
  fill(): void {
    if (this.#isFilled || !this.keys.length) return;
    this.#isFilled = true;
    this.#addPage();
  }

  /** Fills a folder, and has it start open unless its word says otherwise. */
  open(): void {
    this.fill();
    if (this.#startsClosed) (this.element as ShaoFolder).defaultValue = true;
  }

  /** The child for a key, which is made if it has not been yet. */
  child(key: string): Row | Branch | undefined {
    this.fill();
    if (!this.children.has(key) && this.keys.includes(key, this.#next)) this.#add(key);
    return this.children.get(key);
  }

  #addPage(): void {
    const { keys } = this;
    const end = this.#spec ? keys.length : Math.min(keys.length, this.#next + PAGE);
    for (; this.#next < end; this.#next++) this.#add(keys[this.#next]!);
    if (end === keys.length) return this.#more?.remove();
    if (!this.#more) {
      this.#more = keepPrivate(document.createElement('shao-btn'));
      this.#more.addEventListener('change', () => this.#addPage());
      this.element.append(this.#more);
    }
    this.#more.description = `Show more (${keys.length - end} left)`;
  }

  #add(key: string): void {
    const child = this.children.has(key) ? undefined : this.#make(key);
    if (!child) return;
    this.#adopt(key, child);
    this.element.insertBefore(elementOf(child), this.#more ?? null);
  }

  #adopt(key: string, child: Row | Branch): void {
    this.children.set(key, child);
    if (child instanceof Branch) return;
    child.replace = () => this.#replace(key, child);
    this.#host.added(child);
  }

  /** Gives a property the row or the folder that its new value needs, if there is one. */
  #replace(key: string, old: Row): boolean {
    const child = this.#make(key);
    if (!child || (child instanceof Row && !child.fits)) return false;
    old.member.widget.after(elementOf(child));
    this.#host.removed(old);
    this.#adopt(key, child);
    old.giveWay(child instanceof Row ? child : undefined);
    if (child instanceof Branch) child.open();
    return true;
  }

  #make(key: string): Row | Branch | undefined {
    const property = this.property.child(key);
    const spec = this.#spec ? this.#spec[key] : true;
    if (spec === false || spec === undefined) return undefined;
    const found = peek(property);
    const held = found === UNREADABLE ? undefined : found;
    if (!this.#spec && found !== UNREADABLE && !isShowable(key, held)) return undefined;
    let child: Row | Branch;
    try {
      const entry = readEntry(spec, key, held);
      child = entry.isFolder
        ? this.#folder(property, entry)
        : this.#row(property, entry.settings, held);
    } catch (cause) {
      throw new Error(`controls: "${property.name}": ${messageOf(cause)}`, { cause });
    }
    if (child instanceof Branch && child.hasSpec) child.fill();
    return child;
  }

  #row(property: Property, settings: Settings, held: unknown): Row {
    const element = elementFor(property, settings, held);
    const member = asMember(element ?? document.createElement('shao-text'), property, settings);
    if (!element) member.mode = 'passive';
    const form = element ? formFor(member, settings, held) : UNKNOWN;
    return new Row(property, member, form, this.#host);
  }

  #folder(property: Property, { spec, settings }: FolderEntry): Branch {
    const folder = elementFor(property, settings, undefined, 'shao-folder') as ShaoFolder;
    asMember(folder, property, settings);
    const branch = new Branch(property, folder, this.#host, spec);
    branch.#startsClosed = !spec && folder.defaultValue === undefined;
    if (branch.#startsClosed) folder.defaultValue = false;
    else if (!spec && folder.value) branch.fill();
    folder.observe(({ value }) => value && branch.fill());
    return branch;
  }
}

const elementOf = (child: Row | Branch): HTMLElement =>
  child instanceof Row ? child.member.widget : child.element;
