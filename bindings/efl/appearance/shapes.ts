/** Draws the smooth shapes of the theme and of rounded backgrounds. It needs no EFL. */

/** How far a point lies outside a shape. Inside, it is negative. */
export type Shape = (x: number, y: number) => number;

/** A square of this side, with rounded corners, and its own corner at the origin. */
export function roundedSquare(side: number, radius: number): Shape {
  const beyond = (at: number): number => Math.abs(at - side / 2) - (side / 2 - radius);
  return (x, y) => {
    const [across, down] = [beyond(x), beyond(y)];
    const corner = Math.hypot(Math.max(across, 0), Math.max(down, 0));
    return corner + Math.min(Math.max(across, down), 0) - radius;
  };
}

/** The band of this width that runs along the inside of a shape's edge. */
export function rim(shape: Shape, width: number): Shape {
  return (x, y) => Math.max(shape(x, y), -shape(x, y) - width);
}

/** A line through these points, with round ends. */
export function stroke(width: number, ...points: [x: number, y: number][]): Shape {
  return (x, y) => {
    const distances = points.slice(1).map(([toX, toY], index) => {
      const [fromX, fromY] = points[index];
      const [across, down] = [toX - fromX, toY - fromY];
      const along = ((x - fromX) * across + (y - fromY) * down) / (across ** 2 + down ** 2);
      const share = Math.min(1, Math.max(0, along));
      return Math.hypot(x - fromX - share * across, y - fromY - share * down);
    });
    return Math.min(...distances) - width / 2;
  };
}

/** The marks fit a square of this side. */
export const MARK_SIDE = 18;
export const MARKS = {
  tick: stroke(2, [4.8, 9.4], [7.8, 12.3], [13.2, 6]),
  down: stroke(1.6, [5, 7.2], [9, 11.2], [13, 7.2]),
  up: stroke(1.6, [5, 10.8], [9, 6.8], [13, 10.8]),
  box: roundedSquare(MARK_SIDE, 5),
  frame: rim(roundedSquare(MARK_SIDE, 5), 1.5),
};

/** For each pixel of a square, row by row, how much of it the shape covers when it is enlarged. */
export function coverage(shape: Shape, pixels: number, zoom = 1): number[] {
  return Array.from({ length: pixels * pixels }, (_, index) => {
    const [x, y] = [(index % pixels) + 0.5, Math.floor(index / pixels) + 0.5];
    return Math.min(1, Math.max(0, 0.5 - shape(x / zoom, y / zoom) * zoom));
  });
}
