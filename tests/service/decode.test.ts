import { expect, test } from 'vitest';
import { decodeText } from '../../shared/decode.ts';

const proof = '// 証明 “é” 𝔸\r\n(λx. x + 1) 2 ⇓ 3\r\n';
const littleEndian = (text: string) => Buffer.from(text, 'utf16le');

test.each([
  ['UTF-8', Buffer.from(proof)],
  ['UTF-8 with a mark', Buffer.from(`\ufeff${proof}`)],
  ['UTF-16LE', littleEndian(proof)],
  ['UTF-16LE with a mark', littleEndian(`\ufeff${proof}`)],
  ['UTF-16BE', littleEndian(proof).swap16()],
  ['UTF-16BE with a mark', littleEndian(`\ufeff${proof}`).swap16()],
])('a proof in %s reads the same', (_, bytes) => {
  expect(decodeText(bytes)).toBe(proof);
});

test('what is not UTF-8 is Windows-1252, quotes and dashes included', () => {
  expect(decodeText(Uint8Array.of(0x80, 0x93, 0xe9, 0x94, 0x96, 0x9f))).toBe('€“é”–Ÿ');
});

test('a stray zero byte does not make a file UTF-16', () => {
  expect(decodeText(Buffer.from(`${proof}\0`))).toBe(`${proof}\0`);
});

test('an empty file is empty text', () => {
  expect(decodeText(new Uint8Array())).toBe('');
});
