// The byte scanners and other hot loops, in AssemblyScript. Their caller, src/core/read/scanner, owns the memory and passes addresses.
export { decodeBzip2Block, bzip2BitsRead, bzip2Checksum, bzip2WorkBytes, expandBzip2Block } from './bzip2';
export { nullCells, packCells, readCells } from './cells';
export { countGroups, gatherInts, pickRange, sumGroups, translate } from './columns';
export { crc32 } from './crc32';
export { setDialect, splitDelimited } from './delimited';
export { internCells } from './dictionary';
export { openBrackets, splitJson } from './json';
export { unquoteCells } from './json-string';
export { addNode, captureNode, nodeCount, nodeField, setTrie } from './json-trie';
export { splitLines } from './lines';
export { splitLog } from './log';
export { measureCells, writeCells } from './records';
export { faultCount, faultPosition, rowCount, setInput, setTable } from './table';
export { countLines, findInvalidUtf8, multibyteCount } from './utf8';
export { addXxh64, endXxh64, startXxh64 } from './xxh64';

export function heapStart(): usize {
  return __heap_base;
}
