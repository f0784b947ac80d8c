/**
 * `node-efl/testing`: drives a program in a test. Importing it makes every window headless.
 * @packageDocumentation
 */
import "./isolate";
import { cleanup } from "./cleanup";
import { windows } from "./windows";

export { cleanup };
export { click, drag, hover, press, type, wheel } from "./input";
export type { ClickOptions, PointerOptions } from "./input";
export type { Modifier } from "./keys";
export { screen, within, type Queries, type QueryOptions, type TextMatch } from "./queries";
export { matchScreenshot, screenshot, type ScreenshotOptions } from "./screenshots";
export { drawn, waitFor, type WaitOptions } from "./wait";
export type { Target } from "./windows";

// Throws if it is too late, and a window has opened on the desktop.
windows();

const { afterEach } = globalThis as { afterEach?: (hook: () => Promise<void>) => void };
afterEach?.(cleanup);
