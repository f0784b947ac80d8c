/** What `new Class(parent, properties)` does. */
import { addon } from "../wire/addon";
import { makeWith } from "./adders";
import { assign } from "./assign";
import { finish, requireCurrent } from "../calls/calls";
import { classNamed, classOfConstructor, type ClassType } from "../classes/classes";
import type { Adder, PropertyDescription } from "../classes/description";
import { deletedError, describe, invalidArgument, refusedError } from "../errors/errors";
import type { LayerHooks, Properties, WrapperClass } from "../classes/layers";
import { assignHandle, destroy, destroyed, initialize } from "./handles";
import { discardMessages } from "../errors/log";
import { stateOf, type State } from "./state";
import { defineSubclass, requireSettableEarly } from "../classes/subclass";
import { suggestion } from "../errors/suggest";
import { putNumber, restartWith, rewind, takeNumber } from "../wire/wire";
import type { Wrapper } from "./wrapper";

const nativeCreate = addon.create;
const NO_PROPERTIES: Properties = Object.freeze({});
const NONE: readonly string[] = [];

/** EFL walks its trees by recursion, and a much deeper one would overflow the C stack. */
export const DEEPEST = 2000;
export const TOO_DEEP = `objects can be nested at most ${DEEPEST} deep`;

function badArgument(type: ClassType, problem: string): TypeError {
  return invalidArgument(`new ${type.name}: ${problem}`);
}

/** Whether the class can live under `parent`. Gives what it needs if not. */
export function parentProblem(type: ClassType, parent: State | null): string | null {
  const allowed = type.description.construction?.parents;
  if (!allowed) return null;
  for (const name of allowed) {
    if (name === "null" ? !parent : parent?.type.ancestors.has(classNamed(name))) return null;
  }
  const names = allowed.map((name) => (name === "null" ? name : `an ${classNamed(name).name}`));
  return `parent must be ${names.join(" or ")}, not ${parent ? `an ${parent.type.name}` : "null"}`;
}

type Hooks<Name extends keyof LayerHooks> = NonNullable<LayerHooks[Name]>[];

/** What is the same for every `new` of one class. */
interface Recipe {
  adder: Adder | undefined;
  required: readonly string[];
  beforeFinalize: readonly string[];
  beforeCreate: Hooks<"beforeCreate">;
  finalized: Hooks<"finalized">;
  created: Hooks<"created">;
  /** The class of the last parent that was found fitting. */
  fittingParent: ClassType | undefined;
}

const recipes = new WeakMap<ClassType, Recipe>();

/** Throws for a class that cannot be constructed. */
function recipeOf(type: ClassType): Recipe {
  const {
    refusal,
    adder,
    required = NONE,
    beforeFinalize = NONE,
  } = type.description.construction ?? {};
  if (type.description.kind !== "regular" || refusal !== undefined) {
    throw badArgument(type, refusal ?? `it is ${type.isInterface ? "an interface" : "abstract"}`);
  }
  const recipe: Recipe = {
    adder,
    required,
    beforeFinalize: adder?.keys ?? beforeFinalize,
    beforeCreate: type.hooks.flatMap((layer) => layer.beforeCreate ?? []),
    finalized: type.hooks.flatMap((layer) => layer.finalized ?? []),
    created: type.hooks.flatMap((layer) => layer.created ?? []),
    fittingParent: undefined,
  };
  recipes.set(type, recipe);
  return recipe;
}

function checkParent(type: ClassType, recipe: Recipe, parent: unknown): State | null {
  const isAbsent = parent === null || (parent === undefined && recipe.adder?.takesParent === false);
  const state = isAbsent ? null : stateOf(parent);
  if (state === undefined || state?.part) {
    throw badArgument(type, `parent must be an EFL object or null, not ${describe(parent)}`);
  }
  if (state?.deleted) throw deletedError(`new ${type.name}: parent has been deleted`);
  if (state && state.depth >= DEEPEST) throw badArgument(type, TOO_DEEP);
  if (state && state.type === recipe.fittingParent) return state;
  const problem = parentProblem(type, state);
  if (problem !== null) throw badArgument(type, problem);
  recipe.fittingParent = state?.type;
  return state;
}

/** A copy without the undefined values, so that no getter of the program runs later. */
function checkProperties(type: ClassType, given: unknown): Properties {
  if (given === undefined) return NO_PROPERTIES;
  if (typeof given !== "object" || given === null || Array.isArray(given) || stateOf(given)) {
    throw badArgument(type, `properties must be a plain object, not ${describe(given)}`);
  }
  const properties: Record<string, unknown> = {};
  for (const key of Object.keys(given)) {
    if (!type.properties.has(key)) {
      const hint = suggestion(key, type.properties.keys());
      throw badArgument(type, `there is no writable property ${describe(key)}${hint}`);
    }
    const value = (given as Properties)[key];
    if (value !== undefined) properties[key] = value;
  }
  return properties;
}

