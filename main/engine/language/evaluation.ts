import type { Metavariables } from '../syntax/production.ts';
import { partOf } from '../term/build.ts';
import { Annotations } from './annotations.ts';
import { unquoted } from './declarations.ts';
import type { Evaluation } from './language.ts';
import { schemaOf } from './patterns.ts';
import { afterMatching, needs } from './plan.ts';
import { undetermined, type RuleContext } from './rules.ts';
import type { Snippet } from './snippet.ts';

/** Reads `evaluate t by t ⇓ v`, with the `report` declarations that go with it. */
export function readEvaluation(
  text: Snippet,
  reports: readonly Snippet[],
  { reader, judgments }: RuleContext,
): Evaluation {
  const annotations = new Annotations(text, ['result', 'store', 'output', 'open', 'requires']);
  const [programText, goalText] = annotations.rest.match(/^(.+?)\sby\s(.+)$/ds) ?? [];
  if (!programText || !goalText) throw text.fault('Write this as `evaluate t by t ⇓ v`.');
  const metavariables: Metavariables = new Map();
  const { term: program, sort } = reader.phrase(programText.trim(), metavariables);
  const goal = reader.judgment(goalText.trim(), metavariables);
  const requirements = annotations
    .all('requires')
    .map((one) => reader.judgment(one, metavariables));
  const [result, store, output] = ['result', 'store', 'output'].map((word) => {
    const said = annotations.get(word);
    return said && reader.phrase(said, metavariables).term;
  });

  const inputs = [goal, ...requirements].flatMap((one) =>
    (judgments.get(one.form)?.inputs ?? []).map((part) => partOf(one, part)),
  );
  const outputs = (judgments.get(goal.form)?.outputs ?? []).map((part) => partOf(goal, part));
  const given = afterMatching([program], new Set()) ?? new Set();
  const known = afterMatching(outputs, given) ?? given;
  const unknown = [
    ...inputs.flatMap(needs).filter((one) => !given.has(one)),
    ...[result ?? [], store ?? [], output ?? []]
      .flat()
      .flatMap(needs)
      .filter((one) => !known.has(one)),
  ];
  if (unknown.length > 0) throw undetermined(unknown, [text]);
  return {
    ...schemaOf(metavariables, []),
    sort,
    program,
    goal,
    result: result ?? (store || output ? undefined : outputs[0]),
    store,
    output,
    open: annotations.get('open') !== undefined,
    requirements,
    reports: reports.map((report) => {
      const [pattern, word] = report.match(/^(.+?)\sas\s+(".*")$/ds) ?? [];
      if (!pattern || !word) throw report.fault('Write this as `report λx. t as "procedure"`.');
      return { pattern: reader.phrase(pattern.trim(), new Map()).term, word: unquoted(word) };
    }),
  };
}
