/**
 * Lets the page call `addPanel` and `addVariable` before `<shao-template>` is defined. The calls are
 * recorded on the element, which replays them once it is upgraded.
 */
export function takeEarlyCalls(): void {
  for (const element of document.querySelectorAll('shao-template:not(:defined)')) {
    const earlyCalls: unknown[] = [];
    const record =
      (method: string) =>
      (...args: unknown[]): void => {
        earlyCalls.push([method, ...args]);
      };
    Object.assign(element, {
      earlyCalls,
      addPanel: record('addPanel'),
      addVariable: record('addVariable'),
    });
  }
}
