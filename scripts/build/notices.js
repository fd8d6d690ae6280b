import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeText } from './write.js';

const packageFolder = (id) => /^\0?(.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+)/.exec(id)?.[1];

function notice(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const texts = readdirSync(folder)
    .filter((file) => /^(licen[cs]e|notice|copying)/i.test(file))
    .map((file) => readFileSync(join(folder, file), 'utf8').trim());
  return { title: `${name} ${version} (${license})`, texts };
}

// Some packages ship no licence file, and carry their notice at the head of each module.
function headers(ids) {
  const files = ids.filter((id) => !id.startsWith('\0'));
  const comments = files.flatMap(
    (file) =>
      readFileSync(file, 'utf8')
        .slice(0, 2000)
        .match(/\/\*[^]*?\*\/|(?:^\/\/.*\n)+/gm) ?? [],
  );
  return [...new Set(comments.filter((text) => /copyright/i.test(text)).map((t) => t.trim()))];
}

function noticesFor(ids) {
  const sections = [...new Set(ids.map(packageFolder))].map((folder) => {
    const { title, texts } = notice(folder);
    const own = ids.filter((id) => packageFolder(id) === folder);
    return [title, ...(texts.length ? texts : headers(own))].join('\n\n');
  });
  const intro = 'The files in this folder include code from these packages.';
  return `${[intro, ...new Set(sections.sort())].join(`\n\n${'='.repeat(80)}\n`)}\n`;
}

/**
 * A Rollup plugin that writes into a folder the licence notices of the packages in the output.
 * Builds that share one instance share one file.
 */
export function licenceNotices(folder) {
  const bundled = new Set();
  return {
    name: 'licence-notices',
    writeBundle(_, files) {
      for (const { modules = {} } of Object.values(files)) {
        for (const [id, { renderedLength }] of Object.entries(modules)) {
          if (renderedLength && packageFolder(id)) bundled.add(id);
        }
      }
      writeText(join(folder, 'THIRD-PARTY-NOTICES.txt'), noticesFor([...bundled].sort()));
    },
  };
}
