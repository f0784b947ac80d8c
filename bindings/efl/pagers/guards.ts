import type { Efl } from "#generated/efl";
import {
  receiver,
  subscribeInternally,
  type Base,
  type Layer,
  type Overrides,
} from "../../../lib/runtime/extend";
import { isLive } from "../support/classes";
import { guarded, onlyCalledBy } from "../support/guarded";
import { unshared } from "../support/helpers";

const LONGER_THAN_A_SLIDE = 1;

/** A scroll manager that ends in mid-slide leaves its listener behind, so the slide is ended first. */
function endSlide(container: unknown): void {
  if (!isLive<Efl.Ui.Spotlight.Container>(container, "Efl.Ui.Spotlight.Container")) return;
  const loop = container.loop as unknown as { time: number };
  const { time } = loop;
  loop.time = time + LONGER_THAN_A_SLIDE;
  try {
    container.emit("animator,tick", { updateArea: container.geometry });
  } finally {
    loop.time = time;
  }
}

function replacingManager(container: unknown, manager: unknown, replace: () => void): void {
  endSlide(container);
  replace();
  if (!isLive<Efl.Object>(manager, "Efl.Ui.Spotlight.Scroll_Manager")) return;
  const { parent } = manager;
  subscribeInternally(manager, "invalidate", () => endSlide(parent));
}

function spotlight(Generated: Base<Efl.Ui.Spotlight.Container>): Layer {
  return class extends Generated {
    override get spotlightManager(): Efl.Ui.Spotlight.Container["spotlightManager"] {
      return super.spotlightManager;
    }

    override set spotlightManager(manager: Efl.Ui.Spotlight.Manager) {
      replacingManager(this, manager, () => (super.spotlightManager = manager));
    }
  };
}

function tabPager(Generated: Base<Efl.Ui.TabPager>): Layer {
  return class extends Generated {
    override setSpotlightManager(manager: Efl.Ui.Spotlight.Manager): void {
      receiver(this, "setSpotlightManager");
      const page = this.contentCount() > 0 ? this.packContentGet(0) : null;
      const container: unknown = page && Reflect.get(page, "widgetParent");
      replacingManager(container, manager, () => super.setSpotlightManager(manager));
    }
  };
}

export const guards: Overrides = {
  "Efl.Ui.Spotlight.Container": [
    spotlight,
    guarded({ spotlightManager: unshared("spotlightManager"), indicator: unshared("indicator") }),
  ],
  "Efl.Ui.Tab_Pager": [tabPager, guarded({ setSpotlightManager: unshared("spotlightManager") })],
  "Efl.Ui.Spotlight.Indicator": guarded({
    "bind contentAdd contentDel positionUpdate": onlyCalledBy("its container"),
  }),
  "Efl.Ui.Spotlight.Manager": guarded({
    "bind contentAdd contentDel switchTo setSize": onlyCalledBy("its container"),
  }),
};
