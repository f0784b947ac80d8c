const koffi = require("koffi");

const heapInfo = koffi.struct("mallinfo2", { counts: koffi.array("size_t", 10) });
const mallinfo = koffi.load("libc.so.6").func("mallinfo2", heapInfo, []);
const [MAPPED, IN_USE] = [4, 7];

/** How many bytes C has allocated. */
function heapOfC() {
  const { counts } = mallinfo();
  return Number(counts[MAPPED]) + Number(counts[IN_USE]);
}

module.exports = { heapOfC };
