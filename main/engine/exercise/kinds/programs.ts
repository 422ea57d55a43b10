// The kinds that are about what a program does when it is run.
import type { Diagnosis } from '../../feedback/diagnosis.ts';
import { whyNoValue } from '../../feedback/outcomes.ts';
import type { Evaluation, Language } from '../../language/language.ts';
import { readAs } from '../../proof/phrases.ts';
import { evaluate, type Outcome } from '../../search/evaluate.ts';
import { fold } from '../../syntax/fold.ts';
import { Source } from '../../syntax/source.ts';
import { code } from '../../syntax/wording.ts';
import { hasHole } from '../../term/build.ts';
import { carryOut } from '../../term/pending.ts';
import type { Term } from '../../term/term.ts';
import { PackFault } from '../pack.ts';
import { given, type Kind, type Mark } from '../task.ts';
import { fieldsTask } from './fields.ts';
import { describes, observed } from './observation.ts';

const MOST_STEPS = 20_000;

export const ANSWER = '$answer';

function evaluationOf({ id, evaluation }: Language): Evaluation {
  if (!evaluation)
    throw new PackFault(
      `The language ${code(id)} has no \`evaluate\` line to say how a program is run.`,
    );
  return evaluation;
}

const programIn = (language: Language, text: string) =>
  carryOut(given(readAs(language, [evaluationOf(language).sort], text), text));
const run = (language: Language, program: Term) =>
  evaluate(language, evaluationOf(language), program, { maxSteps: MOST_STEPS });

export const outcomeOf = (language: Language, text: string): Outcome =>
  run(language, programIn(language, text));

export const predictKind: Kind = ({ pack, exercise, language, text }) => {
  const languages = (exercise.under ?? [exercise.language]).map(pack.languageOf);
  const outcomes = languages.map((one) => outcomeOf(one, text));
  const [first = language] = languages;
  const effects = outcomes.some(({ output }) => output)
    ? 'Say what is printed, as in 1, 2'
    : outcomes.some(({ store }) => store?.length)
      ? 'Give the result and the store, as in skip, l = 1'
      : 'Give the result';
  const judge = (line: string, at: number): Diagnosis | undefined => {
    const [own, outcome] = [languages[at] as Language, outcomes[at] as Outcome];
    if (describes(own, outcome, line)) return undefined;
    const other = languages.find((one, which) => describes(one, outcomes[which] as Outcome, line));
    if (other)
      return {
        code: 'other-semantics',
        message: `That is what happens in ${code(other.id)}, and not in ${code(own.id)}.`,
      };
    return { code: 'other-result', message: `That is not what happens in ${code(own.id)}.` };
  };
  return fieldsTask({
    language: first,
    instruction: `${effects}, or say ${evaluationOf(first).requirements.length > 0 ? 'stuck, diverges or invalid' : 'stuck or diverges'}, for`,
    goal: programIn(first, text),
    labels: languages.length > 1 ? languages.map(({ title }) => title) : ['result'],
    judge: (lines) => lines.map(judge),
    solve(by) {
      const lines = languages.map((one) =>
        observed(one, outcomeOf(one === first ? by : one, text)),
      );
      return lines.every((line) => line !== undefined) ? lines : undefined;
    },
  });
};

export const writeKind: Kind = ({ exercise, language, text }) => {
  const { cases } = exercise;
  if (!cases?.every(({ run: program }) => program.includes(ANSWER)))
    throw new PackFault(`Give \`cases\`, each with ${code(ANSWER)} in its \`run\`.`);
  const { sort } = evaluationOf(language);

  const mark = (answer: string): Mark => {
    const source = new Source(answer);
    const failed = (
      status: Mark['status'],
      name: string,
      message: string,
      span = { start: 0, end: answer.length },
    ): Mark => ({ status, credit: 0, problems: [source.problem(name, message, span)] });
    if (answer.trim() === '') return { status: 'unfinished', credit: 0, problems: [] };
    if (!isWhole(language, answer))
      return failed('unreadable', 'syntax', 'The brackets of this answer do not match.');
    for (const { run: template, expect } of cases) {
      const at = template.indexOf(ANSWER);
      // The line break keeps a comment in the answer from swallowing the rest of the case.
      const program = readAs(
        language,
        [sort],
        template.replaceAll(ANSWER, () => `${answer}\n`),
      );
      const within = (offset: number) => Math.min(answer.length, Math.max(0, offset - at));
      if (!program.ok)
        return failed('unreadable', 'syntax', program.message, {
          start: within(program.span.start),
          end: within(program.span.end),
        });
      if (hasHole(program.term)) return failed('unfinished', 'incomplete', 'There is still a `?`.');
      const outcome = run(language, carryOut(program.term));
      if (describes(language, outcome, expect)) continue;
      const got =
        outcome.status === 'value'
          ? `gives ${code(observed(language, outcome) ?? '')}.`
          : `has no value. ${whyNoValue(language, outcome)?.message}`;
      return failed(
        'wrong',
        'case',
        `${code(template.replaceAll(ANSWER, '…').trim().split('\n').at(-1) ?? '')} should give ${code(expect)}, and ${got}`,
      );
    }
    return { status: 'proved', credit: 1, problems: [] };
  };
  return {
    language,
    instruction: `Write ${text}`,
    goal: undefined,
    form: { kind: 'code' },
    start: '',
    mark,
    solve: () => exercise.solution,
  };
};

/** An answer that closed a bracket of the case around it could rewrite the case. */
function isWhole({ parser: { lexicon } }: Language, answer: string): boolean {
  const { text } = fold(answer);
  let depth = 0;
  for (
    let token = lexicon.next(text, 0);
    depth >= 0 && token.end > token.start;
    token = lexicon.next(text, token.end)
  ) {
    const written = text.slice(token.start, token.end);
    depth += Number('([{'.includes(written)) - Number(')]}'.includes(written));
  }
  return depth === 0;
}
