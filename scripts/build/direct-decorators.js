import MagicString from 'magic-string';
import { edited } from './edited.js';

const DECORATED_FIELD =
  /^__decorateClass\(\[\n\s*(prop\(.*\))\n\], (\w+\.prototype, "\w+"), 2\);$/gm;
const HELPER = /^var __defProp = .*\nvar __getOwnPropDesc = .*\nvar __decorateClass = [^]*?^};$/m;

/** Calls `@prop` directly, in place of the general helper that esbuild copies into every file. */
export const directDecorators = () => ({
  name: 'direct-decorators',
  transform(source, id) {
    if (!id.endsWith('.ts') || !HELPER.test(source)) return null;
    // Rollup drops the helper if that leaves it unused.
    return edited(new MagicString(source).replace(DECORATED_FIELD, '$1($2);'));
  },
});
