/** One generated module and its addon. */
import { loadAddon } from "../../load";
import { GENERATED_CODE_VERSION } from "../../load/stamp";
import { addon, type Attachment } from "../wire/addon";
import { callbackType, type CallbackType } from "../calls/callbacks";
import { finishQuietly } from "../calls/calls";
import { ClassType, register, type ClassSource } from "./classes";
import type { Codec } from "../codecs/codec";
import { opaque } from "../codecs/opaque";
import type { OverrideDescription, UpcallShape } from "./description";
import { declareError, EflError } from "../errors/errors";
import type { Override, WrapperClass } from "./layers";
import { declareNoise, deliverMessages, discardMessages } from "../errors/log";
import { Namespaces } from "./namespaces";
import { Wrapper } from "../objects/wrapper";

export interface LibraryOptions {
  version: number;
  /** The overrides of each class, by its name in the .eo file. */
  layers: Readonly<Record<string, readonly Override[]>>;
  noise: readonly string[];
  /** Loaded only when a program defines a subclass. */
  overrides(): Record<string, OverrideDescription[]>;
  codecs(): Record<string, Codec>;
}

const startedFunctions = new Set<string>();

export class Library {
  readonly index: number;
  readonly firstFunction: number;
  readonly firstEvent: number;
  readonly firstClass: number;
  /** What a class without a parent extends. */
  readonly rootClass: WrapperClass = Wrapper;
  private readonly namespaces = new Namespaces();
  private codecs: Record<string, Codec> | undefined;

  constructor(
    attachment: Attachment,
    private readonly options: LibraryOptions,
  ) {
    this.index = attachment.index;
    this.firstFunction = attachment.firstFunction;
    this.firstEvent = attachment.firstEvent;
    this.firstClass = attachment.firstClass;
  }

  /** `base` is null for an interface. With it, a class can be placed without being described. */
  defineClass(
    index: number,
    eoName: string,
    name: string,
    base: string | null,
    describe: ClassSource["describe"],
    declare: ClassSource["declare"],
  ): void {
    const type = new ClassType(this, this.firstClass + index, eoName, name, { describe, declare });
    register(type, base);
    this.namespaces.add(name, () => type.jsClass);
  }

  /** Like a TypeScript enum, it also maps each number back to its name. */
  defineEnum(name: string, describe: () => Record<string, number>): void {
    this.namespaces.add(name, () => {
      const members = describe();
      const reversed = Object.entries(members).map(([key, value]) => [value, key] as const);
      return { ...members, ...Object.fromEntries(reversed) };
    });
  }

  /** Undefined if the enum is another library's. */
  enumNamed(name: string): Record<string, string | number> | undefined {
    return this.namespaces.make(name) as Record<string, string | number> | undefined;
  }

  defineValue(name: string, make: () => unknown): void {
    this.namespaces.add(name, make);
  }

  /** The declaration's value is the `code` of its errors. */
  defineError(name: string, code: string, getter: string | null): void {
    declareError({ code, getter, library: this.index });
    this.namespaces.add(name, () => code);
  }

  top(name: string): unknown {
    return this.namespaces.top(name);
  }

  callback(index: number, name: string, describe: () => UpcallShape): CallbackType {
    return callbackType(this.index, index, name, describe);
  }

  opaque(name: string, freeFunction: string, owned: boolean): Codec {
    return opaque(name, owned, (address) => addon.freeAddress(this.index, freeFunction, address));
  }

  initialize(symbol: string): void {
    if (startedFunctions.has(symbol)) return;
    const [variable, value] = symbol.split("=");
    if (value !== undefined) return addon.setVariable(this.index, variable, Number(value));
    const started = addon.initialize(this.index, symbol);
    if (!started) {
      const message = `EFL could not start: ${symbol}() failed (${discardMessages() ?? "no reason"})`;
      throw new EflError(message, "ERR_EFL_INIT", 0);
    }
    deliverMessages();
    finishQuietly();
    startedFunctions.add(symbol);
  }

  layersOf(eoName: string): readonly Override[] {
    return this.options.layers[eoName] ?? [];
  }

  overridesOf(eoName: string): readonly OverrideDescription[] {
    return this.options.overrides()[eoName] ?? [];
  }

  withCodecs({ params, result, returnsFuture = false }: UpcallShape<string>): UpcallShape {
    const codecs = (this.codecs ??= this.options.codecs());
    return {
      params: params.map((param) => ({ ...param, codec: codecs[param.codec]! })),
      ...(result && { result: { ...result, codec: codecs[result.codec]! } }),
      returnsFuture,
    };
  }
}

export function attach(file: string, options: LibraryOptions): Library {
  const { tables } = loadAddon(file) as { tables: unknown };
  const attachment = options.version === GENERATED_CODE_VERSION ? addon.attach(tables) : null;
  if (attachment) declareNoise(options.noise);
  if (attachment) return new Library(attachment, options);
  const message = `${file} was generated for another version of node-efl. Generate and build it again.`;
  throw new EflError(message, "ERR_EFL_STALE", 0);
}
