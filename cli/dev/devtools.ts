/** Connects the program to the standalone React DevTools, whenever that is running. */
import { createRequire } from "node:module";
import type { WebSocket } from "ws";

type Listener = (message: unknown) => void;

/** What is used of react-devtools-core, which has no types. */
interface Backend {
  initialize(): void;
  connectWithCustomMessagingProtocol(protocol: {
    onSubscribe(listener: Listener): void;
    onUnsubscribe(listener: Listener): void;
    onMessage(event: string, payload: unknown): void;
  }): () => void;
}

export const BACKEND_PACKAGE = "react-devtools-core";
const RETRY_DELAY = 1000;

function serve(backend: Backend, socket: WebSocket): void {
  const listeners = new Set<Listener>();
  const disconnect = backend.connectWithCustomMessagingProtocol({
    onSubscribe: (listener) => listeners.add(listener),
    onUnsubscribe: (listener) => listeners.delete(listener),
    onMessage: (event, payload) => socket.send(JSON.stringify({ event, payload }), () => {}),
  });
  socket.on("message", (data) => {
    for (const listener of listeners) listener(JSON.parse(String(data)));
  });
  socket.on("close", disconnect);
}

/** The backend's own connection would keep the process alive after its last window. */
function connect(backend: Backend, port: number): void {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- most runs do not need it
  const { WebSocket } = require("ws") as typeof import("ws");
  const socket = new WebSocket(`ws://localhost:${port}`);
  socket.on("upgrade", (response) => response.socket.unref());
  socket.on("open", () => serve(backend, socket));
  // DevTools is not running yet. "close" follows.
  socket.on("error", () => {});
  socket.on("close", () => setTimeout(connect, RETRY_DELAY, backend, port).unref());
}

export function connectDevTools(entry: string, port: number): void {
  // The backend is written for browsers.
  Object.assign(globalThis, { window: globalThis, self: globalThis });
  const backend = createRequire(entry)(BACKEND_PACKAGE) as Backend;
  backend.initialize();
  connect(backend, port);
}
