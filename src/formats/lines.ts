/** Finds the line of an offset in a text. Lines count from 1. */
export class LineIndex {
  protected readonly starts = [0];

  constructor(text: string) {
    for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) this.starts.push(at + 1);
  }

  get count(): number {
    return this.starts.length;
  }

  lineAt(offset: number): number {
    let [low, high] = [1, this.starts.length];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((this.starts[middle - 1] ?? Infinity) <= offset) low = middle;
      else high = middle - 1;
    }
    return low;
  }
}
