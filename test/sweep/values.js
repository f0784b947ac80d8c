// The values that the sweep passes. Each is made only when its call runs, from the scene.
const INT32 = [-(2 ** 31), 2 ** 31 - 1];

const NOON = {
  ...{ tmSec: 0, tmMin: 0, tmHour: 12, tmIsdst: 0 },
  ...{ tmMday: 15, tmMon: 5, tmYear: 120, tmWday: 1, tmYday: 166 },
};

const value = (label, make, isWrong = false) => ({ label, make, isWrong });
const constant = (given, isWrong) => value(String(given), () => given, isWrong);
const clamp = (number, [min, max] = [-Infinity, Infinity]) => Math.min(max, Math.max(min, number));

const visibleFields = (surface, { declaration }) =>
  surface.structs.get(declaration).fields.filter((field) => field.mapping);

function structOf(surface, mapping, valueOf) {
  const fields = visibleFields(surface, mapping);
  return Object.fromEntries(fields.map((field) => [field.name, valueOf(field.mapping)]));
}

/** A value that an ordinary program could pass. */
function fitting(scene, mapping, range = mapping.range) {
  const { surface } = scene;
  const inner = (item) => fitting(scene, item, mapping.range ?? item.range);
  if (mapping.declaration === "Efl.Time") return NOON;
  switch (mapping.kind) {
    case "bool":
      return true;
    case "integer":
      return clamp(1, range);
    case "bigint":
      return 1n;
    case "float":
      return clamp(0.5, range);
    case "enum": {
      const { members } = surface.enums.get(mapping.declaration);
      return clamp((members.length > 2 ? members[1] : members[0]).value, range);
    }
    case "string":
      return scene.text;
    case "bytes":
      return new Uint8Array(4);
    case "date":
      return new Date(2020, 5, 15, 12);
    case "struct":
      return structOf(surface, mapping, inner);
    case "object":
      return scene.instanceOf(mapping.declaration);
    case "class":
      return scene.jsClass("Efl.Ui.Button");
    case "array":
    case "iterator":
      return [inner(mapping.items[0])];
    case "map":
      return new Map([mapping.items.map(inner)]);
    case "any":
      return 1;
    case "future":
      return Promise.resolve();
    case "callback": {
      const { result, params } = surface.callbacks.get(mapping.declaration);
      const answer = result?.mapping.kind === "future" ? result.mapping.items[0] : result?.mapping;
      const fills = params.some(({ direction }) => direction === "out");
      return scene.watched(() => (fills ? scene.text : answer && fitting(scene, answer)));
    }
    case "error":
      return new scene.efl.EflError("sweep", "ENOENT");
    case "file":
      return scene.efl.Eina.File.open(scene.files.image);
    case "content":
      return { type: "text/plain;charset=utf-8", data: "sweep" };
    case "eventName":
      return scene.eventName;
    case "valueType":
      return "int";
    default:
      throw new Error(`The sweep has no value of the kind ${mapping.kind}`);
  }
}

/** The ends of what a number accepts, and a size that fits every type but few buffers. */
function limits({ kind, range }) {
  const [min, max] = range ?? (kind === "float" ? [-1e300, 1e300] : INT32);
  const inside = [0, -1, 100_000].filter((number) => number > min && number < max);
  return [...new Set([Math.max(min, -1e300), Math.min(max, 1e300), ...inside])];
}

const NUMBERS = ["integer", "float"];

function oddStructs(surface, mapping) {
  const leaves = (one) =>
    one.kind === "struct"
      ? visibleFields(surface, one).flatMap((field) => leaves(field.mapping))
      : [one];
  const numeric = leaves(mapping).filter(({ kind }) => NUMBERS.includes(kind));
  if (numeric.length === 0) return [];
  const filled = (scene, one, number) => {
    if (one.kind === "struct")
      return structOf(surface, one, (field) => filled(scene, field, number));
    if (!NUMBERS.includes(one.kind)) return fitting(scene, one);
    return Number.isNaN(number) ? NaN : clamp(number, mapping.range ?? one.range);
  };
  const ends = limits({ kind: numeric[0].kind, range: mapping.range ?? numeric[0].range });
  return [NaN, ...ends].map((number) =>
    value(`{ all ${number} }`, (scene) => filled(scene, mapping, number)),
  );
}

