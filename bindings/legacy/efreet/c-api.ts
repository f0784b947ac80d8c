import {
  BOOL,
  each,
  group,
  listOf,
  MOVED,
  NEVER_NULL,
  NO_EFREETD,
  NULLABLE,
  omit,
  same,
  UNUSED,
} from "../support/c-api";
import type { HeaderRules, ValueRule } from "../support/c-api";

const EFREET = [NO_EFREETD, "efreet_init"];
const WITH_DESKTOPS = [...EFREET, "node_efl_build_desktop_cache"];

const STRINGS: ValueRule = { type: "list<string>" };
const SHARED: ValueRule = { type: "stringshare", move: true };
const GIVES_BOOL = { values: { return: BOOL } };
const GIVES_OWN = { values: { return: MOVED } };
const COUNTED = "each wrapper holds one reference";

export const rules: HeaderRules = {
  headers: { "Efreet.h": "efreet" },
  types: {
    Efreet_Uri: {
      name: "Efreet.Uri_Parts",
      free: "efreet_uri_free",
      values: { protocol: NEVER_NULL, hostname: { optional: true }, path: NEVER_NULL },
    },
    Efreet_Icon: {
      name: "Efreet.Icon_Info",
      free: "efreet_icon_free",
      values: {
        path: NEVER_NULL,
        attach_points: { type: "list<Efreet_Icon_Point>" },
        ...each("ref_count has_embedded_text_rectangle", UNUSED),
      },
    },
    Efreet_Icon_Theme_Info: { values: { id: NEVER_NULL, ...each("paths inherits", STRINGS) } },
  },
  classes: {
    Efreet: group("efreet", "The user's folders, as freedesktop.org defines them.", EFREET),
    "Efreet.Mime": group("efreet_mime", "Finds the MIME type of a file.", [
      ...EFREET,
      "node_efl_build_mime_cache",
    ]),
    "Efreet.Icon": group("efreet_icon", "Finds icons in the installed icon themes.", [
      ...EFREET,
      "node_efl_build_icon_cache",
    ]),
    "Efreet.Util": group("efreet_util", "Finds installed programs and menus.", WITH_DESKTOPS),
    "Efreet.Uri": group("efreet_uri", "Takes URIs apart, and puts them together.", EFREET),
    "Efreet.Trash": group("efreet_trash", "The user's wastebasket.", EFREET),
    "Efreet.Ini": {
      doc: "A file of sections with keys and values. Choose a section before reading or writing.",
      prefix: "efreet_ini",
      parent: "Efl.Object",
      handle: { free: "efreet_ini_free" },
      adder: "efreet_ini_new",
      init: EFREET,
    },
    "Efreet.Desktop": {
      doc: "A .desktop file, which describes a program. `load` reads one, and `new` makes an empty one.",
      prefix: "efreet_desktop",
      parent: "Efl.Object",
      handle: { free: "efreet_desktop_free", ref: "efreet_desktop_ref" },
      adder: "efreet_desktop_empty_new",
      init: EFREET,
      fields: {
        // Every Efl.Object has a name and a comment of its own.
        name: { name: "display_name" },
        comment: { name: "description" },
        exec: { name: "command" },
        orig_path: NEVER_NULL,
        ...each("type version generic_name icon try_exec path startup_wm_class url", {}),
        ...each("only_show_in not_show_in categories mime_types implements keywords", STRINGS),
        ...each("no_display hidden terminal startup_notify dbus_activatable", BOOL),
        actions: { type: "list<Efreet_Desktop_Action>" },
      },
    },
    "Efreet.Menu": {
      doc: "A menu of programs, or one of its entries.",
      prefix: "efreet_menu",
      parent: "Efl.Object",
      handle: { free: "efreet_menu_free", ref: "efreet_menu_ref" },
      adder: "efreet_menu_new",
      init: WITH_DESKTOPS,
      fields: {
        name: { name: "display_name" },
        ...each("type id icon desktop", {}),
        entries: { type: "list<Efreet.Menu>" },
      },
    },
  },
  functions: {
    "efreet_((mime|trash)_)?init": same("Elm.needEfreet"),
    "efreet_((mime|trash)_)?shutdown": omit("Efreet runs as long as the process", "nothing"),
    "efreet_cache_(en|dis)able": omit(
      "its daemon would outlive the program",
      "nothing: each cache is brought up to date before its first use",
    ),
    "efreet_(data|config)_dirs_get": listOf("string"),
    "efreet_((data|config|cache)_home|hostname|icon_.*user_dir)_get": {
      values: { return: NEVER_NULL },
    },

    efreet_desktop_dir_get: { class: "Efreet" },

    // This needs the icon cache, which takes longest to build.
    efreet_mime_type_icon_get: { class: "Efreet.Icon", name: "mime_type_find" },
    efreet_icon_extra_list_get: same("Efreet.Icon.extraList"),
    "node_efl_efreet_icon_extra_list_get|efreet_icon_extensions_list_get": listOf("string"),
    efreet_icon_theme_list_get: same("Efreet.Icon.themeList"),
    node_efl_efreet_icon_theme_list_get: listOf("Efreet_Icon_Theme_Info"),
    efreet_icon_theme_find: { values: { return: { type: "Efreet_Icon_Theme_Info" } } },
    efreet_icon_find: GIVES_OWN,
    efreet_icon_free: same("Efreet.Icon.find"),
    efreet_icon_list_find: { values: { icons: STRINGS } },

    efreet_uri_encode: { values: { return: { ...SHARED, ...NEVER_NULL } } },
    efreet_uri_decode: GIVES_OWN,
    efreet_uri_free: same("Efreet.Uri.decode"),

    efreet_trash_dir_get: { values: { for_file: NULLABLE, return: SHARED } },
    efreet_trash_delete_uri: {
      note: "It gives 1 for success and 0 for a failure. -1 means that the file's disk has no trash; `forceDelete` then deletes it for good.",
      values: { force_delete: { ...BOOL, default: 0 } },
    },
    efreet_trash_ls: listOf("string @move", true),
    "efreet_trash_(is_empty|empty_trash)": GIVES_BOOL,

    efreet_ini_new: { values: { file: NULLABLE } },
    "efreet_ini_(save|section_set|boolean_get)": GIVES_BOOL,
    efreet_ini_section_set: { method: true, name: "section_select" },
    efreet_ini_boolean_set: { values: { value: BOOL } },
    "efreet_ini_(locale)?string_set": { values: { value: NEVER_NULL } },

    efreet_desktop_get: { name: "load", ...GIVES_OWN },
    efreet_desktop_new: same("Efreet.Desktop.load"),
    efreet_desktop_uncached_new: { name: "load_uncached", ...GIVES_OWN },
    "efreet_(desktop|menu)_ref": omit(COUNTED, "the wrapper itself"),
    "efreet_desktop_(save|save_as|category_del)": GIVES_BOOL,
    efreet_desktop_x_field_get: { values: { return: SHARED } },
    efreet_desktop_x_field_set: { values: { data: NEVER_NULL } },
    // Ecore would start the programs, and then reap Node's child processes too.
    efreet_desktop_exec: same("Efreet.Desktop.exec"),
    efreet_desktop_command_get: same("Efreet.Desktop.commands"),
    efreet_desktop_command_local_get: {
      name: "commands",
      needs: ["Efreet.Desktop.command"],
      values: {
        files: { ...STRINGS, nullable: true },
        return: { type: "list<string @move>", move: true },
      },
    },
    efreet_desktop_command_progress_get: omit(
      "it downloads files, and keeps no reference to the desktop meanwhile",
      "`fetch`, and then `Efreet.Desktop.commands`",
    ),
    efreet_desktop_type_add: {
      values: each("parse_func save_func free_func", UNUSED),
    },
    efreet_desktop_type_data_get: omit(
      "it is a pointer that a C parser has made",
      "`Efreet.Ini` on the desktop's `origPath`",
    ),
    efreet_desktop_string_list_parse: listOf("stringshare @move", true),
    efreet_desktop_string_list_join: { values: { list: STRINGS } },

    efreet_menu_new: { values: { name: { name: "display_name" } } },
    efreet_menu_get: { name: "load", ...GIVES_OWN },
    efreet_menu_parse: GIVES_OWN,
    efreet_menu_async_get: same("Efreet.Menu.load"),
    efreet_menu_async_parse: same("Efreet.Menu.parse"),
    efreet_desktop_unref: same("Efreet.Desktop.delete"),
    efreet_menu_unref: same("Efreet.Menu.delete"),
    efreet_menu_file_set: { values: { file: NULLABLE } },
    "efreet_menu_(save|desktop_insert|desktop_remove|kde_legacy_init)": GIVES_BOOL,

    "efreet_util_desktop_.*_find": GIVES_OWN,
    efreet_util_desktop_wm_class_find: { values: { wmclass: NULLABLE } },
    "efreet_util_desktop_(mime|category|.*_glob)_list": listOf("Efreet.Desktop @move", true),
    "efreet_util_desktop_(categories|environments)_list": listOf("string", true),
    efreet_util_menus_find: listOf("string @move", true),
  },
};
