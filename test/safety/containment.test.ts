import { app, Efl } from "node-efl";
import { drawn, screen, waitFor } from "node-efl/testing";
import { stage } from "../testing/stage";

const { Box, Button, Frame, List, ListDefaultItem, Panes, RelativeContainer, Table } = Efl.Ui;

/** Each gives a new container as a function that attaches, and one that lists what it holds. */
const packing = (Pack) => (add) => {
  const pack = add(Pack);
  return { attach: (child) => pack.pack(child), held: () => pack.children };
};
const holding = (holderOf) => (add) => {
  const holder = holderOf(add);
  return {
    attach: (child) => (holder.content = child),
    held: () => (holder.content ? [holder.content] : []),
  };
};
const CONTAINERS = Object.entries({
  box: packing(Box),
  table: packing(Table),
  list: packing(List),
  stack: packing(Efl.Ui.Stack),
  frame: holding((add) => add(Frame)),
  scroller: holding((add) => add(Efl.Ui.Scroller)),
  pane: holding((add) => add(Panes).part("first")),
  "popup's scroller"(add) {
    const popup = add(Efl.Ui.Popup);
    return {
      attach: (child) => popup.setScrollableContent(child),
      held: () => (popup.scrollableContent ? [popup.scrollableContent] : []),
    };
  },
  "relative container"(add) {
    const container = add(RelativeContainer);
    return {
      attach: (child) => container.setRelationLeft(child, { base: container, relativePosition: 0 }),
      held: () => container.children,
    };
  },
});

test.each(CONTAINERS)("a child moves from a %s to any other container", async (_, makeSource) => {
  const { box, add } = stage();
  for (const [, makeTarget] of CONTAINERS) {
    const [from, to] = [makeSource(add), makeTarget(add)];
    const child = new ListDefaultItem(box, { text: "x" });
    from.attach(child);
    to.attach(child);
    expect([from.held(), to.held()]).toEqual([[], [child]]);
  }
  await drawn();
});

test.each([Button, Efl.Canvas.Rectangle])(
  "a %p leaves a scroller that outlives its popup",
  (Child) => {
    const { box, add } = stage();
    const [popup, child] = [add(Efl.Ui.Popup), new Child(box)];
    popup.setScrollableContent(child);
    const scroller = popup.contentUnset();
    popup.delete();
    box.pack(child);
    expect([scroller.content, box.children]).toEqual([null, [child]]);
  },
);

test("emptying the former container leaves a moved child alone", () => {
  const { add } = stage();
  const [table, other] = [add(Table), add(Box)];
  const button = add(Button, {}, table);
  other.pack(button);
  table.unpackAll();
  expect(other.children).toEqual([button]);
});

test("packing a child again moves it within its container", () => {
  const { box, add } = stage();
  const [a, b, c] = [add(Button), add(Button), add(Button)];
  box.packBefore(c, a);
  expect(box.children).toEqual([c, a, b]);
});

test("a child that its new container refuses stays where it was", () => {
  const { box, add } = stage();
  const [button, list] = [add(Button), add(List)];
  expect(() => list.pack(button)).toThrow(/EFL_UI_ITEM_CLASS/);
  expect([box.packIndexGet(button), box.packIndexGet(list)]).toEqual([0, 1]);
});

test("a node of a drawing is no child for a container", () => {
  const { box, add } = stage();
  const shape = new Efl.Canvas.Vg.Shape(add(Efl.Canvas.Vg.Object));
  expect(() => box.pack(shape)).toThrow("only an Efl.Canvas.Vg.Object can show");
});

test("a cycle is refused through the parent, the container, or both", () => {
  const { box, add } = stage();
  const outer = add(Box);
  const frame = add(Frame, {}, outer);
  outer.unpack(frame);
  expect(() => (frame.content = outer)).toThrow(/inside itself/);

  const [first, second] = [new Box(box), new Box(box)];
  first.pack(second);
  expect(() => second.pack(first)).toThrow(/inside itself/);
  expect(() => new Frame(second).setContent(first)).toThrow(/inside itself/);
  expect(() => (first.parent = second)).toThrow(/own ancestor/);
});

test("a group refuses to remove another's member", () => {
  const { box, add } = stage();
  const [button, other] = [add(Button), add(Box)];
  expect(() => other.groupMemberRemove(button)).toThrow(/not a member/);
  expect(box.groupMemberIs(button)).toBe(true);
});

