let tick = 0;
let advancing = false;

/** A number that stays the same until the running script ends or awaits. */
export function currentTick(): number {
  if (!advancing) {
    advancing = true;
    queueMicrotask(() => {
      advancing = false;
      tick++;
    });
  }
  return tick;
}
