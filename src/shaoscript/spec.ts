export type Json = string | number | boolean | null | Json[] | { [key: string]: Json };

/** One word of a script and the words under it. */
export interface SpecNode {
  /** The element's tag, such as `shao-fs`. */
  tag: string;
  /** What the script sets, by the element's property names. Defaults are left to the element. */
  props: Record<string, Json>;
  children: SpecNode[];
  /** An element that a real array held in place of a word. It is used as it is. */
  element?: object;
}

export interface ShaoscriptWarning {
  message: string;
  line: number;
  column: number;
}

/** The root of a parsed script. */
export interface Spec extends SpecNode {
  warnings: ShaoscriptWarning[];
}
