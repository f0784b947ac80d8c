/** Mends how widgets and views follow a model. */
import type { Efl } from "#generated/efl";
import { EflError } from "../runtime/errors";
import { subscribeInternally } from "../runtime/events";
import type { Base, Layer } from "../runtime/extras";

/**
 * A widget starts to follow its model only at the second binding, so one binding alone never
 * updates. A second one with no key makes it start, and is then refused.
 */
export function propertyBindExtra(Generated: Base<Efl.Ui.PropertyBind>): Layer {
  return class extends Generated {
    override propertyBind(key: string, property: string): void {
      super.propertyBind(key, property);
      try {
        super.propertyBind("", "");
      } catch (error) {
        if (!(error instanceof EflError)) throw error;
      }
    }
  };
}

/**
 * A view that has just made items waits for the loop's next `idle` event, and goes on waiting after
 * it has been freed. So that event is sent while the view is still there.
 */
export function collectionViewExtra(Generated: Base<Efl.Ui.CollectionView>): Layer {
  return class extends Generated {
    static finalized(view: Efl.Ui.CollectionView): void {
      const { loop } = view;
      subscribeInternally(view, "invalidate", () => loop?.emit("idle"));
    }
  };
}

/**
 * A factory unbinds a released item by reading a NULL property of its model, and EFL then shows the
 * resulting error from freed memory. An item without a model is spared that.
 */
export function widgetFactoryExtra(Generated: Base<Efl.Ui.WidgetFactory>): Layer {
  return class extends Generated {
    static finalized(factory: Efl.Ui.WidgetFactory): void {
      const detach = (item: unknown): void => void ((item as Efl.Ui.View).model = null);
      subscribeInternally(factory, "item,releasing", detach, -1);
    }
  };
}
