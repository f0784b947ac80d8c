// Compiles the theme of the two designed looks into generated/theme.edj, unless that is current.
const { execFileSync } = require("node:child_process");
const { createHash } = require("node:crypto");
const fs = require("node:fs");
const { join } = require("node:path");
const { PNG } = require("pngjs");
const shapes = require("../dist/bindings/efl/appearance/shapes");

const { coverage, MARK_SIDE, MARKS, rim, roundedSquare } = shapes;
const SOURCES = join(__dirname, "../bindings/efl/appearance/theme");
const STAGING = join(__dirname, "../generated/.staging/theme");
const THEME = join(__dirname, "../generated/theme.edj");

// theme.edc scales the pictures down by as much, so that they stay sharp at a large scale.
const ZOOM = 2;

/** A picture that is stretched has its corners, and two pixels between them. */
function stretched(radius, rimWidth) {
  const side = 2 * radius + 2;
  const shape = roundedSquare(side, radius);
  return [side, rimWidth ? rim(shape, rimWidth) : shape];
}

const disc = roundedSquare(MARK_SIDE, MARK_SIDE / 2);
const marks = { ...MARKS, disc, ring: rim(disc, 1.5) };
const PICTURES = {
  ...Object.fromEntries(Object.entries(marks).map(([name, shape]) => [name, [MARK_SIDE, shape]])),
  bar: stretched(3),
  button: stretched(6),
  focus: stretched(9, 2),
  card: stretched(10),
  outline: stretched(10, 1),
};

function whitePicture([side, shape]) {
  const png = new PNG({ width: side * ZOOM, height: side * ZOOM });
  png.data.fill(255);
  coverage(shape, side * ZOOM, ZOOM).forEach((share, at) => (png.data[4 * at + 3] = 255 * share));
  return PNG.sync.write(png);
}

const files = [
  ...Object.entries(PICTURES).map(([name, picture]) => [`${name}.png`, whitePicture(picture)]),
  ...fs.readdirSync(SOURCES).map((name) => [name, fs.readFileSync(join(SOURCES, name))]),
];
const hash = files.reduce((sum, [, content]) => sum.update(content), createHash("sha256"));
const done = join(STAGING, hash.digest("hex"));

if (!fs.existsSync(done) || !fs.existsSync(THEME)) {
  fs.rmSync(STAGING, { recursive: true, force: true });
  fs.mkdirSync(STAGING, { recursive: true });
  for (const [name, content] of files) fs.writeFileSync(join(STAGING, name), content);
  // edje_cc hands its paths to a shell, so they are all relative. It would also write to the home.
  const env = { ...process.env, HOME: STAGING, ECORE_NO_SYSTEM_MODULES: "1" };
  execFileSync("edje_cc", ["-no-save", "theme.edc", "theme.edj"], { cwd: STAGING, env });
  // Its output is for the owner alone, and other users may run this install.
  fs.chmodSync(join(STAGING, "theme.edj"), fs.statSync(join(STAGING, "theme.edc")).mode);
  fs.renameSync(join(STAGING, "theme.edj"), THEME);
  fs.writeFileSync(done, "");
}
