/** Decides what becomes of each message that EFL logs: an exception, a listener's call, or a line. */
import { addon, type NativeMessage } from "./addon";
import { reportUncaught } from "./errors";

const ERROR_LEVEL = 1;
const LEVEL_NAMES = ["critical", "error", "warning", "info", "debug"] as const;

export type LogLevel = (typeof LEVEL_NAMES)[number];

export interface LogMessage {
  level: LogLevel;
  domain: string;
  message: string;
  file: string;
  function: string;
  line: number;
}

export const logListeners = new Set<(message: LogMessage) => void>();

const nextTick = process.nextTick.bind(process);

/** Whether the message says that the very function that JavaScript called did nothing. */
function refusalIn({ level, text, calling, function: from }: NativeMessage): string | null {
  if (level > ERROR_LEVEL || calling === "") return null;
  if (text.includes(`func '${calling}' `) && text.includes("could not be resolved")) {
    return "this class does not implement it";
  }
  // An implementation's name ends like the function's: _efl_ui_box_efl_pack_pack for efl_pack.
  const ending = calling.split("_").slice(-2).join("_");
  const isOwn = from.endsWith(`_${ending}`) || from.endsWith(`_${calling.split("_").at(-1)}`);
  return isOwn && text.startsWith("safety check failed") ? `EFL refused (${text})` : null;
}

function publish({ level, domain, text, file, function: from, line }: NativeMessage): void {
  const name = LEVEL_NAMES[Math.max(0, Math.min(level, LEVEL_NAMES.length - 1))]!;
  const message = { level: name, domain, message: text, file, function: from, line };
  if (logListeners.size === 0) {
    process.stderr.write(`EFL ${name}: ${text} (${domain}, ${from})\n`);
    return;
  }
  // Later, because the results of the call that logged it are still on the wire.
  nextTick(() => {
    for (const listener of [...logListeners]) {
      try {
        listener(message);
      } catch (error) {
        reportUncaught(error);
      }
    }
  });
}

/** Drops what was logged by a step that went well: a missing D-Bus at start-up is no one's fault. */
export function discardMessages(): void {
  addon.takeMessages();
}

/** Hands out the queued messages. Gives the first that is a refusal, which is not published. */
export function deliverMessages(): string | null {
  let firstRefusal: string | null = null;
  for (const message of addon.takeMessages() ?? []) {
    const refusal = refusalIn(message);
    if (refusal === null) publish(message);
    firstRefusal ??= refusal;
  }
  return firstRefusal;
}
