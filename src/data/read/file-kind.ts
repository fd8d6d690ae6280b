/** How much of a file's start shows what it is. */
export const SIGNATURE_LENGTH = 4096;

const SAVE = 'Save it as CSV.';
const UNPACK = 'Unpack it first.';
const NO_TABLE = 'Give a CSV, TSV or JSON file.';

/** Each kind with the text that it starts with, what else its start holds, and what to do. */
const BINARY_KINDS: [kind: string, start: string, holds: RegExp | null, advice: string][] = [
  ['an OpenDocument spreadsheet (.ods)', 'PK\x03\x04', /opendocument\.spreadsheet/, SAVE],
  ['an Excel workbook (.xlsx)', 'PK\x03\x04', /xl\/(work|_rels|theme|styles|drawings)/, SAVE],
  ['a Word document', 'PK\x03\x04', /word\/(document|_rels)/, NO_TABLE],
  ['an Excel workbook or another Office file', 'PK\x03\x04', /\[Content_Types\]|docProps\//, SAVE],
  ['a Numbers or other iWork file', 'PK\x03\x04', /\.iwa/, SAVE],
  ['a zip archive', 'PK\x03\x04', null, UNPACK],
  ['an Excel workbook (.xls) or another Office file', '\xd0\xcf\x11\xe0', null, SAVE],
  ['a gzip archive', '\x1f\x8b', null, UNPACK],
  ['a bzip2 archive', 'BZh', /^.{4}1AY&SY/, UNPACK],
  ['an xz archive', '\xfd7zXZ', null, UNPACK],
  ['a Zstandard archive', '\x28\xb5\x2f\xfd', null, UNPACK],
  ['a 7-Zip archive', '7z\xbc\xaf', null, UNPACK],
  ['a RAR archive', 'Rar!\x1a', null, UNPACK],
  ['a tar archive', '', /^[^]{256}\0ustar/, UNPACK],
  ['a Parquet file', 'PAR1\x15', null, SAVE],
  ['an Arrow or Feather file', 'ARROW1\0', null, SAVE],
  ['an SQLite database', 'SQLite format 3\0', null, 'Export a table as CSV.'],
  ['an HDF5 file', '\x89HDF', null, SAVE],
  ['a NumPy array', '\x93NUMPY', null, SAVE],
  ['an SPSS file', '$FL2@', null, SAVE],
  ['a PDF document', '%PDF-', null, NO_TABLE],
  ['a PNG image', '\x89PNG', null, NO_TABLE],
  ['a JPEG image', '\xff\xd8\xff', null, NO_TABLE],
  ['a GIF image', 'GIF8', /^.{4}[79]a/, NO_TABLE],
  ['a WebP image', 'RIFF', /^[^]{8}WEBP/, NO_TABLE],
  ['a TIFF image', 'II*\0', null, NO_TABLE],
  ['a TIFF image', 'MM\0*', null, NO_TABLE],
  ['a video or a photo', '\0\0\0', /^[^]{4}ftyp/, NO_TABLE],
  ['UTF-32 text', '\xff\xfe\0\0', null, 'Save it as UTF-8.'],
  ['UTF-32 text', '\0\0\xfe\xff', null, 'Save it as UTF-8.'],
];

/** Throws if a file is of a known binary kind. `start` has a character for each of its bytes. */
export function refuseBinary(start: string): void {
  for (const [kind, signature, holds, advice] of BINARY_KINDS) {
    if (start.startsWith(signature) && (!holds || holds.test(start))) {
      throw new Error(`it is ${kind}. ${advice}`);
    }
  }
}

// Text may have a stray control character, but one byte in ten of compressed data is one.
const MOST_CONTROLS = 0.03;
const FEW_CONTROLS = 2;

/** Throws if decoded text is full of control characters, other than those that split cells. */
export function refuseUnknownBinary(start: string): void {
  const controls = [...start].filter((char) => char < '\t' || (char > '\r' && char < '\x1c'));
  if (controls.length > Math.max(FEW_CONTROLS, start.length * MOST_CONTROLS)) {
    throw new Error(`it is a binary file, not text. ${NO_TABLE}`);
  }
}

/** Throws for HTML and XML, which servers send in place of a missing file or as a "workbook". */
export function refuseMarkup(text: string): void {
  const start = text.trimStart();
  if (/^<(!doctype html|!--|(html|head|body|meta|table|div|script|style)[\s>])/i.test(start)) {
    throw new Error(`it is an HTML page. ${NO_TABLE}`);
  }
  if (/^<(\?xml|svg)[\s>]/.test(start)) {
    throw new Error(`it is ${start.includes('<svg') ? 'an SVG image' : 'XML'}. ${NO_TABLE}`);
  }
}
