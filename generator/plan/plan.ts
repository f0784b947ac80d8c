import type { Library } from "../library";
import type { Model } from "../model/types";
import { nameMembers } from "./clashes";
import { planClasses } from "./classes";
import { Context } from "./context";
import { planDeclarations } from "./declarations";
import { HANDWRITTEN, SHORTCUTS } from "./handwritten";
import { lineagesOf } from "./hierarchy";
import { matchCorrections } from "./matching";
import { callsOf } from "./members";
import type { Call, CodecDefinition, Event, Plan, Signature, Struct } from "./types";

function numbered<T extends { id: number }>(entries: T[]): T[] {
  entries.forEach((entry, id) => (entry.id = id));
  return entries;
}

function codecsOf({ params, result }: Signature): string[] {
  return [...params, ...(result ? [result] : [])].map(({ mapping }) => mapping.codec);
}

/** Drops the codecs that only the dependency, or a member that was left out, would use. */
function usedCodecs(all: CodecDefinition[], calls: Call[], events: Event[]): CodecDefinition[] {
  const used = new Set([
    ...calls.flatMap(codecsOf),
    ...events.map(({ payload }) => payload?.codec),
  ]);
  // A codec comes after those that it uses, so one pass from the end finds them all.
  for (const codec of all.toReversed()) {
    if (!used.has(codec.name)) continue;
    const inner =
      "expression" in codec
        ? (codec.expression.match(/\$\w+/g) ?? [])
        : "struct" in codec
          ? codec.struct.fields.map(({ mapping }) => mapping?.codec)
          : codecsOf(codec.callback);
    for (const name of inner) used.add(name);
  }
  return all.filter((codec) => used.has(codec.name));
}

/** The structs whose C++ codecs the signatures name, directly or through a field. */
function usedStructs(all: Struct[], natives: string[]): Struct[] {
  const namesIn = (texts: string[]): string[] => texts.join(" ").match(/\w+/g) ?? [];
  const used = new Set(namesIn(natives));
  for (const { native, fields } of all.toReversed()) {
    if (used.has(native))
      for (const name of namesIn(fields.map(({ layout }) => layout))) used.add(name);
  }
  return all.filter(({ native }) => used.has(native));
}

export function planLibrary(model: Model, library: Library): Plan {
  const context = new Context(model, library);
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
  const codecs = usedCodecs(context.codecs, calls, events);
  const natives = [
    ...calls.map(({ native }) => native),
    ...events.map(({ payload }) => payload?.native ?? ""),
    ...codecs.map((codec) => ("callback" in codec ? codec.callback.native : "")),
  ];
  const { dependency } = library;
  return {
    name: library.name,
    headers: library.headers,
    extrasModule: library.extrasModule,
    dependency:
      dependency === null ? null : { module: dependency, imports: context.names.imports() },
    handwritten: dependency === null ? HANDWRITTEN : [],
    shortcuts: dependency === null ? SHORTCUTS : [],
    global: (name) => context.names.global(name),
    classes,
    ...declarations,
    calls,
    events,
    codecs,
    nativeStructs: usedStructs([...context.structs.values()], natives),
    links: context.links,
    counts: {
      classes: { bound: classes.length, total: sources.length },
      entryPoints: { bound: calls.length, total: entryPoints.length },
      events: { bound: events.length, total: sources.flatMap((source) => source.events).length },
    },
    omissions: context.omissions.toSorted((a, b) => (a.name < b.name ? -1 : 1)),
    renames,
    noise: context.corrections.names("noise"),
    warnings: context.corrections.warnings,
  };
}
