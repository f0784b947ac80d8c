/** Signals and messages between a program and its theme. */
import type { Efl, EflLayoutSignalCb } from "#generated/efl";
import { callbackType } from "../runtime/callbacks";
import { finish, finishQuietly, receiver } from "../runtime/calls";
import { type LayoutMessage, layoutMessage } from "../runtime/codecs/layout-message";
import { int32 } from "../runtime/codecs/numbers";
import { text } from "../runtime/codecs/text";
import { reportUncaught } from "../runtime/errors";
import type { Base, Layer } from "../runtime/extras";
import { retain, type State } from "../runtime/state";
import { putNumber, rewind } from "../runtime/wire";
import { native } from "./native";

type MessageCallback = (id: number, message: LayoutMessage) => void;

// These belong to no library; native/runtime/extras_layout.cc has the same numbers.
const messageCallback = callbackType(-1, 0, "Efl.Layout.Signal", () => ({
  params: [
    { name: "id", codec: int32, direction: "in" },
    { name: "message", codec: layoutMessage, direction: "in" },
  ],
}));

const signalCallback = callbackType(-1, 1, "Efl.Layout.Signal", () => ({
  params: [
    { name: "emission", codec: text, direction: "in" },
    { name: "source", codec: text, direction: "in" },
  ],
}));

interface Signal {
  emission: string;
  source: string;
  func: EflLayoutSignalCb;
  /** What C calls. It passes the widget to `func`, where EFL would pass its inner Edje object. */
  relay: (...args: unknown[]) => void;
}

class Callbacks {
  readonly ofMessages: MessageCallback[] = [];
  readonly ofSignals: Signal[] = [];

  constructor(private readonly owner: State) {}

  // Edje has room for one handler.
  readonly deliver = (...args: unknown[]): void => {
    for (const callback of [...this.ofMessages]) {
      if (this.owner.deleted) return;
      try {
        callback(...(args as Parameters<MessageCallback>));
      } catch (error) {
        reportUncaught(error);
      }
    }
  };
}

function callbacksOf(self: State): Callbacks {
  if (!self.retained?.has(Callbacks)) retain(self, Callbacks, new Callbacks(self));
  return self.retained!.get(Callbacks) as Callbacks;
}

function checkSignalCallback(
  member: string,
  emission: unknown,
  source: unknown,
  func: unknown,
): void {
  text.check(emission, `${member}: emission`);
  text.check(source, `${member}: source`);
  signalCallback.check(func, `${member}: func`);
}

function listenToSignal(self: State, signal: Signal, listening: boolean): boolean {
  rewind();
  putNumber(self.handle);
  signalCallback[listening ? "put" : "putRemoved"](signal.relay, self);
  text.put(signal.emission);
  text.put(signal.source);
  const hasGroup = native.listenToSignal(listening);
  finishQuietly();
  return hasGroup;
}

function remove<T>(items: T[], matches: (item: T) => boolean): T | undefined {
  const index = items.findLastIndex(matches);
  return index < 0 ? undefined : items.splice(index, 1)[0];
}

export function layoutSignalExtra(Generated: Base<Efl.Layout.Signal>): Layer {
  return class extends Generated {
    override signalCallbackAdd(emission: string, source: string, func: EflLayoutSignalCb): boolean {
      const self = receiver(this, "signalCallbackAdd");
      checkSignalCallback("signalCallbackAdd", emission, source, func);
      const relay = (...args: unknown[]): void => {
        if (!self.deleted) func(this, ...(args as [string, string]));
      };
      const signal = { emission, source, func, relay };
      const listening = listenToSignal(self, signal, true);
      if (listening) callbacksOf(self).ofSignals.push(signal);
      return listening;
    }

    override signalCallbackDel(emission: string, source: string, func: EflLayoutSignalCb): boolean {
      const self = receiver(this, "signalCallbackDel");
      checkSignalCallback("signalCallbackDel", emission, source, func);
      const signal = remove(
        callbacksOf(self).ofSignals,
        (other) => other.func === func && other.emission === emission && other.source === source,
      );
      if (signal) listenToSignal(self, signal, false);
      return signal !== undefined;
    }

    override messageSend(id: number, message: unknown): void {
      receiver(this, "messageSend");
      int32.check(id, "messageSend: id");
      const checked = layoutMessage.check(message, "messageSend: message");
      const self = receiver(this, "messageSend");
      rewind();
      putNumber(self.handle);
      putNumber(id);
      layoutMessage.put(checked);
      native.sendMessage();
      finish(self, "messageSend");
    }

    override messageCallbackAdd(func: MessageCallback): boolean {
      const self = receiver(this, "messageCallbackAdd");
      messageCallback.check(func, "messageCallbackAdd: func");
      const { ofMessages, deliver } = callbacksOf(self);
      rewind();
      putNumber(self.handle);
      messageCallback.put(deliver, self);
      const listening = native.listenToMessages();
      finish(self, "messageCallbackAdd");
      if (listening) ofMessages.push(func);
      return listening;
    }

    override messageCallbackDel(func: MessageCallback): boolean {
      const { ofMessages } = callbacksOf(receiver(this, "messageCallbackDel"));
      messageCallback.check(func, "messageCallbackDel: func");
      return remove(ofMessages, (other) => other === func) !== undefined;
    }
  };
}
