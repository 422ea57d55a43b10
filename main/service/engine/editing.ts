import type { Problem } from '../../../shared/problem.ts';
import type { Edit, EditResult, Preview, StepId } from '../../../shared/proof.ts';
import { whyUnderived } from '../../engine/feedback/outcomes.ts';
import {
  append,
  applyRule,
  clearStep,
  removeStep,
  reopenGoals,
  writeDerivation,
} from '../../engine/proof/edits.ts';
import { flowIn } from '../../engine/proof/flow.ts';
import { nextStep } from '../../engine/proof/next.ts';
import { Phrases } from '../../engine/proof/phrases.ts';
import type { Step } from '../../engine/proof/script.ts';
import { spliced, type Splice } from '../../engine/proof/splice.ts';
import { derive } from '../../engine/search/derive.ts';
import { Source } from '../../engine/syntax/source.ts';
import { LimitError } from '../../engine/term/limit.ts';
import { checkupOf, stepIn, type Checkup } from './checkup.ts';
import { formulaOf, proofView } from './proof-view.ts';

/** A derivation longer than this is for the command line, not for a window. */
const MOST_SOLVED_TEXT = 20_000_000;

type Refused = Extract<EditResult, { kind: 'refused' }>;
const refused = (problem: Problem): Refused => ({ kind: 'refused', problem });

export function preview({ report: { language } }: Checkup, judgment: string): Preview {
  const phrase = Phrases.of(language).read(judgment);
  return phrase.ok
    ? { kind: 'read', judgment: formulaOf(language, phrase.term) }
    : refused(new Source(judgment).problem('syntax', phrase.message, phrase.span));
}

const after = ({ document }: Checkup, splices: Iterable<Splice>): Checkup =>
  checkupOf({ ...document, text: spliced(document.text, [...splices]) });

function finished(edited: Checkup, from: StepId): EditResult {
  const settled = after(edited, flowIn(edited.report, edited.help).values());
  const view = proofView(settled);
  const culprits = new Map(view.problems.map(({ step, culprit }) => [step, culprit]));
  const next = nextStep(settled.report, from);
  return {
    kind: 'edited',
    text: settled.document.text,
    view,
    next: next ? (culprits.get(next.id) ?? next.id) : null,
  };
}

/** Where the braces are wrong, nobody can say what text a step covers. */
function damage({ report: { script } }: Checkup): Refused | undefined {
  const [slip] = script.slips;
  return (
    slip &&
    refused(
      new Source(script.text).problem('syntax', `Mend the text first. ${slip.message}`, slip.span),
    )
  );
}

export function edit(checkup: Checkup, change: Edit): EditResult {
  const { report, help, document } = checkup;
  const unreadable = 'judgment' in change ? preview(checkup, change.judgment) : undefined;
  const refusal = unreadable?.kind === 'refused' ? unreadable : damage(checkup);
  if (refusal) return refusal;
  switch (change.kind) {
    case 'apply':
      return finished(
        after(checkup, applyRule(report, stepIn(checkup, change.step), change.rule, help)),
        change.step,
      );
    case 'rewrite': {
      const rewritten = after(checkup, [
        { ...stepIn(checkup, change.step).span, text: oneLine(change.judgment) },
      ]);
      return finished(
        after(rewritten, reopenGoals(rewritten.report, stepIn(rewritten, change.step), help)),
        change.step,
      );
    }
    case 'clear':
      return finished(after(checkup, clearStep(report, stepIn(checkup, change.step))), change.step);
    case 'remove': {
      const step = stepIn(checkup, change.step);
      return finished(after(checkup, removeStep(report, step)), step.parent?.id ?? step.id);
    }
    case 'add':
      return finished(
        after(checkup, append(document.text, oneLine(change.judgment))),
        report.script.steps.length,
      );
    case 'fill':
      return finished(checkup, 0);
  }
}

/** A comment at the end of a judgment would swallow the `by` that follows it. */
const oneLine = (judgment: string) =>
  judgment.replace(/"[^"]*"|\/\/.*/g, (found) => (found.startsWith('"') ? found : '')).trim();

export function solve(checkup: Checkup, step: Step): EditResult {
  const { report, exercise } = checkup;
  const { language, script } = report;
  const said = (code: string, message: string) =>
    refused(new Source(script.text).problem(code, message, step.span));
  const claim = report.examined[step.id]?.claim;
  const damaged = damage(checkup);
  if (damaged) return damaged;
  if (exercise) return said('exercise', 'In an exercise the derivation is yours to find.');
  if (!claim) return said('syntax', step.slip?.message ?? 'This is not a judgment.');
  const derived = derive(language, claim);
  if (derived.status !== 'proved') {
    const { code, message } = whyUnderived(language, claim, derived);
    return said(code, derived.status === 'none' ? `This has no derivation. ${message}` : message);
  }
  try {
    const { derivation } = derived;
    return finished(
      after(
        checkup,
        writeDerivation(
          report,
          step,
          derivation,
          language.printer.text(derivation.conclusion),
          MOST_SOLVED_TEXT,
        ),
      ),
      step.id,
    );
  } catch (error) {
    if (error instanceof LimitError) return said('limit', error.message);
    throw error;
  }
}
