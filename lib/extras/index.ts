/** The hand-written layers on EFL's classes. generator/corrections/efl declares their new members. */
import { inspecting, type Extras } from "../runtime/extend";
import { animationExtra } from "./animation";
import { attaching, contentExtra, visibilityExtra } from "./content";
import { fileExtra } from "./file";
import { withGuards } from "./guards";
import { layoutSignalExtra } from "./layout";
import { listExtras } from "./lists";
import { loopExtra, timerExtra } from "./loop";
import { mouseCursorExtra } from "./mouse-cursor";
import { copierExtra, dialerExtra, serverExtra, socketExtra } from "./network";
import { objectExtra, partExtra } from "./object";
import { giving } from "./ownership";
import { packExtra } from "./pack";
import { textExtras } from "./text";
import { newlineExtra } from "./textbox";
import { spotlightExtra } from "./spotlight";
import { pathExtra } from "./path";
import { imagePixelsExtra } from "./pixels/image";
import { bufferMapExtra } from "./pixels/map";
import { drawingExtra, shapeExtras } from "./shape";
import {
  collectionViewExtra,
  compositeModelExtra,
  propertyBindExtra,
  widgetFactoryExtra,
} from "./views";
import { itemExtra, tabPageExtra, tabPagerExtra } from "./tabs";
import { separatorExtra, zoomableExtra } from "./theme";
import { windowExtra } from "./window";

export const extras: Extras = withGuards({
  ...listExtras,
  ...textExtras,
  "Efl.Canvas.Textblock": giving("cursorCreate"),
  "Efl.Canvas.Textblock_Factory": giving("create"),
  "Efl.Ui.View_Factory": giving("createWithEvent"),
  "Efl.Ui.Textbox": [giving("cursorCreate"), newlineExtra],
  "Efl.Canvas.Image": imagePixelsExtra,
  "Efl.Canvas.Object_Animation": animationExtra,
  "Efl.Canvas.Vg.Object": drawingExtra,
  "Efl.Canvas.Vg.Shape": shapeExtras,
  "Efl.Composite_Model": compositeModelExtra,
  "Efl.Content": contentExtra,
  "Efl.File": fileExtra,
  "Efl.Gfx.Buffer": bufferMapExtra,
  "Efl.Gfx.Entity": [visibilityExtra, inspecting({ name: "geometry", rank: 1 })],
  "Efl.Gfx.Path": pathExtra,
  "Efl.Io.Copier": copierExtra,
  "Efl.Layout.Signal": layoutSignalExtra,
  "Efl.Loop": loopExtra,
  "Efl.Loop_Timer": timerExtra,
  "Efl.Net.Dialer": dialerExtra,
  "Efl.Net.Server": serverExtra,
  "Efl.Net.Server_Udp_Client": socketExtra,
  "Efl.Net.Socket_Fd": socketExtra,
  "Efl.Net.Socket_Simple": socketExtra,
  "Efl.Net.Socket_Ssl": socketExtra,
  "Efl.Object": objectExtra,
  "Efl.Pack": [packExtra, attaching("pack")],
  "Efl.Pack_Linear": attaching("packBegin", "packEnd", "packBefore", "packAfter", "packAt"),
  "Efl.Pack_Table": attaching("packTable"),
  "Efl.Part": partExtra,
  // Logs are passed around, so they show no more of a password than the screen does.
  "Efl.Text": inspecting({ name: "text", rank: -1, maskedBy: "password" }),
  "Efl.Ui.Collection_View": collectionViewExtra,
  "Efl.Ui.Property_Bind_Part": propertyBindExtra,
  "Efl.Ui.Image_Zoomable": zoomableExtra,
  "Efl.Ui.Item": itemExtra,
  "Efl.Ui.Range_Display": inspecting("rangeValue"),
  "Efl.Ui.Selectable": inspecting("selected"),
  "Efl.Ui.Separator": separatorExtra,
  "Efl.Ui.Spotlight.Container": spotlightExtra,
  "Efl.Ui.Tab_Page": tabPageExtra,
  "Efl.Ui.Widget": [propertyBindExtra, mouseCursorExtra, inspecting("disabled")],
  "Efl.Ui.Widget_Factory": widgetFactoryExtra,
  "Efl.Ui.Widget_Part": propertyBindExtra,
  "Efl.Ui.Tab_Pager": tabPagerExtra,
  "Efl.Ui.Win": windowExtra,
});
