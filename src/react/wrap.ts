import { createComponent } from '@lit/react';
import * as React from 'react';

type Props = Record<string, unknown>;

// React 18 warns of a layout effect on a server.
const useClientEffect = typeof document === 'undefined' ? React.useEffect : React.useLayoutEffect;

/** A React component for a tag. `events` maps a prop's name to the event that it hears. */
export function wrap(
  tagName: string,
  elementClass: new () => HTMLElement,
  displayName: string,
  events: Record<string, string>,
): React.ElementType {
  const Inner: React.ElementType = createComponent({ react: React, tagName, elementClass, events });
  // `@lit/react` assigns every prop on every render. For `state`, and for an undefined prop, which
  // means the default, that would undo what the user has done.
  const Wrapper = React.forwardRef<HTMLElement, Props>(({ state, ...props }, ref) => {
    const element = React.useRef<HTMLElement & { state?: unknown }>(null);
    React.useImperativeHandle(ref, () => element.current!, []);
    useClientEffect(() => {
      if (state !== undefined) element.current!.state = state;
    }, [state]);
    const given = Object.entries(props).filter(([, value]) => value !== undefined);
    return React.createElement(Inner, { ...Object.fromEntries(given), ref: element });
  });
  Wrapper.displayName = displayName;
  return Wrapper;
}
