/** Builds the tree of names that a library exports. A class or enum is made when it is first read. */

interface Node {
  make?: () => unknown;
  children: Map<string, Node>;
}

function define(holder: object, name: string, node: Node): void {
  const settle = (value: unknown): unknown => {
    Object.defineProperty(holder, name, {
      value,
      enumerable: true,
      writable: true,
      configurable: true,
    });
    return value;
  };
  Object.defineProperty(holder, name, {
    enumerable: true,
    configurable: true,
    get: () => settle(build(node)),
    set: settle,
  });
}

function build(node: Node): unknown {
  const value = node.make ? node.make() : {};
  for (const [name, child] of node.children) define(value as object, name, child);
  return value;
}

export class Namespaces {
  private readonly root: Node = { children: new Map() };

  add(path: string, make: () => unknown): void {
    let node = this.root;
    for (const name of path.split(".")) {
      const child = node.children.get(name) ?? { children: new Map() };
      node.children.set(name, child);
      node = child;
    }
    node.make = make;
  }

  /** Makes the declaration of this full name anew, if there is one. */
  make(path: string): unknown {
    let node: Node | undefined = this.root;
    for (const name of path.split(".")) node = node?.children.get(name);
    return node?.make?.();
  }

  /** A top-level namespace or declaration. */
  top(name: string): unknown {
    return build(this.root.children.get(name)!);
  }
}
