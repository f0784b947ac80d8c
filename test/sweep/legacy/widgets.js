// Elementary's widgets without items.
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
    "Elm.Slider.min_max": () => ({ min: 0, max: 2 }),
    "Elm.Calendar.weekdays_names": () => ({ names: week() }),
    "Elm.Dayselector.weekdays_names": () => ({ names: week() }),
  },
  CALLS: {
    "Elm.Entry.markupFilterAppend markupFilterPrepend markupFilterRemove": () => [(text) => text],
    "Elm.Entry.maxCharCount maxByteCount": () => [9],
    "Elm.Entry.acceptedChars rejectedChars guide": () => ["abc"],
  },
  SKIPPED: {
    "Elm.Plug.connect": "It connects to the socket of another program.",
  },
};
