// Tidies Azurite's folder, which is the working one, while no Azurite has it open. The launcher's text follows this file's.
const disk = require("node:fs");

const pidFile = "azurite.pid";
const blobIndex = "__azurite_db_blob__.json";
const extentFolder = "__blobstorage__";
const blockBytes = 1 << 20;

/** @typedef {{ id: string, offset: number, count: number }} Chunk A stretch of an extent: a file that many blobs share. */
/** @typedef {{ persistency?: Chunk, committedBlocksInOrder?: Entry[], pageRangesInOrder?: Entry[] }} Entry */

/**
 * Azurite saves queues and tables at different moments, so after a crash they may describe an orchestration that waits for a lost
 * message. Each start therefore has an empty task hub, and the app restarts its unfinished work from the blobs.
 */
function discardQueuesAndTables() {
  for (const name of disk.readdirSync(".").filter((entry) => /^__.*(queue|table|~$)/.test(entry))) {
    disk.rmSync(name, { recursive: true, force: true });
  }
}

/** @type {(entry: Entry) => Chunk[]} */
const chunksOf = (entry) => [
  ...(entry.persistency ? [entry.persistency] : []),
  ...[...(entry.committedBlocksInOrder ?? []), ...(entry.pageRangesInOrder ?? [])].flatMap(chunksOf),
];

/** The chunks that blobs refer to, by extent. Nothing if the index is missing or not as expected: then no byte is touched. */
function readIndex() {
  try {
    /** @type {(text: string) => { collections: { name: string, data: Entry[] }[] }} */
    const parse = JSON.parse;
    const { collections } = parse(disk.readFileSync(blobIndex, "utf8"));
    /** @type {Map<string, Chunk[]>} */
    const used = new Map();
    for (const chunk of collections.flatMap((collection) => collection.data.flatMap(chunksOf))) {
      const chunks = used.get(chunk.id) ?? [];
      chunks.push(chunk);
      used.set(chunk.id, chunks);
    }

    return collections.some((collection) => collection.name === "$BLOBS_COLLECTION$") ? used : undefined;
  } catch {
    return undefined;
  }
}

/** @type {(file: number, start: number, end: number) => void} */
function zero(file, start, end) {
  for (let at = start; at < end; at += blockBytes) {
    const block = Buffer.alloc(Math.min(blockBytes, end - at));
    const zeros = Buffer.alloc(disk.readSync(file, block, 0, block.length, at));
    if (zeros.compare(block, 0, zeros.length) !== 0) disk.writeSync(file, zeros, 0, zeros.length, at);
  }
}

/** Azurite only forgets a deleted blob, and keeps its bytes for as long as any other lies in the same extent. */
function wipeDeletedBlobs() {
  const extents = disk.existsSync(extentFolder) ? disk.readdirSync(extentFolder) : [];
  const used = readIndex();
  if (!used) return;
  for (const extent of extents) {
    const file = disk.openSync(`${extentFolder}/${extent}`, "r+");
    let end = 0;
    for (const chunk of (used.get(extent) ?? []).sort((a, b) => a.offset - b.offset)) {
      zero(file, end, chunk.offset);
      end = Math.max(end, chunk.offset + chunk.count);
    }

    if (disk.fstatSync(file).size > end) disk.ftruncateSync(file, end);
    disk.closeSync(file);
  }
}

function tidy() {
  discardQueuesAndTables();
  wipeDeletedBlobs();
}

// The next start waits while this file names a live process, for the folder may still be written.
disk.writeFileSync(pidFile, String(process.pid));
process.on("exit", () => {
  disk.rmSync(pidFile, { force: true });
});

// Azurite starts from the index as it is on the disk, and has saved it for the last time when nothing is left to run.
tidy();
process.once("beforeExit", tidy);
