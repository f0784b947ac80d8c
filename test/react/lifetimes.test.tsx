import { setImmediate as turn } from "node:timers/promises";
import { Activity, startTransition, StrictMode, Suspense } from "react";
import { use, useEffect, useLayoutEffect, useRef, useState } from "react";
import { Efl } from "node-efl";
import { element, render } from "node-efl/react";
import { click, drawn, screen, waitFor } from "node-efl/testing";
import { runScript } from "../support/process";
import { gate, mount, owned, texts, Ui } from "./support";

const { Box, Button, Frame, Win } = Ui;
const Timer = element(Efl.LoopTimer);

let made: Efl.Ui.Button[];
beforeEach(() => void (made = []));
const Counted = element(
  class extends Efl.Ui.Button {
    constructor(parent: Efl.Ui.Widget, properties?: Efl.Ui.Button.Properties) {
      super(parent, properties);
      made.push(this);
    }
  },
);
const Await = ({ promise }: { promise: Promise<void> }) => (use(promise), null);

test("unmounting deletes every object and lets go of every wrapper", async () => {
  const refs: WeakRef<Efl.Object>[] = [];
  const note = (object: Efl.Object | null) => void (object && refs.push(new WeakRef(object)));
  const root = render(
    <Win ref={note}>
      <Box ref={note}>
        <Button ref={note} onClicked={() => {}} />
        <Timer ref={note} timerInterval={9} />
        <Win ref={note} />
      </Box>
    </Win>,
  );
  await drawn();
  root.unmount();
  root.unmount();
  expect(refs.map((ref) => ref.deref()?.deleted ?? true)).toEqual(Array(5).fill(true));
  await waitFor(async () => {
    await turn();
    gc!();
    expect(refs.filter((ref) => ref.deref())).toHaveLength(0);
  });
  expect(() => root.render(null)).toThrow("the root has been unmounted");
});

test("a removed child is deleted, not only unpacked, and its cleanup still sees it", () => {
  const seen: string[] = [];
  function Child() {
    const ref = useRef<Efl.Ui.Button>(null);
    useLayoutEffect(() => {
      const button = ref.current!;
      return () => void seen.push(button.text);
    }, []);
    return <Counted ref={ref} text="a" />;
  }
  const { top, show } = mount(
    <Box>
      <Child />
    </Box>,
  );
  show(<Box />);
  expect([seen, made[0].deleted, owned(top).includes(made[0])]).toEqual([["a"], true, false]);
});

test("a button can remove itself when it is clicked", async () => {
  function Row() {
    const [shown, setShown] = useState(true);
    return <Box>{shown && <Counted text="Go" onClicked={() => setShown(false)} />}</Box>;
  }
  const { top } = mount(<Row />);
  await click(screen.getByText("Go"));
  expect([made[0].deleted, texts(top)]).toEqual([true, []]);
});

test("StrictMode makes each object once, and calls each handler once", async () => {
  const [renders, clicks] = [jest.fn(), jest.fn()];
  const Program = () => (renders(), (<Counted text="Once" onClicked={clicks} />));
  mount(
    <StrictMode>
      <Program />
    </StrictMode>,
  );
  await click(screen.getByText("Once"));
  expect([renders.mock.calls.length, made.length, clicks.mock.calls.length]).toEqual([2, 1, 1]);
});

test("a transition that React abandons makes no object", async () => {
  const rendered = jest.fn();
  const Probe = () => (rendered(), null);
  let go!: (page: string) => void;
  const { promise } = gate();
  function Pages() {
    const [page, setPage] = useState("home");
    go = setPage;
    if (page !== "slow") return <Button text={page} />;
    return (
      <Box>
        <Counted />
        <Probe />
        <Await promise={promise} />
      </Box>
    );
  }
  mount(
    <Suspense>
      <Pages />
    </Suspense>,
  );
  startTransition(() => go("slow"));
  await waitFor(() => expect(rendered).toHaveBeenCalled());
  go("other");
  await screen.findByText("other");
  expect(made).toHaveLength(0);
});

