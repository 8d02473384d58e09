// Bytes to text and back, such that text which is not changed keeps every byte.

/**
 * `windows-1252`, which takes in Latin-1, is assumed for a file that has no mark and no UTF-8 in it. In `mixed`, UTF-8
 * with stray bytes, each such byte stands in the text as a lone surrogate, U+DC00 plus its value.
 */
export type Charset = 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252' | 'mixed';

export interface Encoding {
  readonly charset: Charset;
  readonly hasMark: boolean;
}

export interface DecodedText extends Encoding {
  /** Without the byte-order mark. */
  readonly text: string;
}

/** The characters of the bytes 0x80 to 0x9F; all other bytes are their own code points. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
const STRAY_BASE = 0xdc00;
const UTF8_SEQUENCE_OR_STRAY =
  /((?:[\xc2-\xdf]|\xe0[\xa0-\xbf]|[\xe1-\xec\xee\xef][\x80-\xbf]|\xed[\x80-\x9f]|(?:\xf0[\x90-\xbf]|[\xf1-\xf3][\x80-\xbf]|\xf4[\x80-\x8f])[\x80-\xbf])[\x80-\xbf])|[\x80-\xff]/g;

const strictUtf8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

function fromUnits(units: Uint8Array | Uint16Array): string {
  let text = '';
  for (let at = 0; at < units.length; at += 8192) text += String.fromCharCode(...units.subarray(at, at + 8192));
  return text;
}

function decodeUtf16(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const units = Uint16Array.from({ length: (bytes.length >> 1) - 1 }, (_, i) =>
    view.getUint16(2 * i + 2, littleEndian),
  );
  // Half a unit at the end is no character, and must not vanish unseen.
  return fromUnits(units) + (bytes.length % 2 ? '\ufffd' : '');
}

function decodeLegacy(bytes: Uint8Array, hasMark: boolean): DecodedText {
  const latin1 = fromUnits(bytes);
  let sequences = 0;
  let strays = 0;
  const mixed = latin1.replace(UTF8_SEQUENCE_OR_STRAY, (found: string, sequence?: string) => {
    if (sequence === undefined) strays++;
    else sequences++;
    if (sequence === undefined) return String.fromCharCode(STRAY_BASE + found.charCodeAt(0));
    return strictUtf8.decode(Uint8Array.from(sequence, (byte) => byte.charCodeAt(0)));
  });
  // Windows-1252 text forms a UTF-8 sequence only by rare chance.
  if (hasMark || sequences * 10 > strays) return { text: mixed, charset: 'mixed', hasMark };
  const text = latin1.replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252.charAt(byte.charCodeAt(0) - 0x80));
  return { text, charset: 'windows-1252', hasMark };
}

export function decodeText(bytes: Uint8Array): DecodedText {
  if (bytes[0] === 0xff && bytes[1] === 0xfe)
    return { text: decodeUtf16(bytes, true), charset: 'utf-16le', hasMark: true };
  if (bytes[0] === 0xfe && bytes[1] === 0xff)
    return { text: decodeUtf16(bytes, false), charset: 'utf-16be', hasMark: true };
  const hasMark = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  const body = hasMark ? bytes.subarray(3) : bytes;
  try {
    return { text: strictUtf8.decode(body), charset: 'utf-8', hasMark };
  } catch {
    return decodeLegacy(body, hasMark);
  }
}

function encodeUtf16(text: string, littleEndian: boolean): Uint8Array {
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let i = 0; i < text.length; i++) view.setUint16(2 * i, text.charCodeAt(i), littleEndian);
  return new Uint8Array(view.buffer);
}

function windows1252Byte(character: string): number {
  const special = WINDOWS_1252.indexOf(character);
  const unit = character.charCodeAt(0);
  if (special >= 0) return 0x80 + special;
  if (unit < 0x80 || (unit >= 0xa0 && unit <= 0xff)) return unit;
  throw new RangeError(`Windows-1252, the file's encoding, has no "${character}"`);
}

function encodeMixed(text: string): Uint8Array {
  const encoder = new TextEncoder();
  const bytes = new Uint8Array(text.length * 3);
  let length = 0;
  text.split(/([\udc80-\udcff])/u).forEach((part, i) => {
    if (i % 2) bytes[length++] = part.charCodeAt(0) - STRAY_BASE;
    else length += encoder.encodeInto(part, bytes.subarray(length)).written;
  });
  return bytes.subarray(0, length);
}

/** Throws `RangeError` for a character that the encoding lacks. */
export function encodeText(text: string, { charset, hasMark }: Encoding): Uint8Array {
  const marked = hasMark ? `\ufeff${text}` : text;
  const half = charset === 'utf-8' ? /\p{Cs}/u : charset === 'mixed' ? /(?![\udc80-\udcff])\p{Cs}/u : null;
  if (half?.test(text)) throw new RangeError("UTF-8, the file's encoding, cannot hold half of a surrogate pair");
  if (charset === 'utf-8') return new TextEncoder().encode(marked);
  if (charset === 'mixed') return encodeMixed(marked);
  if (charset === 'windows-1252') return Uint8Array.from(marked, windows1252Byte);
  return encodeUtf16(marked, charset === 'utf-16le');
}

/** The bytes of a changed text. Throws `RangeError` too where the unchanged parts would not keep theirs. */
export function encodeChanged(text: string, old: DecodedText, oldBytes: Uint8Array): Uint8Array {
  if (old.charset.startsWith('utf-16') && oldBytes.length % 2) throw new RangeError('it ends in half a UTF-16 unit');
  return encodeText(text, old);
}
