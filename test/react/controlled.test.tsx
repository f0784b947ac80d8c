import { useState } from "react";
import { Efl } from "node-efl";
import { click, drawn, press, screen, type } from "node-efl/testing";
import { mount, Ui } from "./support";

const { Box, Button, Check, Radio, RadioBox, Textbox } = Ui;

describe.each(["onChanged", "onChangedUser"])("a Textbox controlled through %s", (prop) => {
  function Field({ start, filter }: { start: string; filter: (text: string) => string }) {
    const [text, setText] = useState(start);
    const handler = (_: unknown, { target }: any) => setText(filter(target.text));
    return <Textbox text={text} {...{ [prop]: handler }} />;
  }

  test.each([
    ["takes", (text: string) => text, "é😀xy1zcd", 6],
    ["changes", (text: string) => text.toUpperCase(), "É😀XY1ZCD", 6],
    ["refuses", (text: string) => text.replace(/\d/g, ""), "é😀xyzcd", 5],
  ])("keeps its cursor when the state %s what is typed", async (_, filter, text, position) => {
    const { top } = mount(<Field start="é😀cd" filter={filter} />);
    await press(top, "End");
    await press(top, "Left");
    await press(top, "Left");
    await type(top, "xy1z");
    expect([top.text, top.mainCursor.position]).toEqual([text, position]);
  });

  test("can be removed by what is typed in it", async () => {
    function Once() {
      const [done, setDone] = useState(false);
      return done ? <Button text="Done" /> : <Textbox {...{ [prop]: () => setDone(true) }} />;
    }
    const { top } = mount(<Once />);
    await type(top, "a");
    expect([top.deleted, screen.queryAllByText("Done").length]).toEqual([true, 1]);
  });
});

test("a Textbox keeps its cursor when the program changes the text elsewhere", () => {
  const { top, show } = mount(<Textbox text="one three" />);
  top.mainCursor.position = 5;
  show(<Textbox text="one two three" />);
  expect(top.mainCursor.position).toBe(9);
  show(<Textbox text="one two three four" />);
  expect(top.mainCursor.position).toBe(9);
});

test("each of several clicks in one turn of the loop sees the state that the last one left", () => {
  function Counter() {
    const [count, setCount] = useState(0);
    return <Button onClicked={() => setCount(count + 1)}>{count}</Button>;
  }
  const { top } = mount(<Counter />);
  for (let i = 0; i < 3; i++) top.emit("clicked", { button: 1, repeated: 0 });
  expect(top.text).toBe("3");
});

test("a prop with a handler holds against the user, and one without only starts it off", async () => {
  const [held, free] = mount(
    <Box>
      <Check text="Held" selected onSelectedChanged={() => {}} />
      <Check text="Free" selected />
    </Box>,
  ).top;
  await click(held);
  await click(free);
  expect([held.selected, free.selected]).toEqual([true, false]);
});

test("a radio group's value is set after its radios, and follows the state", async () => {
  function Sizes({ values }: { values: number[] }) {
    const [value, setValue] = useState(2);
    return (
      <RadioBox selectedValue={value} onValueChanged={(next) => next !== 3 && setValue(next)}>
        {values.map((n) => (
          <Radio key={n} stateValue={n} text={`Size ${n}`} />
        ))}
      </RadioBox>
    );
  }
  const { top, show } = mount<Efl.Ui.RadioBox>(<Sizes values={[1, 2, 3]} />);
  expect(top.selectedValue).toBe(2);
  await click(screen.getByText("Size 1"));
  expect(top.selectedValue).toBe(1);
  await click(screen.getByText("Size 3"));
  expect(top.selectedValue).toBe(1);
  show(<Sizes values={[3, 2, 1]} />);
  await drawn();
  const selected = screen.getAllByClass(Efl.Ui.Radio).filter((radio) => radio.selected);
  expect([top.selectedValue, selected.map(({ text }) => text)]).toEqual([1, ["Size 1"]]);
});
