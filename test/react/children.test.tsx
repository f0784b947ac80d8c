import fc from "fast-check";
import { createRef } from "react";
import { app, Efl } from "node-efl";
import { elements, render } from "node-efl/react";
import { drawn, screen } from "node-efl/testing";
import { mount, owned, texts, Ui } from "./support";

const { Box, Button, Frame, Panes, Popup, Table, Win } = Ui;
const { Rectangle } = elements(Efl.Canvas);
const buttons = (names: string) => [...names].map((name) => <Button key={name} text={name} />);

test("a child becomes the content, and is deleted when another takes its place", () => {
  const { top, show } = mount(<Frame>{buttons("a")}</Frame>);
  const first = top.content;
  expect(first.text).toBe("a");
  show(<Frame>{buttons("b")}</Frame>);
  expect([first.deleted, top.content.text]).toEqual([true, "b"]);
  show(<Frame />);
  expect(top.content).toBeNull();
});

describe.each([
  ["Box", Ui.Box, Button],
  ["BoxFlow", Ui.BoxFlow, Button],
  ["List", Ui.List, Ui.ListDefaultItem],
  ["TabBar", Ui.TabBar, Ui.TabBarDefaultItem],
  ["Pager", Ui.Pager, Button],
  ["TabPager", Ui.TabPager, Ui.TabPage],
] as [string, any, any][])("a %s", (_, Parent, Child) => {
  test("follows any series of keyed lists, keeping the objects that stay", () => {
    const view = (names: string[]) => (
      <Parent>
        {names.map((name) => (
          <Child key={name} name={name} />
        ))}
      </Parent>
    );
    const { top, show } = mount(view([]));
    const check = (names: string[]) => {
      const before = [...top].map((child) => [child.name, child]);
      show(view(names));
      const after = [...top];
      expect(after.map(({ name }) => name)).toEqual(names);
      for (const [name, child] of before) {
        expect(names.includes(name) ? after.includes(child) : child.deleted).toBe(true);
      }
    };
    fc.assert(fc.property(fc.shuffledSubarray([..."abcdef"]), check), { seed: 8, numRuns: 25 });
  });
});

test("reordered children are drawn in their new order", async () => {
  const { top, show } = mount(<Box>{buttons("abc")}</Box>);
  await drawn();
  show(<Box>{buttons("cab")}</Box>);
  await drawn();
  const shown = [...top].filter(({ visible }) => visible);
  expect(texts(shown.sort((a, b) => a.position.y - b.position.y))).toEqual(["c", "a", "b"]);
});

test("a table's child goes to its cell, and moves with it", () => {
  const ref = createRef<Efl.Ui.Button>();
  const view = (cell: any) => (
    <Table>
      <Button cell={{ col: 0, row: 0 }} />
      <Button ref={ref} cell={cell} />
    </Table>
  );
  const { top, show } = mount(view({ col: 1, row: 2, colspan: 3 }));
  const button = ref.current;
  const place = () => ({ ...top.getTableCellColumn(button), ...top.getTableCellRow(button) });
  expect(place()).toEqual({ col: 1, row: 2, colspan: 3, rowspan: 1 });
  show(view({ col: 4, row: 1, rowspan: 2 }));
  expect(place()).toEqual({ col: 4, row: 1, colspan: 1, rowspan: 2 });
});

test("a table's children without cells fill it in their order", () => {
  const view = (names: string) => (
    <Table tableColumns={2} orientation={Efl.Ui.LayoutOrientation.Horizontal}>
      {buttons(names)}
    </Table>
  );
  const { top, show } = mount(view("abc"));
  const grid = () => [0, 1, 2, 3].map((i) => top.tableContentGet(i % 2, i >> 1)?.text).join("");
  expect(grid()).toBe("abc");
  show(view("dcab"));
  expect(grid()).toBe("dcab");
  show(view("cb"));
  expect(grid()).toBe("cb");
});

