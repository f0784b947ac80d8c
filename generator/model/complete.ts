import { basename, dirname } from "node:path";
import { readHeading } from "./heading";
import type * as M from "./types";

export interface SourceFile {
  path: string;
  text: string;
  own: boolean;
}

/** What native/reader prints: unsorted, and without what libeolian does not tell. */
export interface RawModel extends Omit<M.Model, "classes" | "enums" | "errors"> {
  errors: (M.ErrorDeclaration & { extern: boolean })[];
  classes: (Omit<M.Class, "members"> & {
    members: (M.Member & { line: number; column: number })[];
  })[];
  enums: (Omit<M.Enum, "members"> & {
    members: { name: string; doc: string; value: { value: number | string } | null }[];
  })[];
}

/** Turns the reader's output into the Model. */
export function completeModel(raw: RawModel, sources: ReadonlyMap<string, SourceFile>): M.Model {
  const source = ({ file }: M.Declaration) => sources.get(file)!;
  const placed = <T extends M.Declaration>(declarations: T[]): T[] =>
    declarations
      .map((item) => {
        const { path, own } = source(item);
        return { ...item, folder: basename(dirname(path)), own };
      })
      .sort((a, b) => (a.name < b.name ? -1 : 1));
  const cName = (declaration: M.Declaration) => declaration.cName.replaceAll(".", "_");

  return {
    classes: placed(raw.classes).map((item) => {
      const forwarded = readHeading(source(item).text)?.composites ?? [];
      return {
        ...item,
        extensions: [...new Set([...item.extensions, ...forwarded])],
        composites: forwarded,
        members: item.members
          .sort((a, b) => a.line - b.line || a.column - b.column)
          .map(({ line, column, ...member }) => member),
        implemented: [...new Set(item.implemented)].sort(),
      };
    }),
    structs: placed(raw.structs),
    enums: placed(raw.enums).map((item) => ({
      ...item,
      members: item.members.map((member) => ({ ...member, value: Number(member.value?.value) })),
    })),
    aliases: placed(raw.aliases),
    functionPointers: placed(raw.functionPointers),
    constants: placed(raw.constants),
    errors: placed(raw.errors).map(({ extern, ...item }) => ({
      ...item,
      cName: cName(item).toUpperCase(),
      getter: extern ? null : `${cName(item).toLowerCase()}_get`,
    })),
  };
}
