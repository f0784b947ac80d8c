import { EventEmitter } from "node:events";
import { Variant } from "@jellybrick/dbus-next";
import { checkObject, checkOptions, checkText } from "../../../lib/arguments";
import { aborted, checkSignal, type FutureOptions } from "../../../lib/runtime/extend";
import { idOfApp, nameOfApp } from "../../efl/session/app-id";
import { connectToSession, desktopError, type Bus, type Remote } from "../../efl/session/bus";
import { checkArray } from "../support/properties";

/** A button of a notification. One with the id `"default"` stands for a click on the whole. */
export interface NotificationAction {
  id: string;
  text: string;
}

/** What {@link notify} shows. All text is plain. An aborted `signal` closes the notification. */
export interface NotificationOptions extends FutureOptions {
  title: string;
  body?: string;
  /** A name from the icon theme, or the absolute path of an image. */
  icon?: string;
  actions?: readonly NotificationAction[];
}

/** A notification that the desktop shows. It does not keep the process alive. */
export class Notification extends EventEmitter<{ action: [id: string]; closed: [] }> {
  readonly #close: () => void;

  /** @internal */
  constructor(close: () => void) {
    super();
    this.#close = close;
  }

  /** Takes it off the screen, if it is still there. */
  close(): void {
    this.#close();
  }
}

const SERVER: Remote = {
  destination: "org.freedesktop.Notifications",
  path: "/org/freedesktop/Notifications",
  interface: "org.freedesktop.Notifications",
};
const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;" };
const DESKTOPS_OWN_TIMEOUT = -1;

const shown = new Map<number, Notification>();
let connection: Promise<Bus> | undefined;

function noteClosed(id: number): void {
  const notification = shown.get(id);
  shown.delete(id);
  notification?.emit("closed");
}

async function connect(): Promise<Bus> {
  const bus = await connectToSession("notify");
  bus.on("close", () => {
    connection = undefined;
    [...shown.keys()].forEach(noteClosed);
  });
  await bus.watch(SERVER, "NotificationClosed", noteClosed);
  await bus.watch(SERVER, "ActionInvoked", (id: number, action: string) =>
    shown.get(id)?.emit("action", action),
  );
  return bus;
}

function checkActions(actions: unknown): string[] {
  return checkArray("notify", "actions", actions).flatMap((action, index) => {
    const given = checkObject("notify", `action ${index}`, action);
    return ["id", "text"].map((key) =>
      checkText("notify", `${key} of action ${index}`, given[key]),
    );
  });
}

/** Shows a notification on the desktop, and resolves once that has taken it. */
export async function notify(options: NotificationOptions): Promise<Notification> {
  checkOptions("notify", options, ["title", "body", "icon", "actions", "signal"]);
  const { title, body = "", icon = "", actions = [] } = options;
  for (const [key, text] of Object.entries({ title, body, icon })) checkText("notify", key, text);
  const buttons = checkActions(actions);
  const signal = checkSignal({ signal: options.signal }, { name: "node-efl/desktop" }, "notify");
  if (signal?.aborted) return aborted(signal);

  const bus = await (connection ??= connect()).catch((error: Error) => {
    connection = undefined;
    throw error;
  });
  const fail = (error: Error): never => {
    throw desktopError(`notify: the desktop shows no notifications: ${error.message}`, error);
  };
  const [abilities] = await bus.call<[string[]]>(SERVER, "GetCapabilities").catch(fail);
  const text = abilities.includes("body-markup")
    ? body.replace(/[&<>]/g, (c) => ENTITIES[c])
    : body;
  const appId = idOfApp();
  const hints = appId ? { "desktop-entry": new Variant("s", appId) } : {};
  const fields = [appId ?? nameOfApp(), 0, icon, title, text, buttons, hints, DESKTOPS_OWN_TIMEOUT];
  const [id] = await bus.call<[number]>(SERVER, "Notify", "susssasa{sv}i", ...fields).catch(fail);

  const close = (): void => {
    if (shown.has(id)) bus.call(SERVER, "CloseNotification", "u", id).catch(() => noteClosed(id));
  };
  const notification = new Notification(close);
  shown.set(id, notification);
  if (signal?.aborted) {
    close();
    return aborted(signal);
  }
  signal?.addEventListener("abort", close);
  return notification.once("closed", () => signal?.removeEventListener("abort", close));
}
