/** Decides what becomes of each message that EFL logs: an exception, a listener's call, or a line. */
import { writeSync } from "node:fs";
import { addon, type NativeMessage } from "../wire/addon";
import { reportUncaught } from "./errors";
import { isDirect } from "./origin";

export type LogLevel = "critical" | "error" | "warning" | "info" | "debug";

/** In the order of Eina_Log_Level. */
export const LEVELS: readonly LogLevel[] = ["critical", "error", "warning", "info", "debug"];
const ERROR = LEVELS.indexOf("error");
const DEBUG = LEVELS.indexOf("debug");

/** One message that EFL logged. */
export interface LogMessage {
  level: LogLevel;
  /** The part of EFL that logged it, such as `"elementary"`. */
  domain: string;
  message: string;
  /** Where in the C source it was logged. */
  file: string;
  function: string;
  line: number;
}

export const logListeners = new Set<(message: LogMessage) => void>();

/** By the C function that logs them: texts, each split where it varies. */
const noise = new Map<string, string[][]>();
const nextTick = process.nextTick.bind(process);
let undelivered: LogMessage[] = [];
let delivering = false;
let isMuted = false;

export function nameOfLevel(level: number): LogLevel {
  return LEVELS[Math.max(0, Math.min(level, DEBUG))]!;
}

/** Takes the keys of the corrections' `noise` section. */
export function declareNoise(patterns: readonly string[]): void {
  for (const pattern of patterns) {
    const [from, ...text] = pattern.split(": ");
    noise.set(from, [...(noise.get(from) ?? []), text.join(": ").split("*")]);
  }
}

function isNoise(message: NativeMessage): boolean {
  const isListedFor = (from: string): boolean =>
    noise.get(from)?.some((pieces) => pieces.every((one) => message.text.includes(one))) ?? false;
  // A message that is usually noise is a real refusal if the called function itself logged it.
  return isListedFor("*") || (!isDirect(message) && isListedFor(message.function));
}

function print({ level, message, domain, function: from }: LogMessage): void {
  try {
    // A program can replace process.stderr.write, and its code must not run with results on the wire.
    writeSync(2, `EFL ${level}: ${message} (${domain}, ${from})\n`);
  } catch {
    // A closed stderr is no reason to fail the call that logged.
  }
}

function deliverToListeners(): void {
  const messages = undelivered;
  undelivered = [];
  delivering = true;
  for (const message of messages) {
    for (const listener of [...logListeners]) {
      try {
        listener(message);
      } catch (error) {
        reportUncaught(error);
      }
    }
  }
  delivering = false;
}

function publish({ level, domain, text, file, function: from, line }: NativeMessage): void {
  if (isMuted) return;
  // Errors are collected at any level. The rest has passed EFL's filter, which can differ by domain.
  if (level === ERROR && addon.logLevel() < ERROR) return;
  const name = nameOfLevel(level);
  const message = { level: name, domain, message: text.trimEnd(), file, function: from, line };
  // Messages that a listener's own calls log do not go to the listeners, which could loop forever.
  if (logListeners.size === 0 || (delivering && level <= ERROR)) print(message);
  else if (!delivering && undelivered.push(message) === 1) nextTick(deliverToListeners);
}

/** Takes the queued messages, publishes the others, and gives the errors that `wanted` picks. */
function takeErrors(wanted: (message: NativeMessage) => boolean): NativeMessage[] {
  const errors: NativeMessage[] = [];
  for (const message of addon.takeMessages() ?? []) {
    if (isNoise(message)) {
      if (addon.logLevel() >= DEBUG) publish({ ...message, level: DEBUG });
    } else if (message.level <= ERROR && wanted(message)) errors.push(message);
    else publish(message);
  }
  return errors;
}

function inWords({ text, calling }: NativeMessage): string {
  const isUnimplemented =
    text.includes(`func '${calling}' `) && /could not be resolved|pure virtual/.test(text);
  return isUnimplemented ? "this class does not implement it" : text.trim();
}

export function deliverMessages(): void {
  takeErrors(() => false);
}

/** For calls that the program did not ask for: what EFL logs during them is dropped. */
export function withoutLog<Result>(calls: () => Result): Result {
  const before = isMuted;
  isMuted = true;
  try {
    return calls();
  } finally {
    isMuted = before;
  }
}

/** For a step whose failure the caller reports itself. Gives the first error that EFL logged. */
export function discardMessages(): string | undefined {
  return takeErrors(() => true).map(inWords)[0];
}

/**
 * Hands out the messages of the call that has just returned, and gives EFL's reason if it refused.
 * `failed` is what the call's result says, if it says anything. Without that, only a complaint of
 * the called function itself counts: one from further inside leaves the call done, unless it is
 * from one of `helpers`.
 */
export function refusalOfCall(
  failed: boolean | undefined,
  helpers: readonly string[],
): string | undefined {
  const refuses = (message: NativeMessage) =>
    isDirect(message) || helpers.includes(message.function);
  const errors = takeErrors((message) => message.calling !== "" && (failed ?? refuses(message)));
  const reason = errors.find(refuses) ?? errors[0];
  return reason && inWords(reason);
}
