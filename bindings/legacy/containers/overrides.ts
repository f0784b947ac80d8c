/** Makes legacy containers treat a child as the others do: it fills, and is hidden when taken out. */
import type { Efl } from "#generated/efl";
import type { Elm } from "#generated/legacy";
import {
  bool,
  receiver,
  stateOf,
  type Base,
  type Layer,
  type Overrides,
} from "../../../lib/runtime/extend";
import { isEflsOwn } from "../../efl/object/ownership";
import { attaching, type Route } from "../../efl/packing/containment";
import { hideDetached } from "../../efl/packing/content";
import { isA, isLive } from "../../efl/support/classes";
import { badArgument, guarded } from "../../efl/support/guarded";
import { honouringFill } from "../widget/defaults";

type Child = Efl.Canvas.Object;
type Container = Elm.Box | Elm.Table | Elm.Grid;

const renderParentOf = (object: object | null) =>
  object && (Reflect.get(object, "renderParent") as object | null);

/** Each container keeps its children in an Evas object of its own. */
const isIn = (container: Container, child: Child): boolean =>
  renderParentOf(renderParentOf(child)) === container && !isEflsOwn(stateOf(child)!);

/** C's own clear frees the children at once, even if one of them is sending an event. */
function empty(container: Container, deletes: boolean): void {
  for (const child of container.children) {
    if (child.deleted || container.deleted) continue;
    if (deletes) child.delete();
    else container.unpack(child);
  }
}

function boxOverride(Generated: Base<Elm.Box>): Layer {
  return class extends Generated {
    override unpack(child: Child): void {
      super.unpack(child);
      hideDetached(child);
    }

    override unpackAll(): void {
      empty(this, false);
    }

    override clear(): void {
      empty(this, true);
    }
  };
}

function cellsOverride(Generated: Base<Elm.Grid>): Layer {
  return class extends Generated {
    override unpack(child: Child): void {
      super.unpack(child);
      hideDetached(child);
    }

    override clear(deleteChildren: boolean): void {
      empty(this, bool.check(deleteChildren, receiver(this, "clear"), "clear: deleteChildren"));
    }
  };
}

const membersOf = (object: unknown): Child[] =>
  isA<Efl.Canvas.Group>(object, "Efl.Canvas.Group") ? [...object.groupMembersIterate()] : [];

function tableOverride(Generated: Base<Elm.Table>): Layer {
  return class extends Generated {
    /** The packed children. */
    override get children(): Efl.Canvas.Object[] {
      return membersOf(this)
        .flatMap(membersOf)
        .filter((member) => !isEflsOwn(stateOf(member)!));
    }
  };
}

function panelOverride(Generated: Base<Elm.Panel & { $markup_get(): null }>): Layer {
  return class extends Generated {
    // It has no text, and C logs an error when it is asked.
    override $markup_get(): null {
      receiver(this, "text");
      return null;
    }
  };
}

const inCell: Route<Container, Child> = {
  holds: isIn,
  release: (container, child) => container.unpack(child),
};

const inLine: Route<Elm.Box, Child> = {
  holds: isIn,
  release(box, child) {
    const { children } = box;
    const next = children.at(children.indexOf(child) + 1);
    box.unpack(child);
    return () => (next && !next.deleted ? box.packBefore(child, next) : box.packEnd(child));
  },
};

const notAChild = (container: Container, given: unknown, role: string) =>
  isLive<Child>(given, "Efl.Canvas.Object") &&
  !isIn(container, given) &&
  badArgument(`${role} is not in this container`);

const ownChild = guarded<Container>({
  unpack: (container, child: unknown) => notAChild(container, child, "the child"),
});

const ownNeighbour = guarded<Elm.Box>({
  "packBefore packAfter": (box, child: unknown, neighbour: unknown) =>
    child === neighbour
      ? badArgument("a child cannot be its own neighbour")
      : notAChild(box, neighbour, "the neighbour"),
});

export const overrides: Overrides = {
  "Elm.Box": [boxOverride, honouringFill("packStart", "packEnd", "packBefore", "packAfter")],
  "Elm.Grid": cellsOverride,
  "Elm.Panel": panelOverride,
  "Elm.Table": [cellsOverride, tableOverride, honouringFill("pack")],
};

export const guards: Overrides = {
  "Elm.Box": [
    attaching(inLine, "packStart", "packEnd", "packBefore", "packAfter"),
    ownChild,
    ownNeighbour,
  ],
  "Elm.Grid": [attaching(inCell, "pack"), ownChild],
  "Elm.Table": [attaching(inCell, "pack"), ownChild],
};
