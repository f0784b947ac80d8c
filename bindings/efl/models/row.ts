import { Efl } from "#exports/efl";
import { EflError, type AnyValue, type AnyValueInput } from "../../../lib/runtime/extend";

type Fields = Record<string, unknown>;

export function noSuchProperty(property: string): EflError {
  return new EflError(`The model has no property "${property}"`, "ENOENT");
}

/** A bound widget keeps what it shows unless it is given a value of the same type. */
function blankLike(previous: unknown): AnyValue {
  return typeof previous === "number" ? 0 : typeof previous === "boolean" ? false : "";
}

/** The child of an ArrayModel that stands for one position. */
export class Row extends Efl.LoopModel {
  #item: Fields;
  /** What each field held when it was last read or announced. */
  readonly #known = new Map<string, unknown>();
  readonly #edited: (property: string) => void;

  constructor(parent: Efl.LoopModel, item: object, edited: (property: string) => void) {
    super(parent);
    this.#item = item as Fields;
    this.#edited = edited;
    this.#changedFields();
  }

  /** Announces the fields in which `item` differs from what was shown. */
  show(item: object): void {
    this.#item = item as Fields;
    const changedProperties = this.#changedFields();
    if (changedProperties.length > 0) this.emit("properties,changed", { changedProperties });
  }

  override get properties(): IterableIterator<string> {
    return Object.keys(this.#item).values();
  }

  override get childrenCount(): number {
    return 0;
  }

  override getProperty(property: string): AnyValue {
    // EFL's views probe for their own properties, whose names have a dot.
    const isProbe = property === null || (property.includes(".") && !(property in this.#item));
    return isProbe ? noSuchProperty(property) : this.#read(property);
  }

  override async setProperty(property: string, value: AnyValueInput): Promise<AnyValue> {
    // A widget that cannot take a value writes the error back.
    if (value instanceof EflError) throw value;
    if (!(property in this.#item)) throw noSuchProperty(property);
    if (!Object.is(this.#item[property], value)) {
      if (!Reflect.set(this.#item, property, value)) {
        throw new EflError(`The property "${property}" is read-only`, "EPERM");
      }
      this.#edited(property);
    }
    return this.#item[property] as AnyValue;
  }

  #read(property: string): AnyValue {
    const value = this.#item[property] ?? blankLike(this.#known.get(property));
    if (!this.#known.has(property)) this.#known.set(property, value);
    return value as AnyValue;
  }

  #changedFields(): string[] {
    return [...new Set([...this.#known.keys(), ...Object.keys(this.#item)])].filter((property) => {
      const isNew = !this.#known.has(property);
      const [before, now] = [this.#known.get(property), this.#read(property)];
      this.#known.set(property, now);
      return isNew || !Object.is(before, now);
    });
  }
}
