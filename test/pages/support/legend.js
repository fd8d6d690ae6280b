/** The entries of a plot's legend, such as "x 3". */
export const legendOf = (plot) =>
  plot
    .locator('.entry')
    .evaluateAll((entries) => entries.map((entry) => entry.innerText.replace(/\s+/g, ' ').trim()));
