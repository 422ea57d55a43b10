import { rootOf } from '../term/sort.ts';
import { partsNamed } from './binders.ts';
import type { JudgmentText } from './grammar.ts';
import type { Judgment, Rule } from './language.ts';
import type { PatternReader } from './patterns.ts';

/** A judgment that has yet to be given its rules. */
export function readJudgment(
  { form, annotations }: JudgmentText,
  reader: PatternReader,
): Judgment & { rules: Rule[] } {
  const given = annotations
    .all('gives')
    .flatMap((list) => partsNamed(list, form.slots).map(([part]) => part));
  const parts = form.slots.map((_, part) => part);
  const outputs = parts.filter((part) => given.includes(part));
  const finals = annotations.all('until').map((text) => {
    const [from, arrow, to] = form.pieces.slice(-3);
    const isStep =
      from?.kind === 'slot' &&
      arrow?.kind === 'symbol' &&
      to?.kind === 'slot' &&
      rootOf(from.sort) === rootOf(to.sort);
    if (!isStep || outputs.join() !== String(parts.length - 1)) {
      throw text.fault(
        "`until` is for a step such as `t → t'  (gives t')`, which ends with an arrow between two parts of one sort and gives the last.",
      );
    }
    return reader.term(text, rootOf(to.sort));
  });
  const inputs = parts.filter((part) => !given.includes(part));
  return { form, inputs, outputs, rules: [], finals: finals.length > 0 ? finals : undefined };
}
