// What a build needs from the system. Plain JavaScript, since `npm start` asks before `npm install`.
const { spawnSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");

const MIN_EFL = "1.26";

function findProgram(name) {
  const folders = name.includes("/") ? [""] : (process.env.PATH ?? "").split(path.delimiter);
  return folders
    .map((folder) => path.resolve(folder, name))
    .find((file) => fs.existsSync(file) && !fs.statSync(file).isDirectory());
}

const pkgConfigProgram = () => process.env.PKG_CONFIG || "pkg-config";
const has = (...names) => names.every((name) => findProgram(name));
const hasFromEnv = (variable, name) => has(process.env[variable]?.trim().split(/\s+/)[0] || name);
const succeeds = (program, ...args) => spawnSync(program, args, { stdio: "ignore" }).status === 0;

function hasEfl() {
  return succeeds(pkgConfigProgram(), `--atleast-version=${MIN_EFL}`, "elementary", "eolian");
}

/** Says so if EFL is installed but too old, which installing its package again would not mend. */
function outdatedEfl() {
  const ask = (option) =>
    spawnSync(pkgConfigProgram(), [option, "eina"], { encoding: "utf8" }).stdout?.trim();
  const version = ask("--modversion");
  if (!version || succeeds(pkgConfigProgram(), `--atleast-version=${MIN_EFL}`, "eina")) return;
  return (
    `node-efl needs EFL ${MIN_EFL} or later, but ${version} is installed in ` +
    `${ask("--variable=prefix")}. Upgrade to a system that has a newer one, such as Debian 12, ` +
    "or build EFL from its source and set PKG_CONFIG_PATH to its pkgconfig folder."
  );
}

const GERMAN = "/usr/share/i18n/locales/de_DE";

function hasFont(pattern = ":lang=en") {
  return Boolean(spawnSync("fc-list", [pattern], { encoding: "utf8" }).stdout);
}

/** Debian alone ships EFL's engines apart. */
function hasEngine(name) {
  if (!has("dpkg-query")) return hasEfl();
  const args = ["--show", "--showformat=${db:Status-Status}", `libevas1-engines-${name}`];
  return /^installed/.test(spawnSync("dpkg-query", args, { encoding: "utf8" }).stdout);
}

function hasSvgLoader() {
  const asked = spawnSync(pkgConfigProgram(), ["--variable=libdir", "evas"], { encoding: "utf8" });
  return fs.existsSync(`${asked.stdout?.trim()}/evas/utils/evas_image_loader.svg`);
}

const need = (group, name, present, debian, fedora = debian, arch = fedora) => ({
  group,
  name,
  present,
  packages: { debian, fedora, arch },
});
const program = (group, name, ...packages) => need(group, name, () => has(name), ...packages);
const hasCompiler = () => hasFromEnv("CXX", "c++") && hasFromEnv("CC", "cc") && has("nm");

const REQUIREMENTS = [
  need("build", "pkg-config", () => has(pkgConfigProgram()), "pkg-config", "pkgconf"),
  {
    ...need("build", `EFL ${MIN_EFL} or later`, hasEfl, "libefl-all-dev", "efl-devel", "efl"),
    outdated: outdatedEfl,
  },
  need("build", "a C++ compiler", hasCompiler, "g++", "gcc-c++", "gcc"),
  program("build", "make", "make"),
  program("build", "edje_cc", "libedje-bin", "efl"),
  need("gyp", "Python 3", () => hasFromEnv("PYTHON", "python3"), "python3", "python3", "python"),
  program("cmake", "cmake", "cmake"),
  need("run", "EFL's X11 engine", () => hasEngine("x"), "libevas1-engines-x", "efl"),
  need(
    "run",
    "a font",
    () => hasFont(),
    "fontconfig fonts-dejavu-core",
    "fontconfig dejavu-sans-fonts",
    "fontconfig ttf-dejavu",
  ),
  program("test", "Xvfb", "xvfb", "xorg-x11-server-Xvfb", "xorg-server-xvfb"),
  program("test", "openbox", "openbox"),
  program("test", "weston", "weston"),
  program("test", "xdotool", "xdotool"),
  program("test", "wmctrl", "wmctrl"),
  program("test", "import", "imagemagick", "ImageMagick", "imagemagick"),
  program("test", "git", "git"),
  need("test", "EFL's framebuffer engine", () => hasEngine("fb"), "libevas1-engines-fb", "efl"),
  need("test", "EFL's loader of SVG", hasSvgLoader, "libevas-loaders", "efl"),
  program("test", "dbus-daemon", "dbus-daemon", "dbus-daemon", "dbus"),
  need(
    "test",
    "the sources of locales",
    () => fs.existsSync(GERMAN),
    "locales",
    "glibc-locale-source",
    "glibc",
  ),
  need(
    "test",
    "an emoji font",
    () => hasFont(":color=true"),
    "fonts-noto-color-emoji",
    "google-noto-color-emoji-fonts",
    "noto-fonts-emoji",
  ),
  program(
    "test",
    "gst-launch-1.0",
    "gstreamer1.0-tools gstreamer1.0-plugins-base",
    "gstreamer1 gstreamer1-plugins-base",
    "gstreamer gst-plugins-base",
  ),
  program(
    "desktop",
    "gjs",
    "gjs gir1.2-gtk-3.0 gir1.2-atspi-2.0 gir1.2-dbusmenu-glib-0.4 at-spi2-core",
    "gjs gtk3 at-spi2-core libdbusmenu",
    "gjs gtk3 at-spi2-core libdbusmenu-glib",
  ),
  program("desktop", "dunst", "dunst"),
  program("desktop", "desktop-file-validate", "desktop-file-utils"),
  program("desktop", "xclip", "xclip"),
  program("desktop", "wl-copy", "wl-clipboard"),
  program("desktop", "xdg-open", "xdg-utils"),
  program("desktop", "setxkbmap", "x11-xkb-utils", "setxkbmap", "xorg-setxkbmap"),
  program("desktop", "xrdb", "x11-xserver-utils", "xrdb", "xorg-xrdb"),
  program("desktop", "xprop", "x11-utils", "xprop", "xorg-xprop"),
  program("lint", "clang-format", "clang-format", "clang-tools-extra", "clang"),
  program("upgrade", "debootstrap", "debootstrap"),
];

const INSTALLERS = [
  ["debian", "Debian, Ubuntu:", "sudo apt install"],
  ["fedora", "Fedora:", "sudo dnf install"],
  ["arch", "Arch:", "sudo pacman -S"],
];

function requirements(groups) {
  return REQUIREMENTS.filter(({ group }) => groups.includes(group));
}

function missingRequirements(groups) {
  return requirements(groups).filter(({ present }) => !present());
}

function packagesFor(missing, distribution) {
  return [...new Set(missing.flatMap(({ packages }) => packages[distribution].split(" ")))];
}

function packageAdvice(missing) {
  const commands = INSTALLERS.map(
    ([id, label, command]) =>
      `  ${label.padEnd(16)} ${command} ${packagesFor(missing, id).join(" ")}`,
  );
  const names = missing.map(({ name }) => name).join(", ");
  return [`node-efl needs what this system lacks: ${names}.`, ...commands].join("\n");
}

function installAdvice(missing) {
  const outdated = missing.flatMap((item) => item.outdated?.() ?? []);
  const absent = missing.filter((item) => !item.outdated?.());
  return [...outdated, ...(absent.length > 0 ? [packageAdvice(absent)] : [])].join("\n");
}

module.exports = {
  findProgram,
  installAdvice,
  missingRequirements,
  packagesFor,
  pkgConfigProgram,
  requirements,
};
