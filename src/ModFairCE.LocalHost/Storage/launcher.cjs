// Runs Azurite for the host: node -e THIS SCRIPT FLAGS…, in the storage folder.
const events = require("node:events");
const fs = require("node:fs");
const http = require("node:http");
const net = require("node:net");
const path = require("node:path");

const loopback = "127.0.0.1";
const mostClosingMs = 15_000;

/** Azurite saves its index when asked to stop, and crashes when asked twice. This asks once, on a signal or the end of input. */
function stopOnce() {
  /** @type {(() => void) | undefined} */
  let close;
  let closing = false;
  const stop = () => {
    if (!close) process.exit();
    if (closing) return;
    closing = true;
    close();
    setTimeout(() => process.exit(), mostClosingMs).unref();
    process.stdin.destroy();
  };
  const listenOnce = process.once.bind(process);
  Object.assign(process, {
    once: (/** @type {string} */ event, /** @type {() => void} */ handler) => {
      if (!event.startsWith("SIG")) return listenOnce(event, handler);
      close = handler;
      return process;
    },
  });
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, stop);
  process.stdin.on("end", stop).resume();
  process.stdout.on("error", stop);
}

/** Azurite takes over a second to load. Its ports open first and hold their callers, so that the worker can start meanwhile. */
async function openPorts() {
  /** @type {Map<number, { server: net.Server, held: net.Socket[] }>} */
  const ports = new Map();
  for (const service of ["Blob", "Queue", "Table"]) {
    /** @type {net.Socket[]} */
    const held = [];
    const server = net.createServer({ pauseOnConnect: true }, (socket) => held.push(socket));
    await events.once(server.listen(0, loopback), "listening");
    const { port } = /** @type {net.AddressInfo} */ (server.address());
    ports.set(port, { server, held });
    const flag = `--${service.toLowerCase()}`;
    process.argv.push(`${flag}Host`, loopback, `${flag}Port`, String(port));
    fs.writeSync(process.stdout.fd, `${service}Endpoint=http://${loopback}:${port}\n`);
  }

  /** @type {(this: http.Server, port: number, host: string, listening: () => void) => net.Server} */
  function takeOver(port, _, listening) {
    const early = ports.get(port);
    if (!early) throw new Error(`Azurite asked for port ${port}, which is not open.`);
    return net.Server.prototype.listen.call(this, early.server, () => {
      listening();
      for (const socket of early.held.splice(0)) {
        this.emit("connection", socket);
        socket.resume();
      }
    });
  }

  Object.assign(http.Server.prototype, { listen: takeOver });
}

/**
 * Azure discards a blob's uncommitted blocks with it. Azurite would keep them for good, out of every client's reach.
 * @param {string} script
 */
function deleteBlocksWithTheirBlob(script) {
  /** @typedef {{ db: { getCollection: (name: string) => { findAndRemove: (query: object) => void } } }} Index */
  /** @typedef {(this: Index, ...words: [unknown, string, string, string, unknown]) => Promise<void>} Delete */
  /** @type {(file: string) => { default: { prototype: { deleteBlob: Delete } } }} */
  const load = require;
  const index = load(path.join(script, "../blob/persistence/LokiBlobMetadataStore.js")).default.prototype;
  const { deleteBlob } = index;
  index.deleteBlob = async function (context, accountName, containerName, blobName, options) {
    await deleteBlob.call(this, context, accountName, containerName, blobName, options);
    this.db.getCollection("$BLOCKS_COLLECTION$").findAndRemove({ accountName, containerName, blobName });
  };
}

stopOnce();
void openPorts().then(() => {
  const script = String(process.argv[1]);
  deleteBlocksWithTheirBlob(script);
  require(script);
});
