/** What a program tells a table of its columns and cells. */
import {
  checkBoolean,
  checkNumber,
  checkObject,
  checkOptions,
  checkText,
  wrongArgument,
} from "../../../lib/arguments";
import { describe, invalidArgument } from "../../../lib/runtime/extend";
import { checkPaint } from "../../efl/appearance/look";
import type { Paint } from "../../efl/appearance/palette";
import { checkArray, checkChoice } from "../support/properties";

/** A column of a {@link DataTable}. */
export interface TableColumn {
  /** Its key in a row. */
  id: string;
  /** The plain text of its header. */
  title: string;
  /** In pixels at a scale of 1. The columns without one share the spare width. */
  width?: number | undefined;
  /** Where its texts lie. The default is `"start"`; numbers look best with `"end"`. */
  align?: "start" | "center" | "end" | undefined;
  /** Whether a click on its header changes `sort`. */
  sortable?: boolean | undefined;
}

/** A cell that is more than a text. */
export interface TableCell {
  text?: string | number | undefined;
  /** A name from the icon theme, or the absolute path of an image. */
  icon?: string | undefined;
  /** The colour of its text. */
  color?: Paint | undefined;
  /** Shows a check box, which sends `"toggled"`. */
  checked?: boolean | undefined;
}

/** The cells of a row, by the ids of their columns. Other keys are ignored. */
export type TableRow = Readonly<Record<string, string | number | TableCell | null | undefined>>;

/** The column by which the rows are ordered. */
export interface TableSort {
  column: string;
  descending: boolean;
}

export const NARROWEST_COLUMN = 32;
export const WIDEST_COLUMN = 10_000;
const LONGEST_TEXT = 500;
let numbers: Intl.NumberFormat | undefined;

export function checkColumns(who: string, value: unknown): readonly TableColumn[] {
  const ids = new Set<string>();
  const columns = checkArray(who, "value", value).map((given, index) => {
    const of = (key: string): string => `${key} of column ${index}`;
    const { id, title, width, align, sortable } = checkObject(who, `column ${index}`, given);
    checkOptions(`${who}: column ${index}`, given, ["id", "title", "width", "align", "sortable"]);
    if (ids.has(checkText(who, of("id"), id))) {
      throw invalidArgument(`${who}: two columns have the id ${describe(id)}`);
    }
    ids.add(id as string);
    checkText(who, of("title"), title);
    if (width !== undefined) checkNumber(who, of("width"), width, [1, WIDEST_COLUMN]);
    if (align !== undefined) checkChoice(who, of("align"), align, ["start", "center", "end"]);
    if (sortable !== undefined) checkBoolean(who, of("sortable"), sortable);
    return Object.freeze({ ...(given as TableColumn) });
  });
  return Object.freeze(columns);
}

export function checkSort(who: string, value: unknown): TableSort | null {
  if (value === null) return null;
  checkOptions(who, value, ["column", "descending"]);
  const { column, descending = false } = value as Record<string, unknown>;
  return Object.freeze({
    column: checkText(who, "column", column),
    descending: checkBoolean(who, "descending", descending),
  });
}

/** One line. A number gets the user's decimal sign, and no grouping, since it may be a year. */
export function cellText(text: string | number): string {
  if (typeof text === "string")
    return text.slice(0, LONGEST_TEXT).replace(/[\p{Cc}\u2028\u2029]/gu, " ");
  numbers ??= new Intl.NumberFormat(undefined, {
    useGrouping: false,
    maximumSignificantDigits: 15,
  });
  return numbers.format(text);
}

export function cellOf(row: TableRow, id: string, index: number): TableCell & { text: string } {
  // An id such as "constructor" must not find what every object inherits.
  const value = id in Object.prototype && !Object.hasOwn(row, id) ? null : row[id];
  if (value === null || value === undefined) return { text: "" };
  if (typeof value === "string" || typeof value === "number") return { text: cellText(value) };
  const [who, name] = ["DataTable.row", `the cell ${describe(id)} of row ${index}`];
  const isPlain =
    typeof value === "object" && Object.prototype.toString.call(value) === "[object Object]";
  if (!isPlain) throw wrongArgument(who, name, "a string, a number or a TableCell", value);
  checkOptions(`${who}: ${name}`, value, ["text", "icon", "color", "checked"]);
  const { text = "", icon, color, checked } = value;
  if (typeof text !== "string" && typeof text !== "number") {
    throw wrongArgument(who, `text of ${name}`, "a string or a number", text);
  }
  return {
    text: cellText(text),
    icon: icon === undefined ? icon : checkText(who, `icon of ${name}`, icon),
    color: color === undefined ? color : checkPaint(who, `color of ${name}`, color),
    checked: checked === undefined ? checked : checkBoolean(who, `checked of ${name}`, checked),
  };
}
