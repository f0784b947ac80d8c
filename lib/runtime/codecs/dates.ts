import { types } from "node:util";
import { wrongType } from "../errors/errors";
import { putNumber, takeNumber } from "../wire/wire";
import type { Codec } from "./codec";

const DAY = 86_400_000;

/** A `struct tm`, in local time. `LocalTime` in native/glue has the order of its fields. */
export const date: Codec<number[], Date> = {
  check(value, subject, where, field) {
    const copy = new Date(types.isDate(value) ? Date.prototype.getTime.call(value) : NaN);
    const [year, month, day] = [copy.getFullYear(), copy.getMonth(), copy.getDate()];
    if (Number.isNaN(year)) throw wrongType("a valid Date", value, subject, where, field);
    const dayOfYear = (Date.UTC(year, month, day) - Date.UTC(year, 0, 1)) / DAY;
    const time = [copy.getHours(), copy.getMinutes(), copy.getSeconds()];
    return [year - 1900, month, day, ...time, copy.getDay(), dayOfYear || 0];
  },
  put: (fields) => fields.forEach(putNumber),
  take() {
    const [year, month, day, hours, minutes, seconds] = Array.from({ length: 8 }, takeNumber);
    const taken = new Date(2000, 0, 1, hours, minutes, seconds);
    // The constructor would take a year below 100 for one of the 20th century.
    taken.setFullYear(year + 1900, month, day);
    return taken;
  },
};
