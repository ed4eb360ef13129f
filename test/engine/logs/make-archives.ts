import { crc32, deflateRawSync } from "node:zlib";
import { Header } from "tar/header";
import { Pax } from "tar/pax";

function numbers(...fields) {
  const buffers = fields.map(([bytes, value]) => {
    const buffer = Buffer.alloc(bytes);
    buffer.writeUIntLE(value, 0, bytes);
    return buffer;
  });
  return Buffer.concat(buffers);
}

/** `streamed` puts the sizes after the data, as Java does. The directory at the end is left empty. */
export function zip(files, { stored = false, streamed = false, flags = 0 } = {}) {
  const entries = Object.entries(files).flatMap(([path, content]) => {
    const [name, bytes] = [Buffer.from(path), Buffer.from(content)];
    const data = stored ? bytes : deflateRawSync(bytes);
    const sizes = numbers([4, crc32(bytes)], [4, data.length], [4, bytes.length]);
    return [
      numbers([4, 0x04034b50], [2, 20], [2, flags | (streamed ? 8 : 0)], [2, stored ? 0 : 8], [4, 0]),
      streamed ? Buffer.alloc(12) : sizes,
      numbers([2, name.length], [2, 0]),
      name,
      data,
      ...(streamed ? [numbers([4, 0x08074b50]), sizes] : []),
    ];
  });
  return Buffer.concat([...entries, numbers([4, 0x06054b50]), Buffer.alloc(18)]);
}

export function tar(files) {
  const entries = Object.entries(files).flatMap(([path, content]) => {
    const bytes = Buffer.from(content);
    const header = new Header({ path, size: bytes.length, type: path.endsWith("/") ? "Directory" : "File" });
    const longPath = header.encode() ? [new Pax({ path }).encode()] : [];
    return [...longPath, header.block, bytes, Buffer.alloc(-bytes.length & 511)];
  });
  return Buffer.concat([...entries, Buffer.alloc(1024)]);
}

/** A valid frame of blocks that are not compressed. */
export function zstd(bytes) {
  const blocks = [];
  for (let at = 0; at < bytes.length; at += 1 << 16) {
    const block = bytes.subarray(at, at + (1 << 16));
    blocks.push(numbers([3, (block.length << 3) | Number(at + block.length === bytes.length)]), block);
  }
  return Buffer.concat([Buffer.from("28b52ffd0050", "hex"), ...blocks]);
}
