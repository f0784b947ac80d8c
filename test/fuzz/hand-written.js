// The members that overrides add, of which the plan has only the TypeScript, in the catalog's form.
// In a source, STEP stands for a function that may take steps of its own.

const oneOf = (...sources) => ({ kind: "source", sources });
const object = (declaration, nullable = false) => ({ kind: "object", declaration, nullable });
const arrayOf = (item) => ({ kind: "array", items: [item] });
const stepping = (source) => oneOf(`((step) => ${source})(STEP)`);
const [bool, text] = [{ kind: "bool" }, { kind: "string" }];
const number = { kind: "integer", range: [0, 300] };
const action = oneOf("STEP");
const compare = stepping("(a, b) => (step(), a.data - b.data)");

const commands = (inner) =>
  stepping(
    `[{ text: "a", shortcut: "Ctrl+A", action: step }, { separator: true }, { text: "b", icon: "folder", ${inner} }]`,
  );
const menuItems = commands('items: [{ text: "c", checkable: true, action: step }]');

const DRAWING =
  "textGet: (n) => (step(), `row ${n}`), stateGet: (n) => n > 2, contentGet: (n, part, parent) => n % 2 ? null : new Efl.Ui.Button(parent)";
const rowClass = stepping(
  `new Elm.GenlistItemClass({ itemStyle: "default", ${DRAWING}, filterGet: (n) => n < 5 })`,
);
const cellClass = stepping(`new Elm.GengridItemClass({ ${DRAWING} })`);
const slideClass = stepping(
  "new Elm.SlideshowItemClass({ get: (n, parent) => (step(), new Efl.Ui.Button(parent)) })",
);

const [row, cell] = [object("Elm.Genlist_Item"), object("Elm.Gengrid_Item")];
const parentRow = { kind: "either", items: [oneOf("null"), oneOf("null"), row] };
const rowType = oneOf("0", "0", "1", "2");

/** By class and name. `set` has a property's shape, and `call` a method's, with its result's class. */
const MEMBERS = {
  "Efl.Canvas.Object": { set: { grow: number } },
  "Efl.Canvas.Object_Animation": { call: { animate: [[object("Efl.Canvas.Animation")]] } },
  "Efl.Canvas.Polygon": {
    set: { points: arrayOf({ kind: "struct", declaration: "Eina.Position2D" }) },
  },
  "Efl.Pack": { set: { children: arrayOf(object("Efl.Gfx.Entity")) } },
  "Efl.Ui.Widget": { call: { grabFocus: [[]] } },
  "Desktop.Context_Menu": { set: { items: menuItems } },
  "Desktop.Menu_Bar": { set: { items: menuItems } },
  "Desktop.Menu_Item": { set: { items: menuItems } },
  "Desktop.Toolbar": { set: { items: commands('tooltip: "t"') } },
  "Elm.Gengrid": {
    call: {
      itemAppend: [[cellClass, number, action], cell],
      itemPrepend: [[cellClass, number], cell],
      itemInsertBefore: [[cellClass, number, cell], cell],
      itemInsertAfter: [[cellClass, number, cell], cell],
      itemSortedInsert: [[cellClass, number, compare], cell],
    },
  },
  "Elm.Gengrid_Item": { set: { itemClass: cellClass } },
  "Elm.Genlist": {
    call: {
      itemAppend: [[rowClass, number, parentRow, rowType, action], row],
      itemPrepend: [[rowClass, number, parentRow, rowType], row],
      itemInsertBefore: [[rowClass, number, parentRow, row, rowType], row],
      itemInsertAfter: [[rowClass, number, parentRow, row, rowType], row],
      itemSortedInsert: [[rowClass, number, parentRow, rowType, compare], row],
    },
  },
  "Elm.Genlist_Item": { set: { itemClass: rowClass } },
  "Elm.Gesture_Layer": { set: { target: object("Efl.Canvas.Object") } },
  "Elm.Naviframe": {
    call: { itemSimplePush: [[object("Efl.Canvas.Object")], object("Elm.Naviframe_Item")] },
  },
  "Elm.Object_Item": { set: { content: object("Efl.Canvas.Object", true) } },
  "Elm.Slideshow": {
    call: {
      itemAdd: [[slideClass, number], object("Elm.Slideshow_Item")],
      itemSortedInsert: [[slideClass, number, compare], object("Elm.Slideshow_Item")],
    },
  },
  "Elm.Transit": { call: { effectAdd: [[action]] } },
  "Evas.Image": {
    set: { imageSize: oneOf("{ w: 1, h: 1 }", "{ w: 10, h: 10 }") },
    call: { setPixelsGetCallback: [[action]] },
  },
};

/** For the other properties, by their TypeScript. */
const BY_TYPE = [
  [/^boolean/, bool],
  [/^number/, number],
  [/^string/, text],
  [/Paint/, oneOf('"accent"', '"#f008"', "null")],
  [/=> string/, stepping("(value) => (step(), `${value}`)")],
];

function handWrittenUses({ eoName, members, extras }) {
  const { set = {}, call = {} } = MEMBERS[eoName] ?? {};
  const generated = members.flatMap(({ accessor }) => accessor?.name ?? []);
  const shapeOf = ({ name, keyType }) =>
    set[name] ?? BY_TYPE.find(([pattern]) => pattern.test(keyType))?.[1] ?? { kind: "any" };
  const use = (form, name, shapes, result) => ({
    ...{ form, name, result },
    inputs: shapes.map((shape) => ({ name, shape })),
  });
  return [
    ...extras
      .filter(({ name, keyType }) => keyType && !generated.includes(name))
      .map((extra) => use("set", extra.name, [shapeOf(extra)])),
    ...Object.entries(call).map(([name, [shapes, result]]) => use("call", name, shapes, result)),
  ];
}

module.exports = { handWrittenUses };
