import MagicString from 'magic-string';
import { edited } from './edited.js';

/** esbuild copies its decorator helper into every file. This leaves one copy. */
export function sharedDecorate() {
  const helperId = '\0decorate';
  const helper = /^var __defProp = .*\nvar __getOwnPropDesc = .*\nvar __decorateClass = [^]*?^};$/m;
  let helperSource;
  return {
    name: 'shared-decorate',
    resolveId: (source) => (source === helperId ? helperId : null),
    load: (id) => (id === helperId ? `${helperSource}\nexport { __decorateClass };` : null),
    transform(source, id) {
      const found = id.endsWith('.ts') && helper.exec(source)?.[0];
      if (!found || /__defProp|__getOwnPropDesc/.test(source.replace(found, ''))) return null;
      helperSource = found;
      const statement = `import { __decorateClass } from ${JSON.stringify(helperId)};`;
      return edited(new MagicString(source).replace(found, statement));
    },
  };
}
