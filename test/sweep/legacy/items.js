// Items, and the widgets that have them.
const { readFileSync } = require("node:fs");

const ROW_CLASSES = { Genlist: "GenlistItemClass", Gengrid: "GengridItemClass" };
const elm = () => require("node-efl/legacy").Elm;
const compare = () => 0;
const listener = () => {};

const rowClass = (kind) => new (elm()[ROW_CLASSES[kind]])({ textGet: () => "sweep" });
const slideClass = () => new (elm().SlideshowItemClass)({ get: (_, to) => new (elm().Button)(to) });

/** An item belongs to the receiver, or to the receiver's widget. */
function homeOf(scene, eoName) {
  const { receiver } = scene;
  const live = receiver?.deleted === false ? receiver : null;
  const own = live instanceof elm().ObjectItem ? live.widget : live;
  return own instanceof scene.jsClass(eoName) ? own : scene.make(eoName);
}

const newRow = (kind) => (scene) => homeOf(scene, `Elm.${kind}`).itemAppend(rowClass(kind), 1);
const rowOf = (kind, widget) =>
  widget?.deleted === false ? widget.itemAppend(rowClass(kind), 1) : null;

module.exports = {
  EXAMPLES: { "Elm.Object_Item": "Elm.List_Item" },
  OBTAIN: {
    "Elm.Menu_Item": (scene) => homeOf(scene, "Elm.Menu").itemAdd(null, null, "sweep"),
    "Elm.Toolbar_Item_State"(scene) {
      const isItem = scene.receiver instanceof elm().ToolbarItem && !scene.receiver.deleted;
      return (isItem ? scene.receiver : scene.make("Elm.Toolbar_Item")).stateAdd(null, "sweep");
    },
    "Elm.Genlist_Item": newRow("Genlist"),
    "Elm.Gengrid_Item": newRow("Gengrid"),
    "Elm.Slideshow_Item": (scene) => homeOf(scene, "Elm.Slideshow").itemAdd(slideClass(), 1),
  },
  FURNISH: {
    "Elm.Genlist": (_, list) => rowOf("Genlist", list),
    "Elm.Gengrid": (_, grid) =>
      rowOf("Gengrid", Object.assign(grid, { itemSize: { w: 16, h: 16 } })),
  },
  ARGUMENTS: {
    "Elm.Toolbar_Item.set_icon_memfile": (scene) => ({
      img: readFileSync(scene.files.image),
      format: "png",
      key: null,
    }),
  },
  REFUSED: {
    "Elm.Object_Item.part_content part_content_unset part_markup set_domain_translatable_part_text focused":
      "The items of some widgets cannot be given a content, a text or the focus.",
    "Elm.Object_Item.cursor_style tooltip_window_mode tooltip_style tooltip_unset set_tooltip_content":
      "It needs a cursor, or a view, which a ctxpopup's item and an item out of sight lack.",
    "Elm.Object.part_markup set_domain_translatable_part_text set_domain_part_text_translatable":
      "A multibuttonentry refuses the parts that it does not have.",
    "Elm.Scrollable.content_min_limit": "A toolbar and a diskselector do not implement it.",
  },
  CALLS: {
    "Elm.Genlist.itemAppend itemPrepend": () => [rowClass("Genlist"), 1],
    "Elm.Genlist.itemInsertBefore itemInsertAfter": (_, list) => [
      rowClass("Genlist"),
      1,
      null,
      rowOf("Genlist", list),
    ],
    "Elm.Genlist.itemSortedInsert": () => [rowClass("Genlist"), 1, null, 0, compare],
    "Elm.Gengrid.itemAppend itemPrepend": () => [rowClass("Gengrid"), 1],
    "Elm.Gengrid.itemInsertBefore itemInsertAfter": (_, grid) => [
      rowClass("Gengrid"),
      1,
      rowOf("Gengrid", grid),
    ],
    "Elm.Gengrid.itemSortedInsert": () => [rowClass("Gengrid"), 1, compare],
    "Elm.Slideshow.itemAdd": () => [slideClass(), 1],
    "Elm.Slideshow.itemSortedInsert": () => [slideClass(), 1, compare],
    "Elm.Object_Item.signalCallbackAdd signalCallbackDel": () => ["sweep", "sweep", listener],
    "Elm.Object_Item.part": () => ["default"],
    "Elm.Toolbar.itemFindByLabel": () => ["sweep"],
    "Elm.Toolbar_Item.stateDel": (_, item) => [item.stateAdd(null, "sweep")],
    "Elm.Naviframe.itemSimplePush": (scene) => [scene.make("Efl.Ui.Button")],
    "Elm.Index.itemFind": () => [1],
  },
};
