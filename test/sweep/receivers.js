// How the sweep comes by a working object of each class.
const { canConstruct, descends } = require("./classes");
const legacy = require("./legacy");

/** The class to use where an argument may be of many. Otherwise it is the first that fits. */
const EXAMPLES = {
  "Efl.Object": "Efl.Generic_Model",
  "Efl.Model": "Efl.Generic_Model",
  "Efl.Gfx.Entity": "Efl.Ui.Button",
  "Efl.Gfx.Stack": "Efl.Ui.Button",
  "Efl.Canvas.Object": "Efl.Ui.Button",
  "Efl.Ui.Widget": "Efl.Ui.Button",
  "Efl.Ui.Layout_Base": "Efl.Ui.Button",
  "Efl.Access.Object": "Efl.Ui.Button",
  "Efl.Ui.Focus.Object": "Efl.Ui.Button",
  "Efl.Input.Clickable": "Efl.Ui.Button",
  "Efl.Input.Interface": "Efl.Canvas.Rectangle",
  "Efl.Ui.Focus.Manager": "Efl.Ui.Focus.Manager_Calc",
  "Efl.Ui.Item": "Efl.Ui.List_Default_Item",
  "Efl.Ui.Selectable": "Efl.Ui.List_Default_Item",
  "Efl.Canvas.Vg.Node": "Efl.Canvas.Vg.Shape",
  "Efl.Io.Reader": "Efl.Io.Queue",
  "Efl.Io.Writer": "Efl.Io.Queue",
  "Efl.Net.Socket": "Efl.Net.Dialer_Tcp",
  "Efl.Net.Server": "Efl.Net.Server_Tcp",
  "Efl.Ui.Factory": "Efl.Ui.Layout_Factory",
  "Efl.Ui.Position_Manager.Entity": "Efl.Ui.Position_Manager.List",
  "Efl.Ui.Spotlight.Manager": "Efl.Ui.Spotlight.Scroll_Manager",
};

const is = (type, eoName) => type.eoName === eoName;

/** What `new` needs, for a class and its descendants. */
const NEEDED = {
  "Efl.Loop_Timer": () => ({ timerInterval: 10 }),
  "Efl.Composite_Model": (scene) => {
    const model = scene.make("Efl.Generic_Model");
    for (let i = 0; i < 3; i++) model.childAdd().setProperty("sweep", "text");
    return { model };
  },
  "Efl.Filter_Model": () => ({ filterSet: () => true }),
  "Efl.Io.Model": (scene) => ({ path: scene.folder() }),
  "Efl.Io.File": (scene) => ({ file: scene.file(), flags: require("node:fs").constants.O_RDWR }),
  "Efl.Io.Buffered_Stream": (scene, type) =>
    is(type, "Efl.Net.Dialer_Simple")
      ? {}
      : {
          innerIo: scene.make(
            is(type, "Efl.Net.Socket_Simple") ? "Efl.Net.Dialer_Tcp" : "Efl.Io.Queue",
          ),
        },
  // Left unset, the proxy is looked up by a helper program.
  "Efl.Net.Dialer": (_, type) => (type.unimplementedKeys.includes("proxy") ? {} : { proxy: "" }),
  "Efl.Net.Dialer_Simple": (scene) => ({ innerClass: scene.jsClass("Efl.Net.Dialer_Tcp") }),
  "Efl.Net.Server_Simple": (scene) => ({ innerClass: scene.jsClass("Efl.Net.Server_Tcp") }),
  "Efl.Net.Socket_Ssl": (scene, type) =>
    is(type, "Efl.Net.Socket_Ssl")
      ? {
          adopt: {
            eflNetSocket: scene.make("Efl.Net.Dialer_Tcp"),
            ctx: scene.make("Efl.Net.Ssl.Context"),
          },
        }
      : { sslContext: scene.make("Efl.Net.Ssl.Context") },
  "Efl.Net.Ssl.Context": () => ({ setup: { cipher: 0, isDialer: true }, defaultPathsLoad: false }),
  "Efl.Net.Ip_Address": () => ({ family: 2, address: Uint8Array.of(127, 0, 0, 1) }),
  "Efl.Ui.Focus.Manager_Calc": (scene) => ({ root: scene.make("Efl.Ui.Button") }),
  "Efl.Ui.Collection": (scene, type) =>
    is(type, "Efl.Ui.Collection")
      ? { positionManager: scene.make("Efl.Ui.Position_Manager.List") }
      : {},
  "Efl.Ui.Spotlight.Animation_Manager": (scene) => {
    const animation = scene.make("Efl.Canvas.Alpha_Animation");
    return { jumpSetup: { in: animation, out: animation } };
  },
};

