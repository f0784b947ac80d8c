import type { Efl } from "#generated/efl";
import {
  EflError,
  keepAliveWhile,
  nullable,
  receiver,
  subscribeInternally,
  text,
  type Base,
  type EflEvent,
  type Layer,
  type Overrides,
  type Properties,
} from "../../../lib/runtime/extend";
import { isA } from "../support/classes";
import { FIRST_PRIORITY } from "../support/priorities";

const optionalText = nullable(text);

function fileOverride(Generated: Base<Efl.File>): Layer {
  return class extends Generated {
    static inspected = ["file"];

    // EFL loads nothing that is set after finalize, and discards the error of what is set before.
    static created(object: Efl.File, { file, mmap }: Properties): void {
      if ((file ?? mmap ?? null) !== null) object.load();
    }

    override setFile(file: string | null): void {
      try {
        super.setFile(file);
      } catch (error) {
        // Given a missing file a second time, EFL returns the result of stat. Loading names the cause.
        if (!(error instanceof EflError && error.errno === -1)) throw error;
      }
    }

    /**
     * Loads {@link Efl.File.file}, or sets it and {@link Efl.File.key} first. A failure throws an
     * `EflError`.
     */
    override load(file?: string, key: string | null = null): void {
      if (file !== undefined) {
        const self = receiver(this, "load");
        const checked = [
          text.check(file, self, "load: file"),
          optionalText.check(key, self, "load: key"),
        ];
        [this.file, this.key] = checked;
      }
      try {
        super.load();
      } catch (error) {
        if (!(error instanceof EflError) || this.deleted || !this.file) throw error;
        throw new EflError(`${error.message}: ${this.file}`, error.code, error.errno);
      }
    }
  };
}

/** EFL sends "done" again each time it polls a pipe that has ended. */
function muteRepeatedDone(copier: Efl.Io.Copier): void {
  let doneAt: bigint | undefined;
  const onDone = (_: unknown, event: EflEvent): void => {
    const { read } = copier.progress;
    if (read === doneAt) event.stop();
    doneAt = read;
  };
  subscribeInternally(copier, "done", onDone, FIRST_PRIORITY);
}

function copierOverride(Generated: Base<Efl.Io.Copier>): Layer {
  return class extends Generated {
    static created(copier: Efl.Io.Copier): void {
      muteRepeatedDone(copier);
      // Only the program can feed a source in memory, so there is nothing to wait for.
      if (!isA(copier.source, "Efl.Loop_Fd")) return;
      let failed = false;
      subscribeInternally(copier, "error", () => (failed = true));
      keepAliveWhile(copier, () => !failed && !copier.closed && !copier.done);
    }
  };
}

export const overrides: Overrides = {
  "Efl.File": fileOverride,
  "Efl.Io.Copier": copierOverride,
};
