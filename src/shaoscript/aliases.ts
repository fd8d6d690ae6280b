// A file of its own, since users' compilers read it for the types of a script.

/** The short keys of properties. `print` writes the first. */
export const ALIASES = {
  name: ['n'],
  description: ['d', 'desc'],
  value: ['val'],
  options: ['o', 'opt', 'opts'],
  visible: ['vis', 'v'],
  orientation: ['ori', 'orient'],
  mode: ['m'],
  continuousUpdate: ['cu'],
  titles: ['t'],
  placeholder: ['ph'],
  tooltip: ['doc'],
} as const;
