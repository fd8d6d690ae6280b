import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const axeSource = readFileSync(createRequire(import.meta.url).resolve('axe-core'), 'utf8');

/** The rules of axe-core that a page breaks, each with where. */
export async function violations(page) {
  await page.evaluate(axeSource);
  const { violations } = await page.evaluate(() => window.axe.run());
  return violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html).join(' ')}`);
}

/** The entries of a plot's legend, such as "x 3". */
export const legendOf = (plot) =>
  plot
    .locator('.entry')
    .evaluateAll((entries) => entries.map((entry) => entry.innerText.replace(/\s+/g, ' ').trim()));
