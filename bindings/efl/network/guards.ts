import type { Efl } from "#generated/efl";
import {
  classNamed,
  classOfConstructor,
  type Layer,
  type Overrides,
} from "../../../lib/runtime/extend";
import { mainLoop } from "../support/classes";
import { badArgument, guarded, type Problem } from "../support/guarded";

/** EFL makes an object of the class before it looks at what that is, and gives it no properties. */
function makeable(jsClass: unknown, eoName: string): Problem | false {
  const type = classOfConstructor(jsClass);
  if (!type) return false;
  const wanted = classNamed(eoName);
  if (!type.ancestors.has(wanted)) return badArgument(`the class must be an ${wanted.name}`);
  const { kind, construction } = type.description;
  const isMakeable = kind === "regular" && !construction?.refusal && !construction?.required;
  return !isMakeable && badArgument(`EFL cannot make an ${type.name} by itself`);
}

const makeableAs = (eoName: string) => (_: unknown, jsClass: unknown) => makeable(jsClass, eoName);

function httpDialer(Generated: typeof Efl.Net.DialerHttp): Layer {
  return class extends Generated {
    // It calls libcurl, which EFL loads only once a dialer is made.
    static override dateParse(text: string): bigint {
      const dialer = new (classNamed("Efl.Net.Dialer_Http").jsClass)(mainLoop());
      try {
        return super.dateParse(text);
      } finally {
        dialer.delete();
      }
    }
  };
}

export const guards: Overrides = {
  "Efl.Net.Dialer_Http": httpDialer,
  "Efl.Net.Dialer_Simple": guarded({ innerClass: makeableAs("Efl.Net.Dialer") }),
  "Efl.Net.Server_Simple": guarded({ innerClass: makeableAs("Efl.Net.Server") }),
};
