import type { RuleView } from '../../shared/language.ts';

/** The rules that a query could mean, likeliest first: by name, and then by what they conclude. */
export function matching(rules: readonly RuleView[], query: string): RuleView[] {
  const wanted = query.trim().toLowerCase();
  if (wanted === '') return [...rules];
  const tests: ((rule: RuleView) => boolean)[] = [
    ({ name }) => name === query.trim(),
    ({ name }) => name.toLowerCase() === wanted,
    ({ name }) => name.toLowerCase().startsWith(wanted),
    ({ name }) => name.toLowerCase().includes(wanted),
    ({ conclusion }) => conclusion.text.toLowerCase().includes(wanted),
  ];
  return [...new Set(tests.flatMap((test) => rules.filter(test)))];
}
