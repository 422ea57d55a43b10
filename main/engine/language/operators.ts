// `op : one of + - *` makes `op` stand for each of those symbols in turn, wherever it is written.
import type { Declaration } from './declarations.ts';
import type { Snippet } from './snippet.ts';

export type Operators = ReadonlyMap<string, readonly string[]>;

export interface Choice {
  readonly spell: (snippet: Snippet) => Snippet;
  /** From each chosen symbol to the word that it replaces. */
  readonly chosen: ReadonlyMap<string, string>;
}

export function operatorsIn(declarations: readonly Declaration[]): Operators {
  return new Map(
    declarations.flatMap((one) => {
      if (one.kind !== 'primitive' || !one.body.text.startsWith('one of')) return [];
      const symbols = one.body
        .slice('one of'.length)
        .split(/\s+/g)
        .map(({ text }) => text);
      return one.stems.map(({ text }) => [text, symbols] as const);
    }),
  );
}

/** Every way to choose a symbol for each operator word that these snippets use. */
export function choicesFor(snippets: readonly Snippet[], operators: Operators): Choice[] {
  let choices: Choice[] = [{ spell: (snippet) => snippet, chosen: new Map() }];
  for (const [word, symbols] of operators) {
    if (!snippets.some(({ text }) => text.includes(word))) continue;
    const occurrence = new RegExp(`(?<![\\p{L}"])${word}(?![\\p{L}\\d'])`, 'gu');
    if (!snippets.some(({ text }) => text.search(occurrence) >= 0)) continue;
    choices = choices.flatMap(({ spell, chosen }) =>
      symbols.map((symbol) => ({
        spell: (snippet) =>
          snippet.reading(
            spell(snippet).text.replace(occurrence, () => symbol.padEnd(word.length)),
          ),
        chosen: new Map([...chosen, [symbol, word]]),
      })),
    );
  }
  return choices;
}
