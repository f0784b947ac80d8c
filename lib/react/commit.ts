/** Carries out on EFL's objects, all at once, what React did to the nodes during a commit. */
import { app } from "#generated/efl";
import { parentProblem, stateOf, type State, type Wrapper } from "../runtime/extend";
import { arrange, detach } from "./children";
import { listen, type Scheduler } from "./handlers";
import { kindOf } from "./kinds";
import { Branch, holderOf, misuse, ObjectNode, objectsIn, PropertyNode, type Node } from "./node";
import { applyValues, quietly, restoreControlled, wantedValues } from "./properties";

function guarded(node: ObjectNode, step: () => void): void {
  try {
    step();
  } catch (error) {
    node.declaration.fail(error);
  }
}

/** The nearest object above that its class accepts as a parent: a window skips the box it is in. */
function ownerOf(node: ObjectNode): Wrapper | null {
  const fits = (owner: State | null): boolean => parentProblem(node.kind.type, owner) === null;
  let nearest: Wrapper | undefined;
  for (let above = holderOf(node); above; above = holderOf(above)) {
    const owner = stateOf(above.live)?.whole;
    if (owner && fits(owner)) return owner.wrapper;
    nearest ??= owner?.wrapper;
  }
  if (fits(stateOf(app)!)) return app;
  // If none fits, the constructor says what it needs.
  return fits(null) ? null : (nearest ?? app);
}

function findPart(node: ObjectNode, { name, as }: { name: unknown; as: unknown }): void {
  const holder = holderOf(node)!;
  const part: unknown = Reflect.get(holder.object!, "part");
  if (typeof part !== "function") throw misuse(holder, "it has no parts");
  node.object = part.call(holder.object, name, as) as Wrapper;
  node.kind = kindOf(stateOf(node.object)!.type);
}

function propertyNodes(node: ObjectNode): PropertyNode[] {
  return node.children.filter((child) => child instanceof PropertyNode);
}

function everyObjectUnder(node: Node, found: ObjectNode[] = []): ObjectNode[] {
  if (node instanceof ObjectNode) found.push(node);
  if (node instanceof Branch) for (const child of node.children) everyObjectUnder(child, found);
  return found;
}

function release(node: Node, holder: ObjectNode): void {
  const nodes = everyObjectUnder(node);
  for (const gone of nodes) gone.muted = true;
  if (node instanceof ObjectNode) detach(holder, node);
  // The top one takes most others with it, but not those that have another owner.
  for (const gone of nodes) {
    if (!gone.declaration.part) gone.object?.delete();
    else if (gone.live) {
      for (const child of objectsIn(gone)) detach(gone, child);
      applyValues(gone, new Map());
    }
  }
}

export class Commit {
  private readonly changed = new Set<ObjectNode>();
  private readonly removed: { node: Node; holder: ObjectNode; isValue: boolean }[] = [];

  constructor(private readonly scheduler: Scheduler) {}

  noteProps(node: ObjectNode): void {
    this.changed.add(node);
  }

  /** The node has come, gone or changed in a way that its holder must act on. */
  notePlace(node: Node): void {
    const holder = holderOf(node);
    if (!holder) return;
    holder.childrenChanged = true;
    this.changed.add(holder);
  }

  noteRemoval(node: Node): void {
    this.notePlace(node);
    const isValue = node instanceof PropertyNode || node.parent instanceof PropertyNode;
    this.removed.push({ node, holder: holderOf(node)!, isValue });
  }

  run(): void {
    const removed = this.removed.splice(0);
    const changed = [...this.changed];
    this.changed.clear();
    const releaseAll = (values: boolean): void => {
      for (const { node, holder, isValue } of removed) {
        if (isValue === values) guarded(holder, () => quietly(holder, () => release(node, holder)));
      }
    };
    // What goes frees its file or port for what comes. A property lets go of its value first.
    releaseAll(false);
    for (const node of changed) this.update(node);
    releaseAll(true);
  }

  private update(node: ObjectNode): void {
    if (!node.live) return;
    guarded(node, () => {
      const { childrenChanged } = node;
      node.childrenChanged = false;
      if (childrenChanged) quietly(node, () => this.updateChildren(node));
      applyValues(node, wantedValues(node));
      if (childrenChanged) restoreControlled(node);
      listen(node, this.scheduler);
    });
  }

  private updateChildren(node: ObjectNode): void {
    for (const property of propertyNodes(node)) this.fill(property);
    const added = objectsIn(node).filter(({ tried }) => !tried);
    for (const child of added) this.make(child);
    arrange(node);
    // Only now their own children: a group item, for one, packs nothing until it is in a list.
    for (const child of added) this.update(child);
    node.committed();
  }

  private fill(property: PropertyNode): void {
    for (const child of objectsIn(property)) {
      if (child.tried) continue;
      this.make(child);
      this.update(child);
    }
  }

  private make(node: ObjectNode): void {
    node.tried = true;
    const { part } = node.declaration;
    guarded(node, () => (part ? findPart(node, part) : this.construct(node)));
  }

  private construct(node: ObjectNode): void {
    const kind = (node.kind = node.declaration.kind!);
    for (const property of propertyNodes(node)) {
      if (kind.goesToConstructor(property.key)) this.fill(property);
    }
    const values = [...wantedValues(node)];
    const given = values.filter(([key]) => kind.goesToConstructor(key));
    node.object = new kind.type.jsClass(ownerOf(node), Object.fromEntries(given));
    node.applied = new Map(given);
    // The rest are assigned, so that what they replace can be read. A higher rank can depend on
    // the children, as a radio group's value does, and waits for them.
    const first = values.filter(([key]) => kind.goesToConstructor(key) || kind.rank(key) === 0);
    try {
      applyValues(node, new Map(first));
    } catch (error) {
      node.object.delete();
      node.object = null;
      throw error;
    }
  }
}
