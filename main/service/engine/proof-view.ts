import type { Formula } from '../../../shared/language.ts';
import type { ProofView, Status, StepProblem, StepView } from '../../../shared/proof.ts';
import { apartnessAt, instanceAt } from '../../engine/feedback/advice.ts';
import { problemsIn } from '../../engine/feedback/problems.ts';
import { withValues } from '../../engine/feedback/values.ts';
import { sitesOf } from '../../engine/kernel/clauses.ts';
import type { Report } from '../../engine/proof/check.ts';
import type { Examined } from '../../engine/proof/examine.ts';
import { isEquation } from '../../engine/proof/links.ts';
import { citation } from '../../engine/proof/names.ts';
import type { Step } from '../../engine/proof/script.ts';
import { headTerm } from '../../engine/proof/write.ts';
import { redexPath } from '../../engine/search/redex.ts';
import { sourceOf, targetOf } from '../../engine/search/step.ts';
import { outline } from '../../engine/syntax/grammar.ts';
import { hasPending } from '../../engine/term/pending.ts';
import type { Compound, Path } from '../../engine/term/term.ts';
import type { Checkup } from './checkup.ts';
import { arrowOf, formulaOf, styled, verbatim, word } from './formulas.ts';

export const concealed = ({ help, document }: Checkup): boolean =>
  help === 'exam' || (help === 'on-request' && !document.reveal);

/** The report with all that the kernel found taken out, so that no view can leak it. */
export function withoutVerdicts(report: Report): Report {
  const examined = report.script.steps.map(({ id, role, by, term }): Examined => {
    const verdict = !term ? 'unreadable' : role === 'inference' && !by ? 'open' : 'unchecked';
    return {
      verdict,
      claim: role === 'ending' ? undefined : report.examined[id]?.claim,
      proved: false,
    };
  });
  const unreadable =
    report.script.slips.length > 0 || examined.some(({ verdict }) => verdict === 'unreadable');
  return { ...report, examined, status: unreadable ? 'unreadable' : 'unfinished' };
}

export function proofView(checkup: Checkup): ProofView {
  if (!concealed(checkup)) return openView(checkup);
  return {
    ...openView({ ...checkup, task: undefined, report: withoutVerdicts(checkup.report) }),
    withheld: true,
  };
}

function openView(checkup: Checkup): ProofView {
  const { report } = checkup;
  const placed = problemsIn(report);
  const marks = new Map<Step | undefined, Path[]>();
  for (const { culprit, marks: own } of placed)
    marks.set(culprit, [...(marks.get(culprit) ?? []), ...own]);
  const following = new Map(
    report.script.roots.flatMap((root) =>
      root.role === 'start'
        ? root.premises.map((line, at) => [root.premises[at - 1] ?? root, line] as const)
        : [],
    ),
  );
  const problems = placed.map(
    ({ step, culprit, code, message, line, column, span }): StepProblem => ({
      code,
      message,
      line,
      column,
      span,
      step: step?.id ?? null,
      culprit: culprit?.id ?? null,
    }),
  );
  const { status, objections } = againstTask(checkup);
  return {
    language: checkup.languageId,
    status,
    steps: report.script.steps.map((step) =>
      stepView(report, step, judgmentOf(report, step, marks.get(step) ?? [], following.get(step))),
    ),
    roots: report.script.roots.map(({ id }) => id),
    problems: [...objections, ...problems],
  };
}

function againstTask({ report, task }: Checkup): { status: Status; objections: StepProblem[] } {
  if (task?.form.kind !== 'proof') return { status: report.status, objections: [] };
  const { status, objections } = task.form.markReport(report);
  return {
    status,
    objections: objections.map(({ step, ...problem }) => ({
      ...problem,
      step: null,
      culprit: step?.id ?? null,
    })),
  };
}

/** The places that an accepted link rewrites. They are the same before it and after it. */
function rewrittenBy({ language, examined }: Report, link: Step | undefined): Path[] {
  const checked = link?.role === 'link' ? examined[link.id]?.checked : undefined;
  if (!checked || checked.rule.kind === 'answer') return [];
  if (checked.rule.kind !== 'clauses') return [redexPath(language, checked)];
  return sitesOf(sourceOf(checked.conclusion), targetOf(checked.conclusion)).map(
    ({ path }) => path,
  );
}

function judgmentOf(
  report: Report,
  step: Step,
  faulty: readonly Path[],
  next: Step | undefined,
): Formula {
  const { language, script } = report;
  const { term, role, span } = step;
  if (!term || role === 'ending')
    return (term ? word : verbatim)(script.text.slice(span.start, span.end));
  const equation = isEquation(language, step);
  // Marks are places in the term that is meant, which a written substitution hides.
  if (hasPending(term) && !equation)
    return formulaOf(language, role === 'start' ? headTerm(term as Compound) : term);
  if (role === 'inference') {
    const apart = apartnessAt(report, step)?.marks ?? [];
    return formulaOf(language, term, [...styled('marked', faulty), ...styled('changed', apart)]);
  }
  const marks = [
    ...styled(
      'marked',
      faulty.map((path) => path.slice(1)),
    ),
    ...styled('changed', rewrittenBy(report, step)),
    ...styled('redex', rewrittenBy(report, next)),
  ];
  if (role === 'link' || equation) return formulaOf(language, term, marks);
  const source = (term as Compound).parts.length - 2;
  return formulaOf(
    language,
    headTerm(term as Compound),
    marks.map((mark) => ({ ...mark, path: [source, ...mark.path] })),
  );
}

function stepView(report: Report, step: Step, judgment: Formula): StepView {
  const { language, examined } = report;
  const { verdict, proved, rule, claim } = examined[step.id] as Examined;
  const instance =
    rule?.kind === 'schema' && rule.conditions.length > 0 ? instanceAt(report, step) : undefined;
  const conditions =
    rule?.kind === 'schema' && instance
      ? rule.conditions.map((one) => withValues(language, instance, one))
      : [];
  const form = step.relation ?? (step.role === 'inference' ? claim?.form : undefined);
  return {
    role: step.role,
    relation: step.relation ? arrowOf(language, step.relation) : null,
    form: form ? outline(form) : null,
    parent: step.parent?.id ?? null,
    premises: step.premises.map(({ id }) => id),
    judgment,
    ...(step.role === 'start' &&
      step.term &&
      !isEquation(language, step) && {
        term: formulaOf(language, sourceOf(step.term as Compound)).text,
      }),
    span: step.span,
    rule: step.by ? (rule ? citation(rule) : step.by.text) : null,
    conditions: conditions.map((condition) => formulaOf(language, condition)),
    verdict,
    proved,
  };
}
