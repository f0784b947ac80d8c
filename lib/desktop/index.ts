/**
 * `node-efl/desktop`: notifications, a tray icon, a single instance, and opening links and files.
 * @packageDocumentation
 */
import type { Desktop } from "#generated/widgets";

export { notify } from "../../bindings/widgets/desktop/notifications";
export type {
  Notification,
  NotificationAction,
  NotificationOptions,
} from "../../bindings/widgets/desktop/notifications";
export { openExternal } from "../../bindings/widgets/desktop/open-external";
export { singleInstance } from "../../bindings/widgets/desktop/single-instance";
export type { Instance, Launch } from "../../bindings/widgets/desktop/single-instance";
export { Tray, type TrayEvents, type TrayProperties } from "../../bindings/widgets/desktop/tray";

export type RemoteMenu = Desktop.RemoteMenu;
