import { join } from "node:path";
import { createRef, useState } from "react";
import { Efl } from "node-efl";
import { element, elements, type Props } from "node-efl/react";
import { click, drawn, screen, screenshot } from "node-efl/testing";
import { temporaryFolder } from "../support/process";
import { mount, Ui } from "./support";

const { Box, Button, Check, Frame, Progressbar, Slider } = Ui;

test("props are properties, set in the order that EFL needs, and ref gives the object", () => {
  const ref = createRef<Efl.Ui.Slider>();
  const { top, show } = mount(
    <Slider ref={ref} rangeValue={40} rangeLimits={{ min: 0, max: 50 }} />,
  );
  expect(ref.current).toBeInstanceOf(Efl.Ui.Slider);
  expect([ref.current === top, top.rangeValue]).toEqual([true, 40]);
  show(<Slider ref={ref} rangeValue={400} rangeLimits={{ min: 100, max: 500 }} />);
  expect([ref.current === top, top.rangeValue]).toEqual([true, 400]);
  show(null);
  expect(ref.current).toBeNull();
});

test("an equal struct is no change, so it leaves alone what has happened since", () => {
  const { top, show } = mount(<Button hintSizeMin={{ w: 5, h: 5 }} />);
  top.hintSizeMin = { w: 9, h: 9 };
  show(<Button hintSizeMin={{ w: 5, h: 5 }} />);
  expect(top.hintSizeMin).toEqual({ w: 9, h: 9 });
});

test("a prop that goes away gives the property its first value back", () => {
  const read = ({ text, disabled, hintWeight, visible }: any) => [
    text,
    disabled,
    hintWeight,
    visible,
  ];
  const { top, show } = mount(<Button text="a" disabled hintWeight={{ x: 3, y: 4 }} />);
  show(<Button text="b" visible={false} />);
  show(<Button text={undefined} />);
  expect(read(top)).toEqual(read(mount(<Button />).top));
});

test("a window is shown when visible={false} goes away", async () => {
  const ref = createRef<Efl.Ui.Win>();
  const { show } = mount(<Ui.Win ref={ref} visible={false} />);
  await drawn();
  expect(ref.current!.visible).toBe(false);
  show(<Ui.Win ref={ref} />);
  await drawn();
  expect(ref.current!.visible).toBe(true);
});

test("a prop with a deleter is undone by it, so the program's own content lives on", () => {
  const { win, top, show } = mount(<Frame />);
  const mine = new Efl.Ui.Button(win);
  show(<Frame content={mine} />);
  expect(top.content).toBe(mine);
  show(<Frame />);
  expect([top.content, mine.deleted, mine.visible]).toEqual([null, false, false]);
});

test("a prop that EFL takes only at construction makes a new object when it changes", () => {
  const ref = createRef<Efl.Ui.Button>();
  const { top, win, show } = mount(<Button ref={ref} style="anchor" text="a" />);
  show(<Button ref={ref} style="anchor" text="b" />);
  expect([ref.current === top, top.style]).toEqual([true, "anchor"]);
  show(<Button ref={ref} text="b" />);
  expect([top.deleted, ref.current === win.content]).toEqual([true, true]);
  expect([ref.current!.style, ref.current!.text]).toEqual(["default", "b"]);
});

test("a function is replaced in place, and undone", async () => {
  const { top, show } = mount(<Ui.Spin formatFunc={() => "first"} />);
  await screen.findByText("first");
  show(<Ui.Spin formatFunc={() => "second"} />);
  await screen.findByText("second");
  expect(top.deleted).toBe(false);
  show(<Ui.Spin />);
  await screen.findByText("0");
});

test("file is loaded and unloaded, and fileKey is EFL's key", async () => {
  const folder = temporaryFolder();
  const [file, archive] = [join(folder, "a.png"), join(folder, "b.eet")];
  await screenshot(mount(null).win, file);
  const { Image } = elements(Efl.Canvas);
  const { top, show } = mount(<Image file={file} />);
  expect([top.loaded, top.imageSize]).toEqual([true, { w: 300, h: 300 }]);
  top.save(archive, "inner", { quality: 100, compression: 1, encoding: "" });
  show(<Image file={archive} fileKey="inner" />);
  expect([top.file, top.key, top.loaded]).toEqual([archive, "inner", true]);
  show(<Image />);
  expect([top.file, top.key, top.loaded]).toEqual([null, null, false]);
});

