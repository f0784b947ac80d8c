import type { Efl } from "#generated/efl";
import type { Base, Layer } from "../runtime/extras";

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
