import { createContext, useContext } from "react";
import { Efl } from "node-efl";
import { createPortal, elements } from "node-efl/react";
import { drawn, screen } from "node-efl/testing";
import * as widgets from "node-efl/widgets";
import { printing, runScript } from "../support/process";
import { stage } from "../testing/stage";
import { mount, texts, Ui } from "./support";

const { Column, TextField } = elements(widgets);

test("a portal's children go into its container, keep their context, and end with it", () => {
  const { box } = stage();
  const Word = createContext("");
  const Inside = () => <Ui.Button text={useContext(Word)} />;
  const tree = (word: string) => <Word value={word}>{word && createPortal(<Inside />, box)}</Word>;
  const { show } = mount(tree("one"));
  const [button] = box.children;
  show(tree("two"));
  expect([texts(box), box.children[0] === button]).toEqual([["two"], true]);
  show(tree(""));
  expect([box.children, button.deleted]).toEqual([[], true]);
  expect(() => createPortal(null, null as never)).toThrow(/container must be an EFL object/);
});

test("autoFocus takes the focus once, when its element appears", async () => {
  const tree = (late: boolean, text = "") => (
    <Column>
      <Ui.Button text="First" />
      <Ui.Button name="auto" autoFocus text={text} />
      {late && <TextField name="late" autoFocus />}
    </Column>
  );
  const { show } = mount(tree(false));
  await drawn();
  expect(screen.getByClass(Efl.Ui.Button, { name: "auto" }).focus).toBe(true);
  show(tree(true));
  await drawn();
  show(tree(true, "changed"));
  await drawn();
  expect(screen.getByClass(widgets.TextField).focused).toBe(true);
});

test("a prop that goes away leaves a field what it was", () => {
  const { top, show, win } = mount(<TextField invalid placeholder="x" />);
  show(<TextField />);
  expect([win.content === top, top.invalid, top.placeholder]).toEqual([true, false, ""]);
});

test("the development build keeps no description of large props", async () => {
  const code = `
    const { createElement: h } = require("react");
    const { render } = require("node-efl/react");
    const Rows = ({ rows }) => (new Array(2e6).fill(rows), null);
    const tree = (step) => h(Rows, { rows: Array.from({ length: 2000 }, (_, id) => ({ id, step })) });
    const root = render(tree(0));
    root.render(tree(1));
    setTimeout(() => console.log(performance.getEntriesByType("measure").length + " " + typeof console.timeStamp), 50);`;
  expect(await runScript(code, { env: { NODE_ENV: "development" } })).toEqual(
    printing("0 function\n"),
  );
});
