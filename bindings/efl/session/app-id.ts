import { basename } from "node:path";
import type { Efl } from "#generated/efl";
import { wrongArgument } from "../../../lib/arguments";
import { addon, finishQuietly, receiver, stateOf } from "../../../lib/runtime/extend";
import type { Base, Layer, Overrides } from "../../../lib/runtime/extend";
import { openWindows } from "../window/overrides";

/** What app-id.cc exports, and documents. */
const native = addon as typeof addon & { nameWindow(window: number, id: string | null): void };

// What both a desktop file's name and a D-Bus name may be made of.
const ID = /^(?=.{1,255}$)[A-Za-z_][\w-]*(\.[A-Za-z_][\w-]*)*$/;

let appId: string | null = null;

export const idOfApp = (): string | null => appId;

/** What the desktop calls the program. */
export const nameOfApp = (): string =>
  appId?.split(".").at(-1) ?? basename(process.argv[1] ?? process.execPath);

function nameWindow(window: Efl.Ui.Win): void {
  native.nameWindow(stateOf(window)!.handle, appId);
  finishQuietly();
}

function appOverride(Generated: Base<Efl.App>): Layer {
  return class extends Generated {
    /**
     * The application's id, such as `"org.example.Notes"`, by which the desktop finds its .desktop
     * file. It is each window's WM_CLASS or `app_id`, and the sender of notifications.
     */
    override get id(): string | null {
      receiver(this, "id");
      return appId;
    }

    override set id(id: string | null) {
      receiver(this, "id");
      if (id !== null && (typeof id !== "string" || !ID.test(id))) {
        throw wrongArgument("app.id", "value", 'a name such as "org.example.Notes", or null', id);
      }
      appId = id;
      openWindows().forEach(nameWindow);
    }
  };
}

function windowOverride(Generated: Base<Efl.Ui.Win>): Layer {
  return class extends Generated {
    static finalized(window: Efl.Ui.Win): void {
      if (appId !== null) nameWindow(window);
    }
  };
}

export const overrides: Overrides = {
  "Efl.App": appOverride,
  "Efl.Ui.Win": windowOverride,
};
