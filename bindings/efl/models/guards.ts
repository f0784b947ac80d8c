import type { Efl } from "#generated/efl";
import {
  addon,
  array,
  checkSignal,
  integer,
  object,
  receiver,
  shareData,
  stateOf,
  subscribeInternally,
  uninterrupted,
  type AnyValueInput,
  type Base,
  type FutureOptions,
  type Layer,
  type Overrides,
  type State,
} from "../../../lib/runtime/extend";
import { leadsTo } from "../support/chains";
import { isLive, jsClassNamed } from "../support/classes";
import {
  badArgument,
  badState,
  errorOf,
  guarded,
  onlyCalledBy,
  type Problem,
} from "../support/guarded";
import { link, linking } from "../support/links";
import { after } from "../support/members";

/** What idle-views.cc and released-items.cc export, and document. */
const native = addon as typeof addon & {
  cancelIdleWorkAtEnd(view: number): void;
  forgetReleasedItems(view: number): void;
};

const indexList = array(integer(0, 2 ** 31 - 1));
const entityList = array(object("Efl.Gfx.Entity"));

function isRootContainer(model: unknown): boolean {
  return (
    isLive<Efl.Object>(model, "Efl.Container_Model") && !isLive(model.parent, "Efl.Container_Model")
  );
}

interface TypedColumns {
  childPropertyAdd(name: unknown, type: unknown, values?: unknown): boolean;
  get properties(): IterableIterator<string>;
  get model(): Efl.Model | null;
}

function containerModel(Generated: Base<Efl.Object & TypedColumns>): Layer {
  return class extends Generated {
    /**
     * Gives the children a property: the first child gets the first value, and so on. A property of
     * that name is replaced.
     */
    override childPropertyAdd(name: string, values: Iterable<AnyValueInput>): boolean {
      // C takes a type and untyped pointers to values of it, but a JavaScript value has its own type.
      return super.childPropertyAdd(name, "value", values);
    }

    // EFL looks them up in the parent, whether or not that is a container model.
    override get properties(): IterableIterator<string> {
      return isRootContainer(this) ? this.model!.properties : super.properties;
    }
  };
}

/** These ask their model for its properties. */
const notOnRootContainer = guarded({
  model: (_, model: unknown) =>
    isRootContainer(model) &&
    badArgument("EFL crashes when it lists the properties of a ContainerModel"),
});

function loopModel(Generated: Base<Efl.LoopModel>): Layer {
  return class extends Generated {
    // EFL's own writes each item of the iterator, a pointer, over a 32-bit variable.
    override childrenIndexGet(
      indices: Iterable<number>,
      options?: FutureOptions,
    ): Promise<Efl.Model[]> {
      const self = receiver(this, "childrenIndexGet");
      const checked = indexList.check(indices, self, "childrenIndexGet: indices") as number[];
      checkSignal(options, self, "childrenIndexGet");
      const slices = checked.map((index) => this.childrenSliceGet(index, 1, options));
      return Promise.all(slices).then((children) => children.flat());
    }
  };
}

const sourceOf = (model: unknown): unknown =>
  isLive<Efl.CompositeModel>(model, "Efl.Composite_Model") ? model.model : null;

/** The two would pass a call that neither implements back and forth. */
const notItsOwnSource = guarded<Efl.LoopModel>({
  compositeAttach: (self, other: unknown) =>
    leadsTo(sourceOf(other), self, sourceOf) && badArgument("that model is built on this one"),
});

function viewModel(Generated: Base<Efl.Ui.ViewModel>): Layer {
  return class extends Generated {
    // EFL calls the setter with the getter's data.
    override propertyLogicAdd(
      ...[property, get, set, bound]: Parameters<Efl.Ui.ViewModel["propertyLogicAdd"]>
    ): void {
      if (typeof set !== "function") return super.propertyLogicAdd(property, get, set, bound);
      if (typeof get !== "function")
        return super.propertyLogicAdd(property, get ?? (undefined as never), set, bound);
      const ownGet: typeof get = (...args) => get(...args);
      shareData(ownGet as () => unknown, set as () => unknown);
      super.propertyLogicAdd(property, ownGet, set, bound);
    }
  };
}

/** The views that have made an item, and so know how large one is. */
const measured = new WeakSet<object>();

function collectionView(Generated: Base<Efl.Ui.CollectionView>): Layer {
  return class extends Generated {
    static finalized(view: Efl.Ui.CollectionView): void {
      const { handle } = receiver(view, "constructor");
      native.cancelIdleWorkAtEnd(handle);
      native.forgetReleasedItems(handle);
      subscribeInternally(view, "item,realized", () => measured.add(view));
      subscribeInternally(view, "model,changed", () => measured.delete(view));
    }
  };
}

