/** How these widgets take part in a declared tree. Importing it does not load them. */
import { composition, type Compositions } from "../../lib/runtime/extend";

function renumber(commands: { index: number }[]): void {
  const first = Math.min(...commands.map(({ index }) => index));
  commands.forEach((command, offset) => (command.index = first + offset));
}

export const compositions: Compositions = {
  "Desktop.Color_Picker": { controlled: { value: ["changed"] } },
  "Desktop.Combo_Box": { controlled: { selectedIndex: ["changed"] } },
  "Desktop.Command": composition({ reorder: renumber, urgent: ["activated"] }),
  "Desktop.List": {
    controlled: { selectedIndex: ["selection,changed"], selectedIndices: ["selection,changed"] },
  },
  "Desktop.Menu_Item": { controlled: { checked: ["activated"] } },
  "Desktop.Tree": {
    controlled: { selectedId: ["selection,changed"], expandedIds: ["expanded", "collapsed"] },
  },
};
