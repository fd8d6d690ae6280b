// Drives a notebook in JupyterLab's page, for the tests and the benchmark.

/** `page` shows the address that `startJupyterLab` gave. */
export function notebookIn(page) {
  const command = (id, args) =>
    page.evaluate(
      ([id, args]) => globalThis.jupyterapp.commands.execute(id, args).then(() => {}),
      [id, args],
    );
  const cells = page.locator('.jp-Notebook .jp-Cell');

  async function ready() {
    await page.waitForFunction(
      () => {
        const kernel = globalThis.jupyterapp?.shell.currentWidget?.sessionContext?.session?.kernel;
        return kernel?.connectionStatus === 'connected';
      },
      null,
      { timeout: 120_000 },
    );
    await page.locator('#jupyterlab-splash').waitFor({ state: 'detached' });
    await page.evaluate(() => globalThis.jupyterapp.shell.collapseLeft());
    await python('None');
  }

  /**
   * Run All gives the focus to the last cell once that has been drawn, which can be after the run.
   * It would take the focus from a control, and a key pressed there would go to the cell.
   */
  async function focusHasSettled() {
    await page.evaluate(() => globalThis.jupyterapp.shell.currentWidget.content.activeCell.ready);
    await cells.last().and(page.locator(':focus-within')).waitFor();
  }

  /** Replaces the notebook's cells, presses Run All, and gives the output of each. */
  async function run(...sources) {
    await page.evaluate((sources) => {
      const { sharedModel } = globalThis.jupyterapp.shell.currentWidget.model;
      const old = sharedModel.cells.length;
      const metadata = { trusted: true };
      sharedModel.insertCells(
        old,
        sources.map((source) => ({ cell_type: 'code', source, metadata })),
      );
      sharedModel.deleteCellRange(0, old);
    }, sources);
    await command('notebook:run-all-cells');
    await focusHasSettled();
    return sources.map((_, index) => cells.nth(index).locator('.jp-Cell-outputArea'));
  }

  /** Runs statements outside any cell, and gives the `repr` of the expression that is last. */
  const python = (code) =>
    page.evaluate(async (code) => {
      const { kernel } = globalThis.jupyterapp.shell.currentWidget.sessionContext.session;
      const request = kernel.requestExecute({ code });
      let result;
      request.onIOPub = ({ header, content }) => {
        if (header.msg_type === 'execute_result') result = content.data['text/plain'];
      };
      const { content } = await request.done;
      if (content.status !== 'ok') throw new Error(`${content.ename}: ${content.evalue}`);
      return result;
    }, code);

  return { cells, command, python, ready, run };
}
