import { join } from "node:path";
import { setImmediate as turn } from "node:timers/promises";
import { app, Efl, Eina } from "node-efl";
import { printing, runScript, temporaryFolder } from "../support/process";

let win: Efl.Ui.Win;
let logged: Eina.LogMessage[];
const collect = (message: Eina.LogMessage) => void logged.push(message);
const refusal = (text: RegExp) =>
  expect.objectContaining({ code: "ERR_EFL_REFUSED", message: expect.stringMatching(text) });

beforeEach(() => {
  logged = [];
  Eina.log.on("message", collect);
  win = new Efl.Ui.Win(app);
});

afterEach(() => {
  win.delete();
  Eina.log.off("message", collect).level = "error";
});

describe("a call that EFL refuses throws, and logs nothing", () => {
  afterEach(async () => {
    await turn();
    expect(logged).toEqual([]);
  });

  test("a failed safety check, in a composite's member", () => {
    const textbox = new Efl.Ui.Textbox(win);
    expect(() => (textbox.fontSize = 0)).toThrow(refusal(/Textbox\.fontSize: safety check failed/));
  });

  test("a plain complaint from a setter without a result", () => {
    const slider = new Efl.Ui.Slider(win);
    expect(() => (slider.rangeLimits = { min: 5, max: 1 })).toThrow(
      refusal(/Slider\.rangeLimits: .*greater than max/),
    );
    expect(slider.rangeLimits).toEqual({ min: 0, max: 1 });
  });

  test("a complaint from further inside, when the result is false", () => {
    const box = new Efl.Ui.Box(win);
    const button = new Efl.Ui.Button(box);
    expect(() => box.unpack(button)).toThrow(refusal(/Box\.unpack: .*not part of this widget/));
  });

  test("a part's complaint", () => {
    const background = new Efl.Ui.Button(win).part("background");
    expect(() => (background.color = { r: 200, g: 0, b: 0, a: 1 })).toThrow(
      refusal(/premultiplied/),
    );
  });

  test("a function that the object does not implement", () => {
    const rectangle = new Efl.Canvas.Rectangle(win);
    expect(() => Reflect.get(Efl.Text.prototype, "text", rectangle)).toThrow(
      refusal(/Rectangle\.text: this class does not implement it/),
    );
  });

  test("a constructor's property, which leaves no object behind", () => {
    const parent = new Efl.Ui.Box(win);
    const before = [...parent.childrenIteratorNew()].length;
    expect(() => new Efl.Ui.Slider(parent, { rangeValue: 7 })).toThrow(refusal(/rangeValue/));
    expect([...parent.childrenIteratorNew()]).toHaveLength(before);
  });

  test("an error number keeps its code, and gains EFL's words", () => {
    const button = new Efl.Ui.Button(win);
    expect(() => button.setStyle("anchor")).toThrow(
      expect.objectContaining({
        code: "EFL_UI_THEME_APPLY_ERROR_GENERIC",
        message: expect.stringContaining("only be set before finalize"),
      }),
    );
  });

  test("in a listener it throws there, and not from the call that sent the event", () => {
    const slider = new Efl.Ui.Slider(win);
    const caught: unknown[] = [];
    slider.on("size,changed", () => {
      try {
        slider.rangeStep = -1;
      } catch (error) {
        caught.push(error);
      }
    });
    slider.size = { w: 50, h: 50 };
    expect(caught).toEqual([refusal(/rangeStep/)]);
  });

  test("also when the level hides errors", () => {
    Eina.log.level = "critical";
    expect(() => (new Efl.Ui.Slider(win).rangeStep = -1)).toThrow(refusal(/rangeStep/));
  });
});

describe("Eina.log", () => {
  test("the level reaches domains that exist already, both ways", async () => {
    Eina.log.level = "debug";
    expect(Eina.log.level).toBe("debug");
    new Efl.Ui.Button(win);
    await turn();
    expect(logged).toContainEqual(
      expect.objectContaining({ level: "debug", domain: expect.stringMatching(/^e/) }),
    );
    Eina.log.level = "error";
    await turn();
    logged = [];
    new Efl.Ui.Button(win);
    await turn();
    expect(logged).toEqual([]);
  });

  test("a listener that makes EFL log does not feed itself", async () => {
    let calls = 0;
    const logMore = () => void (calls++ < 50 && new Efl.Ui.Button(win).delete());
    Eina.log.on("message", logMore).level = "debug";
    new Efl.Ui.Button(win);
    await new Promise(process.nextTick);
    await new Promise(process.nextTick);
    Eina.log.off("message", logMore);
    expect(calls).toBeGreaterThan(0);
    expect(calls).toBe(logged.length);
  });

  test("it names what is wrong with an argument", () => {
    expect(() => (Eina.log.level = "loud" as never)).toThrow(/level must be one of "critical"/);
    expect(() => Eina.log.on("line" as never, collect)).toThrow(/name must be "message"/);
    expect(() => Eina.log.on("message", 1 as never)).toThrow(/listener must be a function/);
  });
});

describe("in a process of its own", () => {
  const program = `
    const { app, Efl } = require("node-efl");
    const win = new Efl.Ui.Win(app, { size: { w: 200, h: 200 } });
    const box = (win.content = new Efl.Ui.Box(win));
    for (const name of ["Textbox", "TextboxAsync", "Button", "Slider", "List", "TabPager"]) {
      box.pack(new Efl.Ui[name](box));
    }
    console.log(win.parent.deleted);
    win.once("render,post", () => app.idle().then(() => win.delete()));`;

  test("a healthy program prints nothing, even without a D-Bus", async () => {
    const env = {
      ECORE_NO_SYSTEM_MODULES: undefined,
      DBUS_SYSTEM_BUS_ADDRESS: `unix:path=${join(temporaryFolder(), "absent")}`,
    };
    expect(await runScript(program, { env })).toEqual(printing("false\n"));
  });

  test("noise shows at the debug level, and messages go to stderr while nobody listens", async () => {
    const { stderr } = await runScript(`
      const { app, Efl, Eina } = require("node-efl");
      const win = new Efl.Ui.Win(app);
      Eina.log.level = "debug";
      new Efl.Ui.TextboxAsync(win);
      Eina.log.level = "error";
      win.delete();`);
    expect(stderr.match(/^EFL .*font == NULL/m)?.[0]).toBe(
      "EFL debug: safety check failed: font == NULL",
    );
  });
});
