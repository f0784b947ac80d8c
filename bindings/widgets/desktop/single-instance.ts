import { EventEmitter } from "node:events";
import { NameFlag, RequestNameReply } from "@jellybrick/dbus-next";
import { invalidState } from "../../../lib/runtime/extend";
import { idOfApp } from "../../efl/session/app-id";
import { connectToSession, DAEMON, desktopError } from "../../efl/session/bus";
import { later } from "../../efl/session/service";

/** How another instance was started. */
export interface Launch {
  /** Its `process.argv`, without Node and the script. */
  args: string[];
  /** The folder from which its relative paths start. */
  cwd: string;
}

/** The program's first instance. `"launched"` tells of each later one. */
export type Instance = EventEmitter<{ launched: [launch: Launch] }>;

const PATH = "/io/node_efl/Instance";
const INTERFACE = "io.node_efl.Instance";

let claimed: Promise<Instance | null> | undefined;

function newInstance(): { instance: Instance; announce(launch: Launch): void } {
  const instance: Instance = new EventEmitter();
  // A launch waits for a listener, which a program may add only once its window is open.
  const waiting: Launch[] = [];
  const flush = (): void => {
    while (instance.listenerCount("launched") > 0 && waiting.length > 0) {
      instance.emit("launched", waiting.shift()!);
    }
  };
  (instance as EventEmitter).on("newListener", () => setImmediate(flush));
  const announce = (launch: Launch): void => {
    waiting.push(launch);
    flush();
  };
  return { instance, announce };
}

async function claim(id: string): Promise<Instance | null> {
  const bus = await connectToSession("singleInstance");
  const { instance, announce } = newInstance();
  const Launch = later((args: string[], cwd: string) => announce({ args, cwd }));
  bus.serve(() => ({ [INTERFACE]: { methods: { Launch } } }));
  const isFirst = async (): Promise<boolean> =>
    (await bus.call(DAEMON, "RequestName", "su", id, NameFlag.DO_NOT_QUEUE))[0] ===
    RequestNameReply.PRIMARY_OWNER;
  if (await isFirst()) return instance;
  try {
    const first = { destination: id, path: PATH, interface: INTERFACE };
    await bus.call(first, "Launch", "ass", process.argv.slice(2), process.cwd());
  } catch (error) {
    // The first instance may have ended in the meantime.
    if (await isFirst()) return instance;
    bus.close();
    const { message } = error as Error;
    throw desktopError(`singleInstance: the running ${id} does not respond: ${message}`, error);
  }
  bus.close();
  return null;
}

/**
 * Makes this the only instance of the program with this `app.id`. If one runs already, that gets
 * this one's arguments, and the result is `null`: the program should then end.
 */
export async function singleInstance(): Promise<Instance | null> {
  const id = idOfApp();
  if (!id?.includes(".")) {
    throw invalidState('singleInstance: first set app.id to a name such as "org.example.Notes"');
  }
  return (claimed ??= claim(id)).catch((error: Error) => {
    claimed = undefined;
    throw error;
  });
}
