import type { Efl } from "#generated/efl";
import { receiver } from "../runtime/calls";
import { nullable } from "../runtime/codecs/codec";
import { text } from "../runtime/codecs/text";
import type { Base, Layer, Properties } from "../runtime/extras";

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
        receiver(this, "load");
        const checked = [text.check(file, "load: file"), optionalText.check(key, "load: key")];
        [this.file, this.key] = checked;
      }
      super.load();
    }
  };
}
