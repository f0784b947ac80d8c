import type { Emotion, Evas } from "#generated/legacy";
import { given, type Base, type Layer, type Overrides } from "../../../lib/runtime/extend";

function videoOverride(Generated: Base<Emotion.Object>): Layer {
  return class extends Generated {
    /** The picture in a file's tags as a new, hidden image, or null if it has none. */
    override getFileMetaArtwork(path: string, type: Emotion.ArtworkInfo): Evas.Image | null {
      const image = given(super.getFileMetaArtwork(path, type));
      if (image?.mmap !== null) return image;
      // For a file that it cannot read, C gives an empty image.
      image.delete();
      return null;
    }
  };
}

export const overrides: Overrides = {
  "Emotion.Object": videoOverride,
};
