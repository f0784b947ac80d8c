/** Times the public API beside the same work in C (work.c) and through koffi, in this one process. */
import koffi from "koffi";
import { Efl } from "node-efl";
import { inC, library, pointerOf, runInWindows, type Contest } from "./contest";
import type { Row } from "./measure";

const CROWD = 10_000;

/** Results are added to this, so that the compiler cannot drop the work that gives them. */
export let sink = 0;

koffi.struct("Position", { x: "int", y: "int" });
koffi.struct("Rect", { x: "int", y: "int", w: "int", h: "int" });
const EventStruct = koffi.struct("Event", { object: "void *", desc: "void *", info: "Position *" });
const EventCallback = koffi.proto("void EventCallback(void *data, Event *event)");

const makerOf = (name: string) => library.func(`void *${name}(void *win)`);
const newRectangle = makerOf("new_rectangle");
const newButton = makerOf("new_button");
const del = library.func("void efl_del(void *object)");

function accessors(win: Efl.Ui.Win, cWin: unknown): Contest[] {
  const [shape, cShape, koffiShape] = [
    new Efl.Canvas.Rectangle(win),
    newRectangle(cWin),
    newRectangle(cWin),
  ];
  const [button, cButton, koffiButton] = [new Efl.Ui.Button(win), newButton(cWin), newButton(cWin)];
  const visibleGet = library.func("bool efl_gfx_entity_visible_get(void *object)");
  const positionSet = library.func(
    "void efl_gfx_entity_position_set(void *object, Position position)",
  );
  const geometryGet = library.func("Rect efl_gfx_entity_geometry_get(void *object)");
  const nameSet = library.func("void efl_name_set(void *object, const char *name)");
  const nameGet = library.func("const char *efl_name_get(void *object)");
  const textSet = library.func("void efl_text_set(void *object, const char *text)");
  const textGet = library.func("const char *efl_text_get(void *object)");
  return [
    {
      work: "bool getter (`visible`)",
      target: 2.5,
      count: 100_000,
      c: inC("get_bool", cShape),
      ours(count) {
        for (let i = 0; i < count; i++) if (shape.visible) sink++;
      },
      koffi(count) {
        for (let i = 0; i < count; i++) if (visibleGet(koffiShape)) sink++;
      },
    },
    {
      work: "struct setter (`position`)",
      target: 1.5,
      count: 30_000,
      c: inC("set_struct", cShape),
      ours(count) {
        for (let i = 0; i < count; i++) shape.position = { x: i & 255, y: 7 };
      },
      koffi(count) {
        for (let i = 0; i < count; i++) positionSet(koffiShape, { x: i & 255, y: 7 });
      },
    },
    {
      work: "struct getter (`geometry`)",
      target: 4,
      count: 50_000,
      c: inC("get_struct", cShape),
      ours(count) {
        for (let i = 0; i < count; i++) sink ^= shape.geometry.x;
      },
      koffi(count) {
        for (let i = 0; i < count; i++) sink ^= geometryGet(koffiShape).x;
      },
    },
    {
      work: "string set and get (`name`)",
      target: 3,
      count: 30_000,
      c: inC("set_and_get_name", cShape),
      ours(count) {
        for (let i = 0; i < count; i++) {
          shape.name = i & 1 ? "first name" : "second name";
          sink ^= shape.name.charCodeAt(0);
        }
      },
      koffi(count) {
        for (let i = 0; i < count; i++) {
          nameSet(koffiShape, i & 1 ? "first name" : "second name");
          sink ^= nameGet(koffiShape).charCodeAt(0);
        }
      },
    },
    {
      work: "`text` set and get on a button",
      target: 1.25,
      count: 1000,
      c: inC("set_and_get_text", cButton),
      ours(count) {
        for (let i = 0; i < count; i++) {
          button.text = i & 1 ? "first text" : "second text";
          sink ^= button.text.charCodeAt(0);
        }
      },
      koffi(count) {
        for (let i = 0; i < count; i++) {
          textSet(koffiButton, i & 1 ? "first text" : "second text");
          sink ^= textGet(koffiButton).charCodeAt(0);
        }
      },
    },
  ];
}

function events(win: Efl.Ui.Win, cWin: unknown): Contest {
  const [shape, cShape, koffiShape] = [
    new Efl.Canvas.Rectangle(win),
    newRectangle(cWin),
    newRectangle(cWin),
  ];
  shape.on("position,changed", ({ x }) => (sink ^= x));
  library.func("void listen_in_c(void *shape)")(cShape);
  const sendThroughKoffi = library.func("void send_events(void *shape, int count)");
  const listener = (_: unknown, event: unknown): void => {
    sink ^= koffi.decode(koffi.decode(event, EventStruct).info, "Position").x;
  };
  library.func(
    "bool efl_event_callback_priority_add(void *object, void *event, short priority, EventCallback *callback, void *data)",
  )(
    koffiShape,
    library.symbol("_EFL_GFX_ENTITY_EVENT_POSITION_CHANGED", "void *"),
    0,
    koffi.register(listener, koffi.pointer(EventCallback)),
    null,
  );
  return {
    work: "an event from C to a listener, with its payload",
    target: 6,
    count: 20_000,
    c: inC("send_events", cShape),
    ours: inC("send_events", pointerOf(shape)),
    koffi: (count) => sendThroughKoffi(koffiShape, count),
  };
}

function lifeCycle(win: Efl.Ui.Win, cWin: unknown): Contest {
  const rectangleClass = library.func("void *efl_canvas_rectangle_class_get()")();
  const start = library.func(
    "void *_efl_add_internal_start(const char *file, int line, void *klass, void *parent, bool ref, bool fallback)",
  );
  const end = library.func("void *_efl_add_end(void *object, bool ref, bool fallback)");
  return {
    work: "create and delete a rectangle",
    target: 1.3,
    count: 2000,
    c: inC("create_and_delete", cWin),
    ours(count) {
      for (let i = 0; i < count; i++) new Efl.Canvas.Rectangle(win).delete();
    },
    koffi(count) {
      for (let i = 0; i < count; i++)
        del(end(start(null, 0, rectangleClass, cWin, false, false), false, false));
    },
  };
}

function crowd(win: Efl.Ui.Win, cWin: unknown): Contest {
  // Evas takes quadratic time to cut opaque rectangles out of each other, which would hide the rest.
  const properties = { size: { w: 4, h: 4 }, color: { r: 99, g: 0, b: 0, a: 128 }, visible: true };
  const shapes = Array.from({ length: CROWD }, () => new Efl.Canvas.Rectangle(win, properties));
  library.func("void make_crowd(void *win)")(cWin);
  const [moveInC, draw] = [inC("move_crowd", cWin), inC("draw_window", pointerOf(win))];
  let [frame, cFrame] = [0, 0];
  return {
    work: "a frame that moves 10,000 rectangles, drawing included",
    target: 1.15,
    count: 1,
    c: () => moveInC(++cFrame),
    ours() {
      frame++;
      for (let i = 0; i < CROWD; i++) shapes[i].position = { x: (i * 7 + frame) % 796, y: i % 596 };
      draw(1);
    },
  };
}

export function measureCalls(): Promise<Row[]> {
  return runInWindows([accessors, events, lifeCycle, crowd]);
}
