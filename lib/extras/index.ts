/** The hand-written layers on EFL's classes. generator/corrections/efl declares their new members. */
import { inspecting, type Extras } from "../runtime/extras";
import { attaching, contentExtra, visibilityExtra } from "./content";
import { fileExtra } from "./file";
import { withGuards } from "./guards";
import { loopExtra, timerExtra } from "./loop";
import { objectExtra, partExtra } from "./object";
import { giving } from "./ownership";
import { packExtra } from "./pack";
import { textExtras } from "./text";
import { tabPageExtra } from "./tab-page";
import { windowExtra } from "./window";

export const extras: Extras = withGuards({
  ...textExtras,
  "Efl.Canvas.Textblock": giving("cursorCreate"),
  "Efl.Canvas.Textblock_Factory": giving("create"),
  "Efl.Ui.View_Factory": giving("createWithEvent"),
  "Efl.Ui.Textbox": giving("cursorCreate"),
  "Efl.Content": contentExtra,
  "Efl.File": fileExtra,
  "Efl.Gfx.Entity": [visibilityExtra, inspecting("geometry")],
  "Efl.Loop": loopExtra,
  "Efl.Loop_Timer": timerExtra,
  "Efl.Object": objectExtra,
  "Efl.Pack": [packExtra, attaching("pack")],
  "Efl.Pack_Linear": attaching("packBegin", "packEnd", "packBefore", "packAfter", "packAt"),
  "Efl.Pack_Table": attaching("packTable"),
  "Efl.Part": partExtra,
  "Efl.Text": inspecting("text"),
  "Efl.Ui.Range_Display": inspecting("rangeValue"),
  "Efl.Ui.Selectable": inspecting("selected"),
  "Efl.Ui.Tab_Page": tabPageExtra,
  "Efl.Ui.Widget": inspecting("disabled"),
  "Efl.Ui.Win": windowExtra,
});
