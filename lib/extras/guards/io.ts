import type { Efl } from "#generated/efl";
import {
  classNamed,
  classOfConstructor,
  type Base,
  type Extra,
  type Extras,
  type Layer,
} from "../../runtime/extend";
import { mainLoop } from "../classes";
import { badArgument, badState, guarded, type Problem } from "./guarded";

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

const innerClassOf = (eoName: string): Extra =>
  guarded({ innerClass: (_, jsClass: unknown) => makeable(jsClass, eoName) });

function file(Generated: Base<Efl.Io.File>): Layer {
  return class extends Generated {
    override get flags(): number {
      return super.flags;
    }

    // Without a mode, EFL calls open in a way that aborts when it creates a file.
    override set flags(flags: number) {
      super.flags = flags;
      if (this.mode === 0) this.mode = 0o666;
    }
  };
}

function httpDialer(Generated: Base<Efl.Net.DialerHttp>): Layer {
  const Dialer = Generated as unknown as typeof Efl.Net.DialerHttp;
  return class extends Generated {
    // It calls libcurl, which only a dialer loads.
    static dateParse(text: string): bigint {
      const dialer = new (classNamed("Efl.Net.Dialer_Http").jsClass)(mainLoop());
      try {
        return Dialer.dateParse(text);
      } finally {
        dialer.delete();
      }
    }
  };
}

export const ioGuards: Extras = {
  "Efl.Core.Proc_Env": guarded({ delete: () => badState("it ends with the process") }),
  "Efl.Io.File": file,
  "Efl.Io.Manager": guarded({
    // It fails with no errno, so the future stays pending over an operation that has been freed.
    "ls directLs statLs xattrLs": (_, path: unknown) =>
      path === "" && badArgument("path must not be empty"),
  }),
  "Efl.Loop": guarded({
    "run end": () => badState("Node runs the main loop, and quit() ends the program"),
  }),
  "Efl.Net.Dialer_Http": httpDialer,
  "Efl.Net.Dialer_Simple": innerClassOf("Efl.Net.Dialer"),
  "Efl.Net.Server_Simple": innerClassOf("Efl.Net.Server"),
};