/** The keys in the order in which EFL wants them set, whatever order they were written in. */
export function inSettingOrder(type: ClassType, keys: string[]): string[] {
  if (keys.length < 2) return keys;
  const rank = (key: string): number => type.properties.get(key)!.rank;
  return keys.sort((a, b) => rank(a) - rank(b) || (a < b ? -1 : 1));
}

/** Sets a key of `properties` through the members of `holder`, which is the object or a prototype. */
export function setProperty(state: State, holder: object, key: string, value: unknown): void {
  const { method, params }: PropertyDescription = state.type.properties.get(key)!;
  if (method === undefined && holder === state.wrapper) return assign(state.wrapper, key, value);
  if (method === undefined) return void Reflect.set(holder, key, value, state.wrapper);
  const args = params ? params.map((name) => (value as Properties | null)?.[name]) : [value];
  const set = Reflect.get(holder, method) as (...values: unknown[]) => unknown;
  if (set.apply(state.wrapper, args) !== false) return;
  throw refusedError(`${state.type.name}.${key}: EFL did not accept the value`);
}

function setProperties(state: State, properties: Properties, keys: readonly string[]): void {
  const { type, wrapper } = state;
  for (const key of keys) {
    // A subclass's fields do not exist yet, so its overrides must not run.
    const base = type.subclass && type.parent!.properties.has(key) ? type.parent! : null;
    if (type.subclass && !base) requireSettableEarly(type, key);
    setProperty(state, base ? (base.jsClass.prototype as object) : wrapper, key, properties[key]);
  }
}

function notMade(state: State): Error {
  if (state.slot !== 0) destroyed(state.slot);
  const logged = discardMessages();
  finish(state, "constructor");
  const hint = state.type.hooks.findLast((layer) => layer.creationHint)?.creationHint;
  const failure = `new ${state.type.name}: EFL could not make the object`;
  return refusedError(`${failure}${logged ? ` (${logged})` : ""}${hint ? `. ${hint}` : ""}`);
}

function create(
  state: State,
  parent: State | null,
  properties: Properties,
  early: readonly string[],
): void {
  const handle = assignHandle(state);
  const atOnce = early.length === 0;
  restartWith(handle, state.type.id);
  putNumber(state.type.description.plentiful ? 1 : 0);
  putNumber(parent?.handle ?? 0);
  putNumber(atOnce ? 1 : 0);
  nativeCreate();
  rewind();
  if (takeNumber() === 0) throw notMade(state);
  if (atOnce) return finish(state, "constructor");
  try {
    finish(state, "constructor");
    setProperties(state, properties, early);
  } catch (error) {
    // Eo can end an object only after finalizing it, which may complain of what is missing.
    addon.finalize(handle, parent !== null);
    discardMessages();
    throw error;
  }
  if (!addon.finalize(handle, parent !== null)) throw notMade(state);
  finish(state, "constructor");
}

/** Completes a subclass's instance that C has made. */
function completeInstance(state: State, properties: Properties): Wrapper {
  setProperties(state, properties, inSettingOrder(state.type, Object.keys(properties)));
  addon.enableOverrides(state.handle);
  return state.wrapper;
}

export function construct(
  target: Wrapper,
  jsClass: WrapperClass,
  givenParent: unknown,
  givenProperties: unknown,
): Wrapper {
  requireCurrent();
  const type = classOfConstructor(jsClass) ?? defineSubclass(jsClass);
  const madeByC = type.subclass?.takeInstanceMadeByC();
  if (madeByC) return completeInstance(madeByC, checkProperties(type, givenProperties));
  const recipe = recipes.get(type) ?? recipeOf(type);
  const properties = checkProperties(type, givenProperties);
  const parent = checkParent(type, recipe, givenParent);
  for (const key of recipe.required) {
    if ((properties[key] ?? null) === null)
      throw badArgument(type, `properties must have "${key}"`);
  }
  for (const hook of recipe.beforeCreate) hook(parent?.wrapper ?? null, properties);
  type.start();

  const keys = properties === NO_PROPERTIES ? NONE : inSettingOrder(type, Object.keys(properties));
  const { beforeFinalize } = recipe;
  const early =
    beforeFinalize.length > 0 ? keys.filter((key) => beforeFinalize.includes(key)) : NONE;
  const late = early.length > 0 ? keys.filter((key) => !early.includes(key)) : keys;
  const { adder } = recipe;
  const state = adder
    ? makeWith(adder, target, type, parent, properties)
    : initialize(target, type);
  if (!state) throw refusedError(`new ${type.name}: EFL could not make the object`);
  state.constructed = true;
  state.depth = parent ? parent.depth + 1 : 0;
  try {
    if (!adder) create(state, parent, properties, early);
    for (const hook of recipe.finalized) hook(state.wrapper as never, properties);
    setProperties(state, properties, late);
    for (const hook of recipe.created) hook(state.wrapper as never, properties);
  } catch (error) {
    destroy(state.handle);
    throw error;
  }
  if (type.subclass && !adder) addon.enableOverrides(state.handle);
  return state.wrapper;
}
