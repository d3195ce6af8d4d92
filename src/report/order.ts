/** The one order of everything in a report. It never depends on the locale. */

export const compareText = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);

interface Place {
  readonly path: string;
  readonly line?: number;
  readonly column?: number;
}

export const comparePlaces = (a: Place, b: Place): number =>
  compareText(a.path, b.path) || (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0);
