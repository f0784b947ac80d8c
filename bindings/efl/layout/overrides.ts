/** Signals and messages between a program and its theme. */
import type { Efl, EflLayoutSignalCb } from "#generated/efl";
import {
  addon,
  bool,
  callbackType,
  int32,
  nativeMethod,
  receiver,
  reportUncaught,
  retain,
  text,
  unregistering,
  type Base,
  type Layer,
  type Overrides,
  type State,
} from "../../../lib/runtime/extend";
import { layoutMessage, type LayoutMessage, type LayoutMessageInput } from "./message";

/** What native.cc exports, and documents. */
const native = addon as typeof addon & {
  listenToSignal: () => void;
  listenToMessages: () => void;
  sendMessage: () => void;
};

type MessageCallback = (id: number, message: LayoutMessage) => void;

// These belong to no library; native.cc has the same numbers.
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

const signalFunction = (func: typeof signalCallback) =>
  nativeMethod(native.listenToSignal, {
    params: { func, emission: text, source: text, listening: bool },
    result: bool,
  });
const addSignalCallback = signalFunction(signalCallback);
const removeSignalCallback = signalFunction(unregistering(signalCallback));
const sendMessage = nativeMethod(native.sendMessage, {
  params: { id: int32, message: layoutMessage },
});
const listenToMessages = nativeMethod(native.listenToMessages, {
  params: { func: messageCallback },
  result: bool,
});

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
  self: State,
  member: string,
  emission: unknown,
  source: unknown,
  func: unknown,
): void {
  text.check(emission, self, `${member}: emission`);
  text.check(source, self, `${member}: source`);
  signalCallback.check(func, self, `${member}: func`);
}

function remove<T>(items: T[], matches: (item: T) => boolean): T | undefined {
  const index = items.findLastIndex(matches);
  return index < 0 ? undefined : items.splice(index, 1)[0];
}

function layoutSignalOverride(Generated: Base<Efl.Layout.Signal>): Layer {
  return class extends Generated {
    override signalCallbackAdd(emission: string, source: string, func: EflLayoutSignalCb): boolean {
      const self = receiver(this, "signalCallbackAdd");
      checkSignalCallback(self, "signalCallbackAdd", emission, source, func);
      const relay = (...args: unknown[]): void => {
        if (!self.deleted) func(this, ...(args as [string, string]));
      };
      const signal = { emission, source, func, relay };
      const listening = addSignalCallback(this, "signalCallbackAdd", relay, emission, source, true);
      if (listening) callbacksOf(self).ofSignals.push(signal);
      return listening;
    }

    override signalCallbackDel(emission: string, source: string, func: EflLayoutSignalCb): boolean {
      const self = receiver(this, "signalCallbackDel");
      checkSignalCallback(self, "signalCallbackDel", emission, source, func);
      const signal = remove(
        callbacksOf(self).ofSignals,
        (other) => other.func === func && other.emission === emission && other.source === source,
      );
      if (signal)
        removeSignalCallback(this, "signalCallbackDel", signal.relay, emission, source, false);
      return signal !== undefined;
    }

    /**
     * Sends a message to the function `message` of the theme's script, and to those of the groups
     * inside it. `id` is a number on which the program and the theme agree.
     *
     * Numbers go as integers if all are 32-bit integers. `Eina.Value.double(1)` or a `Float64Array`
     * makes them floats.
     */
    override messageSend(id: number, message: LayoutMessageInput): void {
      sendMessage(this, "messageSend", id, message);
    }

    /**
     * Calls `func` for each message that the theme's script sends with `send_message`. False for an
     * image that shows no Edje group.
     */
    override messageCallbackAdd(func: (id: number, message: LayoutMessage) => void): boolean {
      const self = receiver(this, "messageCallbackAdd");
      messageCallback.check(func, self, "messageCallbackAdd: func");
      const { ofMessages, deliver } = callbacksOf(self);
      const listening = listenToMessages(this, "messageCallbackAdd", deliver);
      if (listening) ofMessages.push(func);
      return listening;
    }

    /** Removes a function that `messageCallbackAdd` added. False if there is none. */
    override messageCallbackDel(func: (id: number, message: LayoutMessage) => void): boolean {
      const self = receiver(this, "messageCallbackDel");
      const { ofMessages } = callbacksOf(self);
      messageCallback.check(func, self, "messageCallbackDel: func");
      return remove(ofMessages, (other) => other === func) !== undefined;
    }
  };
}

export const overrides: Overrides = {
  "Efl.Layout.Signal": layoutSignalOverride,
};
