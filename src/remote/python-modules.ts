// The Python codec and dispatcher as text, for a transport whose Python has nothing installed.
import arrays from '../../python/src/shaolin_elements/remote/arrays.py';
import bundles from '../../python/src/shaolin_elements/remote/bundles.py';
import charts from '../../python/src/shaolin_elements/remote/charts.py';
import decoding from '../../python/src/shaolin_elements/remote/decoding.py';
import dispatch from '../../python/src/shaolin_elements/remote/dispatch.py';
import encoding from '../../python/src/shaolin_elements/remote/encoding.py';
import figures from '../../python/src/shaolin_elements/remote/figures.py';
import libraries from '../../python/src/shaolin_elements/remote/libraries.py';
import lookup from '../../python/src/shaolin_elements/remote/lookup.py';
import progress from '../../python/src/shaolin_elements/remote/progress.py';
import signatures from '../../python/src/shaolin_elements/remote/signatures.py';
import tables from '../../python/src/shaolin_elements/remote/tables.py';
import threads from '../../python/src/shaolin_elements/remote/threads.py';
import tracebacks from '../../python/src/shaolin_elements/remote/tracebacks.py';
import wire from '../../python/src/shaolin_elements/remote/wire.py';

/** Each module's source by its name. They import each other as parts of one package. */
export const pythonModules: Record<string, string> = {
  arrays,
  bundles,
  charts,
  decoding,
  dispatch,
  encoding,
  figures,
  libraries,
  lookup,
  progress,
  signatures,
  tables,
  threads,
  tracebacks,
  wire,
};