test.each([
  ["a box", Box, (top: any) => texts(top)],
  ["content", Frame, (top: any) => texts([top.content])],
] as [string, any, any][])(
  "in %s, a fallback takes the place of what is suspended, which is kept",
  async (_, Parent, shown) => {
    const view = (promise: Promise<void>) => (
      <Parent>
        <Suspense fallback={<Button text="Wait" />}>
          <Counted text="Ready" />
          <Await promise={promise} />
        </Suspense>
      </Parent>
    );
    const [first, second] = [gate(), gate()];
    const { top, show } = mount(view(first.promise));
    expect([shown(top), made.length]).toEqual([["Wait"], 0]);
    first.open();
    await screen.findByText("Ready");
    show(view(second.promise));
    expect([shown(top), made[0].visible]).toEqual([["Wait"], false]);
    second.open();
    expect(await screen.findByText("Ready")).toBe(made[0]);
    expect([shown(top), made.length]).toEqual([["Ready"], 1]);
    expect(screen.queryByText("Wait", { hidden: true })).toBeNull();
  },
);

test("a suspended part lends its place to the fallback's", async () => {
  const { Panes } = Ui;
  const view = (promise?: Promise<void>) => (
    <Panes>
      <Suspense fallback={<Panes.Part name="first" children={<Button text="Wait" />} />}>
        <Panes.Part name="first" children={<Counted text="Ready" />} />
        {promise && <Await promise={promise} />}
      </Suspense>
    </Panes>
  );
  const { top, show } = mount(view());
  const { promise, open } = gate();
  show(view(promise));
  expect([top.part("first").content.text, made[0].visible]).toEqual(["Wait", false]);
  open();
  await screen.findByText("Ready");
  expect(top.part("first").content).toBe(made[0]);
});

test("Activity swaps which of two children is the content", async () => {
  const view = (current: string) => (
    <Frame>
      {["a", "b"].map((name) => (
        <Activity key={name} mode={name === current ? "visible" : "hidden"}>
          <Counted text={name} />
        </Activity>
      ))}
    </Frame>
  );
  const { top, show } = mount(view("b"));
  await waitFor(() => made.length === 2);
  for (const current of "aba") {
    show(view(current));
    await drawn();
    expect([top.content.text, texts(made.filter(({ visible }) => visible))]).toEqual([
      current,
      [current],
    ]);
  }
  expect(made).toHaveLength(2);
});

test("a root unmounts when its parent is deleted", async () => {
  const cleanup = jest.fn();
  const Program = () => (useEffect(() => cleanup, []), (<Button />));
  mount(<Program />).win.delete();
  await waitFor(() => expect(cleanup).toHaveBeenCalledTimes(1));
});

test("a window that its handler removes on closing can be shown again", async () => {
  let reopen!: () => void;
  function Program() {
    const [open, setOpen] = useState(true);
    reopen = () => setOpen(true);
    return open && <Win text="Again" onDeleteRequest={() => setOpen(false)} />;
  }
  const root = render(<Program />);
  screen.getByText("Again").emit("delete,request" as never);
  await drawn();
  expect(screen.queryByText("Again")).toBeNull();
  reopen();
  await screen.findByText("Again");
  root.unmount();
});

test("closing the last window ends the effects, and so the process", async () => {
  const outcome = await runScript(`
    import { createElement, useEffect, useRef } from "react";
    import { Efl } from "node-efl";
    import { elements, render } from "node-efl/react";
    function Program() {
      const ref = useRef(null);
      useEffect(() => {
        const timer = setInterval(() => ref.current.deleted || ref.current.emit("delete,request"), 5);
        return () => (clearInterval(timer), console.log("cleaned up"));
      }, []);
      return createElement(elements(Efl.Ui).Win, { ref });
    }
    render(createElement(Program));`);
  expect(outcome).toMatchObject({ status: 0, stdout: "cleaned up\n", stderr: "" });
});

test("the rest of the package does not load React", async () => {
  const outcome = await runScript(`
    for (const entry of ["", "/widgets", "/testing"]) require("node-efl" + entry);
    console.log(Object.keys(require.cache).filter((file) => /node_modules.react/.test(file)));`);
  expect(outcome).toMatchObject({ status: 0, stdout: "[]\n" });
});
