import type { Elm } from "#generated/legacy";
import { keepAliveWhile, refusedError } from "../../../lib/runtime/extend";
import type { Base, Layer, Overrides, Wrapper } from "../../../lib/runtime/extend";
import { mainLoop } from "../../efl/support/classes";

interface Hidden extends Base<Wrapper> {
  $send(
    replaces: number,
    icon: string,
    summary: string,
    body: string,
    urgency: number,
    timeout: number,
    onSent: (id: number) => void,
  ): void;
}

/** The server answers in order. One callback serves all, since C never frees any. */
const waiting: ((id: number) => void)[] = [];
const onSent = (id: number): void => waiting.shift()?.(id);
const isWaiting = (): boolean => waiting.length > 0;

const NORMAL_URGENCY = 1;
const DEFAULT_TIMEOUT = -1;

function notifications(Generated: Hidden): Layer {
  return class extends Generated {
    /**
     * Shows a notification, and gives the id that `close` and `replaces` take. `timeout` is in
     * milliseconds, and 0 is for ever. Some desktops read `body` as markup.
     */
    static send(
      summary: string,
      options: {
        body?: string;
        icon?: string;
        urgency?: Elm.SysNotifyUrgency;
        timeout?: number;
        replaces?: number;
      } = {},
    ): Promise<number> {
      const { body = "", icon = "", replaces = 0 } = options;
      const { urgency = NORMAL_URGENCY, timeout = DEFAULT_TIMEOUT } = options;
      return new Promise((resolve, reject) => {
        const refusal = "Elm.SysNotify.send: the desktop did not take the notification";
        waiting.push((id) => (id === 0 ? reject(refusedError(refusal)) : resolve(id)));
        try {
          this.$send(replaces, icon, summary, body, urgency, timeout, onSent);
        } catch (error) {
          waiting.pop();
          throw error;
        }
        keepAliveWhile(mainLoop(), isWaiting);
      });
    }
  };
}

export const overrides: Overrides = { "Elm.Sys_Notify": notifications };
