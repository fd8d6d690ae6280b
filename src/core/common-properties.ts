/** The properties that every component has, whatever its kind. */
export const COMMON_PROPERTIES = [
  'name',
  'description',
  'mode',
  'visible',
  'disabled',
  'tooltip',
  'link',
  'dlink',
] as const;

export type CommonProperty = (typeof COMMON_PROPERTIES)[number];

export const isCommonProperty = (name: string): name is CommonProperty =>
  (COMMON_PROPERTIES as readonly string[]).includes(name);
