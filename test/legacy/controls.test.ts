import { join } from "node:path";
import { app, Eina } from "node-efl";
import { Elm } from "node-efl/legacy";
import { click, drawn, screen, waitFor } from "node-efl/testing";
import { temporaryFolder } from "../support/process";

let win: Elm.Win;
beforeEach(() => void (win = new Elm.Win(app, { size: { w: 500, h: 400 } })));

const shown = <T extends Elm.Object>(widget: T): T => (win.content = widget);

test("radios in a group share one value", async () => {
  const box = shown(new Elm.Box(win));
  const radios = [0, 1].map((stateValue) => new Elm.Radio(box, { stateValue, text: "Pick" }));
  for (const radio of radios) box.packEnd(radio);
  radios[1].groupAdd(radios[0]);
  await click(radios[1]);
  expect([radios[0].value, radios[0].selectedObject]).toEqual([1, radios[1]]);
  // @ts-expect-error It is no radio.
  expect(() => radios[0].groupAdd(new Elm.Label(win))).toThrow(TypeError);
});

describe("formats", () => {
  test("a slider's value is set after its limits, and shown by a format or a function", async () => {
    const minMax = { min: 0, max: 50 };
    const slider = shown(new Elm.Slider(win, { value: 20, minMax, unitFormat: "%.1f %%" }));
    await screen.findByText("20.0 %");
    slider.setUnitsFormatFunction((value) => `<${value}>`);
    gc!();
    await screen.findByText("<20>");
  });

  test("a slider's indicator changes between formats and functions", async () => {
    const slider = shown(new Elm.Slider(win, { value: 0.5, unitFormat: "%.2f" }));
    const seen = new Set<number>();
    for (let i = 0; i < 3; i++) {
      slider.indicatorFormat = "%.1f";
      expect(slider.indicatorFormat).toBe("%.1f");
      slider.setIndicatorFormatFunction((value) => String(seen.add(value).size));
      await drawn();
    }
    expect([...seen]).toEqual([0.5]);
    await screen.findByText("0.50");
  });

  test("a progress bar's function gets its value", async () => {
    shown(new Elm.Progressbar(win, { value: 0.25 })).setUnitFormatFunction((v) => `${v * 8} of 8`);
    await screen.findByText("2 of 8");
  });

  test.each(["%s", "%n %f", "%f %f", "%", "%999999999f"])("%j never reaches printf", (format) => {
    const [slider, bar] = [new Elm.Slider(win), new Elm.Progressbar(win)];
    expect(() => (slider.indicatorFormat = format)).toThrow("one number");
    expect(() => (slider.unitFormat = format)).toThrow("one number");
    expect(() => (bar.unitFormat = format)).toThrow("one number");
    expect(() => (new Elm.Spinner(win).labelFormat = format)).toThrow("one number");
  });

  test("a spinner shows a special value's label as it is", async () => {
    const spinner = shown(new Elm.Spinner(win));
    spinner.specialValueAdd(0, "<off>");
    await screen.findByText("<off>");
    expect(spinner.getSpecialValue(0)).toBe("<off>");
  });
});

describe("a calendar", () => {
  const day = new Date(2030, 5, 12);

  test("gives the day that was clicked, and null for what it does not have", async () => {
    const calendar = shown(new Elm.Calendar(win, { selectedTime: day }));
    await click(await screen.findByText("20"));
    expect(calendar.selectedTime!.toDateString()).toBe("Thu Jun 20 2030");
    expect(calendar.dateMax).toBeNull();
    const selectMode = Elm.CalendarSelectMode.Ondemand;
    expect(new Elm.Calendar(win, { selectMode }).selectedTime).toBeNull();
  });

  test("has marks that end when they are deleted or cleared, or with it", () => {
    const calendar = new Elm.Calendar(win);
    const mark = () => calendar.markAdd("holiday", day, Elm.CalendarMarkRepeatType.Unique);
    const [first, second] = [mark(), mark()];
    first.delete();
    expect(calendar.marks).toEqual([second]);
    calendar.marksClear();
    expect([second.deleted, calendar.marks]).toEqual([true, []]);
    const last = mark();
    calendar.delete();
    expect(last.deleted).toBe(true);
  });

  test.each(["Calendar", "Dayselector"] as const)("%s takes exactly seven names", async (name) => {
    const weekdaysNames = [..."abcdef", "<g>"];
    const widget = shown(new Elm[name](win, { weekdaysNames }));
    await screen.findByText("<g>");
    expect(() => (widget.weekdaysNames = ["a"])).toThrow(RangeError);
    expect(widget.weekdaysNames).toEqual(weekdaysNames);
  });
});

describe("pictures", () => {
  const picture = Buffer.concat([Buffer.from("P6\n3 2\n255\n"), Buffer.alloc(18, 200)]);

  test("an image loads from a file or from memory", async () => {
    const file = join(temporaryFolder({ "a.ppm": picture }), "a.ppm");
    expect(new Elm.Image(win, { file }).objectSize).toEqual({ w: 3, h: 2 });
    const photocam = shown(new Elm.Photocam(win, { file }));
    await waitFor(() => expect(photocam.imageSize).toEqual({ w: 3, h: 2 }));
    const image = new Elm.Image(win);
    image.setMemfile(picture, "ppm");
    expect(image.objectSize).toEqual({ w: 3, h: 2 });
  });

  test("a player takes only a video, which ends with it", () => {
    const [player, video] = [new Elm.Player(win), new Elm.Video(win)];
    expect(() => (player.content = new Elm.Label(win))).toThrow("Elm.Video");
    player.content = video;
    delete player.content;
    player.delete();
    expect(video.deleted).toBe(true);
  });
});

test("a file selector filters a folder, and tells which file was picked", async () => {
  const path = temporaryFolder({ "a.txt": "", "b.log": "" });
  const selector = shown(new Elm.Fileselector(win));
  selector.customFilterAppend((file) => file.endsWith(".txt"), "Texts");
  selector.path = path;
  const picked: string[] = [];
  selector.on("selected", (file) => picked.push(file));
  await click(await screen.findByText("a.txt"));
  await waitFor(() => expect(picked).toEqual([join(path, "a.txt")]));
  expect(screen.queryByText("b.log")).toBeNull();
  selector.filtersClear();
  await screen.findByText("b.log");
});

test("a calendar's date is the start of its day", () => {
  const calendar = new Elm.Calendar(win, { selectedTime: new Date(1990, 4, 17, 9, 30) });
  expect(calendar.selectedTime).toEqual(new Date(1990, 4, 17));
});

test("a file selector lists a picture without logging", async () => {
  const logged = jest.fn();
  Eina.log.on("message", logged);
  shown(new Elm.Fileselector(win, { path: temporaryFolder({ "a.png": "" }) }));
  await screen.findByText("a.png");
  Eina.log.off("message", logged);
  expect(logged.mock.calls).toEqual([]);
});

test("a widget keeps its own workings when it is given a content", () => {
  const editor = new Elm.CodeWidget(win, { text: "int one;" });
  expect(() => (editor.content = new Elm.Button(win))).toThrow(/no place/);
  expect(editor.contentUnset()).toBeNull();
});
