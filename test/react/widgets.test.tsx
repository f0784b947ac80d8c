import fc from "fast-check";
import { elements } from "node-efl/react";
import { click, screen } from "node-efl/testing";
import * as widgets from "node-efl/widgets";
import { mount, owned, texts, Ui } from "./support";

const { ComboBox, List, MenuBar, MenuItem, Toolbar, ToolbarItem, Tooltip } = elements(widgets);

test.each([
  ["menu bar", MenuBar, MenuItem],
  ["toolbar", Toolbar, ToolbarItem],
] as [string, any, any][])("the commands of a %s follow their keys", (_, Bar, Item) => {
  const view = (names: string[]) => (
    <Bar>
      {names.map((name) => (
        <Item key={name} text={name} />
      ))}
    </Bar>
  );
  const { top, show } = mount(view([]));
  const check = (names: string[]) => {
    show(view(names));
    const commands = owned(top).filter((child) => child instanceof widgets.Command);
    expect(texts(commands.sort((a, b) => a.index - b.index))).toEqual(names);
  };
  fc.assert(fc.property(fc.shuffledSubarray([..."abcde"]), check), { seed: 8, numRuns: 25 });
});

test("a tooltip belongs to its widget, and is not its content", () => {
  const { top } = mount(<Ui.Button children={<Tooltip>Help</Tooltip>} />);
  const tooltips = owned(top).filter((child) => child instanceof widgets.Tooltip);
  expect([top.content, texts(tooltips)]).toEqual([null, ["Help"]]);
});

test("a list shows the rows of its latest function", async () => {
  const view = (word: string) => <List count={2} row={(i) => ({ text: `${word} ${i}` })} />;
  const { top, show } = mount(view("Old"));
  await screen.findByText("Old 1");
  show(view("New"));
  await screen.findByText("New 1");
  expect(top.deleted).toBe(false);
});

test("a controlled combo box takes back a choice that the state refuses", async () => {
  const heard = jest.fn();
  const { top } = mount(
    <Ui.Box>
      <ComboBox
        hintFill={{ x: true, y: false }}
        items={["a", "b"]}
        selectedIndex={0}
        onChanged={(index) => heard(index)}
      />
    </Ui.Box>,
  );
  const [combo] = top;
  await click(combo);
  await click(await screen.findByText("b"));
  expect([heard.mock.calls, combo.selectedItem]).toEqual([[[1]], "a"]);
});