function oddObjects(surface, { declaration }) {
  const { maker } = surface.classes.get(declaration) ?? {};
  const deleted = (scene) => {
    const object = scene.instanceOf(declaration);
    object.delete();
    return object.deleted ? object : {};
  };
  return [
    value("a deleted object", deleted, true),
    value("a plain object", () => ({}), true),
    value("an unrelated class", (scene) => scene.instanceOf("Efl.Linear_Interpolator")),
    value("a bare rectangle", (scene) => scene.instanceOf("Efl.Canvas.Rectangle")),
    value("the receiver", (scene) => scene.receiver),
    value("its container", (scene) => scene.stage),
    value("its window", (scene) => scene.window),
    value("a widget of another window", (scene) => scene.stranger()),
    ...(maker ? [value("one of another owner", (scene) => scene.madeBy(maker, true))] : []),
  ];
}

function oddOfKind(surface, mapping, { anyText }) {
  switch (mapping.kind) {
    case "bool":
      return [constant(false), constant(1, true)];
    case "integer":
      return [
        constant(NaN, true),
        constant(2 ** 64, true),
        ...limits(mapping).map((n) => constant(n)),
      ];
    case "float":
      return [NaN, Infinity, ...limits(mapping)].map((number) => constant(number));
    case "bigint":
      return [
        constant(NaN, true),
        ...[0n, -1n, 2n ** 63n - 1n, 2n ** 64n - 1n].map((n) => constant(n)),
      ];
    case "enum": {
      const numbers = [
        ...new Set(surface.enums.get(mapping.declaration).members.map((one) => one.value)),
      ];
      const some = numbers.length > 9 ? [...numbers.slice(0, 5), ...numbers.slice(-4)] : numbers;
      return [constant(NaN, true), ...[...some, ...INT32].map((number) => constant(number))];
    }
    case "string":
      return [
        constant(1, true),
        ...(anyText
          ? [value('""', () => ""), value("a long odd text", () => "%s%n<é😀&".repeat(600))]
          : []),
      ];
    case "bytes":
      return [value("no bytes", () => new Uint8Array(0)), constant("text", true)];
    case "date":
      return [
        constant(new Date(NaN), true),
        ...[-8e15, 0, 8e15].map((time) => value(`the time ${time}`, () => new Date(time))),
      ];
    case "struct":
      return [constant(1, true), ...oddStructs(surface, mapping)];
    case "object":
      return oddObjects(surface, mapping);
    case "class":
      return ["Efl.Object", "Efl.Text", "Efl.Canvas.Rectangle", "Efl.Ui.Widget_Part_Bg"].map(
        (name) => value(name, (scene) => scene.jsClass(name)),
      );
    case "array":
    case "iterator":
      return [
        value("[]", () => []),
        constant(1, true),
        ...odd(surface, mapping.items[0], { anyText }).map((item) =>
          value(`[${item.label}]`, (scene) => [item.make(scene)], item.isWrong),
        ),
      ];
    case "any":
      return [
        constant(NaN),
        constant(-1),
        value("a text", (scene) => scene.text),
        value("[]", () => []),
      ];
    case "callback":
      return [
        constant(1, true),
        value("a function with no result", () => () => {}),
        value("a function that deletes the receiver", (scene) => () => scene.receiver?.delete()),
      ];
    default:
      return [constant(1, true)];
  }
}

/** Wrong and extreme values. One that `isWrong` must throw; the others may do anything but harm. */
function odd(surface, mapping, { optional = false, anyText }) {
  const mayBeAbsent =
    mapping.nullable || optional || ["any", "error", "future"].includes(mapping.kind);
  return [
    constant(null, !mayBeAbsent),
    constant(undefined, !mayBeAbsent),
    ...oddOfKind(surface, mapping, { anyText }),
  ];
}

module.exports = { fitting, odd, value, constant };