test("a named part takes children and props, and gives both up when it goes", () => {
  const second = <Panes.Part name="second">{buttons("b")}</Panes.Part>;
  const { top, show } = mount(
    <Panes>
      {second}
      <Panes.Part name="first" splitRatioMin={0.25}>
        {buttons("a")}
      </Panes.Part>
    </Panes>,
  );
  const [a, b] = [top.part("first").content, top.part("second").content];
  expect([a.text, b.text, top.part("first").splitRatioMin]).toEqual(["a", "b", 0.25]);
  show(<Panes>{[second, null]}</Panes>);
  expect([a.deleted, top.part("first").content]).toEqual([true, null]);
  expect([top.part("second").content, top.part("first").splitRatioMin]).toEqual([b, 0]);
});

test("a part that only the theme declares is named with its class", () => {
  const { top } = mount(
    <Button>
      <Button.Part name="efl.text" as={Efl.Ui.LayoutPartText} text="Themed" />
    </Button>,
  );
  expect(top.part("efl.text", Efl.Ui.LayoutPartText).text).toBe("Themed");
});

test("a group item packs its children once it is in its list", () => {
  const { top } = mount(
    <Ui.List>
      <Ui.GroupItem text="Fruit">
        <Ui.ListDefaultItem text="Fig" />
      </Ui.GroupItem>
      <Ui.ListDefaultItem text="Nut" />
    </Ui.List>,
  );
  expect(texts(top)).toEqual(["Fruit", "Fig", "Nut"]);
});

test("groups that change places keep their items", () => {
  const groups = (names: string) => (
    <Ui.List>
      {[...names].map((name) => (
        <Ui.GroupItem key={name} text={name}>
          <Ui.ListDefaultItem text={`${name}1`} />
          <Ui.ListDefaultItem text={`${name}2`} />
        </Ui.GroupItem>
      ))}
    </Ui.List>
  );
  const { top, show } = mount(groups("abc"));
  for (const order of ["cab", "bac", "acb", "ba"]) {
    show(groups(order));
    expect(texts(top)).toEqual([...order].flatMap((name) => [name, `${name}1`, `${name}2`]));
  }
});

test("popups, windows and floating children are owned but not packed", () => {
  const [popup, other, floating] = [createRef<any>(), createRef<any>(), createRef<any>()];
  const { top, show } = mount(
    <Box>
      <Popup ref={popup}>{buttons("p")}</Popup>
      <Win ref={other} />
      <Rectangle ref={floating} floating />
      {buttons("a")}
    </Box>,
  );
  const objects = [popup.current, other.current, floating.current];
  expect([texts(top), popup.current.content.text]).toEqual([["a"], "p"]);
  expect(floating.current.parent).toBe(top);
  show(null);
  expect(objects.map(({ deleted }) => deleted)).toEqual([true, true, true]);
});

test("floating children are stacked in their order", () => {
  const view = (names: string) =>
    [...names].map((name) => <Rectangle key={name} name={name} floating />);
  const { win, show } = mount(view("ab"));
  const a = owned(win).find(({ name }) => name === "a") as Efl.Canvas.Rectangle;
  expect(a.above?.name).toBe("b");
  show(view("bca"));
  expect([a.below?.name, a.below?.below?.name]).toEqual(["c", "b"]);
});

test("text children are the text, as it is written", () => {
  const Count = ({ n }: { n: number }) => n;
  const view = (n: number) => (
    <Button>
      {"<b>&"} <Count n={n} />
    </Button>
  );
  const { top, show } = mount(view(1));
  expect(top.text).toBe("<b>& 1");
  show(view(2));
  expect(top.text).toBe("<b>& 2");
  show(<Button />);
  expect(top.text).toBe("");
});

test("a root adds to a container that the program made, and takes away only its own", () => {
  const box = new Efl.Ui.Box(new Efl.Ui.Win(app));
  box.pack(new Efl.Ui.Button(box, { text: "mine" }));
  const root = render(buttons("ab"), box);
  expect(texts(box)).toEqual(["mine", "a", "b"]);
  root.unmount();
  expect(texts(box)).toEqual(["mine"]);
});

test("a child that the program deleted is passed over", () => {
  const { top, show } = mount(<Box>{buttons("abc")}</Box>);
  screen.getByText("b").delete();
  show(<Box>{buttons("cdba")}</Box>);
  expect(texts(top)).toEqual(["c", "d", "a"]);
});
