/** Mends how widgets and views follow a model. */
import type { Efl } from "#generated/efl";
import {
  EflError,
  receiver,
  subscribeInternally,
  type Base,
  type Layer,
  type Overrides,
} from "../../../lib/runtime/extend";
import { giving } from "../object/ownership";
import { isA } from "../support/classes";

/** Before the listeners that C has added. */
const EARLY = -1;

/**
 * A widget starts to follow its model only at the second binding, so one binding alone never
 * updates. A second one with no key makes it start, and is then refused.
 */
function propertyBindOverride(Generated: Base<Efl.Ui.PropertyBind>): Layer {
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

function collectionViewOverride(Generated: Base<Efl.Ui.CollectionView>): Layer {
  return class extends Generated {
    static finalized(view: Efl.Ui.CollectionView): void {
      // A view that a listener deletes releases its items after its own factory has stopped
      // listening. So their models are cleared here, as the factory would have done.
      const items = new Set<Efl.Ui.Item>();
      subscribeInternally(view, "item,realized", (item) => items.add(item));
      subscribeInternally(view, "item,unrealized", (item) => items.delete(item));
      subscribeInternally(view, "invalidate", () => {
        for (const item of items) if (!item.deleted) item.model = null;
      });
    }
  };
}

/** Properties that every object has, and that a stacked model therefore answers for itself. */
const HIDDEN = ["name", "comment"] as const;

function textBelow(model: Efl.Model, property: string): string | null {
  const source = "model" in model ? (model.model as Efl.Model | null) : null;
  if (!source) return null;
  const value = source.getProperty(property);
  return typeof value === "string" ? value : textBelow(source, property);
}

/** Keeps a stacked model's own name and comment equal to its source's. Gives a function that stops. */
function passHiddenProperties(model: Efl.Model): () => void {
  const copy = (properties: string[]): void => {
    for (const key of HIDDEN) if (properties.includes(key)) model[key] = textBelow(model, key);
  };
  try {
    copy([...model.properties]);
  } catch (error) {
    // A stack may end in a model that has no properties.
    if (!(error instanceof EflError)) throw error;
  }
  const onChange = (event: unknown): void =>
    copy((event as Efl.ModelPropertyEvent).changedProperties);
  return subscribeInternally(model, "properties,changed", onChange, EARLY);
}

function widgetFactoryOverride(Generated: Base<Efl.Ui.WidgetFactory>): Layer {
  const stops = new WeakMap<object, () => void>();
  const showingSelection = new WeakSet<object>();

  // A view asks its factory for this binding, and only a LayoutFactory takes it.
  function showSelection(item: Efl.Ui.View, model: Efl.Model): void {
    if (!isA<Efl.Ui.Item>(item, "Efl.Ui.Item") || showingSelection.has(item)) return;
    if (typeof model.getProperty("self.selected") !== "boolean") return;
    showingSelection.add(item);
    item.propertyBind("selected", "self.selected");
  }

  // A view stacks models of its own on the program's, and those would hide a field called "name".
  function build(item: Efl.Ui.View | null): void {
    // EFL sends this even if it has failed to make the item.
    if (!item) return;
    const { model } = item;
    if (!model || model.deleted || !("model" in model)) return;
    stops.set(item, passHiddenProperties(model));
    showSelection(item, model);
  }

  // The factory unbinds an item by reading a NULL property of its model, and EFL then shows the
  // resulting error from freed memory. An item without a model is spared that.
  function release(item: Efl.Ui.View): void {
    stops.get(item)?.();
    stops.delete(item);
    if (!item.deleted) item.model = null;
  }

  return class extends Generated {
    static finalized(factory: Efl.Ui.WidgetFactory): void {
      subscribeInternally(factory, "item,building", (item) => build(item as Efl.Ui.View), EARLY);
      subscribeInternally(factory, "item,releasing", (item) => release(item as Efl.Ui.View), EARLY);
    }
  };
}

/**
 * The model that a view stacks on top has no .eo file, so it is taken for a plain composite. It
 * lists its properties from a stack frame that has ended, and must not be asked.
 */
function compositeModelOverride(Generated: Base<Efl.CompositeModel>): Layer {
  return class extends Generated {
    override get properties(): IterableIterator<string> {
      if (receiver(this, "properties").type.eoName !== "Efl.Composite_Model")
        return super.properties;
      return new Set([...(this.model?.properties ?? []), "child.index"]).values();
    }
  };
}

export const overrides: Overrides = {
  "Efl.Composite_Model": compositeModelOverride,
  "Efl.Ui.Collection_View": collectionViewOverride,
  "Efl.Ui.Property_Bind_Part": propertyBindOverride,
  "Efl.Ui.View_Factory": giving("createWithEvent"),
  "Efl.Ui.Widget": propertyBindOverride,
  "Efl.Ui.Widget_Factory": widgetFactoryOverride,
  "Efl.Ui.Widget_Part": propertyBindOverride,
};
