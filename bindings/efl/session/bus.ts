/** A D-Bus connection on which no call waits for ever, and which keeps no process alive by itself. */
import { EventEmitter, once } from "node:events";
import { existsSync } from "node:fs";
import type { Socket } from "node:net";
import { join } from "node:path";
import { Message, MessageType, sessionBus, type MessageBus } from "@jellybrick/dbus-next";
import { withCode } from "../../../lib/runtime/extend";
import { answerTo, type Interfaces } from "./service";

/** Where a method is found. */
export interface Remote {
  destination: string;
  path: string;
  interface: string;
}

const PATIENCE_MS = 5000;

export const DAEMON: Remote = {
  destination: "org.freedesktop.DBus",
  path: "/org/freedesktop/DBus",
  interface: "org.freedesktop.DBus",
};

export const desktopError = (message: string, cause?: unknown): Error =>
  withCode(new Error(message, { cause }), "ERR_EFL_DESKTOP");

/** The timer is what keeps the process alive meanwhile. */
async function inTime<Result>(work: Promise<Result>): Promise<Result> {
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<never>((_, reject) => {
    timer = setTimeout(reject, PATIENCE_MS, new Error(`no answer in ${PATIENCE_MS / 1000} s`));
  });
  return Promise.race([work, late]).finally(() => clearTimeout(timer));
}

// The library has no other way to its socket.
const socketOf = (bus: MessageBus): Socket | undefined =>
  (bus as unknown as { _connection: { stream?: Socket } })._connection.stream;

export class Bus extends EventEmitter<{ close: [] }> {
  readonly #signals = new EventEmitter<Record<string, [Message]>>().setMaxListeners(0);

  private constructor(private readonly raw: MessageBus) {
    super();
    raw.on("message", (message) => {
      if (message.type !== MessageType.SIGNAL) return;
      // The library would catch what a program's listener throws.
      const name = `${message.interface}.${message.member}`;
      queueMicrotask(() => this.#signals.emit(name, message));
    });
    socketOf(raw)!
      .unref()
      .on("close", () => this.emit("close"));
  }

  static async connect(busAddress: string): Promise<Bus> {
    const raw = sessionBus({ busAddress });
    // After the start, an error shows as the end of the socket.
    (raw as EventEmitter).on("error", () => {});
    try {
      await inTime(once(raw, "connect"));
    } catch (error) {
      socketOf(raw)?.destroy();
      throw error;
    }
    return new Bus(raw);
  }

  /** The unique name of this connection. */
  get name(): string {
    return this.raw.name!;
  }

  async call<Results = unknown[]>(
    remote: Remote,
    member: string,
    signature = "",
    ...body: unknown[]
  ): Promise<Results> {
    const reply = await inTime(this.raw.call(new Message({ ...remote, member, signature, body })));
    return reply!.body as Results;
  }

  /** `objectAt` gives the interfaces that a path has at the moment of a call. */
  serve(objectAt: (path: string) => Interfaces | undefined): void {
    this.raw.addMethodHandler((call) => (this.#send(answerTo(call, objectAt(call.path))), true));
  }

  signal(
    from: Omit<Remote, "destination">,
    member: string,
    signature = "",
    ...body: unknown[]
  ): void {
    this.#send(Message.newSignal(from.path, from.interface, member, signature, body));
  }

  /** Gives a function that stops it. */
  async watch(
    { destination, interface: name }: Remote,
    member: string,
    listener: (...body: never[]) => void,
  ): Promise<() => void> {
    const rule = `type='signal',sender='${destination}',interface='${name}',member='${member}'`;
    await this.call(DAEMON, "AddMatch", "s", rule);
    const hear = ({ body }: Message): void => listener(...(body as never[]));
    this.#signals.on(`${name}.${member}`, hear);
    return () => this.#signals.off(`${name}.${member}`, hear);
  }

  keepProcessAlive(keeps: boolean): void {
    socketOf(this.raw)![keeps ? "ref" : "unref"]();
  }

  close(): void {
    socketOf(this.raw)!.end();
  }

  #send(message: Message): void {
    if (socketOf(this.raw)!.writable) this.raw.send(message);
  }
}

function sessionAddress(): string | undefined {
  const { DBUS_SESSION_BUS_ADDRESS: address, XDG_RUNTIME_DIR: folder } = process.env;
  const socket = folder && join(folder, "bus");
  return address || (socket && existsSync(socket) ? `unix:path=${socket}` : undefined);
}

/** A new connection to the session's bus. `caller` is for the error. */
export async function connectToSession(caller: string): Promise<Bus> {
  const address = sessionAddress();
  const problem = `${caller}: there is no D-Bus session`;
  if (!address) throw desktopError(`${problem}: DBUS_SESSION_BUS_ADDRESS is not set`);
  return Bus.connect(address).catch((error: Error) => {
    throw desktopError(`${problem} at ${address}: ${error.message}`, error);
  });
}
