export const LANGUAGES = ['javascript', 'python'];

const asLanguage = (given) => LANGUAGES.find((language) => language === given);

/**
 * What the playground shows, from something read from JSON: a script, its values, a function in each
 * language, and the chosen language. `isShared` tells that it came with a link, and `sharedLanguage`
 * which function did, however they have been edited since.
 */
export function asWork(json) {
  const { script, values = {}, javascript = '', python = '', ...others } = Object(json);
  const areTexts = [script, javascript, python].every((text) => typeof text === 'string');
  if (!areTexts || Array.isArray(values) || Object(values) !== values) {
    throw new Error('It holds no script and values.');
  }
  return {
    script,
    values,
    javascript,
    python,
    language: asLanguage(others.language) ?? LANGUAGES[0],
    isShared: !!others.isShared,
    sharedLanguage: asLanguage(others.sharedLanguage),
  };
}
