import type { Efl } from "#generated/efl";
import {
  nullable,
  receiver,
  text,
  type Base,
  type Layer,
  type Properties,
} from "../runtime/extend";

const optionalText = nullable(text);

export function fileExtra(Generated: Base<Efl.File>): Layer {
  return class extends Generated {
    static inspected = ["file"];

    // EFL loads nothing that is set after finalize, and discards the error of what is set before.
    static created(object: Efl.File, { file, mmap }: Properties): void {
      if ((file ?? mmap ?? null) !== null) object.load();
    }

    override load(file?: string, key: string | null = null): void {
      if (file !== undefined) {
        const self = receiver(this, "load");
        const checked = [
          text.check(file, self, "load: file"),
          optionalText.check(key, self, "load: key"),
        ];
        [this.file, this.key] = checked;
      }
      super.load();
    }
  };
}
