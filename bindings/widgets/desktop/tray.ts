import type { Efl } from "#generated/efl";
import { Desktop } from "#generated/widgets";
import { checkText } from "../../../lib/arguments";
import {
  stateOf,
  subscribeInternally,
  whenDeleted,
  type Composition,
} from "../../../lib/runtime/extend";
import { endOnQuit } from "../../efl/loop/overrides";
import { connectToSession, DAEMON, desktopError } from "../../efl/session/bus";
import type { Bus, Remote } from "../../efl/session/bus";
import { assignOwn, caller, inherited, read, type Optional } from "../support/properties";
import { reportTrouble } from "../support/trouble";
import { ITEM, trayItem } from "./tray-item";
import { MENU, TrayMenu } from "./tray-menu";

/** The events of a {@link Tray}. */
export interface TrayEvents {
  /** The user has clicked the icon. Some panels open the menu instead. */
  activated: void;
  /** `shown` has changed, as when the panel has ended or has started again. */
  "shown,changed": boolean;
}

/** @inline */
interface Own {
  icon: string;
  tooltip: string;
}

/** What the constructor of a {@link Tray} can set. */
export interface TrayProperties extends Desktop.RemoteMenu.Properties, Optional<Own> {}

const DEFAULTS: Own = { icon: "application-x-executable", tooltip: "" };
const WATCHER: Remote = {
  destination: "org.kde.StatusNotifierWatcher",
  path: "/StatusNotifierWatcher",
  interface: "org.kde.StatusNotifierWatcher",
};

/**
 * An icon in the desktop's panel, whose children are the `MenuItem`s of its menu. While it is shown
 * it keeps the process alive. Without a panel it sends `"error"`, or else prints a warning.
 */
export class Tray extends Desktop.RemoteMenu<TrayEvents> {
  static override events = ["activated", "shown,changed"];
  /** @internal */
  static composition: Composition = { initial: { ...DEFAULTS }, urgent: ["activated"] };

  readonly #own = { ...DEFAULTS };
  #isShown = false;
  #bus: Bus | undefined;

  constructor(parent: Efl.Object, properties: TrayProperties = {}) {
    super(parent, inherited(new.target, properties, DEFAULTS));
    assignOwn(this, properties, DEFAULTS);
    endOnQuit(this);
    // The panel removes the icon when its connection closes.
    whenDeleted(stateOf(this)!, () => this.#bus?.close());
    this.#connect().catch((error: Error) => this.#fail(error));
  }

  /** A name from the icon theme, or the absolute path of a PNG or SVG file. */
  get icon(): string {
    return read(this, "icon", this.#own.icon);
  }

  set icon(value: string) {
    this.#own.icon = checkText(caller(this, "icon"), "value", value);
    this.#bus?.signal(ITEM, "NewIcon");
  }

  /** Plain text that the panel shows while the pointer rests on the icon. */
  get tooltip(): string {
    return read(this, "tooltip", this.#own.tooltip);
  }

  set tooltip(value: string) {
    this.#own.tooltip = checkText(caller(this, "tooltip"), "value", value);
    for (const name of ["NewTitle", "NewToolTip"]) this.#bus?.signal(ITEM, name);
  }

  /** Whether a panel has taken the icon. Hide the last window only while it has. */
  get shown(): boolean {
    return read(this, "shown", this.#isShown);
  }

  async #connect(): Promise<void> {
    const bus = await connectToSession("Tray");
    if (this.deleted) return bus.close();
    this.#bus = bus.on("close", () => this.#setShown(false));
    const menu = new TrayMenu(this);
    const activate = (): unknown => this.deleted || this.emit("activated");
    bus.serve(() => ({
      [ITEM.interface]: trayItem(this.#own.icon, this.#own.tooltip, activate),
      [MENU.interface]: menu,
    }));
    let isDue = false;
    subscribeInternally(this, "items,changed", () => {
      if (isDue) return;
      isDue = true;
      setImmediate(() => {
        isDue = false;
        if (!this.deleted) menu.announceChange(bus);
      });
    });
    await bus.watch(DAEMON, "NameOwnerChanged", (name: string, _: string, owner: string) => {
      if (name !== WATCHER.destination) return;
      if (owner) void this.#register(bus);
      else this.#setShown(false);
    });
    await this.#register(bus);
  }

  async #register(bus: Bus): Promise<void> {
    await bus.call(WATCHER, "RegisterStatusNotifierItem", "s", bus.name).then(
      () => this.#setShown(true),
      (error: Error) =>
        this.#fail(desktopError(`Tray: the desktop has no tray: ${error.message}`, error)),
    );
  }

  #fail(error: Error): void {
    this.#setShown(false);
    reportTrouble(this, error);
  }

  #setShown(isShown: boolean): void {
    const isNews = isShown !== this.#isShown;
    this.#isShown = isShown;
    this.#bus?.keepProcessAlive(isShown && !this.deleted);
    // Not from within a promise, which would catch what a listener throws.
    if (isNews) queueMicrotask(() => this.deleted || this.emit("shown,changed", isShown));
  }
}
