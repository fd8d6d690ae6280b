/** The name that a component gets from its description. */
export const nameFromDescription = (description: string): string =>
  description.trim().toLowerCase().replace(/\s/g, '_');

export const kebabCase = (name: string): string =>
  name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);

/** From kebab-case or snake_case. */
export const camelCase = (name: string): string =>
  name.replace(/[-_](.)/g, (_, letter: string) => letter.toUpperCase());

/** Makes `readoutFormat`, `readout_format` and `Readout-Format` the same. */
export const fold = (name: string): string => name.toLowerCase().replace(/[-_]/g, '');
