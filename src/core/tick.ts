let tick = 0;
let advancing = false;
const lastSteps: (() => void)[] = [];

/** A number that stays the same until the running script ends or awaits. */
export function currentTick(): number {
  if (!advancing) {
    advancing = true;
    queueMicrotask(() => {
      for (const step of lastSteps.splice(0)) step();
      advancing = false;
      tick++;
    });
  }
  return tick;
}

/** Calls `step` when the running script is done, while `currentTick` is still the same. */
export function atTickEnd(step: () => void): void {
  currentTick();
  lastSteps.push(step);
}
