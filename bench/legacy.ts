/** The kinds of call of calls.ts, on the legacy API. */
import { Efl } from "node-efl";
import { Elm, Evas } from "node-efl/legacy";
import { inC, library, pointerOf, runInWindows, type Contest } from "./contest";
import type { Row } from "./measure";

/** Results are added to this, so that the compiler cannot drop the work that gives them. */
export let sink = 0;

function accessors(win: Efl.Ui.Win): Contest[] {
  const [line, cLine] = [new Evas.Line(win), pointerOf(new Evas.Line(win))];
  const [button, cButton] = [new Elm.Button(win), pointerOf(new Elm.Button(win))];
  return [
    {
      work: "bool getter (`staticClip`)",
      target: 2.5,
      count: 100_000,
      c: inC("get_legacy_bool", cLine),
      ours(count) {
        for (let i = 0; i < count; i++) if (line.staticClip) sink++;
      },
    },
    {
      work: "setter of several values (`xy`)",
      target: 1.5,
      count: 30_000,
      c: inC("set_legacy_values", cLine),
      ours(count) {
        for (let i = 0; i < count; i++) line.xy = { x1: i & 255, y1: 7, x2: 300, y2: 9 };
      },
    },
    {
      work: "getter of several values (`xy`)",
      target: 4,
      count: 50_000,
      c: inC("get_legacy_values", cLine),
      ours(count) {
        for (let i = 0; i < count; i++) sink ^= line.xy.x1;
      },
    },
    {
      work: "string set and get (`evasName`)",
      target: 3,
      count: 30_000,
      c: inC("set_and_get_legacy_name", cLine),
      ours(count) {
        for (let i = 0; i < count; i++) {
          line.evasName = i & 1 ? "first name" : "second name";
          sink ^= line.evasName.charCodeAt(0);
        }
      },
    },
    {
      work: "`text` set and get on a button",
      target: 1.25,
      count: 1000,
      c: inC("set_and_get_legacy_text", cButton),
      ours(count) {
        for (let i = 0; i < count; i++) {
          button.text = i & 1 ? "first text" : "second text";
          sink ^= button.text.charCodeAt(0);
        }
      },
    },
  ];
}

/** A widget's wrapper is a proxy, so the object API's row here is the target of the legacy one. */
function widgetGetters(win: Efl.Ui.Win): Contest[] {
  const [button, box] = [new Efl.Ui.Button(win), new Elm.Box(win)];
  return [
    {
      work: "bool getter of an `Efl.Ui.Button`",
      target: Infinity,
      count: 100_000,
      c: inC("get_widget_bool", pointerOf(button)),
      ours(count) {
        for (let i = 0; i < count; i++) if (button.autorepeatEnabled) sink++;
      },
    },
    {
      work: "bool getter of an `Elm.Box`",
      target: Infinity,
      count: 100_000,
      c: inC("get_legacy_widget_bool", pointerOf(box)),
      ours(count) {
        for (let i = 0; i < count; i++) if (box.horizontal) sink++;
      },
    },
  ];
}

function signals(win: Efl.Ui.Win): Contest {
  const [list, cList] = [new Elm.List(win), new Elm.List(win)];
  for (const one of [list, cList]) one.itemAppend("row");
  list.on("selected", (item) => (sink ^= Number(item !== null)));
  library.func("void listen_to_signal(void *list)")(pointerOf(cList));
  return {
    work: "a signal from C to a listener, with its item",
    target: 7,
    count: 20_000,
    c: inC("send_signals", pointerOf(cList)),
    ours: inC("send_signals", pointerOf(list)),
  };
}

function lifeCycle(win: Efl.Ui.Win, cWin: unknown): Contest {
  return {
    work: "create and delete a line",
    target: 1.9,
    count: 2000,
    c: inC("create_and_delete_line", cWin),
    ours(count) {
      for (let i = 0; i < count; i++) new Evas.Line(win).delete();
    },
  };
}

export async function measureLegacy(): Promise<Row[]> {
  const [today, widget] = await runInWindows([widgetGetters]);
  const [first, ...others] = await runInWindows([accessors, signals, lifeCycle]);
  const target = Number(today.ratio.toFixed(2));
  const compared = {
    ...widget,
    work: `${widget.work}, with an \`Efl.Ui.Button\`'s as the target`,
    target,
  };
  return [first, compared, ...others];
}
