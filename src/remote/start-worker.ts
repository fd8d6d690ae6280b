/** A worker's module, as the build gives it for an import that ends in `?worker`. */
export type WorkerFile = { url: string } | { source: string };

/** What a transport needs of a `Worker`. */
export type WorkerLike = Pick<Worker, 'postMessage' | 'terminate' | 'addEventListener'>;

// Never revoked: each restart needs it again.
const blobUrls = new WeakMap<WorkerFile, string>();

function blobUrlOf(file: WorkerFile): string {
  const source = 'url' in file ? `import ${JSON.stringify(file.url)};` : file.source;
  const type = 'text/javascript';
  if (!blobUrls.has(file)) blobUrls.set(file, URL.createObjectURL(new Blob([source], { type })));
  return blobUrls.get(file)!;
}

/** A browser starts a worker only from the page's own origin, which a blob has. */
export function startWorker(file: WorkerFile): Worker {
  const isOwn = 'url' in file && new URL(file.url).origin === origin;
  return new Worker(isOwn ? file.url : blobUrlOf(file), { type: 'module' });
}
