// The browser may ask where to save before it reads the blob.
const TIME_TO_ASK = 60_000;

/** Has the browser save a file. */
export function saveBlob(blob: Blob, fileName: string): void {
  const href = URL.createObjectURL(blob);
  Object.assign(document.createElement('a'), { href, download: fileName }).click();
  setTimeout(() => URL.revokeObjectURL(href), TIME_TO_ASK);
}
