import { compiler } from "../../../generator/build/system";
import { readHeaders } from "../../../generator/model/headers/read";
import { RuleBook } from "../../../generator/model/headers/rule-book";
import { translate } from "../../../generator/model/headers/translate";
import { read } from "../../support/model";
import { temporaryFolder } from "../../support/process";

const base = read([]).model;
const PRELUDE = "typedef struct _Eo_Opaque Demo_Lamp; typedef unsigned char Eina_Bool;\n";
const LAMP = { doc: "", prefix: "demo_lamp", parent: "Efl.Object" };

function reading(files, wanted = Object.keys(files)) {
  return readHeaders([...compiler("CC"), `-I${temporaryFolder(files)}`], wanted);
}

function translated(header, rules = {}) {
  const { api } = reading({ "demo.h": PRELUDE + header });
  const book = new RuleBook(
    [{ path: "rules", rules: { classes: { "Demo.Lamp": LAMP }, ...rules } }],
    "1.26.3",
  );
  const { model, ...rest } = translate(api, base, book);
  const { members } = model.classes.find(({ name }) => name === "Demo.Lamp");
  return { model, members, ...rest };
}

const shapeOf = ({ name, static: isStatic, method, get, set }) =>
  [isStatic && "static", name, method && "method", get && "get", set && "set"]
    .filter(Boolean)
    .join(" ");

test("functions become properties, methods and static members", () => {
  const { members } = translated(`
    void demo_lamp_level_set(Demo_Lamp *lamp, int level);
    int demo_lamp_level_get(const Demo_Lamp *lamp);
    void demo_lamp_size_set(Demo_Lamp *, int w, int h);
    void demo_lamp_size_get(const Demo_Lamp *, int *w, int *h);
    void demo_lamp_track(Demo_Lamp *lamp);
    int demo_lamp_track_get(Demo_Lamp *lamp);
    int demo_lamp_count_get(void);
    void other_thing(void);`);
  expect(members.map(shapeOf)).toEqual([
    "level get set",
    "size get set",
    "track method",
    "get_track method",
    "static count get",
  ]);
});

test("the compiler works out enums, whose shared words and sentinel are dropped", () => {
  const { model } = translated(`
    #define BASE 4
    typedef enum { DEMO_TONE_WARM = BASE * 2, /**< Like a candle. */ DEMO_TONE_COLD_WHITE, DEMO_TONE_LAST } Demo_Tone;
    typedef enum { DEMO_UNUSED } Demo_Unused;
    void demo_lamp_tone_set(Demo_Lamp *lamp, Demo_Tone tone);`);
  expect(model.enums.filter(({ own }) => own)).toMatchObject([
    {
      name: "Demo.Tone",
      members: [
        { name: "warm", value: 8, doc: "Like a candle." },
        { name: "cold_white", value: 9 },
      ],
    },
  ]);
});

test.each(["\n", "\r\n"])("a comment becomes the doc, with lines that end in %j", (end) => {
  const header = `/**
     * @brief Dims the lamp, unless it is @c NULL.
     * # This line is no directive.
     * @param[in] by How far.
     * @code demo_lamp_dim(lamp, 1); @endcode
     * @since 1.8
     */
    void demo_lamp_dim(Demo_Lamp *lamp, double by);`;
  const [dim] = translated(header.replaceAll("\n", end)).members;
  expect(dim.doc).toBe(
    "Dims the lamp, unless it is `null`.\n# This line is no directive.\n\nC: `demo_lamp_dim`",
  );
  expect([dim.since, dim.method.params[0].doc]).toEqual(["1.8", "How far."]);
});

test("a callback and its data are one parameter", () => {
  const { members } = translated(`
    typedef void (*Demo_Lit_Cb)(void *data, Demo_Lamp *lamp);
    void demo_lamp_watch(Demo_Lamp *lamp, Demo_Lit_Cb func, const void *data);`);
  expect(members[0].method.params).toMatchObject([
    { type: { name: "Demo.Lit_Cb" } },
    { role: "data" },
  ]);
});

test("what cannot be bound is left out with its reason", () => {
  const { members, leftOut } = translated(`
    void demo_lamp_log(Demo_Lamp *lamp, const char *format, ...);
    void *demo_lamp_secret_get(Demo_Lamp *lamp);
    void demo_lamp_levels_set(Demo_Lamp *lamp, const int *levels);
    /** @deprecated Use demo_lamp_off() instead. */
    __attribute__((deprecated)) void demo_lamp_blow_out(Demo_Lamp *lamp);
    #define demo_lamp_quench(lamp) demo_lamp_off((lamp))`);
  expect(members).toEqual([]);
  expect(leftOut).toMatchObject([
    { name: "demo_lamp_log", reason: expect.stringContaining("variable number") },
    { name: "demo_lamp_secret_get", reason: expect.stringContaining("void pointer") },
    { name: "demo_lamp_levels_set", reason: expect.stringContaining("C array") },
    { name: "demo_lamp_blow_out", kind: "deprecated", see: ["demo_lamp_off"] },
    { name: "demo_lamp_quench", kind: "other", see: ["demo_lamp_off"] },
  ]);
});

test("a rule that fits nothing is warned of, unless it is for another version", () => {
  const functions = {
    demo_lamp_gone: { name: "x" },
    demo_lamp_future: { name: "x", since: "1.27" },
    demo_lamp_dim: { values: { typo: { min: 0 } } },
  };
  expect(
    translated("void demo_lamp_dim(Demo_Lamp *lamp, int by);", { functions }).warnings,
  ).toEqual([
    "rules: the rule for demo_lamp_gone matches nothing in the headers",
    "rules: the rule for demo_lamp_dim names the unknown parameter typo",
  ]);
});

test("a header that is absent or faulty is left out with a warning, and the others are read", () => {
  const files = { "good.h": "void demo_good(void);", "bad.h": "void demo_bad(unknown_t x y);" };
  const { api, headers, warnings } = reading(files, ["absent.h", "bad.h", "good.h"]);
  expect([headers, api.functions.map(({ name }) => name)]).toEqual([["good.h"], ["demo_good"]]);
  expect(warnings).toEqual([
    expect.stringMatching(/^left out: what absent\.h declares \(.*No such file/),
    expect.stringMatching(/^left out: what bad\.h declares \(.*error/),
  ]);
});
