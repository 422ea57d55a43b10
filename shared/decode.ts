// Node and browsers both have it, but the types of plain ECMAScript do not.
declare const TextDecoder: new (encoding: string) => { decode(bytes: Uint8Array): string };

/** The text of a file, however an editor saved it. A byte-order mark is dropped; line ends stay. */
export function decodeText(bytes: Uint8Array): string {
  const encoding = markedEncoding(bytes) ?? unmarkedUtf16(bytes);
  if (encoding) return new TextDecoder(encoding).decode(bytes);
  // One stray byte must not turn every `λ` of a UTF-8 file into two letters.
  const text = new TextDecoder('utf-8').decode(bytes);
  const count = (pattern: RegExp) => text.match(pattern)?.length ?? 0;
  const stray = count(/\ufffd/g);
  if (stray === 0) return text;
  return stray > count(/[\u0080-\ufffc]/g) ? decodeWindows1252(bytes) : decodeMixed(bytes);
}

/** UTF-8 into which another editor has put letters of Windows-1252. A byte is never dropped. */
function decodeMixed(bytes: Uint8Array): string {
  const utf8 = new TextDecoder('utf-8');
  const pieces: string[] = [];
  let start = 0;
  for (let at = 0; at < bytes.length; at++) {
    const lead = bytes[at] ?? 0;
    if (lead < 0x80) continue;
    const more = lead < 0xc2 || lead > 0xf4 ? 0 : Math.clz32(~lead << 24) - 1;
    const tail = bytes.subarray(at + 1, at + 1 + more).filter((byte) => byte >> 6 === 2);
    if (more > 0 && tail.length === more) at += more;
    else {
      pieces.push(
        utf8.decode(bytes.subarray(start, at)),
        from0x80[lead - 0x80] ?? String.fromCharCode(lead),
      );
      start = at + 1;
    }
  }
  return pieces.join('') + utf8.decode(bytes.subarray(start));
}

function markedEncoding([first, second, third]: Uint8Array): string | null {
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8';
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  return null;
}

/** Proofs are full of ASCII, and UTF-16 puts a zero byte on the same side of each such character. */
function unmarkedUtf16(bytes: Uint8Array): string | null {
  const sample = bytes.subarray(0, 4096);
  const zerosAt = (side: number) => sample.filter((byte, i) => byte === 0 && i % 2 === side).length;
  const lean = zerosAt(1) - zerosAt(0);
  if (Math.abs(lean) <= sample.length / 20) return null;
  return lean > 0 ? 'utf-16le' : 'utf-16be';
}

const from0x80 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** Some releases of Node read Windows-1252 as Latin-1, which turns quotes and dashes into controls. */
function decodeWindows1252(bytes: Uint8Array): string {
  return new TextDecoder('windows-1252')
    .decode(bytes)
    .replace(/[\x80-\x9f]/g, (control) => from0x80.charAt(control.charCodeAt(0) - 0x80));
}