test("an element is the value of a property, and is deleted when it goes", () => {
  const view = (bar?: any) => <Ui.NavigationLayout bar={bar} />;
  const { top, win, show } = mount(view(<Ui.NavigationBar text="One" />));
  const first = top.bar;
  show(view(<Ui.NavigationBar text="Two" />));
  expect([top.bar === first, first.text]).toEqual([true, "Two"]);
  show(view(<Ui.NavigationBar key="other" text="Three" />));
  const second = top.bar;
  expect([first.deleted, second.text]).toEqual([true, "Three"]);
  show(view());
  expect([second.deleted, (win.content as Efl.Ui.NavigationLayout).bar]).toEqual([true, null]);
});

test("an event is a prop, whose latest handler gets the payload and the event", () => {
  const [first, second] = [jest.fn(), jest.fn()];
  const { top, show } = mount(<Check onSelectedChanged={first} />);
  show(<Check onSelectedChanged={second} />);
  top.selected = true;
  expect(first).not.toHaveBeenCalled();
  expect(second.mock.calls.map(([on, { target }]) => [on, target === top])).toEqual([[true, true]]);
  show(<Check />);
  expect(top.listenerCount("selected,changed")).toBe(0);
});

test("onDeleteRequest can keep a window open", () => {
  const ref = createRef<Efl.Ui.Win>();
  mount(<Ui.Win ref={ref} onDeleteRequest={(_, event) => event.stop()} />);
  ref.current!.emit("delete,request");
  expect(ref.current!.deleted).toBe(false);
});

test("what the renderer sets does not come back as an event", () => {
  const heard = jest.fn();
  const { top, show } = mount(<Check selected onSelectedChanged={heard} />);
  show(<Check selected={false} onSelectedChanged={heard} />);
  expect(top.selected).toBe(false);
  expect(heard).not.toHaveBeenCalled();
});

test("state connects one object's event to another's property", async () => {
  function Meter() {
    const [value, setValue] = useState(0);
    return (
      <Box>
        <Slider onChanged={(_, { target }) => setValue(target.rangeValue)} />
        <Progressbar rangeValue={value} />
      </Box>
    );
  }
  const [slider, bar] = mount(<Meter />).top;
  await click(slider);
  expect(slider.rangeValue).toBeCloseTo(0.5, 1);
  expect(bar.rangeValue).toBe(slider.rangeValue);
});

test("a component forwards its children's events", async () => {
  const Titled = (props: Props<typeof Efl.Ui.Button>) => (
    <Frame text="Title">
      <Button {...props} />
    </Frame>
  );
  const clicked = jest.fn();
  mount(<Titled text="Inner" onClicked={({ button }) => clicked(button)} />);
  await click(screen.getByText("Inner"));
  expect(clicked.mock.calls).toEqual([[1]]);
});

describe("a subclass", () => {
  type Own = Efl.Ui.Button.Properties & { count?: number; unit?: string };
  class Counter extends Efl.Ui.Button<{ "count,changed": number }> {
    static override events = ["count,changed"];
    #count = 0;
    readonly unit: string;
    constructor(parent: Efl.Ui.Widget, { count = 0, unit = "", ...rest }: Own = {}) {
      super(parent, { hintWeight: { x: 7, y: 7 }, ...rest });
      this.unit = unit;
      this.count = count;
      this.on("clicked", () => this.emit("count,changed", ++this.count));
    }
    get count() {
      return this.#count;
    }
    set count(count) {
      this.#count = count;
      this.text = `${count}${this.unit}`;
    }
  }
  const Element = element(Counter);

  test("is an element with its own properties and events", async () => {
    const heard = jest.fn();
    const { top, show } = mount(<Element count={2} onCountChanged={(count) => heard(count)} />);
    expect(top).toBeInstanceOf(Counter);
    await click(top);
    expect(heard.mock.calls).toEqual([[3]]);
    show(<Element count={9} />);
    expect(top.text).toBe("9");
  });

  test("is made anew for a key that only its constructor takes, or that goes away", () => {
    const { win, show } = mount<Counter>(<Element count={2} unit="m" />);
    show(<Element count={2} unit="kg" />);
    expect((win.content as Counter).text).toBe("2kg");
    show(<Element unit="kg" />);
    expect((win.content as Counter).text).toBe("0kg");
  });

  test("gets its own default back", () => {
    const { top, show } = mount(<Element hintWeight={{ x: 0, y: 0 }} />);
    show(<Element />);
    expect(top.hintWeight).toEqual({ x: 7, y: 7 });
  });
});
