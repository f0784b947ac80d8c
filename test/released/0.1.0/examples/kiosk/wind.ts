const SAMPLES = 120;

/** Stands in for an anemometer. */
export class Wind {
  static readonly MAXIMUM = 50;

  readonly history: number[] = [];
  time = 0;
  knots = 0;
  private gustKnots = 0;

  constructor() {
    while (this.history.length < SAMPLES) this.advance();
  }

  gust(): void {
    this.gustKnots = 30;
  }

  advance(): void {
    this.time += 0.1;
    this.gustKnots *= 0.9;
    const swell = 7 * Math.sin(this.time * 0.7) + 4 * Math.sin(this.time * 1.9);
    const flutter = 1.2 * Math.sin(this.time * 7.3);
    this.knots = Math.min(21 + swell + flutter + this.gustKnots, Wind.MAXIMUM);
    this.history.push(this.knots);
    if (this.history.length > SAMPLES) this.history.shift();
  }
}
