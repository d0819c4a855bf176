/** GIF89a's application extensions: named blocks of any bytes, which viewers pass over. */

const EXTENSION = 0x21;
const APPLICATION = 0xff;
const IMAGE = 0x2c;
const TRAILER = 0x3b;
const HEADER_LENGTH = 13;
const IMAGE_HEADER_LENGTH = 10;
const LONGEST_BLOCK = 255;

type Bytes = Uint8Array<ArrayBuffer>;

/** The length of the colour table that a header's flags announce. */
function tableLength(flags = 0): number {
  return flags & 0x80 ? 3 << ((flags & 7) + 1) : 0;
}

function startOfBody(gif: Bytes): number {
  return HEADER_LENGTH + tableLength(gif[10]);
}

export function isGif(file: Bytes): boolean {
  return /^GIF8[79]a$/.test(String.fromCharCode(...file.subarray(0, 6)));
}

/** The extension goes before the picture, so a file that loses its end keeps it. `name` has 11 ASCII characters. */
export function addExtension(gif: Bytes, name: string, data: Bytes): Blob {
  const blocks = [Uint8Array.of(EXTENSION, APPLICATION, name.length), new TextEncoder().encode(name)];
  for (let at = 0; at < data.length; at += LONGEST_BLOCK) {
    const block = data.subarray(at, at + LONGEST_BLOCK);
    blocks.push(Uint8Array.of(block.length, ...block));
  }
  const body = startOfBody(gif);
  return new Blob([gif.subarray(0, body), ...blocks, Uint8Array.of(0), gif.subarray(body)], {
    type: 'image/gif',
  });
}

/** The data of the first extension with this name. Throws if the file is damaged before its end. */
export function findExtension(gif: Bytes, name: string): Blob | undefined {
  let at = startOfBody(gif);
  const peek = () => {
    const byte = gif[at];
    if (byte === undefined) throw new Error('It ends too soon.');
    return byte;
  };
  const readBlocks = () => {
    const blocks = [];
    for (; peek() > 0; at += peek() + 1) blocks.push(gif.subarray(at + 1, at + 1 + peek()));
    at++;
    return blocks;
  };
  while (peek() !== TRAILER) {
    if (peek() !== EXTENSION && peek() !== IMAGE) throw new Error(`Byte ${at} starts no part of a GIF.`);
    const isApplication = peek() === EXTENSION && gif[at + 1] === APPLICATION;
    at += peek() === IMAGE ? IMAGE_HEADER_LENGTH + tableLength(gif[at + 9]) + 1 : 2;
    const [first = [], ...rest] = readBlocks();
    if (isApplication && String.fromCharCode(...first) === name) return new Blob(rest);
  }
  return undefined;
}
