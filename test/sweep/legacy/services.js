// Elementary's settings, themes, transits and code, Efreet and Ethumb.
const { mkdirSync, writeFileSync } = require("node:fs");
const { homedir } = require("node:os");

const SOURCE = "int one;\n\tint two;\nint three;";
const NO_BUS = "It needs a session's D-Bus.";
const SAVING = "EFL loses about 100 bytes with each file that it writes under a new name.";
const effect = () => {};

function desktopFile(scene) {
  const file = `${scene.folder()}/sweep.desktop`;
  writeFileSync(file, "[Desktop Entry]\nType=Application\nName=Sweep\nExec=true %f\n");
  return file;
}

const inFolder = (name) => (scene) => ({ [name]: `${scene.folder()}/saved` });

function filled(scene) {
  const { file } = scene.make("Elm.Code");
  file.text = SOURCE;
  return file;
}

function ownLine(scene, widget) {
  widget.text ||= SOURCE;
  return { line: widget.code.file.getLine(1) };
}

module.exports = {
  NEEDED: {
    "Elm.Code_Diff_Widget": (scene) => ({ code: filled(scene).code }),
    "Efreet.Desktop": (scene) => ({ file: desktopFile(scene) }),
    "Efreet.Menu": () => ({ displayName: "sweep" }),
  },
  OBTAIN: {
    "Elm.Code_File": filled,
    "Elm.Code_Line": (scene) => filled(scene).getLine(2),
    "Elm.Access": (scene) =>
      scene.adopt(
        scene.jsClass("Elm.Access").objectRegister(scene.make("Efl.Canvas.Rectangle"), scene.stage),
      ),
    "Efreet.Desktop": (scene) =>
      scene.adopt(scene.jsClass("Efreet.Desktop").loadUncached(desktopFile(scene))),
  },
  FURNISH: {
    "Elm.Code_Widget": (_, widget) => Object.assign(widget, { text: SOURCE, editable: true }),
    "Elm.Transit": (scene, transit) => transit.objectAdd(scene.make("Efl.Ui.Button")),
    "Efreet.Ini": (_, ini) => (ini.sectionAdd("sweep"), ini.sectionSelect("sweep")),
    "Ethumb.Generator": (scene, generator) => (generator.file = { path: scene.files.image }),
  },
  ARGUMENTS: {
    "Elm.Code_Widget.line_refresh line_status_toggle": ownLine,
    "Efreet.Desktop.x_field x_field_del": () => ({ key: "X-Sweep" }),
    "Efreet.Desktop.save_as": inFolder("file"),
    "Efreet.Ini.save": inFolder("path"),
    "Efreet.Menu.save": inFolder("path"),
    "Efreet.Menu.parse": (scene) => {
      const path = scene.file();
      writeFileSync(path, "<Menu><Name>Sweep</Name></Menu>");
      return { path };
    },
    "Efreet.Trash.delete_uri": () => {
      const path = `${homedir()}/rubbish`;
      writeFileSync(path, "");
      mkdirSync(`${homedir()}/.local/share`, { recursive: true });
      return { uri: { protocol: "file", path } };
    },
    "Elm.Config.profile": () => ({ profile: "standard" }),
    "Ethumb.Generator.file": (scene) => ({ path: scene.files.image, key: null }),
  },
  // Any other path could lie outside the scratch folder.
  FIXED: {
    "Efreet.Desktop.save_as": ["file"],
    "Efreet.Ini.save": ["path"],
    "Efreet.Menu.save": ["path"],
    "Efreet.Trash.delete_uri": ["uri"],
    "Efreet.Trash.dir": ["forFile"],
  },
  SKIPPED: {
    "Efreet.Desktop.exec": "It starts a program.",
    "Efreet.Menu.kde_legacy_init": "It starts a program.",
    "Elm.Access.say": "It starts a program.",
    "Elm.Sys_Notify.close send": NO_BUS,
  },
  CALLS: {
    "Elm.Transit.effectAdd effectDel": () => [effect],
    "Elm.Code_File.open save": (scene) => [scene.file()],
  },
  REFUSED: {
    "Elm.need_systray need_sys_notify": NO_BUS,
    "Elm.Readable.set_access_highlight_next": "Not every widget is known to the screen reader.",
    "Ethumb.Generator.frame": "It needs a theme with a part for the picture.",
  },
  GROWING: {
    "Efreet.Desktop.type_add": "Each name is registered as a type.",
    "Efreet.Icon.extension_add": "Each extension joins the list.",
    "Elm.Config.save": SAVING,
    "Elm.language": "The C library keeps each value of an environment variable.",
    "Efreet.Desktop.type_alias": "Each name is registered as a type.",
    "Efreet.Icon.find list_find path_find theme_find mime_type_find":
      "Efreet remembers each name that it has not found.",
    "Elm.Config.set_font_overlay": "Each text class gets an overlay.",
    "Elm.Config.reload all_flush": "Elementary loses memory each time it reads its settings.",
    "Elm.Config.profile_save": SAVING,
    "Elm.Palette.save": SAVING,
    "Elm.Theme.order": "Elementary keeps each name as a shared string.",
    "Elm.need_systray need_sys_notify": "Eldbus loses the error of each connection that fails.",
  },
  UNREACHED: {
    "Elm.Systray": NO_BUS,
    "Elm.Sys_Notify": NO_BUS,
    "Ethumb.Client": "It needs its daemon on a session's D-Bus.",
  },
};
