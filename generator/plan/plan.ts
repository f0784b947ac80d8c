import type { Library } from "../library";
import type { Model } from "../model/types";
import { omissionsOfHeaders, planCNames, tallyByPrefix } from "./c-names";
import { nameMembers } from "./clashes";
import { planClasses } from "./classes";
import { Context } from "./context";
import { planDeclarations } from "./declarations";
import { planFieldReaders, planHandles } from "./handles";
import { planShortcuts } from "./shortcuts";
import { lineagesOf } from "./hierarchy";
import { matchCorrections } from "./matching";
import { callsOf } from "./members";
import { neededBy } from "./needs";
import type { Plan } from "./types";
import { planTyping } from "./typings";
import { planCallback } from "./signatures";
import { unfilledStrbufs } from "./strbufs";
import { planStruct } from "./structs";

function numbered<T extends { id: number }>(entries: T[]): T[] {
  entries.forEach((entry, id) => (entry.id = id));
  return entries;
}

export function planLibrary(model: Model, library: Library): Plan {
  const context = new Context(model, library, { struct: planStruct, callback: planCallback });
  matchCorrections(context);
  const lineages = lineagesOf(context);
  const renames = nameMembers(context, lineages);
  const planned = planClasses(context, lineages);
  const declarations = planDeclarations(context);

  const sources = model.classes.filter(({ own }) => own);
  const classes = numbered(sources.flatMap(({ name }) => planned.get(name) ?? []));
  const calls = numbered(classes.flatMap(({ members }) => members.flatMap(callsOf)));
  const events = numbered(classes.flatMap((type) => type.events));
  for (const { name } of sources) {
    const reason = context.omittedClasses.get(name);
    if (reason !== undefined) context.omissions.push({ name, kind: "class", reason });
  }
  const entryPoints = sources.flatMap(({ members }) =>
    members.flatMap(({ method, get, set }) => [method, get, set].filter(Boolean)),
  );
  const needs = neededBy(context, calls, events);
  const cNames = planCNames(context, sources, planned);
  context.omissions.push(...omissionsOfHeaders(context, cNames));
  const fieldReaders = planFieldReaders(sources);
  const usesCTypes = fieldReaders.length > 0 || needs.nativeStructs.some((one) => one.externType);
  const { dependency } = library;
  return {
    name: library.name,
    headers: usesCTypes ? library.headers : [],
    dependency:
      dependency === null ? null : { module: dependency, imports: context.names.imports() },
    ...context.overrides.finish(classes),
    shortcuts: planShortcuts(context, classes),
    classes: classes.map((type) => Object.assign(type, { typing: planTyping(context, type) })),
    ...declarations,
    calls,
    events,
    ...needs,
    nativeHandles: planHandles(sources),
    fieldReaders,
    links: context.links,
    cNames,
    functions: library.leftOut?.length ? tallyByPrefix(cNames) : undefined,
    counts: {
      classes: { bound: classes.length, total: sources.length },
      entryPoints: { bound: calls.length, total: entryPoints.length },
      events: { bound: events.length, total: sources.flatMap((source) => source.events).length },
    },
    omissions: context.omissions.toSorted((a, b) => (a.name < b.name ? -1 : 1)),
    renames,
    noise: context.corrections.names("noise"),
    warnings: [
      ...context.corrections.warnings,
      ...context.overrides.warnings,
      ...unfilledStrbufs(context),
    ],
  };
}
