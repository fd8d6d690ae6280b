import { StrictMode, type ReactNode } from 'react';
import { createRoot, hydrateRoot } from 'react-dom/client';

export function mount(app: ReactNode) {
  const target = document.getElementById('app')!;
  const strict = <StrictMode>{app}</StrictMode>;
  if (target.firstChild) hydrateRoot(target, strict);
  else createRoot(target).render(strict);
}
