const FATAL = ['UNRESOLVED_IMPORT', 'MISSING_EXPORT', 'MISSING_GLOBAL_NAME', 'CIRCULAR_CHUNK'];

/** Fails on the Rollup warnings that mean a broken bundle, and hides those that we cannot act on. */
export function onwarn(warning, warn) {
  if (FATAL.includes(warning.code)) throw new Error(warning.message);
  const files = warning.ids ?? [warning.id ?? ''];
  const inDependency = files.every((file) => file.includes('node_modules'));
  // A file of types alone is empty once they are stripped.
  if (!inDependency && warning.code !== 'EMPTY_BUNDLE') warn(warning);
}
