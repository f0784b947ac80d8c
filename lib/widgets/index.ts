/**
 * `node-efl/widgets`: what desktop programs need and EFL ships without .eo files.
 * @packageDocumentation
 */
import { Desktop } from "#generated/widgets";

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
export type Row = Desktop.Row;
export type RowSource = Desktop.RowSource;
export type TreeNode = Desktop.TreeNode;
export type TreeSource = Desktop.TreeSource;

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
