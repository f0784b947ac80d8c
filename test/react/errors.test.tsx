import { createElement } from "react";
import { app, Efl } from "node-efl";
import { element, elements, render } from "node-efl/react";
import { screen } from "node-efl/testing";
import { runScript } from "../support/process";
import { Boundary, mount, texts, Ui } from "./support";

const { Box, Button, Frame, Panes, Slider, Win } = Ui as any;
const Timer: any = element(Efl.LoopTimer);
const button = <Button />;

// React reports what a boundary catches.
beforeEach(() => void jest.spyOn(console, "error").mockImplementation(() => {}));
afterEach(() => jest.restoreAllMocks());

const Throws = () => {
  throw new Error("from a component");
};

describe.each([
  ["a misspelt prop", <Button txet="a" />, /Button>: there is no prop 'txet'. Did you mean "text"/],
  ["a misspelt event", <Button onClick={() => {}} />, /Did you mean "onClicked"/],
  ["a handler that is none", <Button onClicked="a" />, /onClicked must be a function/],
  ["a wrong type", <Button text={7} />, /Button\.text.* must be a string/],
  ["a missing prop", <Timer />, /must have "timerInterval"/],
  ["a missing file", <Ui.Image file="/no/such.png" />, /No such file/],
  ["two contents", <Frame children={[<Box key={1} />, <Box key={2} />]} />, /one child, not 2/],
  ["a child with no place", <Panes>{button}</Panes>, /no place for a child.*'first', 'second'/],
  ["a cell outside a table", <Box children={<Button cell={{ col: 0, row: 0 }} />} />, /has a cell/],
  ["a child of the wrong class", <Ui.List>{button}</Ui.List>, /List/],
  ["text with no place", <Slider>Hello</Slider>, /it has no text, so 'Hello'/],
  ["text given twice", <Button text="a">b</Button>, /not both/],
  ["an unknown part", <Panes children={<Panes.Part name="frist" />} />, /Did you mean "first"/],
  ["a part's wrong prop", <Panes children={<Panes.Part name="first" x={1} />} />, /no prop 'x'/],
  ["an element of the DOM", createElement("div"), /There is no element 'div'/],
  ["a component that throws", <Throws />, /from a component/],
])("%s", (_, wrong, message) => {
  test("makes render() throw, and leaves no window", () => {
    expect(() => render(<Win children={<Box>{wrong}</Box>} />)).toThrow(message);
    expect(screen.queryAllByClass(Efl.Ui.Win, { hidden: true })).toHaveLength(0);
  });

  test("reaches the nearest boundary, and spares the rest", () => {
    const { top } = mount(
      <Box>
        <Boundary>{wrong}</Boundary>
        <Button text="Spared" />
      </Box>,
    );
    expect(texts(top)).toEqual([expect.stringMatching(message), "Spared"]);
  });
});

test("a bad value in an update reaches the boundary", () => {
  const view = (text: unknown) => <Boundary children={<Button text={text} />} />;
  const { top, show } = mount(view("fine"));
  show(view(null));
  expect(top.deleted).toBe(true);
  expect(screen.getByName("caught")).toHaveProperty("text", expect.stringMatching(/a string/));
});

test("what is no class, or no parent, is refused by name", () => {
  expect(() => element(Date as any)).toThrow("type must be an EFL class");
  expect(() => element(Efl.Text as any)).toThrow("Text cannot be made: it is an interface");
  expect(() => element(Efl.Exe as any)).toThrow("node:child_process");
  expect(() => elements(undefined as any)).toThrow("namespace must be an object");
  expect(() => render(null, {} as any)).toThrow("parent must be an EFL object");
  expect(() => render(button)).toThrow("parent must be an Efl.Ui.Widget");
  const win = new Efl.Ui.Win(app);
  win.delete();
  expect(() => render(null, win)).toThrow(expect.objectContaining({ code: "ERR_EFL_DELETED" }));
});

test("later errors, of handlers and of renders, are uncaught exceptions", async () => {
  const outcome = await runScript(`
    const { createElement, useState } = require("react");
    const { Efl } = require("node-efl");
    const { element, render } = require("node-efl/react");
    process.on("uncaughtException", ({ message }) => console.log(message));
    function Program() {
      const [ticked, setTicked] = useState(false);
      if (ticked) throw new Error("render");
      const onTimerTick = () => { setTicked(true); throw new Error("handler"); };
      return createElement(element(Efl.LoopTimer), { timerInterval: 0.02, onTimerTick });
    }
    render(createElement(Program));`);
  expect(outcome).toMatchObject({ status: 0, stdout: "handler\nrender\n" });
});
