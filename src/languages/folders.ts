/** How near two paths are: the number of their first parts that are the same. */
export function sharedFolders(a: string, b: string): number {
  const [left, right] = [a.split("/"), b.split("/")];
  const differing = left.findIndex((folder, depth) => folder !== right[depth]);
  return differing < 0 ? left.length : differing;
}
