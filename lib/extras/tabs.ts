import type { Efl } from "#generated/efl";
import type { Base, Layer } from "../runtime/extend";

export function tabPageExtra(Generated: Base<Efl.Ui.TabPage>): Layer {
  return class extends Generated {
    override get tabText(): string {
      return this.tabBarItem.text;
    }

    override set tabText(text: string) {
      this.tabBarItem.text = text;
    }

    override get tabIcon(): string | null {
      return this.tabBarItem.icon;
    }

    override set tabIcon(icon: string) {
      this.tabBarItem.icon = icon;
    }
  };
}

export function itemExtra(Generated: Base<Efl.Ui.Item>): Layer {
  return class extends Generated {
    override get selected(): boolean {
      return super.selected;
    }

    // Selected a second time, an item of a tab bar deselects itself and the bar is stuck for good.
    override set selected(selected: boolean) {
      if (selected !== super.selected) super.selected = selected;
    }
  };
}

export function tabPagerExtra(Generated: Base<Efl.Ui.TabPager>): Layer {
  return class extends Generated {
    // EFL's own adds the page without its tab.
    override pack(page: Efl.Gfx.Entity): boolean {
      return this.packEnd(page);
    }
  };
}
