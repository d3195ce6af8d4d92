/** The limits on configuration files, in one place. docs/limits.md explains them to users. */

export const limits = {
  /** Generated models can run to megabytes. */
  fileBytes: 32 * 1024 * 1024,
  /** Parsing YAML takes about a hundred times the memory of its text. */
  yamlLength: 4 * 1024 * 1024,
  /** Schemas and translations recurse over what was read. */
  nesting: 100,
  /** Stops aliases that multiply one another into more data than memory holds. */
  aliases: 2000,
} as const;
