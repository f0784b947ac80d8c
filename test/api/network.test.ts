import { once } from "node:events";
import { connect, createServer, type Server, type Socket } from "node:net";
import { app, Efl, Eina } from "node-efl";
import { afterPendingWork } from "../support/loop";
import { printing, runScript, startScript } from "../support/process";

const servers: Server[] = [];
afterEach(() => servers.splice(0).forEach((server) => server.close()));

/** Gives the address of a new server on loopback. */
async function listen(onClient: (client: Socket) => void): Promise<string> {
  const server = createServer(onClient).listen(0, "127.0.0.1");
  servers.push(server);
  await once(server, "listening");
  const address = server.address();
  if (address === null || typeof address === "string") throw new Error("The server has no port");
  return `127.0.0.1:${address.port}`;
}

/** An address of ours on which nothing listens any more. */
async function closedAddress(): Promise<string> {
  const address = await listen(() => {});
  await new Promise((resolve) => servers.pop()?.close(resolve));
  return address;
}

const textOf = (bytes: Uint8Array) => Buffer.from(bytes).toString();
// An empty proxy is none, whatever the environment says.
const TCP = { innerClass: Efl.Net.DialerTcp, proxy: "" };

test("a dialer talks to a node:net server, line by line", async () => {
  const address = await listen((client) =>
    client.once("data", (request) => client.end(`${String(request).toUpperCase()}bye\n`)),
  );
  using dialer = new Efl.Net.DialerSimple(app, { ...TCP, lineDelimiter: Buffer.from("\n") });
  const lines: string[] = [];
  dialer.on("line", (line) => lines.push(textOf(line)));
  dialer.dial(address);
  await once(dialer, "dialer,connected");
  expect(dialer.addressRemote).toBe(address);
  dialer.write(Buffer.from("grüße\n"));
  await once(dialer, "read,finished");
  expect(lines).toEqual(["GRÜSSE\n", "bye\n"]);
});

test("a plain dialer reads into the program's array", async () => {
  const address = await listen((client) => client.end("abc"));
  using dialer = new Efl.Net.DialerTcp(app, { proxy: "" });
  dialer.dial(address);
  while (!dialer.canRead) await once(dialer, "can_read,changed");
  const buffer = Buffer.alloc(4, "-");
  expect([textOf(dialer.read(buffer)), String(buffer)]).toEqual(["abc", "abc-"]);
});

test("a refused connection is an error with a code", async () => {
  using dialer = new Efl.Net.DialerTcp(app, { proxy: "" });
  dialer.dial(await closedAddress());
  const [error] = await once(dialer, "dialer,error");
  expect(error).toMatchObject({ code: "EFL_NET_DIALER_ERROR_COULDNT_CONNECT" });
});

describe.each([
  ["ServerTcp", () => new Efl.Net.ServerTcp(app)],
  ["ServerSimple", () => new Efl.Net.ServerSimple(app, { innerClass: Efl.Net.ServerTcp })],
])("a client of a %s", (_, newServer) => {
  const errors = jest.fn();
  beforeEach(() => void Eina.log.on("message", errors.mockClear()));
  afterEach(() => void Eina.log.off("message", errors));

  test.each<[string, (client: Efl.Net.Socket, server: Efl.Net.Server) => void]>([
    ["closed", (client) => client.close()],
    ["deleted", (client) => client.delete()],
    ["deleted with the server", (_, server) => server.delete()],
  ])("stays connected until it is %s", async (_, end) => {
    using server: Efl.Net.Server = newServer();
    const serving = once(server, "serving");
    server.serve("127.0.0.1:0");
    await serving;
    for (const delayed of [true, false]) {
      const peer = connect(Number(server.address?.split(":")[1]), "127.0.0.1").resume();
      const client = await new Promise<Efl.Net.Socket>((resolve) =>
        server.once("client,add", (added) => (resolve(added), delayed || end(added, server))),
      );
      const closed = once(peer, "close");
      await afterPendingWork();
      if (delayed) {
        expect([client.closed, peer.closed]).toEqual([false, false]);
        end(client, server);
      }
      await closed;
      expect(client.deleted).toBe(true);
      if (server.deleted) break;
    }
    await app.job();
    expect(errors.mock.calls).toEqual([]);
  });
});

describe("the process", () => {
  // An unref'd timer fires only if something else keeps the process alive.
  const PRELUDE = `
    const { app, Efl } = require("node-efl");
    const later = (act) => setTimeout(() => (console.log("alive"), act()), 200).unref();
    const simple = () => new Efl.Net.DialerSimple(app, { innerClass: Efl.Net.DialerTcp, proxy: "" });
    const plain = () => new Efl.Net.DialerTcp(app, { proxy: "" });`;

  test.each([
    ["it is closed", "plain", "dialer.close()"],
    ["it is deleted", "plain", "dialer.delete()"],
    ["the server ends it", "simple", `dialer.write(Buffer.from("end"))`],
  ])("lives for a connection until %s", async (_, kind, action) => {
    const address = await listen((client) => client.on("data", () => client.end()));
    const code = `${PRELUDE}
      const dialer = ${kind}();
      dialer.on("dialer,connected", () => later(() => ${action}));
      dialer.dial("${address}");`;
    expect(await runScript(code)).toEqual(printing("alive\n"));
  });

  test("does not live for a dialer that is idle, or was refused", async () => {
    const code = `${PRELUDE}
      plain();
      new Efl.Net.ServerTcp(app);
      simple().on("dialer,error", ({ code }) => console.log(code)).dial("${await closedAddress()}");`;
    expect(await runScript(code)).toEqual(printing("EFL_NET_DIALER_ERROR_COULDNT_CONNECT\n"));
  });

  test("lives for a server until it is deleted", async () => {
    const program = startScript(`${PRELUDE}
      const server = new Efl.Net.ServerSimple(app, { innerClass: Efl.Net.ServerTcp });
      server.on("serving", () => later(() => console.log(server.address)));
      server.on("client,add", (client) => {
        client.on("write,finished", () => setImmediate(() => server.delete()));
        client.write(Buffer.from("welcome"));
        client.eosMark();
      });
      server.serve("127.0.0.1:0");`);
    let stdout = "";
    program.child.stdout?.on("data", (text) => (stdout += text));
    await program.printed("127.0.0.1:");
    const client = connect(Number(stdout.split(":")[1]), "127.0.0.1");
    expect(String(await once(client, "data"))).toBe("welcome");
    expect(await program.outcome).toEqual(printing(stdout));
    client.destroy();
  });
});
