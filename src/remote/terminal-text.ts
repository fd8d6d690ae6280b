/** Text for a terminal, as it would end up on the screen, without colours. */
export const plainText = (text: string): string =>
  text
    // eslint-disable-next-line no-control-regex -- ANSI codes start with the escape character
    .replace(/\x1b(?:\[[0-?]*[ -/]*[@-~]|\][^\x07\x1b]*(?:\x07|\x1b\\))/g, '')
    .split('\n')
    .map((line) => line.split('\r').findLast(Boolean) ?? '')
    .join('\n')
    .trimEnd();
