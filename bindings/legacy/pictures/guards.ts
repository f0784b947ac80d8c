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

type Player = Elm.Player & { $content_set(content: Efl.Canvas.Object | null): void };

/** C never stops listening to a video, which would tell a player that is gone of its own end. */
function endingItsVideo(Generated: Base<Player>): Layer {
  function tie(player: Player, video: unknown): void {
    if (!isLive<object>(video, "Elm.Video")) return;
    subscribeInternally(player, "del", () => {
      if (isLive(video, "Elm.Video")) callOnObjects("evas_object_del", video);
    });
  }

  return class extends Generated {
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
