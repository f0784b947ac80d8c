import { inspecting, treeRole, type Overrides } from "../../../lib/runtime/extend";

// They never send the "selected,changed" of their Efl.Ui classes.
export const overrides: Overrides = {
  "Elm.Check": treeRole({ controlled: { state: ["changed"], selected: ["changed"] } }),
  "Elm.Radio": [treeRole({ controlled: { value: ["changed"] } }), inspecting("stateValue")],
};
