/**
 * Shows the windows on AT-SPI. Elementary's own bridge knows nothing of rows that are only drawn,
 * and reads a widget's plain text as markup. This one compares a snapshot with the last after a frame.
 */
import { Variant } from "@jellybrick/dbus-next";
import type { Efl } from "#generated/efl";
import { subscribeInternally } from "../../../lib/runtime/extend";
import { Bus, connectToSession } from "../../efl/session/bus";
import { fixed, type Interfaces } from "../../efl/session/service";
import { BEFORE_EFL } from "../../efl/support/priorities";
import { openWindows } from "../../efl/window/overrides";
import { eventsBetween, type AtspiEvent } from "./atspi-events";
import { interfacesOf, referenceTo, type Context, type Reference } from "./atspi-interfaces";
import { reportKey } from "./atspi-keys";
import { PATH_PREFIX, ROOT_KEY, Snapshot } from "./snapshot";

const LAUNCHER = { destination: "org.a11y.Bus", path: "/org/a11y/bus", interface: "org.a11y.Bus" };
const REGISTRY = {
  destination: "org.a11y.atspi.Registry",
  path: PATH_PREFIX + ROOT_KEY,
  interface: "org.a11y.atspi.Socket",
};
const CACHE_PATH = "/org/a11y/atspi/cache";
// With nothing in it, a reader asks for each object when it needs it.
const CACHE = {
  "org.a11y.atspi.Cache": { methods: { GetItems: fixed("a((so)(so)(so)iiassusau)", []) } },
};
const CHANGES = ["render,post", "focus,changed", "visibility,changed", "invalidate"];
const LEAST_PAUSE_MS = 30;
/** The pause is this many times the last update, so that updates leave an animation most of the time. */
const PAUSE_PER_WORK = 4;

class Bridge {
  readonly #context: Context;
  readonly #watched = new WeakSet<Efl.Ui.Win>();
  #isDue = false;
  #pause = LEAST_PAUSE_MS;

  constructor(private readonly bus: Bus) {
    const desktop: Reference = [REGISTRY.destination, REGISTRY.path];
    this.#context = { snapshot: new Snapshot([]), busName: bus.name, desktop };
    bus.serve((path) => this.#objectAt(path));
  }

  async register(): Promise<void> {
    this.#update();
    await this.bus.call(REGISTRY, "Embed", "(so)", referenceTo(this.#context, ROOT_KEY));
  }

  schedule(): void {
    if (!this.#isDue) setTimeout(() => this.#update(), this.#pause).unref();
    this.#isDue = true;
  }

  #update(): void {
    this.#isDue = false;
    const start = performance.now();
    const windows = openWindows();
    for (const window of windows.filter((each) => !this.#watched.has(each))) {
      this.#watched.add(window);
      for (const event of CHANGES) subscribeInternally(window, event, () => this.schedule());
      for (const event of ["key,down", "key,up"]) {
        subscribeInternally(
          window,
          event,
          (key: Efl.Input.Key) => reportKey(this.bus, key),
          BEFORE_EFL,
        );
      }
    }
    const before = this.#context.snapshot;
    this.#context.snapshot = new Snapshot(windows.filter(({ visible }) => visible));
    for (const event of eventsBetween(before, this.#context.snapshot)) this.#send(event);
    this.#pause = Math.max(LEAST_PAUSE_MS, PAUSE_PER_WORK * (performance.now() - start));
  }

  #send({
    key,
    name,
    detail = "",
    numbers: [first, second = 0] = [0],
    data = "",
  }: AtspiEvent): void {
    const [kind, member] = name.split(".");
    const value =
      typeof data === "object"
        ? new Variant("(so)", referenceTo(this.#context, data.child))
        : new Variant(typeof data === "string" ? "s" : "d", data);
    const from = { path: PATH_PREFIX + key, interface: `org.a11y.atspi.Event.${kind}` };
    this.bus.signal(from, member, "siiva{sv}", detail, first, second, value, {});
  }

  #objectAt(path: string): Interfaces | undefined {
    if (path === CACHE_PATH) return CACHE;
    const key = path.slice(PATH_PREFIX.length);
    const node = this.#context.snapshot.nodes.get(key);
    const exists = key === ROOT_KEY || node?.object.deleted === false;
    return exists ? interfacesOf(this.#context, node) : undefined;
  }
}

let bridge: Promise<Bridge | undefined> | undefined;

async function connect(): Promise<Bridge> {
  const session = await connectToSession("The screen reader");
  const [address] = await session
    .call<[string]>(LAUNCHER, "GetAddress")
    .finally(() => session.close());
  const bus = await Bus.connect(address);
  bus.on("close", () => (bridge = undefined));
  const made = new Bridge(bus);
  await made.register();
  return made;
}

/** Connects on the first call. Each new window needs another call, to be noticed. */
export async function showWindows(): Promise<void> {
  bridge ??= connect().catch((error: Error) => {
    process.emitWarning(`The screen reader cannot be reached: ${error.message}`);
    return (bridge = undefined);
  });
  (await bridge)?.schedule();
}
