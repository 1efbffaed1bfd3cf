import { Inflate } from 'fflate';
import { refuse, type InputFile } from '../file';
import { checkSize } from '../limits';

/**
 * fflate's own unzip neither checks checksums nor stops at an entry that outgrows its declared size,
 * so the directory is read here (PKWARE APPNOTE 4.3) and only inflating is left to it.
 */
const SIGNATURES = { entry: 0x02014b50, end: 0x06054b50, zip64Locator: 0x07064b50 };
const FLAGS = { encrypted: 0x1, utf8Name: 0x800 };
const METHODS = { stored: 0, deflated: 8 };
const IN_ZIP64_FIELD = 0xffffffff;
/** Packed bytes inflated at a time. Each may grow a thousandfold. */
const CHUNK_BYTES = 16 * 1024;

export interface ZipEntry {
  readonly path: string;
  readonly size: number;
  /** Unpacks piece by piece, and refuses an entry that is not what the directory promised. */
  readonly chunks: () => Iterable<Uint8Array>;
}

interface DirectoryRecord {
  readonly name: Uint8Array;
  readonly flags: number;
  readonly method: number;
  readonly checksum: number;
  readonly size: number;
  readonly packed: Uint8Array;
}

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, value) => {
  for (let bit = 0; bit < 8; bit++) value = (value >>> 1) ^ (value & 1 ? 0xedb88320 : 0);
  return value;
});

function crc32(bytes: Uint8Array, previous: number): number {
  let crc = ~previous;
  for (let k = 0; k < bytes.length; k++) crc = CRC_TABLE[(crc ^ bytes[k]) & 0xff] ^ (crc >>> 8);
  return ~crc >>> 0;
}

const damaged = (file: InputFile) => refuse(file, 'is damaged or cut off: it cannot be unpacked');

/** Throws a RangeError wherever an offset leads out of the file. */
function readDirectory({ bytes }: InputFile): DirectoryRecord[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const u16 = (at: number) => view.getUint16(at, true);
  const u32 = (at: number) => view.getUint32(at, true);
  const u64 = (at: number) => Number(view.getBigUint64(at, true));

  let end = bytes.length - 22;
  while (u32(end) !== SIGNATURES.end) end--;
  const zip64End = end >= 20 && u32(end - 20) === SIGNATURES.zip64Locator ? u64(end - 12) : undefined;
  const count = zip64End === undefined ? u16(end + 10) : u64(zip64End + 32);
  const records: DirectoryRecord[] = [];
  for (let at = zip64End === undefined ? u32(end + 16) : u64(zip64End + 48); records.length < count;) {
    if (u32(at) !== SIGNATURES.entry) throw new RangeError('Not a directory entry');
    const extras = at + 46 + u16(at + 28);
    let zip64 = extras;
    while (zip64 < extras + u16(at + 30) && u16(zip64) !== 1) zip64 += 4 + u16(zip64 + 2);
    let nextWide = zip64 - 4;
    const [size, packedSize, header] = [24, 20, 42].map((field) =>
      u32(at + field) === IN_ZIP64_FIELD ? u64((nextWide += 8)) : u32(at + field),
    );
    const start = header + 30 + u16(header + 26) + u16(header + 28);
    const [name, packed] = [bytes.subarray(at + 46, extras), bytes.subarray(start, start + packedSize)];
    records.push({ name, flags: u16(at + 8), method: u16(at + 10), checksum: u32(at + 16), size, packed });
    at = extras + u16(at + 30) + u16(at + 32);
  }
  return records;
}

function* unpack(file: InputFile, { flags, method, packed, size, checksum }: DirectoryRecord): Iterable<Uint8Array> {
  if (flags & FLAGS.encrypted) throw refuse(file, 'is protected by a password; save a copy without one');
  if (method !== METHODS.stored && method !== METHODS.deflated)
    throw refuse(file, 'is packed by a method that cannot be read; unpack it and load its files');
  const ready: Uint8Array[] = [];
  const inflater = new Inflate((chunk) => ready.push(chunk));
  let [unpacked, crc] = [0, 0];
  for (let at = 0; at < packed.length; at += CHUNK_BYTES) {
    const piece = packed.subarray(at, at + CHUNK_BYTES);
    try {
      if (method === METHODS.stored) ready.push(piece);
      else inflater.push(piece, at + CHUNK_BYTES >= packed.length);
    } catch {
      throw damaged(file);
    }
    for (const chunk of ready.splice(0)) {
      unpacked += chunk.length;
      if (unpacked > size) throw damaged(file);
      crc = crc32(chunk, crc);
      yield chunk;
    }
  }
  if (unpacked !== size || crc !== checksum) throw damaged(file);
}

async function decodeNames(records: readonly DirectoryRecord[]): Promise<string[]> {
  const utf8 = new TextDecoder();
  const names = records.map(({ name }) => utf8.decode(name));
  const legacy = records.flatMap(({ flags }, k) => (!(flags & FLAGS.utf8Name) && names[k].includes('\ufffd') ? k : []));
  if (legacy.length === 0) return names;
  const bytes = Uint8Array.from(legacy.flatMap((k) => [...records[k].name, 0x0a]));
  const text = await (await import('../encoding/file-names')).decodeFileNames(bytes);
  text.split('\n', legacy.length).forEach((name, k) => (names[legacy[k]] = name));
  return names;
}

/** The files in a ZIP, by path. Nothing is unpacked yet. */
export async function openZip(file: InputFile): Promise<Map<string, ZipEntry>> {
  let records: DirectoryRecord[];
  try {
    records = readDirectory(file);
  } catch {
    throw damaged(file);
  }
  checkSize(
    file.name,
    records.reduce((sum, { size }) => sum + size, 0),
    'unpacks to',
  );
  const paths = (await decodeNames(records)).map((name) => name.replaceAll('\\', '/').normalize('NFC'));
  const entries = records.map((record, k) => ({
    path: paths[k],
    size: record.size,
    chunks: () => unpack(file, record),
  }));
  return new Map(entries.filter(({ path }) => !path.endsWith('/')).map((entry) => [entry.path, entry]));
}

export function bytesOf(entry: ZipEntry): Uint8Array {
  const bytes = new Uint8Array(entry.size);
  let at = 0;
  for (const chunk of entry.chunks()) {
    bytes.set(chunk, at);
    at += chunk.length;
  }
  return bytes;
}
