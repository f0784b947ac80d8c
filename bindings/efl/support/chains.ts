/** Whether `goal` is `start`, or is reached from it by repeating `next`. */
export function leadsTo<Link>(
  start: Link | null,
  goal: unknown,
  next: (link: Link) => Link | null,
): boolean {
  for (let link = start; link !== null; link = next(link)) if (link === goal) return true;
  return false;
}
