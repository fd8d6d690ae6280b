/** A listener for `shao-change` whose `detail` has this type. */
export type ChangeListener<Target, Detail> =
  ((this: Target, event: CustomEvent<Detail>) => unknown) | EventListenerObject;

/** `addEventListener` or `removeEventListener`, for an element that knows what changes inside it. */
export type Listening<Target, Detail> = ((
  type: 'shao-change',
  listener: ChangeListener<Target, Detail>,
  options?: boolean | AddEventListenerOptions,
) => void) &
  HTMLElement['addEventListener'];
