import { once } from "node:events";
import { connect } from "node:net";
import { join } from "node:path";
import { app, Efl } from "node-efl";
import { waitFor } from "node-efl/testing";
import { run } from "../support/process";

let win: Efl.Ui.Win;
beforeEach(() => void (win = new Efl.Ui.Win(app, { size: { w: 100, h: 100 } })));

/** Runs `act` as a listener, and gives its result or throws its error. */
function inListener<T>(act: () => T): T {
  using trigger = new Efl.Canvas.Rectangle(win);
  let outcome!: () => T;
  trigger.once("size,changed", () => {
    try {
      const result = act();
      outcome = () => result;
    } catch (error) {
      outcome = () => {
        throw error;
      };
    }
  });
  trigger.size = { w: 1, h: 1 };
  return outcome();
}

describe.each([
  ["outside a listener", <T>(act: () => T) => act()],
  ["in a listener", inListener],
])("deleting %s", (_, perform) => {
  test("ends the object, its children and what it shows at once, and tells each once", () => {
    const list = new Efl.Ui.Box(win);
    const row = new Efl.Ui.Box(list, { name: "row" });
    const child = new Efl.Observable(row, { name: "child" });
    const shown = new Efl.Ui.Button(win, { name: "shown" });
    list.pack(row);
    row.pack(shown);
    const told: string[] = [];
    for (const object of [row, child, shown] as Efl.Object[]) {
      const { name } = object;
      object.on("invalidate", () => told.push(`invalidate ${object.name}`));
      object.on("del", () => told.push(`del ${name}`));
    }
    row.on("visibility,changed", () => told.push("hidden"));
    const after = perform(() => {
      row.delete();
      return [row.deleted, child.deleted, shown.deleted, list.children, list.contentCount()];
    });
    expect(after).toEqual([true, true, true, [], 0]);
    expect(told[0]).toBe("invalidate row");
    expect(told.sort()).toEqual(
      ["del", "invalidate"].flatMap((event) =>
        ["child", "row", "shown"].map((name) => `${event} ${name}`),
      ),
    );
  });

  test("spares a child that a listener moves away", () => {
    const parent = new Efl.Observable(win);
    const child = new Efl.Observable(parent);
    parent.on("invalidate", () => (child.parent = win));
    perform(() => parent.delete());
    expect([parent.deleted, child.parent]).toEqual([true, win]);
  });

  test.each([
    "Button",
    "Check",
    "Frame",
    "ListDefaultItem",
    "Panel",
    "Popup",
    "Scroller",
    "TabPage",
  ])("the content of a %s empties it, and replacing content deletes the old", (name) => {
    const holder = new (Efl.Ui as any)[name](win);
    const [first, second] = [new Efl.Ui.Button(win), new Efl.Ui.Button(win)];
    holder.content = first;
    expect(perform(() => ((holder.content = second), first.deleted))).toBe(true);
    expect(holder.content).toBe(second);
    expect(perform(() => (second.delete(), holder.content))).toBe(null);
  });

  test("is not what replacing the content of a window does", () => {
    const first = (win.content = new Efl.Ui.Button(win));
    perform(() => (win.content = new Efl.Ui.Button(win)));
    expect(first.deleted).toBe(false);
  });

  test("is not what a wrong new content leads to", () => {
    const frame = new Efl.Ui.Frame(win);
    const first = (frame.content = new Efl.Ui.Button(frame));
    expect(() => perform(() => (frame.content = 1 as never))).toThrow(TypeError);
    expect([frame.content, first.deleted]).toEqual([first, false]);
  });
});

test.each([
  ["Button", "widget"],
  ["Textbox", "widget"],
  ["Textbox", "window"],
  ["Box", "children"],
])(
  "a listener of any event of a %s can delete the %s",
  async (name, victim) => {
    const program = join(__dirname, "every-event.js");
    // Makes the C library overwrite freed memory, so that using it shows.
    const env = { MALLOC_PERTURB_: "165" };
    const { stdout, ...end } = await run(process.execPath, [program, name, victim], {
      env,
      timeout: 170_000,
    });
    expect(end).toMatchObject({ status: 0, signal: null });
    expect(JSON.parse(stdout)).toEqual(
      expect.arrayContaining(["size,changed", "pointer,down", "invalidate"]),
    );
  },
  180_000,
);

test("an event still arrives when an earlier listener of EFL's has deleted its object", async () => {
  using server = new Efl.Net.ServerTcp(app);
  server.serve("127.0.0.1:0");
  await waitFor(() => server.serving);
  const accepted = once(server as never, "client,add");
  const socket = connect(Number(server.address!.split(":")[1]), "127.0.0.1").resume();
  const [client] = await accepted;
  const closed: boolean[] = [];
  // The server deletes a client that closes.
  client.on("closed", () => closed.push(client.deleted), { priority: 1 });
  client.close();
  await once(socket, "close");
  expect(closed).toEqual([true]);
});

test("a child that is deleted as it is being packed leaves nothing in the box", () => {
  const box = new Efl.Ui.Box(win);
  box.on("content,added", (child) => child.delete());
  box.pack(new Efl.Ui.Button(box));
  expect([box.children, box.contentCount()]).toEqual([[], 0]);
});

test("a listener that runs during a deletion finds the objects that went before it deleted", () => {
  const parent = new Efl.Observable(app);
  const [listening, quiet] = [new Efl.Observable(parent), new Efl.Observable(parent)];
  const seen: boolean[] = [];
  listening.on("invalidate", () => seen.push(parent.deleted, quiet.deleted, listening.deleted));
  parent.delete();
  expect([...seen, listening.deleted]).toEqual([true, true, false, true]);
});

test("each of many objects keeps its wrapper while others come and go", () => {
  using root = new Efl.Observable(app);
  const parents = Array.from({ length: 6000 }, () => new Efl.Observable(root));
  const children = parents.map((parent) => new Efl.Observable(parent));
  parents.forEach((parent, index) => index % 3 === 0 && parent.delete());
  for (let i = 0; i < 6000; i++) new Efl.Observable(root);
  const isRight = (child: Efl.Object, index: number) =>
    index % 3 === 0 ? child.deleted : child.parent === parents[index];
  expect(children.filter(isRight)).toHaveLength(6000);
});

// The runtime learns of the end of a Group by an event, and of the others in a cheaper way.
describe.each(["Image", "Polygon", "Proxy", "Rectangle", "Textblock", "Group"] as const)(
  "an Efl.Canvas.%s",
  (name) => {
    test.each<[string, (object: Efl.Object) => void]>([
      ["by itself", (object) => object.delete()],
      ["with its window", () => win.delete()],
    ])("that ends %s is usable until its invalidate listeners have run", (_, end) => {
      const object: Efl.Canvas.Object = new Efl.Canvas[name](win, { name: "one" });
      expect(win.nameFind(`Efl.Canvas.${name}:one`)).toBe(object);
      const seen: unknown[] = [];
      object.on("invalidate", () => seen.push(object.name), { priority: 32766 });
      object.on("del", () => seen.push("del", object.deleted));
      object.on("destruct", () => seen.push("destruct"));
      end(object);
      expect(seen).toEqual(["one", "del", true, "destruct"]);
      expect(object.eventNames()).toEqual([]);
    });
  },
);
