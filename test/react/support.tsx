import { Component, type ReactNode } from "react";
import { app, Efl } from "node-efl";
import { elements, render, type Root } from "node-efl/react";
import "node-efl/testing";

export const Ui = elements(Efl.Ui);

const roots: Root[] = [];
afterEach(() => roots.splice(0).forEach((root) => root.unmount()));

/** Renders into a new window, and gives its content and a way to render again. */
export function mount<T = any>(element: ReactNode) {
  const win = new Efl.Ui.Win(app, { size: { w: 300, h: 300 } });
  const root = render(element, win);
  roots.push(root);
  return { win, root, show: root.render, top: win.content as T };
}

export const texts = (pack: Iterable<any>) => [...pack].map(({ text }) => text);
export const owned = (object: Efl.Object) => [...object.childrenIteratorNew()];

export class Boundary extends Component<{ children: ReactNode }, { error?: Error }> {
  override state: { error?: Error } = {};
  static getDerivedStateFromError = (error: Error) => ({ error });
  override render() {
    const { error } = this.state;
    return error ? <Ui.Button name="caught" text={error.message} /> : this.props.children;
  }
}

/** A promise that the test settles. */
export function gate() {
  let open!: () => void;
  const promise = new Promise<void>((resolve) => (open = resolve));
  return { promise, open };
}
