// Sequences in which a user types, selects and deletes in a narrow field of text in several scripts.
const { Random } = require("./random");
const { ENDING, OPENING } = require("./script");

const WORDS = ["a", "word", "longerword", "مرحبا", "שלום", "漢字", "e\u0301", "😀", "12", "(x)"];
const GAPS = [" ", " ", " ", "", "-", "\u00ad", "\t", "\n"];
const MOVES = "Left Right Up Down Home End Ctrl+Left Ctrl+Right Ctrl+Home Ctrl+End".split(" ");
const EDITS = "Backspace Delete Ctrl+Backspace Enter Space a Ctrl+A Ctrl+X Ctrl+V Ctrl+Z".split(
  " ",
);

const TAGS = [
  "<b>",
  "</b>",
  "</>",
  "<br/>",
  "<ps/>",
  "<tab/>",
  "<a href=x>",
  "</a>",
  "<item size=9x9 href=x></item>",
];

/** How to make a field, how to insert into it, and the tags that it takes. */
const FIELDS = [
  ["new Elm.Entry(o[0], { editable: true })", "o[2].entryInsert"],
  ["new Elm.Entry(o[0], { editable: true })", "o[2].entryInsert", TAGS],
  ["new Elm.Entry(o[0], { password: true })", "o[2].entryInsert"],
  ["new Elm.CodeWidget(o[0], { editable: true })", "o[2].textAtCursorInsert"],
  ["new Efl.Ui.Textbox(o[0], { multiline: true })", "o[2].mainCursor.markupInsert", TAGS],
  ["new W.TextArea(o[0])", "(text => o[2].text += text)"],
  ["new Elm.Entry(o[0], { scrollable: true, lineWrap: 1 })", "o[2].entryInsert"],
  ["new Efl.Ui.Textbox(o[0], { multiline: true, wrap: 2 })", "o[2].mainCursor.textInsert"],
  ["new Efl.Ui.Textbox(o[0], { multiline: true, wrap: 3 })", "o[2].mainCursor.textInsert"],
  ["new Efl.Ui.Textbox(o[0], { ellipsis: 1 })", "o[2].mainCursor.textInsert"],
];

function stepsOf(seed) {
  const random = new Random(seed);
  const [make, insert, tags = []] = random.pick(FIELDS);
  const text = () =>
    random.list([1, 2, 5], () => random.pick(WORDS) + random.pick([...GAPS, ...tags])).join("");
  const point = () =>
    `point(o[2], ${random.next().toFixed(2)}, ${(random.next() / 2).toFixed(2)});`;
  const resize = () => `o[2].size = { w: ${20 + Math.floor(random.next() * 120)}, h: 120 };`;
  const kinds = [
    () => `${insert}(${JSON.stringify(text())});`,
    () => `press("${random.pick(["", "", "Shift+"])}${random.pick(MOVES)}");`,
    () => `press("${random.pick(EDITS)}");`,
    () => `${point()} click(1, ${random.pick([1, 1, 2, 3])});`,
    () => `${point()} feed("feedButton", 1, true, 0); ${point()} feed("feedButton", 1, false, 0);`,
    () => `${resize()} await frame();`,
  ];
  return [
    OPENING,
    `o[2] = ${make}; ${resize()} await frame(); Efl.Ui.Focus.Util.focus(o[2]);`,
    ...random.list([40], () => kinds[random.pick([0, 0, 0, 1, 1, 1, 1, 2, 2, 3, 4, 5])]()),
    ...ENDING,
  ];
}

const textEdits = (from, count) =>
  Array.from({ length: count }, (_, index) => stepsOf(from + index)).flat();

module.exports = { textEdits };
