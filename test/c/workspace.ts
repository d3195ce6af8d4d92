/** A project that exists only in memory. */
export const workspaceOf = (files, settings = {}) => ({
  files: Object.keys(files).sort(),
  read: (path) => files[path],
  settings,
});