function partOf(ownerClass, name, partClass, properties) {
  return (scene) => {
    scene.owner = scene.make(ownerClass, properties?.(scene));
    return scene.owner.part(name, scene.jsClass(partClass));
  };
}

const themed = (scene) => ({ file: scene.files.theme, key: "sweep", size: { w: 32, h: 32 } });

const PARTS = [
  ["Efl.Canvas.Layout_Part", "Efl.Canvas.Layout", "rect", themed],
  ["Efl.Canvas.Layout_Part_Box", "Efl.Canvas.Layout", "box", themed],
  ["Efl.Canvas.Layout_Part_Swallow", "Efl.Canvas.Layout", "swallow", themed],
  ["Efl.Canvas.Layout_Part_Table", "Efl.Canvas.Layout", "table", themed],
  ["Efl.Canvas.Layout_Part_Text", "Efl.Canvas.Layout", "text", themed],
  ["Efl.Ui.Layout_Part", "Efl.Ui.Layout", "rect", themed],
  ["Efl.Ui.Layout_Part_Box", "Efl.Ui.Layout", "box", themed],
  ["Efl.Ui.Layout_Part_Content", "Efl.Ui.Layout", "swallow", themed],
  ["Efl.Ui.Layout_Part_Table", "Efl.Ui.Layout", "table", themed],
  ["Efl.Ui.Layout_Part_Text", "Efl.Ui.Layout", "text", themed],
  ["Efl.Ui.Layout_Part_Bg", "Efl.Ui.Button", "background"],
  ["Efl.Ui.Widget_Part_Bg", "Efl.Ui.Box", "background"],
  ["Efl.Ui.Widget_Part_Shadow", "Efl.Ui.Box", "shadow"],
  ["Efl.Ui.Alert_Popup_Part_Title", "Efl.Ui.Alert_Popup", "title"],
  ["Efl.Ui.Flip_Part", "Efl.Ui.Flip", "front"],
  ["Efl.Ui.Navigation_Bar_Part", "Efl.Ui.Navigation_Bar", "left_content"],
  ["Efl.Ui.Navigation_Bar_Part_Back_Button", "Efl.Ui.Navigation_Bar", "back_button"],
  ["Efl.Ui.Panes_Part", "Efl.Ui.Panes", "first"],
  ["Efl.Ui.Popup_Part_Backwall", "Efl.Ui.Popup", "backwall"],
  ["Efl.Ui.Progressbar_Part", "Efl.Ui.Progressbar", "efl.cur.progressbar"],
  ["Efl.Ui.Property_Bind_Part", "Efl.Ui.Layout_Factory", "text"],
  ["Efl.Ui.Textbox_Part", "Efl.Ui.Textbox", "efl.text_guide"],
  ["Efl.Ui.Textpath_Part", "Efl.Ui.Textpath", "efl.text"],
  ["Efl.Ui.Win_Part", "Efl.Ui.Win", "background"],
];

/** Objects that `new` does not make. */
const OBTAIN = {
  ...Object.fromEntries(
    PARTS.map(([type, owner, name, more]) => [type, partOf(owner, name, type, more)]),
  ),
  "Efl.App": (scene) => scene.efl.app,
  "Efl.Core.Proc_Env": (scene) => scene.efl.Efl.Core.ProcEnv.self(),
  "Efl.Text_Cursor.Object": (scene) => {
    const cursor = scene.receiver?.textObject ?? scene.receiver;
    return (
      cursor?.cursorCreate ? cursor : scene.make("Efl.Canvas.Textblock", { text: "one two" })
    ).cursorCreate();
  },
};

/** The class of child that a container takes, if not any widget. */
const CHILDREN = {
  "Efl.Ui.Collection": "Efl.Ui.List_Default_Item",
  "Efl.Ui.Group_Item": "Efl.Ui.List_Default_Item",
  "Efl.Ui.Radio_Box": "Efl.Ui.Radio",
  "Efl.Ui.Tab_Bar": "Efl.Ui.Tab_Bar_Default_Item",
  "Efl.Ui.Tab_Pager": "Efl.Ui.Tab_Page",
};

