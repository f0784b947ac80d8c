import type { Efl } from "#generated/efl";
import {
  subscribeInternally,
  type Base,
  type Layer,
  type Overrides,
} from "../../../lib/runtime/extend";

/** The page makes its tab itself, so a constructor could not name the tab otherwise. */
function tabPageOverride(Generated: Base<Efl.Ui.TabPage>): Layer {
  return class extends Generated {
    /** The text of its tab, which is {@link Efl.Ui.TabPage.tabBarItem}. */
    override get tabText(): string {
      return this.tabBarItem.text;
    }

    override set tabText(text: string) {
      this.tabBarItem.text = text;
    }

    /** The name of the standard icon on its tab. */
    override get tabIcon(): string | null {
      return this.tabBarItem.icon;
    }

    override set tabIcon(icon: string) {
      this.tabBarItem.icon = icon;
    }
  };
}

function tabPagerOverride(Generated: Base<Efl.Ui.TabPager>): Layer {
  return class extends Generated {
    // EFL's own adds the page without its tab.
    override pack(page: Efl.Gfx.Entity): boolean {
      return this.packEnd(page);
    }
  };
}

function spotlightOverride(Generated: Base<Efl.Ui.Spotlight.Container>): Layer {
  return class extends Generated {
    // An icon indicator deletes children of its container, so it must end before they do.
    static finalized(container: Efl.Ui.Spotlight.Container): void {
      subscribeInternally(container, "invalidate", () => (container.indicator = null));
    }
  };
}

export const overrides: Overrides = {
  "Efl.Ui.Spotlight.Container": spotlightOverride,
  "Efl.Ui.Tab_Page": tabPageOverride,
  "Efl.Ui.Tab_Pager": tabPagerOverride,
};
