export { explore } from './explore/explore.js';
export { readTable, type Table } from './read-table.js';
export type { ReadTableOptions } from './read/options.js';
export type { TableSource } from './read/source.js';
export { toCsv } from './to-csv.js';
