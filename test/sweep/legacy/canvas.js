// Evas, Edje and Emotion.
const child = (scene) => scene.make("Efl.Canvas.Rectangle");

function boxed(scene, box) {
  const made = child(scene);
  box.append(made);
  return made;
}

function packed(scene, container) {
  const made = child(scene);
  container.pack(made, 0, 0, 1, 1);
  return { child: made };
}

const style = (scene) => scene.make("Evas.Textblock_Style", { text: "DEFAULT='font=Sans'" });

const NAMED_CLASS = "Each name makes a class.";
const CACHED_PICTURE = "Evas keeps each picture until its cache is full.";

module.exports = {
  OBTAIN: {
    "Evas.Canvas": (scene) => scene.jsClass("Evas.Canvas").of(scene.window),
    "Edje.Perspective": (scene) =>
      scene.adopt(scene.jsClass("Evas.Canvas").of(scene.window).perspectiveNew()),
  },
  FURNISH: {
    "Evas.Textgrid": (_, grid) => (grid.gridSize = { w: 4, h: 4 }),
    "Evas.Text": (_, text) => (text.text = "one two"),
    "Evas.Image": (scene, image) => image.load(scene.files.image),
    "Evas.Box": (scene, box) => [1, 2].forEach(() => boxed(scene, box)),
    "Evas.Table": packed,
    "Evas.Grid": packed,
  },
  ARGUMENTS: {
    "Edje.File.data group_exists collection_list": (scene) => ({ file: scene.files.theme }),
    "Evas.Box.insert_before insert_after": (scene, box) => ({ reference: boxed(scene, box) }),
    "Evas.Box.remove": (scene, box) => ({ child: boxed(scene, box) }),
    "Evas.Table.unpack get_pack": packed,
    "Evas.Grid.unpack get_pack": packed,
    "Evas.Image.pixels": (_, { imageSize: { w, h } }) => ({ pixels: new Uint32Array(w * h) }),
    "Evas.Textblock.style style_user_push": (scene) => ({ style: style(scene) }),
  },
  REFUSED: {
    "Edje.Object.part_external_param_type set_part_external_param get_part_external_param part_external_content":
      "The sweep's theme has no external part.",
  },
  GROWING: {
    "Edje.Color_Class.set": NAMED_CLASS,
    "Edje.Size_Class.set": NAMED_CLASS,
    "Edje.Text_Class.set": NAMED_CLASS,
    "Elm.Image.set_memfile": CACHED_PICTURE,
    "Elm.Toolbar_Item.set_icon_memfile": CACHED_PICTURE,
    "Evas.Canvas.font_path_append font_path_prepend": "Each folder joins the list.",
    "Evas.Canvas.perspective_new": "Each lives until it is deleted, or its canvas ends.",
    "Emotion.Object.file_meta_artwork getFileMetaArtwork":
      "Emotion loses the URI when GStreamer has no plugins.",
    "Evas.Font.path_global_append path_global_prepend": "Each folder joins the list.",
  },
  CALLS: {
    "Emotion.Object.getFileMetaArtwork": (scene) => [scene.files.image, 0],
    "Evas.Image.setPixelsGetCallback": () => [() => {}],
  },
};
