/**
 * Names every member and event. When one class would have two of one name, the one that it gains
 * later takes its own class's name as a prefix: `counterText`, `"Demo.Counter.changed"`.
 */
import type * as eo from "../model/types";
import type { Context } from "./context";
import { namesOf } from "./members";
import { camelCase, lastSegment, pascalCase, WRAPPER_NAMES } from "./names";
import type { Plan } from "./types";

const CLASS_NAMES = ["prototype", "name", "length", "events", "interfaces", "constructor", "then"];

/** `lineages` lists each class's ancestors, itself last. A class comes after its ancestors. */
export function nameMembers(context: Context, lineages: eo.Class[][]): Plan["renames"] {
  const renames: Plan["renames"] = [];
  const { memberNames, eventNames, corrections } = context;

  function nameMember(owner: eo.Class, member: eo.Member, taken: Map<string, string>): void {
    const eoName = `${owner.name}.${member.name}`;
    const wanted = corrections.get("members", eoName)?.rename ?? camelCase(member.name);
    let name = memberNames.get(eoName) ?? wanted;
    const isFree = (): boolean =>
      namesOf(member, name).every((one) => (taken.get(one) ?? eoName) === eoName);
    // Another library's names are settled.
    if (!isFree() && (owner.own || !memberNames.has(eoName))) {
      const prefix = camelCase(lastSegment(owner.name).toLowerCase());
      for (name = prefix + pascalCase(wanted); !isFree();) name += "_";
      const isOmitted = corrections.get("members", eoName)?.omit === true;
      if (owner.own && !isOmitted) renames.push({ name: eoName, to: name });
    }
    memberNames.set(eoName, name);
    for (const one of namesOf(member, name)) taken.set(one, eoName);
  }

  function nameEvent(owner: eo.Class, event: eo.Event, taken: Set<string>): void {
    const eoName = `${owner.name}.${event.name}`;
    let name = eventNames.get(eoName) ?? event.name;
    if (taken.has(name) && owner.own && !event.isSignal) {
      name = `${context.names.of(owner.name)}.${event.name}`;
      renames.push({ name: eoName, to: name });
    }
    eventNames.set(eoName, name);
    taken.add(name);
  }

  for (const lineage of lineages) {
    const reserved = (names: string[]): Map<string, string> =>
      new Map(names.map((name) => [name, ""]));
    const [instance, statics] = [reserved(WRAPPER_NAMES), reserved(CLASS_NAMES)];
    const events = new Set<string>();
    // Those that cannot give way go first.
    for (const owner of [
      ...lineage.filter(({ own }) => !own),
      ...lineage.filter(({ own }) => own),
    ]) {
      for (const member of owner.members)
        nameMember(owner, member, member.static ? statics : instance);
      for (const event of owner.events) nameEvent(owner, event, events);
    }
  }
  return renames;
}
