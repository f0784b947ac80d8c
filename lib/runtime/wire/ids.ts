/** Numbers the functions and promises that C holds. No id is used twice in a process. */
let next = 1;

export function newId(): number {
  return next++;
}

export function startIdsAt(first: number): void {
  next = first;
}
