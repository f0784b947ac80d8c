// Compiled, and never run, by declarations.slow.test.ts.
import { app, ArrayModel, Efl, type EflError, type Eina } from "node-efl";
import { Marshal } from "../../build/marshal";

type Same<A, B> = [A, B] extends [B, A] ? (0 extends 1 & A ? false : true) : false;
declare function typeOf<Actual>(value: Actual): {
  is<Expected>(...wrong: Same<Actual, Expected> extends true ? [] : [never]): void;
};

const { Kind } = Marshal;
typeOf(new Kind.Int64(null).echo(1)).is<bigint>();
typeOf(new Kind.Size(null).echoOut(1)).is<number>();
typeOf(new Kind.MstringMoved(null).echoInout("")).is<string | null>();
typeOf(new Kind.Slice(null).echo(new DataView(new ArrayBuffer(1)))).is<Uint8Array>();
typeOf(new Kind.Colour(null).value).is<Marshal.Colour>();
typeOf(new Kind.Record(null).value.corner).is<{ x: number; y: number }>();
typeOf(new Kind.ArrayOfArrayOwningMoved(null).echo([["a"]])).is<string[][]>();
typeOf(new Kind.IteratorOfInt64Moved(null).echo(new Set([1n]))).is<IterableIterator<bigint>>();
typeOf(new Kind.HashByInt64(null).value).is<Map<bigint, Marshal.Point>>();
typeOf(new Kind.File(null).value).is<Eina.File | null>();
new Kind.ListOfInt(null).on("sent", (payload) => typeOf(payload).is<number[]>());
new Kind.Point(null).map({ x: 1, y: 2 }, ({ x, y }) => ({ x: y, y: x }));
typeOf(Marshal.Constants.huge).is<bigint>();
// @ts-expect-error A lent token is not any object.
Marshal.Probe.tokenId({});

const calculator = new Marshal.Calculator(null);
typeOf(calculator.divide(1, 2)).is<{ result: boolean; quotient: number; remainder: number }>();
typeOf(calculator.halve(2)).is<number>();
typeOf(calculator.errorOf(2).error).is<EflError | null>();
calculator.greet();
// @ts-expect-error It is protected.
calculator.hook(1);
// @ts-expect-error It is static.
calculator.twice(1);
// @ts-expect-error It is abstract.
new Marshal.Methods(null);
// @ts-expect-error The size is required.
new Marshal.Built(null, {});
typeOf(new Marshal.Hotel(null).part("attic").guests).is<number>();
typeOf(new Marshal.Hotel(null).greet("Ada")).is<string | null>();

const properties = new Marshal.Properties(app, { negated: 1, padded: { number: 1 } });
typeOf(properties.digits).is<{ tens: number; ones: number } | null>();
typeOf(properties.setLater(1, { signal: AbortSignal.abort() })).is<Promise<number>>();
typeOf(properties.getSpan(0, 0)).is<{ start: number; end: number }>();
typeOf(properties.guarded).is<number>();
delete properties.thing;
// @ts-expect-error It has no deleter.
delete properties.number;
// @ts-expect-error It is get-only.
properties.doubled = 1;
// @ts-expect-error It is protected.
properties.secret;
// @ts-expect-error Its setter is protected.
properties.guarded = 1;

class Complete extends Marshal.Methods<{ done: { at: Date } }> {
  static override events = ["done"];
  override missing() {
    this.emit("done", { at: new Date() });
    // @ts-expect-error The payload has a type.
    this.emit("done", 1);
    return this.hook(1);
  }
  protected override hook(number: number) {
    return super.hook(number);
  }
}
new Complete(null).on("done", ({ at }) => typeOf(at).is<Date>());

const model = new ArrayModel(app, { items: [{ title: "a", done: false }] });
model.on("edited", ({ item }) => typeOf(item.done).is<boolean>());
typeOf([...model]).is<{ title: string; done: boolean }[]>();
declare const view: Efl.Ui.ListView;
view.model = model;
// @ts-expect-error An item has all its fields.
model.push({ title: "b" });
// @ts-expect-error A field has a type.
model.update(0, { done: "yes" });