test("a clipper must have a shape, and must not be clipped by what it clips", () => {
  const { win, add } = stage();
  expect(() => (add(Button).clipper = add(Button))).toThrow(/use a rectangle/);
  const [a, b] = [new Efl.Canvas.Rectangle(win), new Efl.Canvas.Rectangle(win)];
  a.clipper = b;
  expect(() => (b.clipper = a)).toThrow(/cannot clip/);
  const inner = add(Box);
  inner.clipper = a;
  expect(() => inner.pack(b)).toThrow(/inside itself/);
});

test("a grid is refilled", async () => {
  const grid = stage().add(Efl.Ui.Grid);
  for (const text of ["old", "new"]) {
    grid.packClear();
    grid.pack(new Efl.Ui.GridDefaultItem(grid, { text }));
    await waitFor(() => screen.getByText(text));
  }
  expect(grid.contentCount()).toBe(1);
});

describe("a listener that a container's own operation sets off", () => {
  test("can clear the container", async () => {
    const { add } = stage();
    const table = add(Table);
    const children = [add(Button, {}, table), add(Button, {}, table)];
    await drawn();
    Efl.Ui.Focus.Util.focus(children[0]);
    await drawn();
    const clear = jest.fn(() => table.packClear());
    children[0].once("focus,changed", clear);
    table.unpackAll();
    expect(clear).toHaveBeenCalledTimes(1);
    expect(children.map(({ deleted }) => deleted)).toEqual([false, false]);
    await drawn();
  });

  test("finds the operation complete, and has run when that returns", () => {
    const { box, add } = stage();
    const [a, b] = [add(Button), add(Button)];
    const seen: unknown[] = [];
    box.on("content,removed", (child) => seen.push([child, box.children]));
    box.unpackAll();
    expect(seen).toEqual([
      [a, []],
      [b, []],
    ]);
  });

  test("can keep the event from later listeners", () => {
    const { box, add } = stage();
    const later = jest.fn();
    box.on("content,added", (_, event) => event.stop());
    box.on("content,added", later, { priority: 5 });
    add(Button);
    expect(later).not.toHaveBeenCalled();
  });
});

describe("a group that is moved", () => {
  function grouped() {
    const { add } = stage();
    const [list, other] = [add(List), add(List)];
    const group = new Efl.Ui.GroupItem(list);
    const [a, b, last] = [0, 1, 2].map(() => new ListDefaultItem(list));
    list.pack(group);
    group.pack(a);
    group.pack(b);
    list.pack(last);
    return { list, other, group, a, b, last, frame: add(Frame) };
  }

  test("takes its items along, in its own list and into another", () => {
    const { list, other, group, a, b, last } = grouped();
    list.pack(group);
    expect(list.children).toEqual([last, group, a, b]);
    other.pack(group);
    expect([list.children, other.children]).toEqual([[last], [group, a, b]]);
    expect(group.children).toEqual([a, b]);
  });

  test("has only the items that its list has left to it, and unpacks them all", () => {
    const { list, group, a, b, last } = grouped();
    list.unpack(a);
    expect(group.children).toEqual([b]);
    group.pack(a);
    group.unpackAll();
    expect(list.children).toEqual([group, last]);
  });

  test("stays as it was if it is refused", () => {
    const { list, group, a, b, last } = grouped();
    expect(() => list.packAfter(group, a)).toThrow();
    expect(list.children).toEqual([group, a, b, last]);
  });

  test("after it was unpacked, takes the items that were left to it", () => {
    const { list, other, group, a, b, last, frame } = grouped();
    list.unpack(group);
    frame.content = a;
    other.pack(group);
    expect([list.children, other.children]).toEqual([[last], [group, b]]);
    expect(group.children).toEqual([b]);
  });
});

test("a selected item that moves to another list is that list's selection", () => {
  using win = new Efl.Ui.Win(app);
  const [from, to] = [new Efl.Ui.List(win), new Efl.Ui.List(win)];
  const items = ["a", "b"].map((text) => new Efl.Ui.ListDefaultItem(win, { text }));
  for (const item of items) from.packEnd(item);
  for (const item of items) {
    item.selected = true;
    to.packEnd(item);
  }
  expect(items.map((item) => item.selected)).toEqual([false, true]);
  expect([from.lastSelected, to.lastSelected]).toEqual([null, items[1]]);
});
