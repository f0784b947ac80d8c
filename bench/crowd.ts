// Prints what one more object costs while the given number of others are alive.
import { Efl } from "node-efl";
import { median, milliseconds } from "./measure";

const BATCH = 20_000;

const alive = Number(process.argv[2]);
const owner = new Efl.Io.Queue(null);
const objects: Efl.Object[] = [];

function add(count: number): void {
  for (let i = 0; i < count; i++) objects.push(new Efl.LinearInterpolator(owner));
}

// Spread over all the objects, so that the caches help no more than in a real program.
function use(count: number): void {
  for (let i = 0; i < count; i++)
    if (objects[(i * 7919) % objects.length].parent !== owner) throw new Error();
}

const filling = milliseconds(() => add(alive)) / alive;
const cycles = Array.from({ length: 9 }, () =>
  milliseconds(() => {
    add(BATCH);
    use(BATCH);
    for (const object of objects.splice(-BATCH)) object.delete();
  }),
);
console.log(JSON.stringify({ filling, cycle: median(cycles) / BATCH }));
process.exit();
