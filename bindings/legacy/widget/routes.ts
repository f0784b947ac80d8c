/** The ways in which every legacy widget holds a child. */
import type { Efl } from "#generated/efl";
import type { Elm } from "#generated/legacy";
import type { Overrides } from "../../../lib/runtime/extend";
import { attaching, type Route } from "../../efl/packing/containment";
import { badArgument, guarded } from "../../efl/support/guarded";
import { isWidgetsOwn } from "./part";

const content: Route<Elm.Object> = {
  holds: (widget, child) => widget.content === child,
  release: (widget) => void widget.contentUnset(),
  keepsOwn: true,
};

const part: Route<Elm.Object, Efl.Canvas.Object> = {
  childIn: ([, child]: unknown[]) => child,
  holds: (widget, child, [name]: [string]) => widget.getPartContent(name) === child,
  release: (widget, _, [name]: [string]) => void delete widget.part(name).content,
};

const keepingWorkings = guarded<Elm.Object>({
  "setPartContent partContentUnset": (widget, name: unknown) =>
    typeof name === "string" &&
    isWidgetsOwn(widget.getPartContent(name)) &&
    badArgument("the widget keeps its own workings in that part"),
});

export const guards: Overrides = {
  "Elm.Object": [
    attaching(content, "setContent"),
    attaching(part, "setPartContent"),
    keepingWorkings,
  ],
};
