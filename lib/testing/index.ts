/**
 * `node-efl/testing`: drives a program in a test. Importing it makes every window headless.
 * @packageDocumentation
 */
import "./isolate";
import { cleanup } from "./cleanup";
import { afterEachTest, letObjectsEqualThemselves } from "./runners";
import { windows } from "./windows";

export { cleanup };
export { drop, type Dropped } from "./drop";
export { click, drag, hover, press, swipe, tap, type, wheel } from "./input";
export type { ClickOptions, PointerOptions, TouchOptions } from "./input";
export type { Modifier } from "./keys";
export type { Role, RoleOptions } from "./roles";
export { screen, within, type Queries, type QueryOptions } from "./queries";
export type { TextMatch } from "./text-match";
export { matchScreenshot, screenshot, type ScreenshotOptions } from "./screenshots";
export { drawn, waitFor, type WaitOptions } from "./wait";
export type { Target } from "./windows";

// Throws if it is too late, and a window has opened on the desktop.
windows();

afterEachTest(cleanup);
letObjectsEqualThemselves();
