/** A part's wrapper holds only its owner and its name: EFL makes the part anew for each call. */
import { discardMessages } from "../errors/log";
import { addon } from "../wire/addon";
import { finishQuietly, receiver } from "../calls/calls";
import { classNamed, classOfConstructor, type ClassType } from "../classes/classes";
import { string } from "../codecs/text";
import { describe, locate, invalidArgument, wrongType } from "../errors/errors";
import { blankWrapper } from "./handles";
import { retain, type State } from "./state";
import { suggestion } from "../errors/suggest";
import { classOfToken } from "../classes/tokens";
import type { Wrapper } from "./wrapper";

function noSuchPart(owner: State, problem: string): TypeError {
  return invalidArgument(`${locate(owner, "part")}: ${problem}`);
}

function wantedClass(owner: State, name: string, jsClass: unknown): ClassType {
  if (jsClass !== undefined) {
    const type = classOfConstructor(jsClass);
    if (!type) throw wrongType("an EFL class", jsClass, owner, "part: type");
    return type;
  }
  const { parts } = owner.type;
  const declared = parts.get(name);
  if (declared) return declared;
  throw noSuchPart(owner, `there is no part ${describe(name)}${suggestion(name, parts.keys())}`);
}

/** `invalid` names the classes with which EFL stands in for a part that does not exist. */
export function partOf(
  object: Wrapper,
  givenName: unknown,
  jsClass: unknown,
  invalid: readonly string[],
): Wrapper {
  const owner = receiver(object, "part");
  const name = string.check(givenName, owner, "part: name");
  if (owner.part) throw noSuchPart(owner, "a part has no parts");
  const wanted = wantedClass(owner, name, jsClass);
  const token = addon.partClass(owner.handle, name);
  // The error below says better what EFL may have logged.
  discardMessages();
  finishQuietly();
  const actual = token < 0 ? undefined : classOfToken(token);
  if (!actual || invalid.some((eoName) => actual.ancestors.has(classNamed(eoName)))) {
    throw noSuchPart(owner, `there is no part ${describe(name)}`);
  }
  // A class may serve an inherited part with a class of its own, which the .eo files cannot say.
  if (jsClass !== undefined && !actual.ancestors.has(wanted)) {
    throw noSuchPart(owner, `${describe(name)} is an ${actual.name}, not an ${wanted.name}`);
  }
  const key = `part ${name}`;
  const known = owner.retained?.get(key) as State | undefined;
  const state = known?.type === actual ? known : blankWrapper(actual);
  state.part = { owner, name };
  retain(owner, key, state);
  return state.wrapper;
}
