/** A server and a connection keep the process alive, as Node's own do. */
import type { Efl } from "#generated/efl";
import {
  callOnObjects,
  keepAliveWhile,
  LAST_PRIORITY,
  stateOf,
  subscribeInternally,
  whenDeleted,
  type Base,
  type Layer,
  type Overrides,
} from "../../../lib/runtime/extend";
import { isA } from "../support/classes";
import { FIRST_PRIORITY } from "../support/priorities";

/** The dialers and servers that are still resolving an address or connecting. No property says so. */
const starting = new WeakSet<object>();

function startingUntil(object: Efl.Object, ...events: string[]): void {
  for (const name of events) subscribeInternally(object, name, () => starting.delete(object));
}

function start(object: object, action: () => void): void {
  const wasStarting = starting.has(object);
  // First, because the event that ends the start can come during the call.
  starting.add(object);
  try {
    action();
  } catch (error) {
    if (!wasStarting) starting.delete(object);
    throw error;
  }
}

function isOpen(dialer: Efl.Net.Dialer): boolean {
  if (!dialer.connected || dialer.closed) return false;
  if (!dialer.eos) return true;
  return isA(dialer, "Efl.Io.Buffered_Stream") && Reflect.get(dialer, "pendingWrite") > 0;
}

function dialerOverride(Generated: Base<Efl.Net.Dialer>): Layer {
  return class extends Generated {
    static created(dialer: Efl.Net.Dialer): void {
      startingUntil(dialer, "dialer,connected", "dialer,error", "closed");
      keepAliveWhile(dialer, () => starting.has(dialer) || isOpen(dialer));
    }

    override dial(address: string): void {
      start(this, () => super.dial(address));
    }
  };
}

const accepted = new WeakSet<object>();

/** EFL drops a client unless a listener takes a reference. In JavaScript, having a listener is enough. */
function accept(server: Efl.Net.Server, client: Efl.Net.Socket): void {
  if (server.listenerCount("client,add") === 0 || client.deleted) return;
  const release = (): void => {
    unsubscribe();
    callOnObjects("efl_unref", client);
  };
  callOnObjects("efl_ref", client);
  const unsubscribe = subscribeInternally(client, "invalidate", release, LAST_PRIORITY);
  // From then on the server owns it, and deletes it when it closes.
  queueMicrotask(() => {
    if (client.deleted) return;
    release();
    accepted.add(client);
  });
}

/** An open client closes as it is deleted, and its server would then delete it a second time. */
function hangUp(client: Efl.Net.Socket): void {
  if (!accepted.delete(client) || client.deleted || client.closed) return;
  try {
    client.close();
  } catch (error) {
    // One that was never connected has nothing to close, and must still be deleted.
    if ((error as { code?: unknown }).code !== "EBADF") throw error;
  }
}

function socketOverride(Generated: Base<Efl.Net.Socket>): Layer {
  return class extends Generated {
    override delete(): void {
      hangUp(this);
      super.delete();
    }
  };
}

function serverOverride(Generated: Base<Efl.Net.Server>): Layer {
  return class extends Generated {
    static created(server: Efl.Net.Server): void {
      startingUntil(server, "serving", "server,error");
      keepAliveWhile(server, () => starting.has(server) || server.serving);
      const clients = new Set<Efl.Net.Socket>();
      const onClient = (client: Efl.Net.Socket): void => {
        accept(server, client);
        clients.add(client);
        whenDeleted(stateOf(client)!, () => clients.delete(client));
      };
      subscribeInternally(server, "client,add", onClient, FIRST_PRIORITY);
      subscribeInternally(server, "invalidate", () => clients.forEach(hangUp));
    }

    override serve(address: string): void {
      start(this, () => super.serve(address));
    }
  };
}

export const overrides: Overrides = {
  "Efl.Net.Dialer": dialerOverride,
  "Efl.Net.Server": serverOverride,
  "Efl.Net.Server_Udp_Client": socketOverride,
  "Efl.Net.Socket_Fd": socketOverride,
  "Efl.Net.Socket_Simple": socketOverride,
  "Efl.Net.Socket_Ssl": socketOverride,
};