/** A view follows a change of its model or its factory only while it shows no items. */
function changingSources(Generated: Base<Efl.Ui.CollectionView>): Layer {
  return class extends Generated {
    override get model(): Efl.Model | null {
      return super.model;
    }

    // Without a model, the position manager would keep the old number of items.
    override set model(model: Efl.Model | null) {
      uninterrupted(() => {
        // The focus would move on to the next item while EFL frees them all.
        if (!this.invalidating && this.managerFocus !== null && !this.disabled) {
          this.disabled = true;
          this.disabled = false;
        }
        if (model !== null || super.model === null || this.invalidating) {
          super.model = model;
          return;
        }
        const empty = new (jsClassNamed<typeof Efl.GenericModel>("Efl.Generic_Model"))(this);
        super.model = empty;
        super.model = null;
        empty.delete();
      });
    }

    override get factory(): Efl.Ui.Factory | null {
      return super.factory;
    }

    override set factory(factory: Efl.Ui.Factory | null) {
      const { model } = this;
      if (factory === super.factory) return;
      uninterrupted(() => {
        this.model = null;
        try {
          super.factory = factory;
        } finally {
          // A view that is ending would ask for content again, and could not take that back.
          if (!this.invalidating && !model?.deleted) this.model = model;
        }
      });
    }
  };
}

const linkedDepths = new WeakMap<object, number>();

/** A stacked model has nothing to show once a model under it has ended. */
const linkingStack = after<Efl.Ui.CollectionView>(["model"], (view) => {
  const linked = linkedDepths.get(stateOf(view)!) ?? 0;
  let depth = 0;
  for (let source = sourceOf(view.model); source || depth < linked; source = sourceOf(source)) {
    link(view, `source ${depth++}`, source, () => (view.model = null));
  }
  linkedDepths.set(stateOf(view)!, depth);
});

const selectionNeedsModel = guarded<Efl.Ui.CollectionView>({
  "allSelect allUnselect ndxRangeSelect ndxRangeUnselect selectedNdxIteratorNew unselectedNdxIteratorNew":
    (view) => view.model === null && badState("the view has no model, which keeps its selection"),
});

const lacksItems = (view: unknown): Problem | false =>
  isLive<Efl.Ui.CollectionView>(view, "Efl.Ui.Collection_View") &&
  Boolean(view.model?.childrenCount) &&
  !measured.has(view) &&
  badState("the view has not made its items yet");

const focusNeedsItems = guarded({
  "managerFocus redirect setupOnFirstTouch move requestMove": lacksItems,
});

/** EFL deletes whatever it is given, and then goes on using the factory and its view. */
function releasingItems(Generated: Base<Efl.Ui.WidgetFactory>): Layer {
  return class extends Generated {
    override release(uiViews: Iterable<Efl.Gfx.Entity>): void {
      const self = receiver(this, "release");
      const items = entityList.check(uiViews, self, "release: uiViews") as State[];
      const { itemClass } = this;
      const isItem = ({ wrapper }: State): boolean =>
        itemClass !== null &&
        wrapper instanceof (itemClass as abstract new () => object) &&
        !leadsTo<Efl.Object>(this, wrapper, ({ parent }) => parent);
      if (!items.every(isItem)) {
        throw errorOf(badArgument("only its own items can be released"), self, "release");
      }
      super.release(items.map(({ wrapper }) => wrapper as Efl.Gfx.Entity));
    }
  };
}

function canBeNoItem(jsClass: unknown): boolean {
  const prototype = (jsClass as { prototype?: object } | null)?.prototype;
  const descends = (eoName: string): boolean => {
    const base = jsClassNamed<abstract new () => object>(eoName);
    return jsClass === base || prototype instanceof base;
  };
  return descends("Efl.Ui.Win") || descends("Efl.Ui.Collection_View");
}

export const guards: Overrides = {
  "Efl.Ui.Position_Manager.Entity": guarded({
    "itemAdded itemRemoved itemSizeChanged entitiesReady positionSingleItem relativeItem":
      onlyCalledBy("its collection"),
  }),
  "Efl.Ui.Focus.Manager": guarded({ redirect: (_, other: unknown) => lacksItems(other) }),
  "Efl.Ui.Widget_Factory": [
    releasingItems,
    guarded({
      itemClass: (_, given: unknown) =>
        canBeNoItem(given) && badArgument("a window or a collection view cannot be an item"),
    }),
  ],
  "Efl.Composite_Model": notOnRootContainer,
  "Efl.Container_Model": containerModel,
  "Efl.Loop_Model": [loopModel, notItsOwnSource],
  "Efl.Ui.View_Model": viewModel,
  "Efl.Ui.Collection_View": [
    changingSources,
    linking("model", "factory"),
    linkingStack,
    selectionNeedsModel,
    notOnRootContainer,
    collectionView,
    focusNeedsItems,
  ],
  "Efl.Ui.Widget": linking("model"),
};
