// Fitting arguments that a parameter's type does not tell, and what the sweep must not vary.
const legacy = require("./legacy");
const { childFor, fileFor } = require("./receivers");

const SKIPPED = {
  "Efl.Canvas.Wl.run": "It starts a program.",
};

/** Parameters that get only their fitting value, and values of a wrong type. */
const FIXED = {
  // A system-wide socket would lie outside the scratch folder.
  "Efl.Ui.Win_Socket.socket_listen": ["svcsys"],
  // Without one, a helper program looks up the system's proxy.
  "Efl.Net.Dialer.proxy": ["proxyUrl"],
  // These would listen on every interface.
  "Efl.Net.Socket_Udp.bind": ["address"],
};

const each = (owner, names, recipe) =>
  Object.fromEntries(names.map((name) => [`${owner}.${name}`, recipe]));
const child = (scene) => ({ subobj: childFor(scene) });

function packed(scene, pack) {
  const subobj = childFor(scene);
  if (scene.type.unimplemented.has("efl_pack")) pack.packTable(subobj, 0, 0, 1, 1);
  else pack.pack(subobj);
  return subobj;
}

/** For a member that works only after another call, which `prepare` makes. */
const after =
  (prepare, given = {}) =>
  (scene, object) => {
    if (object) prepare(object, scene);
    return given;
  };

const key = (scene) => ({ payload: scene.make("Efl.Input.Key", { keySym: "a", keyName: "a" }) });

const pointer = (scene) => {
  const action = scene.efl.Efl.Pointer.Action.Down;
  return scene.make("Efl.Input.Pointer", { action });
};

function touch(scene, made = scene.make("Efl.Canvas.Gesture_Touch")) {
  made.pointRecord(pointer(scene));
  return made;
}

function focusable(scene, manager) {
  if (manager.pack) return packed(scene, manager);
  const button = scene.make("Efl.Ui.Button");
  if (manager.setContent) manager.content = button;
  else manager.register?.(button, manager.root, null);
  return button;
}

const mouse = ({ window }) =>
  [...window.seatDefault.childrenIterate()].find((one) => one.isPointerType);

function addressFor({ type, server }) {
  if (/Http/.test(type.eoName)) return `http://${server}/`;
  return /Websocket/.test(type.eoName) ? `ws://${server}/` : server;
}

