/** In C a combobox passes for its list and its entry. Here it has them as properties. */
import type { Elm } from "#generated/legacy";
import { receiver, type Base, type Layer, type Overrides } from "../../../lib/runtime/extend";
import { setFilter } from "./genlist";

/** What rows.h declares. */
type Combobox = Elm.Combobox & { $component_get(className: string): unknown };

function comboboxOverride(Generated: Base<Combobox>): Layer {
  return class extends Generated {
    /** The list that drops down. Add the choices to it. */
    override get list(): Elm.Genlist {
      return this.$component_get("Elm.Genlist") as Elm.Genlist;
    }

    /** The field that the user types in. */
    override get entry(): Elm.Entry {
      return this.$component_get("Elm.Entry") as Elm.Entry;
    }

    /** The `filter` of the list. Assigning it also fits the list to the choices that are left. */
    override get filter(): unknown {
      return this.list.filter;
    }

    override set filter(key: unknown) {
      setFilter(this.list, key, receiver(this, "filter").wrapper);
    }
  };
}

export const overrides: Overrides = { "Elm.Combobox": comboboxOverride };
