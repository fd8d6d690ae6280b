/** Text for a terminal, as it would end up on the screen, without colours. */
export const plainText = (text: string): string =>
  text
    // eslint-disable-next-line no-control-regex -- ANSI codes start with the escape character
    .replace(/\x1b(?:\[[0-?]*[ -/]*[@-~]|\][^\x07\x1b]*(?:\x07|\x1b\\))/g, '')
    .split('\n')
    .map((line) => line.split('\r').findLast(Boolean) ?? '')
    .join('\n')
    .trimEnd();

export function textBlock(text: string): HTMLElement {
  const block = document.createElement('pre');
  block.textContent = plainText(text);
  Object.assign(block.style, { margin: '0', whiteSpace: 'pre-wrap' });
  return block;
}
