import { EflError, Eina } from "node-efl";
import { leaks, Marshal, withCode } from "./support";

describe("64-bit integers", () => {
  test("above 2^53 make the round trip exactly", () => {
    using subject = new Marshal.Kind.Int64(null);
    expect(subject.echo(2n ** 53n + 1n)).toBe(9007199254740993n);
    expect(subject.seen).toBe("9007199254740993");
    expect(new Marshal.Kind.Uint64(null).echo(2n ** 64n - 1n)).toBe(18446744073709551615n);
  });

  test("can be given as safe numbers", () => {
    expect(new Marshal.Kind.Int64(null).echo(-(2 ** 53 - 1))).toBe(-9007199254740991n);
  });
});

describe("strings", () => {
  const { String, MstringMoved, Stringshare, Strbuf } = Marshal.Kind;

  test.each([String, MstringMoved, Stringshare, Strbuf])("%p refuses a NUL, and null", (Kind) => {
    using subject = new Kind(null);
    expect(subject.value).toBeNull();
    expect(() => subject.echo("a\0b")).toThrow(/NUL/);
    expect(() => subject.echo(`${"long".repeat(99)}\0`)).toThrow(/NUL/);
    expect(() => subject.echo(null)).toThrow(TypeError);
  });

  test("a lone surrogate becomes the replacement character", () => {
    expect(new String(null).echo("a\ud800b")).toBe("a\ufffdb");
  });
});

describe("containers", () => {
  test("an iterator takes any iterable, and is freed if a loop leaves early", () => {
    using subject = new Marshal.Kind.IteratorOfStringMoved(null);
    expect([...subject.echo(new Set(["a", "b"]))]).toEqual(["a", "b"]);
    const live = Marshal.Probe.live;
    const [first] = subject.echo(["c", "d"].values());
    expect([first, Marshal.Probe.live]).toEqual(["c", live]);
  });

  test("an iterable can call EFL while it is read", () => {
    using subject = new Marshal.Kind.IteratorOfString(null);
    using other = new Marshal.Kind.String(null);
    function* texts() {
      for (const text of ["a", "b"]) yield other.echo(text.repeat(3));
    }
    expect([...subject.echo(texts())]).toEqual(["aaa", "bbb"]);
  });

  test("a wrong item is named by its index", () => {
    expect(() => new Marshal.Kind.ListOfInt(null).echo([1, "2"])).toThrow(/value\[1\]/);
  });

  test("an object that dies while later items are read is noticed", () => {
    const [first, second] = [new Marshal.Thing(null), new Marshal.Thing(null)];
    function* items() {
      yield first;
      first.delete();
      yield second;
    }
    using subject = new Marshal.Kind.IteratorOfThingMoved(null);
    expect(() => subject.echo(items())).toThrow(withCode("ERR_EFL_DELETED"));
  });
});

describe("any_value", () => {
  const fromC = {
    char: 65,
    uchar: 255,
    short: -32768,
    ushort: 65535,
    int: -(2 ** 31),
    uint: 2 ** 32 - 1,
    long: -(2 ** 40),
    ulong: 2 ** 40,
    int64: -(2n ** 63n),
    uint64: 2n ** 64n - 1n,
    timestamp: 86400,
    float: 0.25,
    double: 0.1,
    bool: true,
    string: "plain",
    "null string": null,
    stringshare: "shared",
    error: withCode("ENOENT"),
    timeval: new Date(2500),
    blob: Uint8Array.of(1, 2, 3),
    rectangle: { x: 1, y: 2, w: 3, h: 4 },
    "null object": null,
    array: [1, 2],
    list: ["a", "b"],
    hash: new Map([["half", 0.5]]),
    optional: 5,
    "empty optional": null,
    struct: { x: 1, y: 2 },
    "no value": null,
  };

  test.each(Object.entries(fromC))("%s comes out by its run-time type", async (type, expected) => {
    expect(Marshal.Values.make(type)).toEqual(expected);
    // Eina itself loses memory whenever it makes one of these two.
    if (type === "list" || type === "optional") return;
    expect(await leaks(() => Marshal.Values.make(type))).toBe(false);
  });

  test("an object outlives the value that held it", () => {
    using thing = Marshal.Values.make("object");
    expect([thing.id, Marshal.Probe.references(thing)]).toEqual([7, 1]);
  });

  const toC: [string, unknown][] = [
    ["INT", 2 ** 31 - 1],
    ["DOUBLE", 2 ** 31],
    ["DOUBLE", 0.5],
    ["DOUBLE", NaN],
    ["DOUBLE", -0],
    ["INT64", -(2n ** 63n)],
    ["UINT64", 2n ** 63n],
    ["UNSIGNED CHAR", false],
    ["STRING", "🦊"],
    ["BLOB", Uint8Array.of(1, 0)],
    ["BLOB", new Uint8Array()],
    ["TIMEVAL", new Date(1234)],
    ["TIMEVAL", new Date(-1)],
    ["RECTANGLE", { x: 1, y: 2, w: 3, h: 4 }],
    ["CONTENT", { type: "image/png", data: Uint8Array.of(1) }],
    ["ERROR", new EflError("No such file or directory", "ENOENT")],
    ["ARRAY", []],
    ["ARRAY", [Uint8Array.of(1), new Date(5), new Map([["deep", ["a", "b"]]])]],
    ["ARRAY", [1, 2]],
    ["ARRAY", [1, "mixed", null, [2.5]]],
    [
      "HASH",
      new Map<string, unknown>([
        ["one", 1],
        ["two", "2"],
      ]),
    ],
  ];

  test.each(toC)("goes in as %s: %p", async (type, value) => {
    using subject = new Marshal.Kind.AnyRefMoved(null);
    expect(Marshal.Values.typeOf(value)?.toUpperCase()).toContain(type);
    expect(subject.echo(value)).toEqual(value);
    expect(await leaks(() => subject.echo(value))).toBe(false);
  });

  test("holds files and objects, also in containers", () => {
    using subject = new Marshal.Kind.AnyRefMoved(null);
    using file = Eina.File.open(__filename);
    using thing = new Marshal.Thing(null);
    expect(subject.echo(file).path).toBe(file.path);
    expect(subject.echo([file])[0].path).toBe(file.path);
    expect(subject.echo([thing, thing])[1]).toBe(thing);
    expect(subject.echo({ thing, other: 1 }).get("thing")).toBe(thing);
    subject.forget();
    expect(Marshal.Probe.references(thing)).toBe(1);
  });

  test("Eina.Value forces a type", () => {
    expect(Marshal.Values.typeOf(Eina.Value.double(20))).toBe("double");
    expect(Marshal.Values.typeOf(Eina.Value.uint(20))).toBe("unsigned int");
    expect(new Marshal.Kind.Any(null).echo(Eina.Value.uchar(20))).toBe(20);
    expect(() => Marshal.Values.typeOf(Eina.Value.uchar(256))).toThrow(RangeError);
  });

  test("what Eina cannot hold throws", () => {
    const loop: unknown[] = [];
    loop.push(loop);
    expect(() => Marshal.Values.typeOf(() => 1)).toThrow(TypeError);
    expect(() => Marshal.Values.typeOf(2n ** 64n)).toThrow(RangeError);
    expect(() => Marshal.Values.typeOf(loop)).toThrow(/typeOf/);
  });
});
