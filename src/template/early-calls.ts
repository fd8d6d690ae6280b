/** Lets the page call a template's methods while the tag still loads. The upgrade replays the calls. */
export function takeEarlyCalls(): void {
  for (const element of document.querySelectorAll('shao-template:not(:defined)')) {
    const earlyCalls: unknown[] = [];
    const record =
      (method: string) =>
      (...args: unknown[]) =>
        void earlyCalls.push([method, ...args]);
    Object.assign(element, {
      earlyCalls,
      addPanel: record('addPanel'),
      addVariable: record('addVariable'),
    });
  }
}
