import { Efl } from "node-efl";
import { collectGarbage, Marshal, withCode } from "./support";

describe("mixins and interfaces", () => {
  test("give their members to a class, and answer instanceof", () => {
    using host = new Marshal.Host(null, { volume: 2 });
    expect([host.greet("Ada"), host.volume, host.bow()]).toEqual(["Welcome, Ada", 2, 1]);
    for (const type of [Marshal.Polite, Marshal.Greeter, Efl.Object]) {
      expect(host).toBeInstanceOf(type);
    }
    expect(new Marshal.Calculator(null)).not.toBeInstanceOf(Marshal.Greeter);
  });

  test("have static members, which check for the interface", () => {
    expect(Marshal.Greeter.ask(new Marshal.Host(null), "Ada")).toBe("Welcome, Ada at 3");
    expect(() => Marshal.Greeter.ask(new Marshal.Calculator(null), "Ada")).toThrow(TypeError);
  });
});

test("a composite has the members of its inner object's interface, and no others", () => {
  using hotel = new Marshal.Hotel(null, { volume: 4 });
  expect([hotel.greet("Ada"), hotel.volume]).toEqual(["Welcome, Ada", 4]);
  expect(hotel).toBeInstanceOf(Marshal.Greeter);
  expect("bow" in hotel).toBe(false);
});

describe("a part", () => {
  test("can be kept and used again, and leaves no object behind", () => {
    using hotel = new Marshal.Hotel(null);
    const live = Marshal.Probe.live;
    const attic = hotel.part("attic");
    attic.guests = 2;
    hotel.part("front_desk").guests = 1;
    expect(attic).toBeInstanceOf(Marshal.Room);
    expect([attic.guests, attic.id, hotel.part("front_desk").guests]).toEqual([2, 1, 1]);
    expect(Marshal.Probe.live).toBe(live);
  });

  test("throws if it is unknown, or its owner is gone", () => {
    const hotel = new Marshal.Hotel(null);
    const attic = hotel.part("attic");
    expect(() => hotel.part("cellar")).toThrow(/cellar/);
    hotel.delete();
    expect(() => attic.guests).toThrow(withCode("ERR_EFL_DELETED"));
  });
});

describe("a constructor", () => {
  test("sets its options before finalize, and the rest afterwards in the corrected order", () => {
    using built = new Marshal.Built(null, { level: 5, limit: 9, style: "bold", size: 1 });
    expect(built.steps).toMatch(/^(size style|style size) finalize limit level$/);
    expect(built.level).toBe(5);
  });

  test("calls a method that is among the options", () => {
    using built = new Marshal.Built(null, { size: 1, configure: { width: 2, height: 1 } });
    expect(built.steps).toMatch(/wide.* finalize$/);
  });

  test("that fails leaves no object behind", () => {
    const live = Marshal.Probe.live;
    expect(() => new Marshal.Built(null, {})).toThrow(/size/);
    expect(() => new Marshal.Built(null, { size: -1 })).toThrow(/Built/);
    expect(() => new Marshal.Built(null, { size: 1, level: "high" })).toThrow(TypeError);
    expect(() => new Marshal.Room(null)).toThrow(/Only a hotel can make a room/);
    expect(Marshal.Probe.live).toBe(live);
  });
});

test("a moved object or opaque struct is freed once JavaScript lets go of it", async () => {
  await collectGarbage();
  const live = Marshal.Probe.live;
  const held = [Marshal.Probe.newThing(1), Marshal.Probe.newToken(2)];
  await collectGarbage();
  expect([held[0].id, Marshal.Probe.tokenId(held[1])]).toEqual([1, 2]);
  expect(Marshal.Probe.live).toBe(live + 2);
  held.length = 0;
  await collectGarbage(() => Marshal.Probe.live === live);
  expect(Marshal.Probe.live).toBe(live);
});

test("payloads can be absent, the pointer itself, or an error", () => {
  using subject = new Marshal.Events(null);
  const heard = {};
  for (const name of ["bare", "packed", "absent", "failed"]) {
    subject.on(name, (payload) => (heard[name] = payload));
  }
  subject.sendAll(-5);
  expect(heard).toStrictEqual({
    bare: undefined,
    packed: -5,
    absent: null,
    failed: withCode("ENOENT"),
  });
});
