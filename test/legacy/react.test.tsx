import { useState, type ReactNode } from "react";
import { Efl } from "node-efl";
import { Elm } from "node-efl/legacy";
import { elements, render, type Root } from "node-efl/react";
import { click, drawn, press, screen, type, waitFor } from "node-efl/testing";

const Legacy = elements(Elm);
const Ui = elements(Efl.Ui);
let root: Root | undefined;

async function show(children: ReactNode): Promise<void> {
  const window = <Legacy.Win size={{ w: 400, h: 300 }}>{children}</Legacy.Win>;
  if (root) root.render(window);
  else root = render(window);
  await drawn();
}

afterEach(() => {
  root?.unmount();
  root = undefined;
});

const buttons = (keys: string) =>
  [...keys].map((key, i) => {
    const Button = key < "b" ? Ui.Button : Legacy.Button;
    return <Button key={key} text={key} name={String(i)} />;
  });

const inReadingOrder = () =>
  screen
    .getAllByClass(Efl.Ui.Button)
    .sort(({ position: a }, { position: b }) => a.y - b.y || a.x - b.x)
    .map(({ text }) => text)
    .join("");

test.each([
  ["Box", ["abc", "cab", "cdb", "b"]],
  ["Table", ["abc", "cab", "b"]],
  ["Panes", ["ab", "ba", "a", "ca"]],
] as const)("a %s follows its children", async (name, steps) => {
  const Container = Legacy[name];
  for (const keys of steps) {
    await show(<Container>{buttons(keys)}</Container>);
    await waitFor(() => expect(inReadingOrder()).toBe(keys));
  }
});

test("cells place the children of a table and of a grid", async () => {
  await show(
    <Legacy.Table homogeneous>
      <Legacy.Frame cell={{ col: 0, row: 0 }} text="Title" />
      <Legacy.Grid cell={{ col: 1, row: 0 }}>
        <Ui.Button cell={{ col: 50, row: 0, colspan: 50, rowspan: 50 }} text="A" />
      </Legacy.Grid>
    </Legacy.Table>,
  );
  expect(screen.getByText("A").geometry).toEqual({ x: 300, y: 0, w: 100, h: 150 });
});

test("a controlled entry shows what its state allows, and keeps its cursor", async () => {
  function Code() {
    const [text, setText] = useState("");
    const accept = (typed: string) => setText(typed.toUpperCase().replace(/\d/g, ""));
    return <Legacy.Entry text={text} onChangedUser={(_, { target }) => accept(target.text)} />;
  }
  await show(<Code />);
  const entry = screen.getByClass(Elm.Entry);
  await type(entry, "a1<d");
  await press(entry, "Left");
  await type(entry, "b2c");
  expect(entry.text).toBe("A<BCD");
});

test("controlled checks and radios follow their state, and only that", async () => {
  function Choices() {
    const [on, setOn] = useState(false);
    const [size, setSize] = useState(0);
    return (
      <Legacy.Box>
        <Legacy.Check text="Free" state={on} onChanged={() => setOn(!on)} />
        <Legacy.Check text="Fixed" state={false} onChanged={() => {}} />
        {["S", "M", "Sold out"].map((text, value) => (
          <Legacy.Radio
            key={text}
            text={text}
            stateValue={value}
            value={size}
            onChanged={() => value < 2 && setSize(value)}
          />
        ))}
      </Legacy.Box>
    );
  }
  await show(<Choices />);
  for (const text of ["Free", "Fixed", "M", "Sold out"]) await click(screen.getByText(text));
  const selected = () => screen.getAllByClass(Efl.Ui.Check).filter((check) => check.selected);
  await waitFor(() => expect(selected().map(({ text }) => text)).toEqual(["Free", "M"]));
});

test("a controlled slider and spinner share one value", async () => {
  function Amount() {
    const [value, setValue] = useState(10);
    const shared = { value, minMax: { min: 0, max: 100 } };
    const accept = (wanted: number) => setValue(Math.min(Math.round(wanted), 30));
    return (
      <Legacy.Box>
        <Legacy.Slider {...shared} onChanged={(_, { target }) => accept(target.value)} />
        <Legacy.Spinner {...shared} onChanged={(_, { target }) => accept(target.value)} />
      </Legacy.Box>
    );
  }
  await show(<Amount />);
  const [slider, spinner] = [screen.getByClass(Elm.Slider), screen.getByClass(Elm.Spinner)];
  const values = () => [slider.value, spinner.value];
  const step = (x: number) => click(spinner, { position: { x, y: spinner.size.h >> 1 } });
  await click(slider);
  await waitFor(() => expect(values()).toEqual([30, 30]));
  await step(spinner.size.w - 6);
  expect(values()).toEqual([30, 30]);
  await step(6);
  await waitFor(() => expect(values()).toEqual([29, 29]));
});
