/** Names the feature that a file needs and this EFL lacks. EFL says "Operation not permitted". */
import type { Efl } from "#generated/efl";
import { addon, EflError, locate, receiver, refusedError } from "../../../lib/runtime/extend";
import type { Base, Layer, Override, Overrides } from "../../../lib/runtime/extend";

/** What features.cc exports, and documents. */
const native = addon as typeof addon & { hasEvasModule(path: string, symbol: string): boolean };

type Feature = [files: RegExp, name: string, module: string, symbol: string];

const DRAWINGS: Feature[] = [[/\.json$/i, "Lottie", "vg_loaders/json", "lottie_animation_destroy"]];
const PICTURES: Feature[] = [
  [/\.avifs?$/i, "AVIF", "image_loaders/avif", "avifDecoderCreate"],
  [/\.hei[cf]$/i, "HEIF", "image_loaders/heif", "heif_context_alloc"],
  [/\.jxl$/i, "JPEG XL", "image_loaders/jxl", "JxlDecoderCreate"],
  [/\.webp$/i, "WebP", "image_loaders/webp", "WebPGetFeatures"],
];

/** `isEmpty` tells of a failure that EFL keeps to itself. */
function namingFeatures<T extends Efl.File>(
  features: Feature[],
  isEmpty: (object: T) => boolean,
  otherwise?: string,
): Override {
  return (Generated: Base<Efl.File>): Layer =>
    class extends Generated {
      override load(file?: string, key?: string | null): void {
        const path = file ?? this.file;
        const explain = (why: string) =>
          `${locate(receiver(this, "load"), "load")}: ${path}: ${why}`;
        const lacking = (): string | undefined => {
          const [, name, module, symbol] = features.find(([files]) => files.test(`${path}`)) ?? [];
          if (!name || native.hasEvasModule(module!, symbol!)) return undefined;
          return `this EFL was built without ${name} support`;
        };
        try {
          super.load(file, key);
        } catch (error) {
          if (this.deleted || !(error instanceof EflError) || error.code === "ENOENT") throw error;
          const why = lacking() ?? (error.code === "EPERM" ? otherwise : undefined);
          throw why ? new EflError(explain(why), error.code, error.errno) : error;
        }
        const why = lacking();
        if (why && !this.deleted && isEmpty(this as unknown as T)) throw refusedError(explain(why));
      }
    };
}

const NO_ANIMATION = "it holds no animation";
const hasNoPixels = ({ imageSize }: Efl.Canvas.Image): boolean => imageSize.w === 0;

export const overrides: Overrides = {
  "Efl.Canvas.Image": namingFeatures(PICTURES, hasNoPixels),
  "Efl.Canvas.Vg.Object": namingFeatures(DRAWINGS, () => true),
  "Efl.Ui.Image": namingFeatures(PICTURES, () => false),
  "Efl.Ui.Vg_Animation": namingFeatures(DRAWINGS, () => true, NO_ANIMATION),
};
