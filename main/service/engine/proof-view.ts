import type { Formula } from '../../../shared/language.ts';
import type { ProofView, Status, StepProblem, StepView } from '../../../shared/proof.ts';
import { attemptAt, goalOf } from '../../engine/exercise/goal.ts';
import { instanceAt } from '../../engine/feedback/advice.ts';
import { shown } from '../../engine/feedback/diagnosis.ts';
import { problemsIn } from '../../engine/feedback/problems.ts';
import { withValues } from '../../engine/feedback/values.ts';
import type { Language } from '../../engine/language/language.ts';
import type { Report } from '../../engine/proof/check.ts';
import type { Examined } from '../../engine/proof/examine.ts';
import { citation } from '../../engine/proof/names.ts';
import type { Step } from '../../engine/proof/script.ts';
import { Source } from '../../engine/syntax/source.ts';
import { stringTex } from '../../engine/syntax/tex.ts';
import { brief } from '../../engine/syntax/wording.ts';
import { hasPending } from '../../engine/term/pending.ts';
import type { Path, Term } from '../../engine/term/term.ts';
import type { Checkup } from './checkup.ts';

export function proofView(checkup: Checkup): ProofView {
  const { report } = checkup;
  const placed = problemsIn(report);
  const marks = new Map<Step | undefined, Path[]>();
  for (const { culprit, marks: own } of placed)
    marks.set(culprit, [...(marks.get(culprit) ?? []), ...own]);
  const problems = placed.map(
    ({ step, culprit, code, message, line, column, span }): StepProblem => ({
      ...{ code, message, line, column, span },
      step: step?.id ?? null,
      culprit: culprit?.id ?? null,
    }),
  );
  const { status, problem } = againstExercise(checkup);
  return {
    language: report.language.id,
    status,
    steps: report.script.steps.map((step) => stepView(report, step, marks.get(step) ?? [])),
    roots: report.script.roots.map(({ id }) => id),
    problems: problem ? [problem, ...problems] : problems,
  };
}

function againstExercise({ report, exercise }: Checkup): { status: Status; problem?: StepProblem } {
  if (!exercise || report.status === 'unreadable' || attemptAt(report, exercise)) return report;
  const [root] = report.script.roots;
  const message = `The exercise asks for ${shown(report.language, goalOf(report.language, exercise))}, and no proof here is about that.`;
  const problem = new Source(report.script.text).problem(
    'goal',
    message,
    root?.span ?? { start: 0, end: 0 },
  );
  return { status: 'wrong', problem: { ...problem, step: null, culprit: root?.id ?? null } };
}

const formulas = new WeakMap<Term, Formula>();

export function formulaOf({ printer }: Language, term: Term, marks: readonly Path[] = []): Formula {
  if (marks.length > 0) return printer.formula(term, { marks });
  const formula = formulas.get(term) ?? printer.formula(term);
  formulas.set(term, formula);
  return formula;
}

export const verbatim = (text: string): Formula => ({
  text,
  tex: stringTex(brief(text.replace(/\s+/g, ' '), 200)),
});

function stepView(report: Report, step: Step, marks: readonly Path[]): StepView {
  const { language, script, examined } = report;
  const { verdict, proved, rule } = examined[step.id] as Examined;
  const instance =
    rule?.kind === 'schema' && rule.conditions.length > 0 ? instanceAt(report, step) : undefined;
  const conditions =
    rule?.kind === 'schema' && instance
      ? rule.conditions.map((one) => withValues(language, instance, one))
      : [];
  return {
    parent: step.parent?.id ?? null,
    premises: step.premises.map(({ id }) => id),
    judgment: step.term
      ? formulaOf(language, step.term, hasPending(step.term) ? [] : marks)
      : verbatim(script.text.slice(step.span.start, step.span.end)),
    span: step.span,
    rule: rule ? citation(rule) : (step.by?.text ?? null),
    conditions: conditions.map((condition) => formulaOf(language, condition)),
    verdict,
    proved,
  };
}
