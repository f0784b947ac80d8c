// Sequences in which a textblock lays random markup out at many widths, and a cursor walks it.
const { Random } = require("./random");
const { ENDING, OPENING } = require("./script");

const WORDS = ["a", "word", "longerword", "مرحبا", "שלום", "漢字", "fi", "e\u0301", "😀"];
const BREAKS = [" ", " ", " ", "-", "\u00ad", "<tab/>", "<br/>", "<ps/>"];
const ITEMS = ["<item size=20x10></item>", "<item relsize=30x10 vsize=full></item>"];
const WRAPS = ["word", "mixed", "char", "none", "hyphenation"].map((mode) => `wrap=${mode}`);
const ELLIPSES = [0, 0.5, 0.9, 1, -1].map((place) => `ellipsis=${place}`);
const LOOKS = ["font_size=20", "font_style=italic", "color=#f00", "left_margin=20", "style=glow"];

/** Asks for every place of the cursor, and moves a copy on from there. */
const walk = (move, point) =>
  `
  const [cursor, other] = [block.cursorCreate(), block.cursorCreate()];
  do {
    cursor.getCursorGeometry(0); cursor.lowerCursorGeometry; cursor.contentGeometry;
    other.position = cursor.position; other.move(${move}); other.lineJumpBy(1);
    [...cursor.rangeGeometryGet(other), ...cursor.rangePreciseGeometryGet(other)];
  } while (cursor.move(0));
  other.clusterCoordSet(${JSON.stringify(point)}); cursor.delete(); other.delete();`.replaceAll(
    /\n */g,
    " ",
  );

function stepOf(seed) {
  const random = new Random(seed);
  const tag = () => `<${random.pick(random.pick([LOOKS, LOOKS, WRAPS, ELLIPSES, ["/"]]))}>`;
  const piece = () =>
    random.chance(0.3) ? tag() : random.pick(random.pick([WORDS, WORDS, BREAKS, BREAKS, ITEMS]));
  const markup = random.list([2, 5, 8, 11, 14], piece).join("");
  const font = random.chance(0.8) ? "font=Sans font_size=12" : "";
  const style = `${font} ${random.pick(WRAPS)} ${random.pick(ELLIPSES)}`;
  const [x, y, w, h] = [80, 30, 60, 40].map((most) => Math.floor(random.next() * most));
  const obstacle = `new Efl.Canvas.Rectangle(block, { geometry: ${JSON.stringify({ x, y, w, h })} })`;
  return [
    "const block = new Efl.Canvas.Textblock(o[0], { multiline: true });",
    `block.styleApply("${style}"); block.markup = ${JSON.stringify(markup)};`,
    random.chance(0.2) ? `block.obstacleAdd(${obstacle});` : "",
    "for (let w = 0; w < 160; w += w > 40 ? 3 : 1) {",
    `block.size = { w, h: ${random.pick([10, 30, 300])} }; block.sizeFormatted;`,
    `if (w % 19 === ${seed % 19}) { ${walk(seed % 14, { x, y })} } } block.delete();`,
  ].join(" ");
}

const textLayouts = (from, count) => [
  OPENING,
  ...Array.from({ length: count }, (_, index) => stepOf(from + index)),
  ...ENDING,
];

module.exports = { textLayouts };
