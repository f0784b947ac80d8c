/**
 * `node-efl/react`: declares EFL's objects with React.
 * @packageDocumentation
 */

export type { Cell } from "../runtime/extend";
export { element, elements } from "./element";
export { createPortal } from "./portal";
export { render, type Root } from "./root";
export type { Element, Elements, PartElement, Props } from "./types";
