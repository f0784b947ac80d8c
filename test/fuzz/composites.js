// The widgets that are written in TypeScript, which no plan describes, in the catalog's form.

const oneOf = (...sources) => ({ kind: "source", sources });
const [bool, text] = [{ kind: "bool" }, { kind: "string" }];
const length = { kind: "integer", range: [0, 300] };
const count = oneOf("0", "1", "30", "1e6");
const index = oneOf("0", "1", "29", "5e5");
const paint = oneOf('"card"', '"accent"', '"#f008"');

const INPUT = {
  set: { text, placeholder: text, invalid: bool, editable: bool },
  call: { select: [length, length], undo: [], redo: [], cut: [], copy: [], paste: [] },
  events: ["changed", "submitted"],
};
const LINEAR = {
  base: "Efl.Ui.Box",
  set: {
    ...{ gap: length, padding: length, width: length, height: length, radius: length },
    ...{ background: paint, border: paint },
    align: oneOf('"stretch"', '"center"'),
    justify: oneOf('"end"', '"space-between"'),
  },
};

const WIDGETS = {
  Row: LINEAR,
  Column: LINEAR,
  TextField: { ...INPUT, set: { ...INPUT.set, password: bool } },
  TextArea: {
    ...INPUT,
    set: { ...INPUT.set, wrap: bool, monospace: bool, acceptsTab: bool, submitOnEnter: bool },
    call: { ...INPUT.call, find: [text] },
  },
  RichText: {
    set: {
      ...{ text, textColor: paint },
      spans: oneOf("[]", '[{ text: "שלום a", link: "x" }, { text: "p", image: files.image }]'),
    },
    call: { select: [length, length] },
    events: ["link,clicked"],
  },
  DataTable: {
    set: {
      ...{ count, multiple: bool, selectedIndex: index },
      columns: oneOf("[]", '[..."ab"].map((id) => ({ id, title: id, sortable: true }))'),
      row: { kind: "rows", gives: '({ a: i, b: { text: "b", icon: "folder", checked: true } })' },
      sort: oneOf("null", '{ column: "a", descending: true }'),
    },
    call: { refresh: [], scrollTo: [index] },
    events: ["selection,changed", "activated", "sort,changed", "toggled", "column,resized"],
  },
  VirtualList: {
    set: {
      ...{ count, stickToEnd: bool },
      row: { kind: "rows", gives: "reused ?? new Efl.Ui.Button(list, { text: `${i}` })" },
    },
    call: { refresh: [], scrollToIndex: [index] },
  },
};

/** `classes` are the catalog's others. */
function compositeEntries(classes) {
  const use = (form, name, shapes) => ({
    ...{ form, name },
    inputs: shapes.map((shape) => ({ name, shape })),
  });
  const entries = Object.entries(WIDGETS).map(([name, widget]) => {
    const { base = "Efl.Ui.Widget", set, call = {}, events = [] } = widget;
    const uses = [
      ...Object.entries(set).map(([key, shape]) => use("set", key, [shape])),
      ...Object.entries(call).map(([key, shapes]) => use("call", key, shapes)),
    ];
    const ancestors = [name, ...classes[base].ancestors];
    const own = { eoName: name, name: `W.${name}`, canMake: true, parts: [] };
    return [name, { ...classes[base], ...own, ancestors, uses, events }];
  });
  return Object.fromEntries(entries);
}

module.exports = { compositeEntries };
