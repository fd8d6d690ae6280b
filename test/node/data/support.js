import { readTable } from '../../../dist/data/index.js';

/** The table, its rows as lists, and its warnings as one text. */
export async function read(source, options) {
  const warnings = [];
  const table = await readTable(source, { ...options, onWarning: (text) => warnings.push(text) });
  const rows = table.map((record) => table.columns.map((name) => record[name]));
  return { table, grid: [table.columns, ...rows], warnings: warnings.join('\n') };
}

export const NONE = /^$/;
export const day = (text) => new Date(text);
