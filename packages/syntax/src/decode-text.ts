const UTF8 = new TextDecoder('utf-8', { fatal: true });
const LENIENT_UTF8 = new TextDecoder('utf-8');
const SEQUENCE_OR_BYTE =
  /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;

/** Windows-1252 differs from Latin-1 in these 32 characters, from 0x80 on. Node 20 decodes it as Latin-1. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** Reads a text file as editors save it: UTF-8 or UTF-16, with or without a mark, or Windows-1252. */
export function decodeText(bytes: Uint8Array): string {
  const utf16 = utf16Order(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  try {
    return UTF8.decode(bytes);
  } catch {
    return decodeLegacy(Buffer.from(bytes).toString('latin1'));
  }
}

/** One pasted byte must not garble a file that is otherwise UTF-8. `raw` has a character for each byte. */
function decodeLegacy(raw: string): string {
  let balance = 0;
  for (const [unit] of raw.matchAll(SEQUENCE_OR_BYTE)) balance += unit.length > 1 ? 1 : -1;
  const isMostlyUtf8 = balance > 0 || raw.startsWith('\xef\xbb\xbf');
  return raw.replace(isMostlyUtf8 ? SEQUENCE_OR_BYTE : /[\x80-\x9f]/g, (unit) =>
    unit.length > 1
      ? LENIENT_UTF8.decode(Buffer.from(unit, 'latin1'))
      : (WINDOWS_1252[unit.charCodeAt(0) - 0x80] ?? unit),
  );
}

/** Without a mark, UTF-16 shows in the zero byte of the ASCII character that source files start with. */
function utf16Order([first, second]: Uint8Array): string | undefined {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
  return undefined;
}
