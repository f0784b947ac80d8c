// Another program on the desktop, run by gjs: a GTK window, a screen reader or a tray's host.
// It evaluates each line of stdin and prints the result, as ../widgets/remote.js does.
/* global print */
import Atspi from "gi://Atspi";
import Dbusmenu from "gi://Dbusmenu";
import Gdk from "gi://Gdk?version=3.0";
import GdkPixbuf from "gi://GdkPixbuf";
import Gio from "gi://Gio";
import GLib from "gi://GLib";
import Gtk from "gi://Gtk?version=3.0";

const seen = [];

const clipboard = () => (Gtk.init(null), Gtk.Clipboard.get_default(Gdk.Display.get_default()));

/** A window from which this can be dragged. `seen` tells how each drag has ended. */
function dragSource(type, content, side) {
  Gtk.init(null);
  const window = new Gtk.Window({
    title: "Source",
    default_width: side,
    default_height: side - 80,
  });
  const handle = new Gtk.Button({ label: "Drag" });
  const actions = Gdk.DragAction.COPY | Gdk.DragAction.MOVE;
  handle.drag_source_set(Gdk.ModifierType.BUTTON1_MASK, [Gtk.TargetEntry.new(type, 0, 0)], actions);
  handle.connect("drag-data-get", (_, __, data) =>
    data.set(data.get_target(), 8, new TextEncoder().encode(content)),
  );
  for (const name of ["begin", "failed", "data-delete", "end"]) {
    handle.connect(`drag-${name}`, () => (seen.push(name), true));
  }
  window.add(handle);
  window.show_all();
}

const childrenOf = (node) =>
  Array.from({ length: node.get_child_count() }, (_, index) => node.get_child_at_index(index));
const under = (node) => childrenOf(node).flatMap((child) => [child, ...under(child)]);
const onScreen = () => under(Atspi.get_desktop(0));

/** What a reader would say. */
function spoken(node) {
  const has = (name) => node.get_interfaces().includes(name);
  const states = ["checked", "selected", "expanded", "focused", "invalid_entry"].filter((name) =>
    node.get_state_set().contains(Atspi.StateType[name.toUpperCase()]),
  );
  const text =
    has("Text") &&
    node.get_role_name() !== "label" &&
    Atspi.Text.prototype.get_text.call(node, 0, -1);
  const value = has("Value") ? node.get_current_value() : text;
  // Newer versions of AT-SPI have dropped the first word.
  const role = node.get_role_name().replace(/^button$/, "push button");
  const said = `${role} "${node.get_name()}"`;
  return [said, ...(value === false ? [] : [`= ${value}`]), ...states].join(" ");
}

function listenAsReader() {
  Atspi.init();
  const listener = Atspi.EventListener.new(({ type, source, detail1, detail2 }) => {
    if (type.endsWith(":focused")) detail1 && seen.push(`focus: ${spoken(source)}`);
    else seen.push(`${type} ${detail1} ${detail2}`);
  });
  for (const name of ["state-changed:focused", "state-changed:checked", "text-changed"]) {
    listener.register(`object:${name}`);
  }
  globalThis.listener = listener;
}

function call(name, path, method, ...args) {
  const [, holder, member] = /(.*)\.(.*)/.exec(method);
  const given = args.length > 0 ? new GLib.Variant(...args) : null;
  const reply = Gio.DBus.session.call_sync(name, path, holder, member, given, null, 0, -1, null);
  return reply.recursiveUnpack();
}

const PROPERTIES = "org.freedesktop.DBus.Properties";
const switchReaderOn = () =>
  call("org.a11y.Bus", "/org/a11y/bus", `${PROPERTIES}.Set`, "(ssv)", [
    ...["org.a11y.Status", "ScreenReaderEnabled", new GLib.Variant("b", true)],
  ]);

const ITEM = "org.kde.StatusNotifierItem";
const WATCHER = "org.kde.StatusNotifierWatcher";

/** Takes one icon. libdbusmenu, which most panels use, reads its menu. */
function hostTray() {
  const tray = {
    RegisterStatusNotifierItem(name) {
      tray.call = (...rest) => call(name, "/StatusNotifierItem", ...rest);
      tray.read = () => tray.call(`${PROPERTIES}.GetAll`, "(s)", [ITEM])[0];
      tray.menu = Dbusmenu.Client.new(name, tray.read().Menu);
      Gio.DBus.session.watch_name(name, 0, null, () => seen.push("gone"));
    },
    items: (parent = tray.menu?.get_root()) =>
      (parent?.get_children() ?? []).flatMap((item) => [item, ...tray.items(item)]),
  };
  const xml = `<node><interface name="${WATCHER}"><method name="RegisterStatusNotifierItem">
    <arg type="s" direction="in"/></method></interface></node>`;
  tray.exported = Gio.DBusExportedObject.wrapJSObject(xml, tray);
  tray.exported.export(Gio.DBus.session, "/StatusNotifierWatcher");
  globalThis.tray = tray;
  return new Promise((resolve) => Gio.DBus.session.own_name(WATCHER, 0, () => resolve(), null));
}

Object.assign(globalThis, { Atspi, GdkPixbuf, GLib, Gtk, seen, clipboard, dragSource, hostTray });
Object.assign(globalThis, { call, listenAsReader, onScreen, spoken, switchReaderOn });

const input = new Gio.DataInputStream({ base_stream: new Gio.UnixInputStream({ fd: 0 }) });
const loop = new GLib.MainLoop(null, false);

function readLine() {
  input.read_line_async(0, null, async (_, result) => {
    const [line] = input.read_line_finish_utf8(result);
    if (line === null) return loop.quit();
    try {
      print(JSON.stringify({ value: await (0, eval)(JSON.parse(line)) }));
    } catch (error) {
      print(JSON.stringify({ error: `${error}\n${error.stack}` }));
    }
    readLine();
  });
}

readLine();
loop.run();
