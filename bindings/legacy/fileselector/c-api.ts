import {
  ELEMENTARY,
  listOf,
  NEVER_NULL,
  NULLABLE,
  plain,
  same,
  widget,
  type HeaderRules,
} from "../support/c-api";

const SHARED = "is_save|folder_only|expandable|path|selected";

export const rules: HeaderRules = {
  classes: {
    "Elm.Fileselector_Base": {
      doc: "What the three widgets that pick a file have in common.",
      kind: "mixin",
      parent: "Efl.Ui.Widget",
      prefix: "elm_fileselector",
      // It asks for thumbnails of pictures, and its filters know a file by its MIME type.
      init: [...ELEMENTARY, "elm_need_ethumb", "node_efl_build_mime_cache"],
    },
    "Elm.Fileselector_Browser": {
      doc: "What a file selector has in common with the button that opens one.",
      kind: "mixin",
      parent: "Efl.Ui.Widget",
      prefix: "elm_fileselector",
      extensions: ["Elm.Fileselector_Base"],
    },
    "Elm.Fileselector": widget("elm_fileselector", "Browses folders, and picks files in them.", {
      extensions: ["Elm.Fileselector_Browser"],
      signals: {
        ...plain("selected selected,invalid activated directory,open", "string"),
        // Cancel gives no path.
        done: "string?",
      },
    }),
    "Elm.Fileselector_Button": widget(
      "elm_fileselector_button",
      "A button that opens a file selector.",
      {
        parent: "Elm.Button",
        extensions: ["Elm.Fileselector_Browser"],
        signals: { "file,chosen": "string?" },
      },
    ),
    "Elm.Fileselector_Entry": widget(
      "elm_fileselector_entry",
      "A field for a path, with a button that opens a file selector.",
      {
        extensions: ["Elm.Fileselector_Base"],
        signals: {
          ...plain(`changed activated press longpressed clicked clicked,double unpressed
          selection,copy selection,cut selection,paste`),
          "file,chosen": "string?",
        },
      },
    ),
  },
  functions: {
    "elm_fileselector_(?!add$|button|entry_).*": { class: "Elm.Fileselector_Browser" },
    [`elm_fileselector_(${SHARED})_[gs]et`]: { class: "Elm.Fileselector_Base" },
    // The button has filters only while its selector is open, and then forgets them.
    "elm_fileselector_(.*_filter_append|filters_clear)": { class: "Elm.Fileselector" },
    elm_fileselector_path_set: { values: { path: NEVER_NULL } },
    elm_fileselector_selected_set: {
      after: ["Elm.Fileselector_Base.path"],
      values: { path: NEVER_NULL },
    },
    elm_fileselector_current_name_set: { values: { name: NEVER_NULL } },
    elm_fileselector_selected_paths_get: listOf("string"),
    "elm_fileselector_(custom|mime_types)_filter_append": { values: { filter_name: NULLABLE } },
    elm_fileselector_thumbnail_size_set: { values: { "*": { min: 0, max: 4096 } } },
    // Deprecated.
    ...Object.fromEntries(
      SHARED.split("|").map((name) => [
        `elm_fileselector_(button|entry)_${name}_[gs]et`,
        same(`Elm.FileselectorBase.${name}`),
      ]),
    ),
  },
};
