import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { root } from '../../scripts/lib/project.js';
import { watchLoading } from './support/settle.js';
import { base, useSite } from './support/site.js';
import { violations } from './support/violations.js';

const { folder, server, open } = await useSite();
const pages = readdirSync(join(root, 'demo')).filter((file) => file.endsWith('.html'));

for (const name of pages) {
  test(`${name} loads whole, fits 360 px, and its links resolve`, async (t) => {
    const { page, errors } = await open(t, undefined, { viewport: { width: 360, height: 740 } });
    const settle = watchLoading(page);
    await page.goto(server.url(`${base}demo/${name}`));
    assert.deepEqual([...(await settle()), ...errors], []);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);

    const links = await page.locator('a[href]').evaluateAll((all) => all.map(({ href }) => href));
    for (const link of links.map((href) => new URL(href))) {
      assert.ok(link.href.startsWith(server.url(base)), `${link} leaves the site`);
      assert.equal((await fetch(link, { method: 'HEAD' })).status, 200, link.href);
      // manual.test.js checks the navigation's anchors, which are the only ones in other pages.
      if (link.hash && link.pathname.endsWith(name)) {
        assert.equal(await page.locator(link.hash).count(), 1, link.href);
      }
    }

    if (name === 'index.html') {
      const listed = await page
        .locator('#demos a')
        .evaluateAll((cards) => cards.map(({ href }) => href.split('/').pop()));
      assert.deepEqual(listed.sort(), pages.filter((other) => other !== name).sort());
    } else {
      await page.getByRole('button', { name: 'Menu' }).click();
      await page.getByRole('link', { name: 'Playground', exact: true }).click();
      await page.waitForURL(`**/demo/index.html`);
    }
  });
}

test("the site's root leads to the playground", async (t) => {
  const { page, errors } = await open(t, base);
  await page.getByRole('link', { name: 'Playground', exact: true }).first().click();
  await page.getByRole('slider', { name: 'Days' }).waitFor();
  assert.deepEqual(errors, []);
});

test('both array scalers scale, and pass axe', async (t) => {
  const { page } = await open(t, `${base}demo/array-scaler.html`);
  for (const id of ['#scripted', '#tagged']) {
    await page.locator(id).getByRole('combobox').selectOption({ label: 'two' });
    await page.locator(id).getByText('[0, 15, 40, 75, 100]').waitFor();
  }
  assert.deepEqual(await violations(page), []);
});

test('the gallery passes axe', async (t) => {
  const { page } = await open(t, `${base}demo/gallery.html`);
  await page.locator('shao-markdown strong').waitFor();
  assert.deepEqual(await violations(page), []);
});

test('the framework apps are left out', () => {
  assert.equal(existsSync(join(folder, 'demo/frameworks')), false);
});

test('a folder with something in it is not written to', () => {
  const { status, stderr } = spawnSync(process.execPath, [
    join(root, 'scripts/site.js'),
    folder,
    '--no-build',
  ]);
  assert.equal(status, 1);
  assert.match(String(stderr), /is not empty/);
});

test('the package leaves out the playground', () => {
  const args = ['pack', '--dry-run', '--json', '--ignore-scripts'];
  const shell = process.platform === 'win32';
  const [{ files }] = JSON.parse(execFileSync('npm', args, { cwd: root, shell, stdio: 'pipe' }));
  const paths = files.map(({ path }) => path);
  assert.ok(paths.includes('dist/cdn/shaolin.js'));
  assert.deepEqual(
    paths.filter((path) => /^(demo|dist\/(playground|site))\//.test(path)),
    [],
  );
});
