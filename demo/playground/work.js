export const LANGUAGES = ['javascript', 'python'];

/**
 * What the playground shows, from something read from JSON: a script, its values, a function in each
 * language, the chosen language, and whether it all came with a link.
 */
export function asWork(json) {
  const { script, values = {}, javascript = '', python = '', language, isShared } = Object(json);
  const areTexts = [script, javascript, python].every((text) => typeof text === 'string');
  if (!areTexts || Array.isArray(values) || Object(values) !== values) {
    throw new Error('It holds no script and values.');
  }
  return {
    script,
    values,
    javascript,
    python,
    language: LANGUAGES.includes(language) ? language : LANGUAGES[0],
    isShared: !!isShared,
  };
}
