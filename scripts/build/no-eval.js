import { walk } from 'estree-walker';

/** Fails the build if a bundle makes code from text, which a Content-Security-Policy forbids. */
export const noEval = () => ({
  name: 'no-eval',
  renderChunk(code, { name }) {
    if (!/\b(eval|Function)\b/.test(code)) return null;
    const fail = (message) => this.error(message);
    walk(this.parse(code), {
      enter({ callee, start }) {
        const called = callee?.expressions?.at(-1) ?? callee;
        if (!['eval', 'Function'].includes(called?.name ?? called?.property?.name)) return;
        fail(`The ${name} bundle makes code from text: ${code.slice(start, start + 80)}`);
      },
    });
    return null;
  },
});
