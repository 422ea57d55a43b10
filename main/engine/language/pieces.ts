// Reads how a form is written, such as `λx. t` or `C(a1, …, an)`, into symbols and slots.
import { sortOfMetavariable } from '../syntax/lexicon.ts';
import { indexLetter } from '../syntax/patterns.ts';
import { code } from '../syntax/wording.ts';
import { LIMITS } from '../term/limit.ts';
import { form, listSort, phraseSort } from '../term/sort.ts';
import type { ListSort, Piece, Sort } from '../term/term.ts';
import type { Annotations } from './annotations.ts';
import type { Snippet } from './snippet.ts';

/** A Greek letter is a word by itself, so that `λn` is two, and `Γ1` and `τn` are one each. */
const TOKEN = new RegExp(
  [
    /"[^"\s]+"/u,
    /[λμνΛΠ]/u,
    /\p{Script=Greek}(?:[ijkmn](?!\w))?[\d']*/u,
    /(?:(?!\p{Script=Greek})[\p{L}_])(?:(?!\p{Script=Greek})[\p{L}\d_'])*/u,
    /\d+/u,
    /\.\.\./u,
    /[()[\]{}⟨⟩,;…]/u,
    /[^\s\p{L}\d()[\]{}⟨⟩,;…"]+/u,
    /"/u,
  ]
    .map(({ source }) => source)
    .join('|'),
  'gu',
);

export interface Word {
  readonly snippet: Snippet;
  readonly spaced: boolean;
}

export function wordsOf(written: Snippet): Word[] {
  const words = Array.from(written.text.matchAll(TOKEN), ({ 0: text, index }) => ({
    snippet: written.slice(index, index + text.length),
    spaced: /\s/.test(written.text.charAt(index - 1)),
  }));
  if (words.length > LIMITS.patternTokens)
    throw written.fault(`This has more than ${LIMITS.patternTokens} symbols.`);
  return words;
}

export interface Naming {
  readonly stems: ReadonlyMap<string, Sort>;
  readonly annotations: Annotations;
  /** The name for a list that is the whole of a sort. */
  readonly name?: string;
}

export function piecesOf(written: Snippet, naming: Naming): Piece[] {
  return read(wordsOf(written), naming);
}

function read(words: readonly Word[], naming: Naming): Piece[] {
  const sequence = firstSequence(words);
  if (!sequence) return words.map((word) => piece(word, naming.stems));
  const { from, to, item } = sequence;
  const slot: Piece = {
    kind: 'slot',
    text: sequence.text,
    sort: listOf(sequence, naming),
    spaced: item[0]?.spaced ?? false,
  };
  return [...read(words.slice(0, from), naming), slot, ...read(words.slice(to), naming)];
}

function piece({ snippet, spaced }: Word, stems: Naming['stems']): Piece {
  const { text } = snippet;
  if (text === '"') throw snippet.fault('Quotes go round one symbol, with no space inside.');
  if (text.startsWith('"')) return { kind: 'symbol', text: text.slice(1, -1), spaced };
  // An index letter counts only beside `…`, or `in` and `fn` could not be keywords.
  const sort =
    /.[ijkmn]'*$/.test(text) && !stems.has(text.replace(/'+$/, ''))
      ? undefined
      : sortOfMetavariable(stems, text);
  if (sort) return { kind: 'slot', text, sort, spaced };
  if (/^([a-z]|\p{L}[\d']+)$/u.test(text)) {
    throw snippet.fault(
      `The metavariable ${code(text)} is not declared. If it is a keyword, put it in double quotes.`,
    );
  }
  if (/^(\?|\d+)$/.test(text))
    throw snippet.fault(
      `${code(text)} can't be a symbol, since it already means ${text === '?' ? 'a hole' : 'a number'}.`,
    );
  return { kind: 'symbol', text, spaced };
}

export interface Sequence {
  readonly from: number;
  readonly to: number;
  /** The first item. */
  readonly item: readonly Word[];
  readonly separator: Word | undefined;
  readonly letter: string;
  readonly text: string;
}

/** Finds `item sep … sep item`. The items are the shortest that differ only in their index. */
export function firstSequence(words: readonly Word[]): Sequence | undefined {
  const at = words.findIndex(({ snippet }) => snippet.text === '…' || snippet.text === '...');
  const dots = words[at];
  if (!dots) return undefined;
  const [before, after] = [words[at - 1], words[at + 1]];
  const separator = before?.snippet.text === after?.snippet.text ? before : undefined;
  const gap = separator ? 1 : 0;
  for (let length = 1; length + gap <= Math.min(at, words.length - at - 1); length++) {
    const [from, to] = [at - gap - length, at + gap + length + 1];
    const item = words.slice(from, from + length);
    const letters = item.flatMap(({ snippet }, index) => {
      const last = words[to - length + index]?.snippet.text ?? '';
      return snippet.text === last ? [] : [indexLetter(snippet.text, last)];
    });
    const [letter] = letters;
    if (!letter || letters.some((other) => other !== letter)) continue;
    const text = words
      .slice(from, to)
      .map(({ snippet, spaced }) => (spaced ? ' ' : '') + snippet.text)
      .join('')
      .trim();
    return { from, to, item, separator, letter, text };
  }
  throw dots.snippet.fault('Write a sequence with its first and last items, as in `a1, …, an`.');
}

function listOf({ item, separator, letter }: Sequence, naming: Naming): ListSort {
  const pieces = item.map((word) => piece(word, naming.stems));
  const [first] = pieces;
  const entries = phraseSort('');
  entries.forms.push(form('construct', entries, pieces));
  const map = naming.annotations.get('map');
  if (
    map &&
    (pieces.length === 1 ||
      !['name', 'integer', 'string'].includes(entries.forms[0]?.slots[0]?.sort.kind ?? ''))
  ) {
    throw map.fault(
      'Each item of a map starts with its key, a name or a number, as in `l1 ↦ n1, …, lk ↦ nk`.',
    );
  }
  const least = naming.annotations.get(letter);
  if (least && !/^(≥|>=)\s*[01]$/.test(least.text))
    throw least.fault(`A sequence may be required to have an item, with \`(${letter} ≥ 1)\`.`);
  return listSort({
    name: naming.name ?? '',
    item: first?.kind === 'slot' && pieces.length === 1 ? first.sort : entries,
    separator: separator && {
      kind: 'symbol',
      text: separator.snippet.text.replace(/^"(.+)"$/, '$1'),
      spaced: separator.spaced,
    },
    least: least?.text.endsWith('1') ? 1 : 0,
    map: map !== undefined,
  });
}
