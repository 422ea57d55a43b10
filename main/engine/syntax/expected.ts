import { rootOf } from '../term/sort.ts';
import type { Item } from './automaton.ts';
import { nounFor, type Grammar } from './grammar.ts';
import type { Lexicon, Token } from './lexicon.ts';
import { opensLeft } from './precedence.ts';
import { DIGITS, END, isSymbol, metavariableOf, nameOf, QUOTED } from './production.ts';
import type { Frame, Stacks } from './stacks.ts';
import { brief, listed } from './wording.ts';

const CLOSERS = new Map([
  [')', '('],
  [']', '['],
  ['}', '{'],
  ['⟩', '⟨'],
]);

/** Says what could have stood where a token was not taken. */
export function unexpected(
  grammar: Grammar,
  lexicon: Lexicon,
  stacks: Stacks,
  token: Token,
  text: string,
): string {
  const found = text.slice(token.start, token.end);
  if (token.class.terminals.length === 0) return unknown(found);

  const { needed, optional } = expectations(grammar, lexicon, stacks);
  const [top] = stacks.frames;
  const previous = top?.below ? text.slice(top.start, top.end) : undefined;
  const operator = optional.size > 0 || !top ? undefined : previous;
  const chained =
    top && optional.size > 0 && token.class.terminals.find((symbol) => chains(top, symbol));
  if (chained) return `\`${chained}\` doesn't chain. Add brackets to say which comes first.`;

  const opener = token.class.terminals.map((symbol) => CLOSERS.get(symbol)).find(Boolean);
  if (opener && needed.has('the end')) return `This \`${found}\` has no \`${opener}\` before it.`;

  const wanted = listed([...(needed.size > 0 ? needed : optional)].slice(0, 6));
  const place = operator === undefined ? '' : ` after \`${brief(operator)}\``;
  const instead = found === '' ? 'the text ends here' : `found \`${brief(found)}\``;
  const reserved =
    wanted.includes('a variable') && /^[a-z]+$/i.test(found) && lexicon.symbols.has(found);
  return `Expected ${wanted}${place}, but ${instead}${reserved ? ', which is a keyword' : ''}.`;
}

function unknown(found: string): string {
  if (found === '"') return 'This `"` is not closed on its line.';
  if (/^[\p{L}_]/u.test(found)) return `\`${brief(found)}\` means nothing here.`;
  const code = (found.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
  const shown = /^[\p{C}\p{Z}\p{M}`]/u.test(found) ? `The character U+${code}` : `\`${found}\``;
  // These are what the symbols of another code page become when they are read as Windows-1252.
  const cause = /^[\u0080-\u00bf\ufffd]/.test(found)
    ? ' If you did not type it, the file is in another encoding: save it as UTF-8.'
    : '';
  return `${shown} is not a symbol of this language.${cause}`;
}

/** `optional` holds what would only make a finished term longer, such as an operator. */
function expectations(grammar: Grammar, lexicon: Lexicon, stacks: Stacks) {
  const [needed, optional] = [new Set<string>(), new Set<string>()];
  const sorts = grammar.sorts.flatMap((sort) => [nameOf(sort), metavariableOf(sort)]);
  for (const terminal of [...lexicon.symbols, DIGITS, QUOTED, ...sorts, END]) {
    for (const { state } of stacks.readyFor(lexicon.classOf([terminal]))) {
      for (const item of state.kernel) {
        const next = item.production.symbols[item.dot];
        const wanted = extendsTerm(item) ? optional : needed;
        if (
          typeof next === 'object' &&
          next.kind === 'phrase' &&
          next.name === '' &&
          next.forms.length === 0
        )
          continue;
        if (typeof next === 'object') wanted.add(nounFor(grammar, rootOf(next)));
        else if (next !== terminal) continue;
        else wanted.add(isSymbol(next) ? `\`${next}\`` : next === END ? 'the end' : 'a number');
      }
    }
  }
  return { needed, optional };
}

const extendsTerm = ({ production: { form }, dot }: Item) =>
  dot === 1 && form !== undefined && opensLeft(form);

/** Whether a symbol is an operator that does not group, and one of its level has just been used. */
function chains(top: Frame, symbol: string): boolean {
  for (let frame: Frame | undefined = top; frame; frame = frame.below) {
    const operator = frame.state.kernel.find(
      ({ production: { form }, dot }) => form && opensLeft(form) && dot === 2,
    );
    const form = operator?.production.form;
    if (frame !== top && form?.grouping === 'none' && form.sort.kind === 'phrase') {
      return form.sort.forms.some(
        (other) => other.level === form.level && other.pieces[1]?.text === symbol,
      );
    }
    if (frame.value === '(') return false;
  }
  return false;
}
