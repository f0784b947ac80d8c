import { Efl } from "#generated/efl";
import { checkBoolean, wrongArgument } from "../../../lib/arguments";
import { stateOf, whenDeleted, type Composition } from "../../../lib/runtime/extend";
import { assignOwn, caller, inherited, read } from "../support/properties";
import { register } from "./drags";

/** The events of a {@link DropTarget}. It takes files or text only while it has a listener for them. */
export interface DropTargetEvents {
  /** Files were dropped. It has their absolute paths. */
  files: string[];
  /** Text or a link was dropped. */
  text: string;
  /** A drag that it would take has come over it. */
  entered: void;
  /** That drag has gone, or has been dropped. */
  left: void;
}

/** What the constructor of a {@link DropTarget} can set. */
export interface DropTargetProperties extends Efl.Object.Properties {
  disabled?: boolean | undefined;
}

const DEFAULTS = { disabled: false };

/**
 * Takes what other programs drop on its parent, which is any widget or window. What cannot be taken,
 * such as a file whose name is not UTF-8, sends `"error"`, or without a listener prints a warning.
 */
export class DropTarget extends Efl.Object<DropTargetEvents> {
  static override events = ["files", "text", "entered", "left"];
  /** @internal */
  static composition: Composition = { initial: { ...DEFAULTS } };

  #disabled = false;

  constructor(parent: Efl.Ui.Widget, properties: DropTargetProperties = {}) {
    if (!(parent instanceof Efl.Ui.Widget)) {
      throw wrongArgument("new DropTarget", "parent", "a widget or a window", parent);
    }
    super(parent, inherited(new.target, properties, DEFAULTS));
    whenDeleted(stateOf(this)!, register(this));
    assignOwn(this, properties, DEFAULTS);
  }

  /** Whether it leaves drags to the targets around it. */
  get disabled(): boolean {
    return read(this, "disabled", this.#disabled);
  }

  set disabled(value: boolean) {
    this.#disabled = checkBoolean(caller(this, "disabled"), "value", value);
  }
}
