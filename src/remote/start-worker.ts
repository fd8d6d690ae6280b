/** A worker's module, as the build gives it for an import that ends in `?worker`. */
export type WorkerFile = { url: string } | { source: string };

/** What a transport needs of a `Worker`. */
export type WorkerLike = Pick<Worker, 'postMessage' | 'terminate' | 'addEventListener'>;

const TYPE = 'text/javascript';

// Never revoked: each restart needs it again.
const blobUrls = new WeakMap<WorkerFile, string>();

/** A browser starts a worker only from the page's own origin, which a blob has. */
function urlOf(file: WorkerFile): string {
  const source = 'url' in file ? `import ${JSON.stringify(file.url)};` : file.source;
  // On file:// and in a sandboxed frame, Chromium refuses a module worker's blob.
  if (origin === 'null') return `data:${TYPE},${encodeURIComponent(source)}`;
  if ('url' in file && new URL(file.url).origin === origin) return file.url;
  if (!blobUrls.has(file)) {
    blobUrls.set(file, URL.createObjectURL(new Blob([source], { type: TYPE })));
  }
  return blobUrls.get(file)!;
}

export const startWorker = (file: WorkerFile): Worker =>
  new Worker(urlOf(file), { type: 'module' });
