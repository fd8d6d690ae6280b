import terser from '@rollup/plugin-terser';
import { transform } from 'esbuild';
import { walk } from 'estree-walker';
import MagicString from 'magic-string';
import { edited } from './edited.js';

/** One keyword for all declarations is shorter, and lets more of them be joined. */
export const letForConst = () => ({
  name: 'let-for-const',
  renderChunk(source) {
    const code = new MagicString(source);
    walk(this.parse(source), {
      enter({ kind, start }) {
        if (kind === 'const') code.overwrite(start, start + kind.length, 'let');
      },
    });
    return edited(code);
  },
});

const esbuildMinify = (format) => ({
  name: 'esbuild-minify',
  async renderChunk(source) {
    const { code, map } = await transform(source, {
      minify: true,
      legalComments: 'none',
      sourcemap: true,
      ...(format === 'es' && { format: 'esm' }),
    });
    return { code, map };
  },
});

/** Terser's output is smaller, and esbuild's comes sooner. */
export const minify = ({ quick, format }) =>
  quick
    ? esbuildMinify(format)
    : terser({
        ecma: 2022,
        compress: { passes: 3, unsafe: true, unsafe_arrows: true, keep_fargs: false },
        // A classic script is read in the encoding of its page.
        format: { comments: false, ascii_only: format !== 'es' },
        maxWorkers: 2,
      });
