import type { Efl } from "#generated/efl";
import type { Elm } from "#generated/legacy";
import {
  callOnObjects,
  subscribeInternally,
  type Base,
  type Layer,
  type Overrides,
} from "../../../lib/runtime/extend";
import { isA, isLive } from "../../efl/support/classes";
import { badArgument, guarded } from "../../efl/support/guarded";

const notVideo = (content: unknown) =>
  isA(content, "Efl.Canvas.Object") &&
  !isA(content, "Elm.Video") &&
  badArgument("a player's content is an Elm.Video");

const onlyVideos = guarded<Elm.Player>({
  setContent: (_, content: unknown) => notVideo(content),
  setPartContent: (_, part: unknown, content: unknown) => part === "video" && notVideo(content),
});

type Player = Elm.Player & {
  $content_get(): Efl.Canvas.Object | null;
  $content_set(content: Efl.Canvas.Object | null): void;
  $content_unset(): Efl.Canvas.Object | null;
};

const VIDEO_PART = "elm.swallow.content";

/** A player never stops listening to its video, so the video must not outlive it. */
function endingItsVideo(Generated: Base<Player>): Layer {
  function tie(player: Player, video: unknown): void {
    if (!isLive<object>(video, "Elm.Video")) return;
    subscribeInternally(player, "invalidate", () => {
      if (isLive(video, "Elm.Video")) callOnObjects("evas_object_del", video);
    });
  }

  return class extends Generated {
    // C knows the part as "video" only when it sets it.
    override $content_get(): Efl.Canvas.Object | null {
      return this.getPartContent(VIDEO_PART);
    }

    override $content_unset(): Efl.Canvas.Object | null {
      return this.partContentUnset(VIDEO_PART);
    }

    override $content_set(content: Efl.Canvas.Object | null): void {
      tie(this, content);
      super.$content_set(content);
    }

    override setPartContent(part: string, content: Efl.Canvas.Object | null): void {
      if (part === "video") tie(this, content);
      super.setPartContent(part, content);
    }
  };
}

export const guards: Overrides = {
  "Elm.Player": [endingItsVideo, onlyVideos],
};
