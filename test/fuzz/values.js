// Writes well-typed values as JavaScript source.

const TEXTS = [
  ...["", "a", "b", "name", "text", "default", "Hello world", "one\ntwo\nthree", "42", "\t"],
  ...["😀👨‍👩‍👧 é", "مرحبا abc שלום", "<b>x</b> &amp; <", "word ".repeat(40)],
];
const INTEGERS = [0, 0, 1, 1, 2, 3, 5, 10, 40, 100, 300, -1];
const FLOATS = [0, 0, 0.1, 0.5, 0.5, 1, 1, 2, 5, -1];

/** Texts that mean something to a member or parameter of such a name. */
const FITTING_TEXTS = [
  [/file|^load|path$/i, ["files.image", "files.image", "files.vector", "files.theme"]],
  [/icon/i, ['"folder"', '"home"']],
  [/format/i, ['"%.1f"', '"%d"', '"%B %Y"']],
  [/\bid$|Ids?\b/, ['"a"', '"b"', '"c"']],
  [/shortcut/, ['"Ctrl+A"']],
  [/style/, ['"default"']],
];

/** Thrown when a step needs something that the sequence cannot have. */
class NoValue extends Error {}

const clamp = (number, [min, max] = [-Infinity, Infinity]) => Math.min(max, Math.max(min, number));

class Values {
  /** `writer` gives objects, and the steps that callbacks take. */
  constructor(catalog, random, writer) {
    Object.assign(this, { catalog, random, writer });
  }

  /** `hint` holds the names of the member and the parameter. */
  of(shape, hint) {
    const { catalog, random, writer } = this;
    const { kind, declaration, range, items } = shape;
    if (shape.nullable && random.chance(0.12)) return "null";
    switch (kind) {
      case "bool":
        return random.chance(0.5);
      case "integer":
        return clamp(random.pick(/ a$/.test(hint) ? [255, 255, 0] : INTEGERS), range);
      case "bigint":
        return `${random.pick([0, 1, 5])}n`;
      case "float":
        return clamp(random.pick(/ [xywh]\d?$|radius/.test(hint) ? INTEGERS : FLOATS), range);
      case "enum":
        return clamp(random.pick(catalog.enums[declaration]), range);
      case "string":
        return this.text(hint);
      case "bytes":
        return `new Uint8Array(${random.pick([0, 4, 400])})`;
      case "struct":
        return declaration === "Efl.Time" ? this.time() : this.struct(shape, hint);
      case "object":
        return writer.objectOf(declaration);
      case "class":
        return writer.classToMake().name;
      case "array":
      case "iterator":
        return `[${random.list([0, 1, 2, 3], () => this.of(items[0], hint)).join(", ")}]`;
      case "any":
        return this.of({ kind: random.pick(["bool", "integer", "float", "string"]) }, hint);
      case "callback":
        return this.callback(catalog.callbacks[declaration], hint);
      case "source":
        return random.pick(shape.sources).replace("STEP", () => this.step());
      case "either":
        return this.of(random.pick(items), hint);
      case "rows":
        return `((step) => (i, list, reused) => (step(), ${shape.gives}))(${this.step()})`;
      case "file":
        return "Eina.File.open(files.image)";
      case "content":
        return `{ type: "text/plain;charset=utf-8", data: ${this.text("")} }`;
      case "eventName":
        return JSON.stringify(random.pick(["clicked", "changed", "size,changed"]));
      default:
        throw new NoValue();
    }
  }

  step() {
    return this.random.chance(0.6) ? "() => {}" : this.writer.listener();
  }

  text(hint) {
    const [, fitting] = FITTING_TEXTS.find(([pattern]) => pattern.test(hint)) ?? [];
    if (fitting && this.random.chance(0.9)) return this.random.pick(fitting);
    return JSON.stringify(this.random.pick(TEXTS));
  }

  time() {
    const { random } = this;
    const day = { tmYear: random.pick([70, 100, 124, 140]), tmMon: random.pick([0, 1, 11]) };
    const rest = { tmSec: 0, tmMin: 0, tmHour: 12, tmIsdst: 0, tmWday: 0, tmYday: 0 };
    return JSON.stringify({ ...day, tmMday: random.pick([1, 29, 31]), ...rest });
  }

  struct({ declaration, range }, hint) {
    const fields = this.catalog.structs[declaration];
    if (!fields) throw new NoValue();
    const limited = ({ name, shape }) => ({
      name,
      shape: { ...shape, range: range ?? shape.range },
    });
    return this.record(fields.map(limited), hint);
  }

  record(fields, hint) {
    const written = fields.map(
      ({ name, shape }) => `${name}: ${this.of(shape, `${hint} ${name}`)}`,
    );
    return `{ ${written.join(", ")} }`;
  }

  callback(answer, hint) {
    const shape = answer?.kind === "future" ? answer.items[0] : answer;
    const result = shape ? this.of(shape, hint) : "undefined";
    if (this.random.chance(0.6)) return `() => (${result})`;
    return `((step) => () => (step(), ${result}))(${this.writer.listener()})`;
  }

  /** The several values of a setter are given as one object, after its keys. */
  arguments({ name, inputs }) {
    const grouped = inputs.filter((input) => input.grouped);
    const plain = inputs.filter((input) => !input.grouped);
    const written = plain.map((input) => this.of(input.shape, `${name} ${input.name}`));
    return [...written, ...(grouped.length > 0 ? [this.record(grouped, name)] : [])].join(", ");
  }
}

module.exports = { NoValue, Values };
