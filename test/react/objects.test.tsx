import { constants, readFileSync } from "node:fs";
import { join } from "node:path";
import { createRef, useState } from "react";
import { app, Efl } from "node-efl";
import { element, elements, render } from "node-efl/react";
import { screen, waitFor } from "node-efl/testing";
import { Marshal } from "../fixtures/marshal";
import { runScript, temporaryFolder } from "../support/process";
import { mount, Ui } from "./support";

const { LoopTimer } = elements(Efl);
const { Copier, File } = elements(Efl.Io);

test("a class always gives the same element, and what new refuses gives none", () => {
  expect(elements(Efl.Ui).Button).toBe(element(Efl.Ui.Button));
  for (const name of ["Widget", "LayoutPart", "LayoutOrientation"]) {
    expect(Ui).toHaveProperty(name, undefined);
  }
});

test("a timer ticks while it is rendered", async () => {
  const timer = createRef<Efl.LoopTimer>();
  function Countdown() {
    const [left, setLeft] = useState(3);
    return (
      <Ui.Button text={`${left} left`}>
        {left > 0 && (
          <LoopTimer ref={timer} timerInterval={0.01} onTimerTick={() => setLeft(left - 1)} />
        )}
      </Ui.Button>
    );
  }
  mount(<Countdown />);
  const made = timer.current!;
  await screen.findByText("0 left");
  expect(made.deleted).toBe(true);
});

test("a copier copies between the files that are its props, and all three are freed", async () => {
  const folder = temporaryFolder({ from: "some text" });
  const refs = [createRef<any>(), createRef<any>(), createRef<any>()];
  const done = jest.fn();
  const { O_CREAT, O_WRONLY } = constants;
  const root = render(
    <Copier
      ref={refs[0]}
      source={<File ref={refs[1]} file={join(folder, "from")} />}
      destination={
        <File ref={refs[2]} file={join(folder, "to")} flags={O_CREAT | O_WRONLY} mode={0o600} />
      }
      onDone={done}
    />,
  );
  const objects = refs.map(({ current }) => current);
  await waitFor(() => expect(done).toHaveBeenCalled());
  expect(readFileSync(join(folder, "to"), "utf8")).toBe("some text");
  root.unmount();
  expect(objects.map(({ deleted }) => deleted)).toEqual([true, true, true]);
});

test("an object that no ancestor can own is held by its element alone", () => {
  const ref = createRef<Efl.Canvas.Vg.Shape>();
  const Shape = element(Efl.Canvas.Vg.Shape);
  const root = render(<Shape ref={ref} />, app);
  const shape = ref.current!;
  expect(shape.parent).toBeNull();
  root.unmount();
  expect(shape.deleted).toBe(true);
});

test("the classes of another library are elements, with their properties and events", () => {
  const { Events, Properties } = elements(Marshal) as any;
  const [events, properties, heard] = [createRef<any>(), createRef<any>(), jest.fn()];
  const view = (number?: number) => (
    <Properties ref={properties} number={number}>
      <Events ref={events} onPacked={(payload: number) => heard(payload)} />
    </Properties>
  );
  const { show } = mount(view(21));
  events.current.sendAll(7);
  expect([properties.current.doubled, heard.mock.calls]).toEqual([42, [[7]]]);
  expect(events.current.parent).toBe(properties.current);
  show(view());
  expect(properties.current.number).toBe(0);
});

test("a tab page names its tab", async () => {
  const view = (text?: string) => (
    <Ui.TabPager>
      <Ui.TabPage tabText={text} tabIcon="home" />
    </Ui.TabPager>
  );
  const { top, show } = mount(view("First"));
  const [{ tabBarItem }] = top;
  expect([tabBarItem.text, tabBarItem.icon]).toEqual(["First", "home"]);
  show(view());
  expect(tabBarItem.text).toBe("");
});

test("every class that new makes with no properties renders, and is freed", async () => {
  const outcome = await runScript(`
    const { createElement, createRef } = require("react");
    const { app, Efl } = require("node-efl");
    const { Desktop } = require("#generated/widgets");
    const { elements, render } = require("node-efl/react");
    const win = new Efl.Ui.Win(app);
    const differing = [];
    let rendered = 0;
    function visit(namespace) {
      for (const [name, Element] of Object.entries(elements(namespace))) {
        const value = namespace[name];
        // Networking reaches outside the test, and the standard streams are the test's own.
        if (/^(Net|Wl|Std(in|out|err))$/.test(name)) continue;
        if (typeof value === "object" && value) visit(value);
        if (typeof value !== "function") continue;
        const parent = [win, app, null].find((parent) => {
          try { return new value(parent).delete(), true; } catch { return false; }
        });
        if (parent === undefined) continue;
        const ref = createRef();
        const root = render(createElement(Element, { ref, floating: true }), parent ?? app);
        const object = ref.current;
        root.unmount();
        if (object instanceof value && object.deleted) rendered++;
        else differing.push(name);
      }
    }
    [Efl, Desktop].forEach(visit);
    win.delete();
    console.log(JSON.stringify({ differing, rendered }));`);
  expect(outcome).toMatchObject({ status: 0 });
  const { differing, rendered } = JSON.parse(outcome.stdout);
  expect(differing).toEqual([]);
  expect(rendered).toBeGreaterThan(120);
});
