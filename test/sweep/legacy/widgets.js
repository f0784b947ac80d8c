// Elementary's widgets without items.
const { readFileSync } = require("node:fs");

const button = (scene) => scene.make("Efl.Ui.Button");
const week = () => [..."abcdefg"];
const format = () => ({ units: "%.1f", format: "%.1f", fmt: "%.1f" });

function packed(scene, container) {
  const child = button(scene);
  if (container.packEnd) container.packEnd(child);
  else container.pack(child, 0, 0, 1, 1);
  return child;
}

const ownChild = (scene, container) => ({ child: packed(scene, container) });

module.exports = {
  FURNISH: {
    "Elm.Box": packed,
    "Elm.Table": packed,
    "Elm.Grid": packed,
    "Elm.Entry": (_, entry) => (entry.text = "one two"),
    "Elm.Scroller": (scene, scroller) => (scroller.content = button(scene)),
  },
  ARGUMENTS: {
    "Elm.Box.unpack": ownChild,
    "Elm.Table.unpack": ownChild,
    "Elm.Grid.unpack": ownChild,
    "Elm.Box.pack_before pack_after": (scene, box) => {
      const neighbour = packed(scene, box);
      return { before: neighbour, after: neighbour };
    },
    "Elm.Win.resize_object_del": (scene, window) => ({ child: (window.content = button(scene)) }),
    "Elm.Slider.unit_format indicator_format": format,
    "Elm.Progressbar.unit_format": format,
    "Elm.Spinner.label_format": format,
    "Elm.Icon.standard": () => ({ name: "folder" }),
    "Elm.Image.set_memfile": (scene) => ({
      img: readFileSync(scene.files.image),
      format: null,
      key: null,
    }),
    "Elm.Fileselector_Base.path selected": (scene) => ({ path: scene.folder() }),
    "Elm.Fileselector_Button.inwin_mode": () => ({ value: false }),
    "Elm.Fileselector_Entry.inwin_mode": () => ({ value: false }),
    "Elm.Layout.part_cursor part_cursor_style part_cursor_engine_only": (scene, layout) => {
      if (layout.file !== scene.files.theme) layout.load(scene.files.theme, "sweep");
      layout.setPartCursor("rect", "xterm");
      return { partName: "rect", cursor: "xterm", style: "default" };
    },
    "Elm.Slider.min_max": () => ({ min: 0, max: 2 }),
    "Elm.Calendar.weekdays_names": () => ({ names: week() }),
    "Elm.Dayselector.weekdays_names": () => ({ names: week() }),
  },
  CALLS: {
    "Elm.Entry.markupFilterAppend markupFilterPrepend markupFilterRemove": () => [(text) => text],
    "Elm.Entry.maxCharCount maxByteCount": () => [9],
    "Elm.Entry.acceptedChars rejectedChars guide": () => ["abc"],
  },
  REFUSED: {
    "Efl.Ui.Win.win_type accel_preference":
      "A legacy window takes `type`, and the configuration's.",
    "Elm.Scrollable.content_min_limit": "An entry cannot limit itself to its content.",
    "Efl.Ui.Widget.style":
      "The theme has no group for a layout, a text path or a selector's parts.",
    "Efl.Ui.Layout_Base.theme": "The theme has no group for a file selector's button by itself.",
  },
  SKIPPED: {
    "Elm.Plug.connect": "It connects to the socket of another program.",
  },
};
