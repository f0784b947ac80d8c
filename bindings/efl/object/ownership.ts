/** Which objects are the program's to delete or move, and where to. */
import type { Efl } from "#generated/efl";
import { given, stateOf, type Base, type Override, type State } from "../../../lib/runtime/extend";
import { isA, isEflClass } from "../support/classes";
import { wrapMember } from "../support/members";

/** With `node-efl/legacy` loaded, EFL's own objects get classes that derive from these. */
const LEGACY_ROOTS = ["Evas.Object", "Evas.Canvas"];

const isLegacy = ({ type }: State): boolean =>
  [...type.ancestors].some(({ eoName }) => LEGACY_ROOTS.includes(eoName));

/** EFL keeps bare pointers to what it makes for itself: a window's canvas, a widget's layout. */
export function isEflsOwn(state: State): boolean {
  if (state.constructed || state.given || !(isEflClass(state) || isLegacy(state))) return false;
  if (state.part || state.deleted || isA(state.wrapper, "Efl.Model")) return false;
  const { parent } = state.wrapper as Efl.Object;
  if (parent === null) return isA(state.wrapper, "Efl.Canvas.Object");
  return !(isA(state.wrapper, "Efl.Net.Socket") && isA(parent, "Efl.Net.Server"));
}

/**
 * A widget that nothing shows is also tied to the widget that it was made in, and would be deleted
 * with that whatever its parent is. It goes to its window, as an unpacked one does.
 */
export function leaveFormerWidget(object: object): void {
  const above = (at: object): object | null => Reflect.get(at, "widgetParent") as object | null;
  if (!isA(object, "Efl.Ui.Widget") || stateOf(object)!.deleted) return;
  if (Reflect.get(object, "renderParent") !== null) return;
  let top: object = object;
  while (!isA(top, "Efl.Ui.Win") && above(top)) top = above(top)!;
  if (top === object || top === above(object)) return;
  (top as { widgetSubObjectAdd(child: object): boolean }).widgetSubObjectAdd(object);
}

/** For a method whose results are the caller's although no reference is handed over. */
export function giving(method: string): Override {
  return (Generated: Base<Efl.Object>) => {
    class Giving extends Generated {}
    const holder: object = method in Generated ? Giving : Giving.prototype;
    wrapMember(
      holder,
      method,
      (make) =>
        function (...args: unknown[]) {
          const result = make.apply(this, args);
          if (result instanceof Promise) return result.then((made: unknown[]) => made.map(given));
          return given(result);
        },
    );
    return Giving;
  };
}
