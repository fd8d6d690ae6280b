import axe from 'axe-core';

/** What axe-core finds wrong with a page, a line for each element. The options are `axe.run`'s. */
export async function violations(page, options = {}) {
  await page.evaluate(axe.source);
  const results = await page.evaluate((options) => window.axe.run(options), {
    resultTypes: ['violations'],
    ...options,
  });
  return results.violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}
