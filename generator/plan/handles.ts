/** Plans the C++ behind classes whose objects are plain C pointers. */
import type * as eo from "../model/types";
import type { FieldReader, NativeHandle } from "./types";

export const nativeHandleName = (eoName: string): string => `handle_${eoName.replaceAll(".", "_")}`;

export function planHandles(classes: eo.Class[]): NativeHandle[] {
  return classes.flatMap(({ name, handle }) =>
    handle ? [{ ...handle, eoName: name, nativeName: nativeHandleName(name) }] : [],
  );
}

export function planFieldReaders(classes: eo.Class[]): FieldReader[] {
  return classes.flatMap(({ members }) =>
    members.flatMap(({ get }) =>
      get?.field ? [{ symbol: get.cName, struct: get.field.struct, field: get.field.name }] : [],
    ),
  );
}
