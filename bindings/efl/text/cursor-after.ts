/** Where a cursor belongs once its text has been replaced. Positions count code points. */
export function cursorAfter(before: string, position: number, after: string): number {
  const tail = [...before].slice(position);
  const { length } = [...after];
  return after.endsWith(tail.join("")) ? length - tail.length : Math.min(position, length);
}
