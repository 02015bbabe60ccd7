// Text from the bytes of a file.
import { badInput, quote } from "../src/api/values";

export interface Decoded {
  text: string;
  /** The file is not Unicode and named no code page, so Windows-1252 was assumed. */
  guessedEncoding: boolean;
}

/** UTF-16 shows by its byte-order mark, or by the zero byte in each ASCII character. */
function utf16Order(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  if (bytes[0] && bytes[1] === 0 && bytes[3] === 0) return "utf-16le";
  return bytes[1] && bytes[0] === 0 && bytes[2] === 0 ? "utf-16be" : undefined;
}

function strictDecoder(encoding: string) {
  try {
    return new TextDecoder(encoding, { fatal: true });
  } catch {
    throw badInput(`The encoding ${quote(encoding)} is unknown. Examples: windows-1250, windows-1251, gbk, shift_jis.`);
  }
}

/** Undefined when the bytes are not valid in that encoding. */
function textIn(encoding: string, bytes: Uint8Array): string | undefined {
  const decoder = strictDecoder(encoding);
  try {
    // Some versions of Node take a shortcut that reads Windows-1252 as Latin-1, unless they are told to stream.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}

export interface Encodings {
  /** What the user says that this file is in. Only a byte-order mark overrules it. */
  encoding?: string;
  /** What it is in if it turns out not to be Unicode. */
  fallback?: string;
}

export function decodeText(bytes: Uint8Array, { encoding, fallback }: Encodings = {}): Decoded {
  const hasUtf8Mark = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  const named = utf16Order(bytes) ?? (hasUtf8Mark ? undefined : encoding);
  const text = textIn(named ?? "utf-8", bytes);
  if (text !== undefined) return { text, guessedEncoding: false };
  const legacy = named ?? fallback ?? "Windows-1252";
  const other = named === undefined ? textIn(legacy, bytes) : undefined;
  if (other === undefined) throw badInput(`The file is not valid ${legacy} text. Save it as CSV UTF-8 or xlsx.`);
  return { text: other, guessedEncoding: fallback === undefined };
}
