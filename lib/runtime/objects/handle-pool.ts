const BATCH = 1024;

/** Freed handles. One may still be on the wire, so it is reused only after many others are freed. */
export class HandlePool {
  private freed: number[] = [];
  private resting: number[] = [];
  private reusable: number[] = [];

  take(): number | undefined {
    return this.reusable.pop();
  }

  giveBack(handle: number): void {
    if (this.freed.push(handle) < BATCH) return;
    for (const rested of this.resting) this.reusable.push(rested);
    this.resting = this.freed;
    this.freed = [];
  }

  clear(): void {
    this.reusable = [];
  }
}
