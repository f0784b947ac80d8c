/** A set of rows, kept as ranges so that selecting a million takes no memory. It needs no EFL. */

type Range = [start: number, end: number];

export class Selection {
  /** In order, and none touches another. */
  #ranges: Range[] = [];

  static of(indices: readonly number[]): Selection {
    const selection = new Selection();
    for (const index of indices.toSorted((one, other) => one - other)) {
      const last = selection.#ranges.at(-1);
      if (last && index <= last[1]) last[1] = index + 1;
      else selection.#ranges.push([index, index + 1]);
    }
    return selection;
  }

  /** -1 if it is empty. */
  get first(): number {
    return this.#ranges[0]?.[0] ?? -1;
  }

  has(index: number): boolean {
    let [low, high] = [0, this.#ranges.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.#ranges[middle][1] <= index) low = middle + 1;
      else high = middle;
    }
    return this.#ranges[low]?.[0] <= index;
  }

  indices(): number[] {
    const indices: number[] = [];
    for (const [start, end] of this.#ranges) for (let at = start; at < end; at++) indices.push(at);
    return indices;
  }

  equals(other: Selection): boolean {
    return this.#ranges.join() === other.#ranges.join();
  }

  /** A copy in which the rows from `start` up to `end` are selected, or are not. */
  with(start: number, end: number, isSelected: boolean): Selection {
    const before = this.#ranges.map(([from, to]): Range => [from, Math.min(to, start)]);
    const after = this.#ranges.map(([from, to]): Range => [Math.max(from, end), to]);
    const copy = new Selection();
    for (const [from, to] of [...before, ...(isSelected ? [[start, end]] : []), ...after]) {
      const last = copy.#ranges.at(-1);
      if (from >= to) continue;
      if (last?.[1] === from) last[1] = to;
      else copy.#ranges.push([from, to]);
    }
    return copy;
  }
}
