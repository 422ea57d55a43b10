// What can be seen of a run from outside, and whether a student's line says the same.
import type { Language } from '../../language/language.ts';
import { termSorts } from '../../proof/phrases.ts';
import type { Outcome } from '../../search/evaluate.ts';
import { fold } from '../../syntax/fold.ts';
import { equal } from '../../term/compare.ts';
import type { Term } from '../../term/term.ts';
import { termIn } from './fields.ts';

/** What a program prints, or else its result and its store. Undefined if the run was cut short. */
export function observed(
  { printer }: Language,
  { status, word, result, store, output }: Outcome,
): string | undefined {
  if (status !== 'value') return status === 'limit' ? undefined : status;
  if (output) return output.map((value) => printer.text(value)).join(', ') || 'nothing';
  const entries = (store ?? []).map((entry) => entry.map((part) => printer.text(part)).join(' = '));
  return [word ?? (result ? printer.text(result) : []), ...entries].flat().join(', ');
}

/** The comma-separated items of a line, each as its tokens. A store's braces and arrows are optional. */
function itemsOf({ parser: { lexicon } }: Language, line: string): string[] {
  const text = fold(line).text.replace(/"[^"]*"|\|->|↦/g, (found) =>
    found.startsWith('"') ? found : ' = ',
  );
  const items: string[][] = [[]];
  for (
    let depth = 0, token = lexicon.next(text, 0);
    token.end > token.start;
    token = lexicon.next(text, token.end)
  ) {
    const written = text.slice(token.start, token.end);
    depth += Number('(['.includes(written)) - Number(')]'.includes(written));
    if (written === ',' && depth === 0) items.push([]);
    else if (!'{}'.includes(written)) items.at(-1)?.push(written);
  }
  return items.map((tokens) => tokens.join(' '));
}

const isMap = (term: Term | undefined): boolean =>
  term?.kind === 'compound' &&
  (term.sort.kind === 'list' ? term.sort.map : term.parts.length === 1 && isMap(term.parts[0]));

export function describes(language: Language, outcome: Outcome, line: string): boolean {
  const { status, word, result, store = [], output } = outcome;
  const right = observed(language, outcome) ?? '';
  if (status !== 'value' || output?.length === 0) return line.trim().toLowerCase() === right;
  const [written, wanted] = [itemsOf(language, line), itemsOf(language, right)];
  if (output) return written.join() === wanted.join();

  const asTerm = (text: string) => {
    const term = termIn(language, termSorts(language), text);
    return result !== undefined && !('code' in term) && equal(term, result, language.equality);
  };
  const unordered = (items: string[]) => items.toSorted().join();
  if (store.length === 0 && asTerm(line)) return true;
  if (!result || (isMap(result) && store.length === 0))
    return unordered(written) === unordered(wanted);
  const at = written.length - store.length;
  const head = written.slice(0, at).join();
  return (
    at > 0 &&
    unordered(written.slice(at)) === unordered(wanted.slice(wanted.length - store.length)) &&
    (head === word || asTerm(head))
  );
}
