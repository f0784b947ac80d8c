/** What Elementary asks of the desktop over the session's D-Bus. */
import { ELEMENTARY, group, omit, same, type HeaderRules } from "../support/c-api";

export const rules: HeaderRules = {
  classes: {
    "Elm.Systray": {
      doc: "The program's icon in the desktop's tray. All objects of the class stand for one icon.",
      prefix: "elm_systray",
      parent: "Efl.Object",
      adder: "elm_systray_add",
      init: [...ELEMENTARY, "elm_need_systray"],
    },
    "Elm.Sys_Notify": group("elm_sys_notify", "The desktop's notifications.", [
      ...ELEMENTARY,
      "elm_need_sys_notify",
    ]),
  },
  functions: {
    // D-Bus aborts on a NULL string.
    "elm_systray_.*_set": { values: { "*": { nullable: false } } },
    elm_systray_menu_get: { values: { return: { type: "Elm.Menu" } } },
    elm_systray_menu_set: { values: { menu: { type: "Elm.Menu", nullable: true } } },
    elm_sys_notify_send: { hidden: true, ...same("Elm.SysNotify.send") },
    "elm_sys_notify_(interface_)?simple_send|elm_sys_notify_interface_send":
      same("Elm.SysNotify.send"),
    elm_sys_notify_interface_close: same("Elm.SysNotify.close"),
    "elm_sys_notify_(servers_[gs]et|singleton_get)": omit(
      "there is one kind of server, which is chosen at the start",
      "`Elm.SysNotify.send`",
    ),
  },
};
