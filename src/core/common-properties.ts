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
  'showIf',
  'enableIf',
] as const;

export type CommonProperty = (typeof COMMON_PROPERTIES)[number];

/** The properties that hold a condition, each with the property that it governs. */
export const CONDITIONS = { showIf: 'visible', enableIf: 'disabled' } as const;

export type ConditionProperty = keyof typeof CONDITIONS;

export const isCommonProperty = (name: string): name is CommonProperty =>
  (COMMON_PROPERTIES as readonly string[]).includes(name);
