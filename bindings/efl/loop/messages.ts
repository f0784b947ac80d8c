/** The loop tries for ever to deliver a message whose handler has been deleted. */
import type { Efl } from "#generated/efl";
import { receiver, type Base, type Layer, type Overrides } from "../../../lib/runtime/extend";
import { badArgument, errorOf } from "../support/guarded";
import { link } from "../support/links";

// A message remembers only its last place in the queue, and can leave only that.
const sent = new WeakSet<Efl.LoopMessage>();

function endingMessages(Generated: Base<Efl.LoopMessageHandler>): Layer {
  return class extends Generated {
    override messageSend(message: Efl.LoopMessage): void {
      const self = receiver(this, "messageSend");
      if (sent.has(message) && !message.deleted) {
        throw errorOf(badArgument("the message has been sent already"), self, "messageSend");
      }
      super.messageSend(message);
      sent.add(message);
      link(message, "handler", self.wrapper, () => {
        if (!message.invalidating && message.parent !== self.wrapper) message.delete();
      });
    }
  };
}

export const guards: Overrides = { "Efl.Loop_Message_Handler": endingMessages };
