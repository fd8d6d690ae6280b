import { dashboard, type RunContext, type ShaoDashboard } from '../../index.js';
import { readTable } from '../read-table.js';
import type { Rows } from './columns.js';

const SCRIPT = `
c
  @file$N=file&d=Data file&doc=CSV, TSV or JSON
  fp$N=progress&d=Reading&max=1&readout=False
  r$N=doubts
    @dd$N=day_first&d=Dates&o={'As they show':None,'Day first':True,'Month first':False}
    @dd$N=decimal&d=Decimal mark&o={'As it shows':None,'Point':'.','Comma':','}
`;

interface Choices {
  file: File[];
  day_first: boolean | null;
  decimal: '.' | ',' | null;
}

/**
 * A dashboard that reads the file that it is given, and shows the warnings or the error. It hides
 * its parts by `hidden`, since a state would save `visible`.
 */
export function fileSource(use: (rows: Rows) => void): ShaoDashboard {
  const source: ShaoDashboard = dashboard(SCRIPT as string, { name: 'source', mode: 'passive' });
  const { progress, doubts } = source.components;
  progress.hidden = doubts.hidden = true;
  // What was settled for one file would be a guess for the next.
  source.observe(({ name, old }) => {
    if (name === 'file' && (old as File[]).length)
      source.kwargs = { day_first: null, decimal: null };
  });

  async function read(choices: Choices, { signal }: RunContext): Promise<string | null> {
    const [file] = choices.file;
    if (!file) return null;
    const warnings: string[] = [];
    const options = {
      dayFirst: choices.day_first ?? undefined,
      decimal: choices.decimal ?? undefined,
    };
    try {
      const rows = await readTable(file, {
        ...options,
        signal,
        onProgress: (value) => Object.assign(progress, { value, hidden: false }),
        onWarning: (message) => warnings.push(message),
      });
      if (!rows.length) throw new Error(`${file.name} has no rows.`);
      use(rows);
    } finally {
      progress.hidden = true;
    }
    // A warning names the option that would settle it.
    const isSettled = Object.values(options).some((option) => option !== undefined);
    doubts.hidden = !isSettled && !warnings.some((message) => /dayFirst|decimal/.test(message));
    return warnings.join('\n') || null;
  }

  source.func = read;
  return source;
}

/** A file that misses the field would make the browser leave the page for it. */
export function takeDrops(area: HTMLElement, source: ShaoDashboard): void {
  function onDrag(event: DragEvent): void {
    const isFile = event.dataTransfer?.types.includes('Files');
    if (!isFile || event.defaultPrevented || source.hidden || source.inactive) return;
    event.preventDefault();
    const [file] = event.dataTransfer!.files;
    if (file) source.kwargs = { file };
  }
  area.addEventListener('dragover', onDrag);
  area.addEventListener('drop', onDrag);
}
