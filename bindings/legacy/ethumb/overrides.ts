import type { Ethumb } from "#generated/legacy";
import { checkSignal, locate, receiver, refusedError } from "../../../lib/runtime/extend";
import type { Base, FutureOptions, Layer, Overrides, State } from "../../../lib/runtime/extend";
import { request, requestsOf } from "./requests";

type Answer = (answer: boolean) => void;

interface HiddenOfClient {
  $generate(done: (id: number, path: string, key: string | null, ok: boolean) => void): number;
  $generate_cancel(id: number): void;
  $thumb_exists(onAnswer: Answer): void;
}

/** Ethumb never says that the daemon could not be started. */
const CONNECT_TIMEOUT = 10_000;

function sourceOf(self: State, member: string): string {
  const { path } = (self.wrapper as Ethumb.Generator | Ethumb.Client).file;
  if (path) return path;
  throw refusedError(`${locate(self, member)}: file must be set first`);
}

const failure = (self: State, source: string): Error =>
  refusedError(`${locate(self, "generate")}: no thumbnail could be made of ${source}`);

function generator(Generated: Base<Ethumb.Generator & { $generate(done: Answer): void }>): Layer {
  const busy = new WeakSet<State>();
  return class extends Generated {
    /** Makes the thumbnail of `file`, and gives where it is. Wait for it before the next. */
    override async generate(): Promise<{ path: string; key: string | null }> {
      const self = receiver(this, "generate");
      const source = sourceOf(self, "generate");
      if (busy.has(self)) throw refusedError(`${locate(self, "generate")}: it is still at work`);
      const { path, key } = this.thumbPath;
      busy.add(self);
      const success = await request<boolean>(self, "generate", undefined, (resolve) =>
        this.$generate(resolve),
      );
      busy.delete(self);
      if (success && path) return { path, key: key ?? null };
      throw failure(self, source);
    }
  };
}

function client(
  Generated: Base<Ethumb.Client & HiddenOfClient> & {
    $connect(onState: Answer): Ethumb.Client | null;
  },
): Layer {
  return class extends Generated {
    /** Connects to ethumbd, which D-Bus starts if need be. The connection lasts until `delete()`. */
    static connect(): Promise<Ethumb.Client> {
      return new Promise((resolve, reject) => {
        const problem = "Ethumb.Client.connect: ethumbd cannot be reached on the session's D-Bus";
        let made: Ethumb.Client | null = null;
        const onState = (isConnected: boolean): void => {
          clearTimeout(timer);
          if (isConnected && made) return resolve(made);
          made?.delete();
          reject(refusedError(problem));
        };
        const timer = setTimeout(onState, CONNECT_TIMEOUT, false);
        made = this.$connect(onState);
      });
    }

    /**
     * Queues the thumbnail of `file` with the present settings, and gives where it is. One that is
     * up to date is not made again.
     */
    override async generate(
      options?: FutureOptions,
    ): Promise<{ path: string; key: string | null }> {
      const self = receiver(this, "generate");
      const source = sourceOf(self, "generate");
      const signal = checkSignal(options, self, "generate");
      return request(self, "generate", signal, (resolve, reject) => {
        const id = this.$generate((_, path, key, success) =>
          success ? resolve({ path, key: key || null }) : reject(failure(self, source)),
        );
        if (id < 0) throw failure(self, source);
        return () => this.$generate_cancel(id);
      });
    }

    /** Cancels all that it has queued. Their promises reject with an `AbortError`. */
    override generateCancelAll(): void {
      const signal = AbortSignal.abort();
      for (const queued of requestsOf(receiver(this, "generateCancelAll"))) queued.cancel(signal);
    }

    /** Whether `file` has a thumbnail that is up to date. */
    override async thumbExists(): Promise<boolean> {
      const self = receiver(this, "thumbExists");
      sourceOf(self, "thumbExists");
      return request(self, "thumbExists", undefined, (resolve) => this.$thumb_exists(resolve));
    }
  };
}

export const overrides: Overrides = { "Ethumb.Generator": generator, "Ethumb.Client": client };