/** By member: gives some of its parameters, from the scene and the receiver. */
const ARGUMENTS = {
  "Efl.Object.parent": (_, object) => ({ parent: object?.parent }),
  "Efl.Canvas.Object.clipper": (scene) => ({ clipper: scene.make("Efl.Canvas.Rectangle") }),
  "Efl.Canvas.Group.group_member_remove": (scene, group) => {
    const subObj = scene.make("Efl.Canvas.Rectangle");
    group.groupMemberAdd(subObj);
    return { subObj };
  },
  "Efl.Ui.Factory.release": (scene, factory) => {
    factory.itemClass ??= scene.efl.Efl.Ui.Button;
    return { uiViews: [new factory.itemClass(scene.stage)] };
  },
  "Efl.File.file": (scene) => ({ file: fileFor(scene).file }),
  "Efl.File.key": (scene) => ({ key: fileFor(scene).key }),
  "Efl.File_Save.save": (scene) => ({ file: `${scene.folder()}/saved.png`, key: null, info: null }),
  "Efl.Pack.pack": child,
  "Efl.Pack_Table.pack_table": child,
  ...each("Efl.Pack_Linear", ["pack_begin", "pack_end", "pack_at"], child),
  ...each("Efl.Pack_Linear", ["pack_before", "pack_after"], (scene, pack) => ({
    ...child(scene),
    existing: packed(scene, pack),
  })),
  "Efl.Pack.unpack": (scene, pack) => ({ subobj: packed(scene, pack) }),
  "Efl.Pack_Linear.pack_index_get": (scene, pack) => ({ subobj: packed(scene, pack) }),
  ...each("Efl.Pack_Table", ["table_cell_column", "table_cell_row"], (scene, pack) => ({
    subobj: packed(scene, pack),
  })),
  "Efl.Ui.Range_Display.range_limits": () => ({ min: 0, max: 2 }),
  "Efl.Ui.Widget.style": () => ({ style: "default" }),
  "Efl.Ui.Layout_Base.theme": (scene) => {
    const { klass, group } = scene.make(scene.type.eoName).theme;
    return { klass: klass ?? "button", group, style: "default" };
  },
  "Efl.Object.event_thaw": after((object) => object.eventFreeze()),
  "Efl.Object.event_global_thaw": (scene) => void scene.efl.Efl.Object.eventGlobalFreeze(),
  "Efl.Object.provider_unregister": (scene, object) => {
    const given = { klass: scene.jsClass("Efl.Model"), provider: scene.make("Efl.Generic_Model") };
    if (!scene.owner) object.providerRegister(given.klass, given.provider);
    return given;
  },
  "Efl.Gfx.Mapping.mapping_point_count": () => ({ count: 4 }),
  "Efl.Gfx.Filter.filter_program": () => ({ code: "blend {}" }),
  "Efl.Gfx.Hint.hint_size_restricted_max": () => ({ sz: { w: 999, h: 999 } }),
  "Efl.Gfx.Hint.hint_size_max": () => ({ sz: { w: 999, h: 999 } }),
  "Efl.Ui.Widget.cursor": () => ({ cursor: "xterm" }),
  "Efl.Ui.Widget.focus_state_apply": () => {
    const state = { manager: null, parent: null, logical: false };
    return { currentState: state, configuredState: state, redirect: null };
  },
  "Efl.Ui.Radio_Group.selected_value": (scene, group) => {
    const radio = scene.make("Efl.Ui.Radio", { stateValue: 7 });
    if (group.pack) group.pack(radio);
    else group.register(radio);
    return { selectedValue: 7 };
  },
  ...each(
    "Efl.Ui.Relative_Container",
    ["relation_left", "relation_right", "relation_top", "relation_bottom"],
    (scene, pack) => ({ child: packed(scene, pack), base: pack }),
  ),
  ...each(
    "Efl.Ui.Focus.Manager",
    ["move", "request_move", "manager_focus", "request_subchild", "fetch", "setup_on_first_touch"],
    (scene, manager) => {
      const inside = focusable(scene, manager);
      return { child: inside, focus: inside, root: inside, entry: inside };
    },
  ),
  "Efl.Ui.View_Model.property_string_del": after((model) =>
    model.propertyStringAdd("sweep", "a", "b", "c"),
  ),
  "Efl.Ui.View_Model.property_logic_del": after((model) =>
    model.propertyLogicAdd(
      "sweep",
      () => 1,
      () => 1,
      [],
    ),
  ),
  ...each("Efl.Ui.Collection", ["item_scroll", "item_scroll_align"], (scene, pack) => ({
    item: packed(scene, pack),
  })),
  ...each(
    "Efl.Ui.Multi_Selectable_Object_Range",
    ["range_select", "range_unselect"],
    (scene, pack) => ({ a: packed(scene, pack), b: packed(scene, pack) }),
  ),
  ...each("Efl.Text_Formatter", ["attribute_insert", "attribute_clear"], (scene) => {
    const start = scene.make("Efl.Text_Cursor.Object");
    const end = Object.assign(start.duplicate(), { position: 3 });
    return { start, end, format: "color=#f00" };
  }),
  ...each("Efl.Gfx.Buffer", ["buffer_map", "buffer_copy_set", "buffer_managed_set"], () => ({
    cspace: 0,
    plane: 0,
    stride: 0,
    region: null,
  })),
  "Efl.Gfx.Buffer.buffer_unmap": (_, image) => ({ slice: image.bufferMap(1).result }),
  "Efl.Canvas.Group_Animation.animation_del": (scene, group) => {
    const animation = scene.make("Efl.Canvas.Alpha_Animation");
    group.animationAdd(animation);
    return { animation };
  },
  ...each("Efl.Gfx.Stack", ["stack_below", "stack_above"], (scene, { parent }) => {
    if (!/Vg\.(?!Object)/.test(scene.type.eoName)) return {};
    const sibling = new scene.efl.Efl.Canvas.Vg.Shape(parent);
    return { below: sibling, above: sibling };
  }),

  "Efl.Object.name_find": () => ({ search: "sweep" }),
  "Efl.Io.Buffered_Stream.inner_io": (scene) => ({
    io: scene.make(/Net/.test(scene.type.eoName) ? "Efl.Net.Dialer_Tcp" : "Efl.Io.Queue"),
  }),
  "Eio.Sentry.add": () => ({ path: "." }),
  "Efl.Config.config": () => ({ name: "scale", value: 1.5 }),
  "Efl.Ui.Win.icon_object": (scene) => ({ icon: scene.make("Efl.Ui.Image") }),
  "Efl.Ui.Textpath.circular_set": () => ({ radius: 16 }),
  ...each("Efl.Loop_Fd", ["fd", "fd_file"], (scene) => ({ fd: scene.descriptor() })),
  ...each("Efl.Loop_Handler", ["fd", "fd_file"], (scene) => ({ fd: scene.descriptor() })),
  ...Object.fromEntries(
    ["closer", "positioner", "reader", "sizer", "writer"].map((role) => [
      `Efl.Io.${role[0].toUpperCase()}${role.slice(1)}_Fd.${role}_fd`,
      (scene) => ({ fd: scene.descriptor() }),
    ]),
  ),
  ...each("Efl.Net.Server_Fd", ["client_add", "client_reject"], (scene) => ({
    clientFd: scene.descriptor(),
  })),
  ...each("Efl.Input.Interface", ["key,down", "key,up"], key),
  "Efl.Gfx.Mapping.mapping_uv": after((object) => object.setMappingUv(1, { u: 0, v: 0 })),
  "Efl.Canvas.Object_Animation.animation_pause": after((object, scene) =>
    object.animationStart(scene.make("Efl.Canvas.Alpha_Animation", { duration: 9 }), 1, 0),
  ),
  "Efl.Canvas.Object.pointer_mode_by_device": (scene) => ({ dev: mouse(scene) }),
  ...each(
    "Efl.Canvas.Gesture_Touch",
    ["delta", "distance"],
    after((made, scene) => touch(scene, made), { tool: 0 }),
  ),
  "Efl.Canvas.Gesture_Recognizer.recognize": (scene, { type }) => ({
    gesture: scene.adopt(new type(scene.efl.app)),
    watched: scene.make("Efl.Canvas.Rectangle"),
    event: touch(scene),
  }),
  "Efl.Canvas.Vg.Node.comp_method": (scene) => ({ target: scene.make("Efl.Canvas.Vg.Container") }),
  "Efl.Canvas.Vg.Image.data": () => ({ size: { w: 1, h: 1 } }),
  "Efl.Gfx.Path.append_svg_path": () => ({ svgPathData: "M1 1L8,8a4 4 0 1 0-2 2z" }),
  "Efl.File.load": after((object, scene) => Object.assign(object, fileFor(scene))),

  "Efl.Input.Device.seat_id": after(
    (device, { efl }) => (device.deviceType = efl.Efl.Input.DeviceType.Seat),
  ),
  "Efl.Io.Positioner.seek": () => ({ offset: 0 }),
  "Efl.Io.File.mode": () => ({ mode: 0o600 }),
  "Efl.Io.File.flags": () => ({ flags: 0 }),
  "Efl.Io.Model.path": (scene) => ({ path: scene.folder() }),
  ...each("Efl.Net.Ip_Address", ["sockaddr", "create_sockaddr"], (scene) => ({
    sockaddr: scene.efl.Efl.Net.IpAddress.parse(scene.server).sockaddr,
  })),
  ...each(
    "Efl.Net.Ssl.Context",
    ["certificates", "private_keys", "certificate_revocation_lists", "certificate_authorities"],
    () => ({ paths: [] }),
  ),
  ...each(
    "Efl.Ui.Widget",
    ["cursor_style", "cursor_theme_search_enabled"],
    after((widget) => (widget.cursor = "xterm"), { style: "default" }),
  ),
  "Efl.Ui.Widget.widget_parent": (_, widget) => ({ parent: widget?.widgetParent }),
  "Efl.Ui.Property_Bind.property_bind": (scene) => ({
    key: /Factory/.test(scene.type.eoName) ? "style" : "name",
  }),
  "Efl.Ui.Image.icon": (scene) => ({ name: scene.files.image }),
  "Efl.Ui.Item.index": after(
    (item, scene) => item.container ?? scene.make("Efl.Ui.List").pack(item),
  ),
  "Efl.Ui.Spotlight.Container.active_element": (scene, pack) => ({
    element: pack && packed(scene, pack),
  }),
  "Eio.Sentry.fallback_check": after((sentry) => sentry.add("."), { path: "." }),
  "Efl.Loop.throttle": () => ({ amount: 0 }),
  "Efl.Net.Dialer.dial": (scene) => ({ address: addressFor(scene) }),
  "Efl.Net.Dialer.proxy": () => ({ proxyUrl: "" }),
  "Efl.Net.Server.serve": (scene) => ({
    address: /Unix/.test(scene.type.eoName) ? `${scene.folder()}/s` : "127.0.0.1:0",
  }),
  "Efl.Net.Socket_Udp.bind": () => ({ address: "127.0.0.1:0" }),
  "Efl.Net.Socket_Udp.init": (scene) => ({
    remoteAddress: scene.efl.Efl.Net.IpAddress.parse(scene.server),
  }),
  "Efl.Net.Ip_Address.resolve": () => ({ family: 0, flags: 0 }),
  "Efl.Ui.Win_Socket.socket_listen": () => ({ svcsys: false }),
};

/** The whole fitting arguments of members whose extra takes others than the plan's. */
const REPLACED = {
  "Efl.Container_Model.child_property_add": ["sweep", [1]],
  "Efl.Gfx.Path.path": [{ commands: [1, 2], points: [0, 0, 8, 8] }],
};

for (const [name, table] of Object.entries({ ARGUMENTS, FIXED, SKIPPED })) {
  Object.assign(table, legacy[name]);
}

module.exports = { ARGUMENTS, FIXED, REPLACED, SKIPPED };
