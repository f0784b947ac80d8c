/** A CSV file in memory. Cells stay the texts that the file has, so an export changes only edits. */
import { readFile, writeFile } from "node:fs/promises";
import { parse, unparse } from "papaparse";
import type { TableSort } from "node-efl/widgets";

export interface Sheet {
  path: string;
  titles: string[];
  rows: string[][];
  /** For each column, whether it holds only numbers and blanks. */
  numeric: boolean[];
  format: { delimiter: string; newline: string };
}

const NUMBER = /^\s*[-+]?(\d+([.,]\d*)?|[.,]\d+)(e[-+]?\d+)?\s*$/i;
export const isNumberOrBlank = (text: string): boolean => text.trim() === "" || NUMBER.test(text);

export async function readSheet(path: string): Promise<Sheet> {
  // Loose decoding would damage what is exported.
  const text = new TextDecoder("utf-8", { fatal: true }).decode(await readFile(path));
  if (text.includes("\0")) throw new Error("It is not a text file.");
  const { data, errors, meta } = parse<string[]>(text, { skipEmptyLines: "greedy" });
  const wrong = errors.find(({ type }) => type === "Quotes");
  if (wrong) throw new Error(`${wrong.message}, in row ${(wrong.row ?? 0) + 1}.`);
  const [titles, ...rows] = data;
  if (!titles) throw new Error("It is empty.");
  const long = rows.findIndex(({ length }) => length > titles.length);
  if (long >= 0) throw new Error(`Row ${long + 2} has more cells than there are titles.`);
  for (const row of rows) while (row.length < titles.length) row.push("");
  const numeric = titles.map(
    (_, at) => rows.some((row) => row[at].trim()) && rows.every((row) => isNumberOrBlank(row[at])),
  );
  return {
    path,
    titles,
    rows,
    numeric,
    format: { delimiter: meta.delimiter, newline: meta.linebreak },
  };
}

export function writeSheet(
  path: string,
  { titles, rows, format }: Sheet,
  order: number[],
): Promise<void> {
  return writeFile(
    path,
    unparse([titles, ...order.map((at) => rows[at])], format) + format.newline,
  );
}

/** The positions of all rows, in the order asked for. Blank numbers come first. */
export function sorted({ rows, numeric }: Sheet, sort: TableSort | null): number[] {
  const order = rows.map((_, at) => at);
  if (!sort) return order;
  const [column, sign] = [Number(sort.column), sort.descending ? -1 : 1];
  const texts = rows.map((row) => row[column]);
  // Texts repeat, and comparing them is slow, so each is ranked once.
  const distinct = numeric[column] ? [] : [...new Set(texts)].sort(new Intl.Collator().compare);
  const ranks = new Map(distinct.map((text, rank) => [text, rank]));
  const numberOf = (text: string) =>
    text.trim() ? Number(text.replace(",", ".")) : -Number.MAX_VALUE;
  const keys = texts.map((text) => ranks.get(text) ?? numberOf(text));
  return order.sort((one, other) => sign * (keys[one] - keys[other]));
}

export function filtered({ rows }: Sheet, order: number[], filter: string): number[] {
  const wanted = filter.trim().toLowerCase();
  if (wanted === "") return order;
  return order.filter((at) => rows[at].some((cell) => cell.toLowerCase().includes(wanted)));
}
