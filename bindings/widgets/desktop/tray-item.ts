/** Shows an icon to the desktop's panel. */
import { basename, dirname, extname, isAbsolute } from "node:path";
import { idOfApp, nameOfApp } from "../../efl/session/app-id";
import { fixed, later, type Interface } from "../../efl/session/service";
import { MENU } from "./tray-menu";

export const ITEM = { path: "/StatusNotifierItem", interface: "org.kde.StatusNotifierItem" };

export function trayItem(icon: string, tooltip: string, onActivate: () => void): Interface {
  const isFile = isAbsolute(icon);
  return {
    properties: {
      Category: fixed("s", "ApplicationStatus"),
      Status: fixed("s", "Active"),
      Id: fixed("s", idOfApp() ?? nameOfApp()),
      Title: fixed("s", tooltip || nameOfApp()),
      IconName: fixed("s", isFile ? basename(icon, extname(icon)) : icon),
      IconThemePath: fixed("s", isFile ? dirname(icon) : ""),
      // An icon, its pixels, a plain title, and a text that would be read as markup.
      ToolTip: fixed("(sa(iiay)ss)", ["", [], tooltip, ""]),
      ItemIsMenu: fixed("b", false),
      Menu: fixed("o", MENU.path),
    },
    methods: { Activate: later(onActivate) },
  };
}
