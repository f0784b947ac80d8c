import { spawn } from "node:child_process";
import { once } from "node:events";
import { access } from "node:fs/promises";
import { resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { checkText, wrongArgument } from "../../../lib/arguments";
import { desktopError } from "../../efl/session/bus";

// Without a desktop, xdg-open runs for as long as the program that it has started.
const FAILS_WITHIN_MS = 1500;
const URL_START = /^[a-z][a-z\d+.-]+:/i;

async function addressOf(target: string | URL): Promise<string> {
  if (target instanceof URL) return target.href;
  if (checkText("openExternal", "target", target) === "") {
    throw wrongArgument("openExternal", "target", "a URL or a path", target);
  }
  if (URL_START.test(target)) return target;
  // Being absolute, it cannot be taken for an option.
  const path = resolve(target);
  await access(path);
  return path;
}

/** Opens a URL, a file or a folder in the program that the user has chosen for it. */
export async function openExternal(target: string | URL): Promise<void> {
  const address = await addressOf(target);
  const child = spawn("xdg-open", [address], { detached: true, stdio: "ignore" });
  const waiting = new AbortController();
  const [status] = await Promise.race([
    once(child, "exit"),
    sleep(FAILS_WITHIN_MS, [0], { signal: waiting.signal }),
  ])
    .catch((error: Error) => {
      throw desktopError("openExternal: xdg-open, of the package xdg-utils, cannot be run", error);
    })
    .finally(() => {
      waiting.abort();
      child.unref();
    });
  if (status !== 0) {
    throw desktopError(`openExternal: no program opens ${address} (xdg-open gave ${status})`);
  }
}
