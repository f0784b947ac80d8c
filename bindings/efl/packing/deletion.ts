/** What deleting an object does to its container and its content, for a deletion that has to wait. */
import type { Efl } from "#generated/efl";
import { stateOf, type Consequences, type Wrapper } from "../../../lib/runtime/extend";
import { isA } from "../support/classes";
import { takeOut } from "./containment";

/** A widget deletes what it shows, whoever the parent of that is. */
function shownBy(object: Wrapper): readonly Wrapper[] {
  if (!isA(object, "Efl.Ui.Widget")) return [];
  const packed = isA<Efl.Pack>(object, "Efl.Pack") ? object.children! : [];
  const content = isA<Efl.Content>(object, "Efl.Content") && object.content;
  return content ? [...packed, content] : packed;
}

export const consequences: Consequences = {
  detach: (object) => void takeOut(stateOf(object)!),
  dependents: shownBy,
};
