// Tokens as TeX. Whatever a user wrote is escaped here, so it can only ever be text.
import { glyphFor, latexFor } from './symbols.ts';

const ESCAPES: Readonly<Record<string, string>> = {
  '\\': '\\textbackslash{}',
  '^': '\\textasciicircum{}',
  '~': '\\textasciitilde{}',
  ' ': '\\ ',
};

export const escapeText = (text: string): string =>
  text.replace(/[\\^~ {}#$%&_]/g, (one) => ESCAPES[one] ?? `\\${one}`);

function character(one: string): string {
  const latex = latexFor(one) ?? { '~': '\\sim', '\\': '\\backslash', '{': '\\{', '}': '\\}' }[one];
  if (latex) return `${latex} `;
  if (/[#$%&_]/.test(one)) return `\\${one}`;
  return /[\w!()*+,\-./:;<=>?@[\]|]|(?![\0-\x7f])[\p{Sm}\p{Ps}\p{Pe}]/u.test(one)
    ? one
    : `\\text{${escapeText(one)}}`;
}

/** Braces make each character an ordinary atom: the grammar, not TeX, decides the spacing. */
export function symbolTex(symbol: string): string {
  if (/^[a-z][\w']*$/i.test(symbol)) return `\\textsf{${escapeText(symbol)}}`;
  const [, arrow, index] = /^([→⇒⇓⇝↦])([\p{L}\d]+)$/u.exec(symbol) ?? [];
  if (arrow && index) return `{${character(arrow)}}_{${Array.from(index, character).join('')}}`;
  return Array.from(glyphFor(symbol), (one) => `{${character(one)}}`).join('');
}

/** `x1'` as x with a subscript and a prime, but `x_1` as it is. A metavariable says where its stem ends. */
export function nameTex(
  text: string,
  stem = /^.*?(?=((?<![_\d])\d+)?'*$)/su.exec(text)?.[0] ?? text,
): string {
  if (stem === '') return text === '' ? '' : `\\text{${escapeText(text)}}`;
  if (!/^[\p{L}_]/u.test(stem)) return `{${Array.from(text, character).join('')}}`;
  const rest = text.slice(stem.length);
  const index = rest.replace(/^_|'/g, '');
  const letters = Array.from(stem, character).join('');
  const base = Array.from(stem).length === 1 ? `{${letters}}` : `\\mathit{${letters}}`;
  const subscript = index && `_{${Array.from(index, character).join('')}}`;
  return base + subscript + "'".repeat(rest.split("'").length - 1);
}

export const stringTex = (quoted: string): string => `\\texttt{${escapeText(quoted)}}`;

/** Words need more air than symbols do. */
export function spaceTex(before: string, after: string): string {
  if (/^[a-z]{2}/i.test(before) || /^[a-z]{2}/i.test(after)) return '\\ ';
  return /^[.,]$/.test(before) ? '\\,' : '\\;';
}
