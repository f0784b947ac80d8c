/** What a program and an Edje script tell each other. native.cc is the other end. */
import { types } from "node:util";
import {
  array,
  double,
  inside,
  int32,
  record,
  text,
  Value,
  wrongType,
  type Codec,
  type Subject,
} from "../../../lib/runtime/extend";

/** A message from a theme's script. `null` is `MSG_NONE`, and the object is `MSG_STRING_INT` and its kin. */
export type LayoutMessage =
  null | string | string[] | number | number[] | { text: string; value: number | number[] };

/** @inline */
type Numbers =
  number | Value | readonly (number | Value)[] | Int32Array | Float32Array | Float64Array;

/**
 * A message to a theme's script. Numbers go as integers if all are 32-bit integers;
 * `Eina.Value.double(1)` or a `Float64Array` makes them floats.
 */
export type LayoutMessageInput =
  null | string | readonly string[] | Numbers | { text: string; value: Numbers };

interface Checked {
  type: number;
  strings: unknown[];
  numbers: number[];
}

// Edje_Message_Type. Each type of floats follows the same one of integers.
const NONE = 0;
const STRING = 2;
const INT = 3;
const STRING_SET = 5;
const INT_SET = 6;
const STRING_INT = 8;
const STRING_INT_SET = 10;

const strings = array(text);
const fields = record({ type: int32, strings, numbers: array(double) });

const isList = (value: unknown): value is Iterable<unknown> =>
  Array.isArray(value) || types.isTypedArray(value);
const isNumeric = (value: unknown): boolean =>
  typeof value === "number" || value instanceof Value || isList(value);

function checkNumbers(
  value: unknown,
  single: number,
  set: number,
  subject: Subject,
  where: string,
): Checked {
  let floats = types.isFloat32Array(value) || types.isFloat64Array(value);
  const checked = (isList(value) ? [...value] : [value]).map((item, index) => {
    const place = isList(value) ? `${where}[${index}]` : where;
    const number = double.check(item instanceof Value ? item.value : item, subject, place);
    floats ||= (number | 0) !== number;
    floats ||= item instanceof Value && (item.type === "double" || item.type === "float");
    return number;
  });
  return { type: (isList(value) ? set : single) + (floats ? 1 : 0), strings: [], numbers: checked };
}

export const layoutMessage: Codec<Checked, LayoutMessage> = {
  check(value, subject, where) {
    if (value === null) return { type: NONE, strings: [], numbers: [] };
    if (typeof value === "string") {
      return { type: STRING, strings: [text.check(value, subject, where)], numbers: [] };
    }
    if (Array.isArray(value) && typeof value[0] === "string") {
      return { type: STRING_SET, strings: strings.check(value, subject, where)!, numbers: [] };
    }
    if (isNumeric(value)) return checkNumbers(value, INT, INT_SET, subject, where);
    if (typeof value !== "object" || !("text" in value && "value" in value)) {
      throw wrongType(
        "a string, a number, an array of either, or { text, value }",
        value,
        subject,
        where,
      );
    }
    return {
      ...checkNumbers(value.value, STRING_INT, STRING_INT_SET, subject, inside(where, "value")),
      strings: [text.check(value.text, subject, where, "text")],
    };
  },
  put: (message) => fields.put([message.type, message.strings, message.numbers]),
  take() {
    const { type, strings: texts, numbers: values } = fields.take();
    if (type >= STRING_INT) {
      return { text: texts[0], value: type >= STRING_INT_SET ? values : values[0] };
    }
    if (type >= INT_SET) return values;
    return type === STRING_SET ? texts : (texts[0] ?? values[0] ?? null);
  },
};
