/** Finds the drop target under a drag, and fetches what is dropped on it. */
import { Efl, type Eina } from "#generated/efl";
import { addon, stateOf } from "../../../lib/runtime/extend";
import { contains } from "../../efl/accessibility/accessible";
import { windowOf } from "../../efl/window/overrides";
import { reportTrouble } from "../support/trouble";
import type { DropTarget } from "./drop-target";
import { parseUriList } from "./uri-list";

/** What ../../efl/transfer/drops.cc exports, and documents. */
const native = addon as typeof addon & { watchDrags(listener: typeof onDrag): void };

export const URIS = "text/uri-list";
export const TEXT = "text/plain;charset=utf-8";

const targets = new Set<DropTarget>();
let hovered: DropTarget | undefined;

export function register(target: DropTarget): () => void {
  native.watchDrags(onDrag);
  targets.add(target);
  return () => targets.delete(target);
}

/** The type that the target would take. */
function typeTakenBy(target: DropTarget, offered: string[]): string | undefined {
  if (target.listenerCount("files") > 0 && offered.includes(URIS)) return URIS;
  const hasText = offered.some((type) => type.startsWith("text/plain"));
  return target.listenerCount("text") > 0 && hasText ? TEXT : undefined;
}

function shows(object: Efl.Canvas.Object | null, point: Eina.Position2D): boolean {
  if (object === null || object instanceof Efl.Ui.Win) return true;
  return contains(object.geometry, point) && object.visible && shows(object.clipper, point);
}

const lineageOf = (widget: Efl.Ui.Widget | null): Efl.Ui.Widget[] =>
  widget ? [widget, ...lineageOf(Reflect.get(widget, "widgetParent") as Efl.Ui.Widget | null)] : [];

/** The innermost target at the point that takes one of the types. None behind a dialog does. */
export function targetAt(
  window: Efl.Ui.Win,
  point: Eina.Position2D,
  offered: string[],
): { target: DropTarget; type: string } | undefined {
  const front = window.redirect instanceof Efl.Ui.Popup ? window.redirect : window;
  return [...targets]
    .flatMap((target) => {
      const [widget, type] = [target.parent, typeTakenBy(target, offered)];
      if (!type || !(widget instanceof Efl.Ui.Widget) || target.disabled) return [];
      const lineage = lineageOf(widget);
      const isOpen = lineage.includes(front) && !widget.disabled && shows(widget, point);
      return isOpen ? { target, type, depth: lineage.length } : [];
    })
    .sort((a, b) => b.depth - a.depth)[0];
}

/** A listener may delete the window, so none runs while EFL is amid the drag. */
export function hover(target: DropTarget | undefined): void {
  const former = hovered;
  if (target === former) return;
  hovered = target;
  queueMicrotask(() => former?.deleted === false && former.emit("left"));
  queueMicrotask(() => target?.deleted === false && target.emit("entered"));
}

export function deliver(target: DropTarget, type: string, text: string): void {
  if (target.deleted) return;
  if (type === TEXT) return void target.emit("text", text);
  const { paths, links, problems } = parseUriList(text);
  if (paths.length > 0) target.emit("files", paths);
  else if (links.length > 0 && target.listenerCount("text") > 0) {
    target.emit("text", links.join("\n"));
  } else if (links.length > 0)
    problems.push(new Error(`${links[0]} is not a file on this computer`));
  for (const problem of problems) reportTrouble(target, problem);
}

function onDrag(step: string, handle: number, x: number, y: number, types: string): boolean {
  const window = [...targets]
    .map(({ parent }) => (parent instanceof Efl.Ui.Widget ? windowOf(parent) : null))
    .find((each) => each && stateOf(each)!.handle === handle);
  const found = window ? targetAt(window, { x, y }, types.split("\n")) : undefined;
  hover(step === "move" ? found?.target : undefined);
  if (step !== "drop" || !found) return found !== undefined;
  const { target, type } = found;
  window!.dropDataGet(0, [type === URIS ? `${URIS};raw` : type]).then(
    ({ data }) => deliver(target, type, Buffer.from(data).toString().replace(/\0$/, "")),
    (cause: Error) =>
      reportTrouble(
        target,
        new Error(`What was dropped did not arrive: ${cause.message}`, { cause }),
      ),
  );
  return true;
}
