/**
 * `node-efl/widgets`: what desktop programs need and EFL ships without .eo files.
 * @packageDocumentation
 */
import { Desktop } from "#generated/widgets";
import { Row as RowLayout } from "../../bindings/widgets/layout/row-column";

export import Clipboard = Desktop.Clipboard;
export import ColorPicker = Desktop.ColorPicker;
export import ComboBox = Desktop.ComboBox;
export import Command = Desktop.Command;
export import ContextMenu = Desktop.ContextMenu;
export import Label = Desktop.Label;
export import LabelOverflow = Desktop.LabelOverflow;
export import List = Desktop.List;
export import MenuBar = Desktop.MenuBar;
export import MenuItem = Desktop.MenuItem;
export import Toolbar = Desktop.Toolbar;
export import ToolbarItem = Desktop.ToolbarItem;
export import Tooltip = Desktop.Tooltip;
export import Tree = Desktop.Tree;

export type Action = Desktop.Action;
export type Color = Desktop.Color;
/** What one row of a {@link List} shows. As a value, `Row` is the layout, whose type is {@link RowLayout}. */
export type Row = Desktop.Row;
export type RowSource = Desktop.RowSource;
export type TreeNode = Desktop.TreeNode;
export type TreeSource = Desktop.TreeSource;

/** Puts its children side by side, each at its natural width unless it has a `grow`. */
export const Row = RowLayout;
export type { RowLayout };
export { Column } from "../../bindings/widgets/layout/row-column";
export type { LayoutProperties, LinearLayout } from "../../bindings/widgets/layout/row-column";
export type { Align, Justify, Sides } from "../../bindings/widgets/layout/arrangement";
export type { Border, Padding } from "../../bindings/widgets/layout/styles";
export type { Composite } from "../../bindings/widgets/support/composite";
export type { Optional } from "../../bindings/widgets/support/properties";

export type {
  TextInput,
  TextInputEvents,
  TextInputProperties,
} from "../../bindings/widgets/text/text-input";
export { TextField, type TextFieldProperties } from "../../bindings/widgets/text/text-field";
export { TextArea, type TextAreaProperties } from "../../bindings/widgets/text/text-area";
export {
  RichText,
  type RichTextEvents,
  type RichTextProperties,
} from "../../bindings/widgets/text/rich-text";
export type { Span } from "../../bindings/widgets/text/spans";

export {
  DataTable,
  type DataTableEvents,
  type DataTableProperties,
} from "../../bindings/widgets/table/data-table";
export type {
  TableCell,
  TableColumn,
  TableRow,
  TableSort,
} from "../../bindings/widgets/table/columns";
export {
  VirtualList,
  type RowMaker,
  type VirtualListProperties,
} from "../../bindings/widgets/virtual-list/virtual-list";

export {
  DropTarget,
  type DropTargetEvents,
  type DropTargetProperties,
} from "../../bindings/widgets/drop-target/drop-target";

export type { DialogOptions } from "../../bindings/widgets/dialogs/dialog";
export {
  openFile,
  openFiles,
  openFolder,
  saveFile,
} from "../../bindings/widgets/dialogs/file-dialogs";
export type {
  FolderDialogOptions,
  OpenDialogOptions,
  SaveDialogOptions,
} from "../../bindings/widgets/dialogs/file-dialogs";
export { alert, ask, confirm, prompt } from "../../bindings/widgets/dialogs/messages";
export type {
  AlertOptions,
  ConfirmOptions,
  PromptOptions,
} from "../../bindings/widgets/dialogs/messages";
