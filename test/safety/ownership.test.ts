import { app, Efl } from "node-efl";
import { drawn } from "node-efl/testing";

const ownUse = expect.objectContaining({
  code: "ERR_EFL_REFUSED",
  message: expect.stringContaining("EFL made this object for its own use"),
});

let win: Efl.Ui.Win;
beforeEach(() => void (win = new Efl.Ui.Win(app, { size: { w: 100, h: 100 } })));

describe("what EFL made for its own use cannot be deleted or moved", () => {
  test.each<[string, () => Efl.Object]>([
    ["a window's canvas", () => win.parent!],
    ["a widget's inner layout", () => [...new Efl.Ui.Button(win).groupMembersIterate()][0]],
    ["a Textbox's main cursor", () => new Efl.Ui.Textbox(win).mainCursor],
    ["a seat", () => win.seatDefault!],
  ])("%s", async (_, find) => {
    const inner = find();
    expect(() => inner.delete()).toThrow(ownUse);
    expect(() => (inner.parent = win)).toThrow(TypeError);
    await drawn();
    expect(inner.deleted).toBe(false);
  });

  test("it ends with its owner", () => {
    const textbox = new Efl.Ui.Textbox(win);
    const cursor = textbox.mainCursor;
    textbox.delete();
    expect(cursor.deleted).toBe(true);
    expect(() => cursor.delete()).not.toThrow();
  });
});

test.each<[string, () => Efl.Object]>([
  ["a created cursor", () => new Efl.Ui.Textbox(win).cursorCreate()],
  ["a duplicate", () => new Efl.Ui.Textbox(win).mainCursor.duplicate() as Efl.Object],
  ["a model's child", () => new Efl.GenericModel(app).childAdd()!],
])("%s is the program's to delete", (_, make) => {
  const object = make();
  object.delete();
  expect(object.deleted).toBe(true);
});

test("a widget that gets a new parent outlives its old one", () => {
  const [first, second] = [new Efl.Ui.Box(win), new Efl.Ui.Box(win)];
  const button = new Efl.Ui.Button(first);
  button.parent = second;
  first.delete();
  expect(button.deleted).toBe(false);
  second.delete();
  expect(button.deleted).toBe(true);
});

test("an object cannot move to another window", () => {
  const other = new Efl.Ui.Box(new Efl.Ui.Win(app));
  const button = new Efl.Ui.Button(win);
  expect(() => (button.parent = other)).toThrow(/stays in the window/);
  expect(() => other.pack(button)).toThrow(/stays in the window/);
  expect(other.children).toEqual([]);
});

test("an object's end can be neither hidden nor faked", () => {
  const [object, other] = [new Efl.Observable(null), new Efl.Observable(null)];
  expect(() => other.eventCallbackForwarderPriorityAdd("invalidate", 0, object)).toThrow(
    /only EFL/,
  );
  const child = new Efl.Observable(object);
  child.on("invalidate", (_, event) => (event.stop(), child.eventCallbackStop())).eventFreeze();
  const seen: boolean[] = [];
  child.on("del", () => seen.push(child.deleted));
  object.delete();
  expect(seen).toEqual([true]);
});