let radioValue = 100;

function childFor(scene) {
  const container = scene.type.ancestors.find(({ eoName }) => eoName in CHILDREN);
  const eoName = CHILDREN[container?.eoName] ?? "Efl.Ui.Button";
  return scene.make(eoName, eoName === "Efl.Ui.Radio" ? { stateValue: radioValue++ } : {});
}

/** The file and key that the class under test can load. */
function fileFor({ type, files }) {
  if (/Vg/.test(type.eoName)) return { file: files.vector, key: null };
  if (descends(type, "Efl.Layout.Signal") && !descends(type, "Efl.Gfx.Image"))
    return { file: files.theme, key: "sweep" };
  return { file: files.image, key: null };
}

const load = (scene, object) => object.load(...Object.values(fileFor(scene)));

/** Gives a receiver what it would have in a program: children, text, a file, a connection. */
const FURNISH = {
  "Efl.Canvas.Object": (_, object) => (object.size = { w: 48, h: 48 }),
  "Efl.Pack": (scene, pack) => {
    if (scene.type.unimplemented.has("efl_pack"))
      return void pack.packTable(childFor(scene), 0, 0, 1, 1);
    if (is(scene.type, "Efl.Ui.Group_Item")) scene.make("Efl.Ui.List").pack(pack);
    for (let i = 0; i < 3; i++) pack.pack(childFor(scene));
  },
  "Efl.Canvas.Textblock": (_, textblock) =>
    Object.assign(textblock, { fontFamily: "Sans", fontSize: 10, text: "one two" }),
  "Efl.Ui.Textbox": (_, textbox) => Object.assign(textbox, { text: "one two", scrollable: true }),
  "Efl.Ui.Scroller": (scene, scroller) => (scroller.content = scene.make("Efl.Ui.Button")),
  "Efl.Canvas.Image": load,
  "Efl.Canvas.Layout": load,
  "Efl.Ui.Image": load,
  "Efl.Ui.Layout": load,
  "Efl.Ui.Win": (_, window) => (window.visible = true),
  "Efl.Ui.Textpath": (_, path) => (path.text = "one two"),
  "Efl.Ui.Panel": (_, panel) => (panel.scrollable = true),
  "Efl.Ui.Position_Manager.Entity": (scene, positionManager) =>
    scene
      .make("Efl.Ui.Collection", { positionManager, size: { w: 48, h: 48 } })
      .pack(scene.make("Efl.Ui.List_Default_Item")),
  "Efl.Ui.Spotlight.Manager": (scene, spotlightManager) =>
    scene
      .make("Efl.Ui.Spotlight.Container", { spotlightManager })
      .pack(scene.make("Efl.Ui.Button")),
  "Efl.Canvas.Vg.Shape": (_, shape) => {
    shape.appendRect(0, 0, 16, 16, 0, 0);
    Object.assign(shape, { strokeWidth: 1, strokeColor: { r: 0, g: 0, b: 0, a: 255 } });
  },
  "Efl.Generic_Model": (_, model) => [1, 2, 3].forEach(() => model.childAdd()),
  "Efl.Ui.Collection_View": (scene, view) => {
    if (is(scene.type, "Efl.Ui.Collection_View"))
      view.positionManager = scene.make("Efl.Ui.Position_Manager.List");
    view.factory = scene.make("Efl.Ui.Widget_Factory", {
      itemClass: scene.jsClass("Efl.Ui.List_Default_Item"),
    });
    view.model = NEEDED["Efl.Composite_Model"](scene).model;
  },
  "Efl.Io.Buffer": (_, buffer) => buffer.write(new Uint8Array(8)),
  "Efl.Io.Queue": (_, queue) => queue.write(new Uint8Array(8)),
};

for (const [name, table] of Object.entries({ EXAMPLES, FURNISH, NEEDED, OBTAIN })) {
  Object.assign(table, legacy[name]);
}

const canMake = (type) => canConstruct(type) || type.eoName in OBTAIN || Boolean(type.maker);

const isPart = (type) => PARTS.some(([eoName]) => is(type, eoName));

module.exports = {
  canMake,
  isPart,
  CHILDREN,
  EXAMPLES,
  FURNISH,
  NEEDED,
  OBTAIN,
  childFor,
  fileFor,
};
