// Everything that a swept class can reach: files in a scratch folder, and servers on loopback.
const { execFileSync } = require("node:child_process");
const dgram = require("node:dgram");
const { once } = require("node:events");
const { writeFileSync } = require("node:fs");
const net = require("node:net");
const { join } = require("node:path");

/** Built from nothing, so that no proxy, display, bus or sound server of the user's gets through. */
function environmentFor(folder) {
  const absent = (name) => join(folder, "run", `no-${name}`);
  const inherited = Object.entries(process.env).filter(([name]) =>
    /^(PATH|LD_\w+|\w+SAN_OPTIONS|NODE_EFL_ADDON_DIR)$/.test(name),
  );
  return {
    ...Object.fromEntries(inherited),
    HOME: join(folder, "home"),
    XDG_RUNTIME_DIR: join(folder, "run"),
    TMPDIR: join(folder, "work"),
    LANG: "C.UTF-8",
    ELM_DISPLAY: "buffer",
    ECORE_NO_SYSTEM_MODULES: "1",
    ECORE_IMF_MODULE: "none",
    DBUS_SYSTEM_BUS_ADDRESS: `unix:path=${absent("system-bus")}`,
    DBUS_SESSION_BUS_ADDRESS: `unix:path=${absent("session-bus")}`,
    PULSE_SERVER: `unix:${absent("sound")}`,
    // With no plugins, GStreamer starts no scanner and opens no device.
    GST_PLUGIN_SYSTEM_PATH_1_0: absent("plugins"),
    GST_REGISTRY_FORK: "no",
    no_proxy: "*",
  };
}

function makeFiles(folder) {
  const files = {
    image: join(folder, "image.ppm"),
    vector: join(folder, "vector.svg"),
    theme: join(folder, "parts.edj"),
  };
  writeFileSync(
    files.image,
    Buffer.concat([Buffer.from("P6\n8 8\n255\n"), Buffer.alloc(8 * 8 * 3, 128)]),
  );
  writeFileSync(
    files.vector,
    '<svg viewBox="0 0 8 8" width="8" height="8"><rect width="8" height="8"/></svg>',
  );
  execFileSync("edje_cc", [join(__dirname, "parts.edc"), files.theme], {
    env: { ...environmentFor(folder), HOME: folder, TMPDIR: folder },
    encoding: "utf8",
  });
  return files;
}

async function startServers(folder) {
  const sockets = new Set();
  const accept = (socket) => {
    sockets.add(socket.resume().on("close", () => sockets.delete(socket)));
    socket.on("error", () => socket.destroy());
  };
  const tcp = net.createServer(accept).listen(0, "127.0.0.1");
  const unix = net.createServer(accept).listen(join(folder, "socket"));
  const udp = dgram.createSocket("udp4").bind(0, "127.0.0.1");
  await Promise.all([tcp, unix, udp].map((server) => once(server, "listening")));
  return {
    addresses: {
      tcp: `127.0.0.1:${tcp.address().port}`,
      udp: `127.0.0.1:${udp.address().port}`,
      unix: join(folder, "socket"),
    },
    close() {
      for (const server of [tcp, unix, udp]) server.close();
      for (const socket of sockets) socket.destroy();
    },
  };
}

module.exports = { environmentFor, makeFiles, startServers };
