import type { Edit, EditResult } from '../../../shared/edits.ts';
import type { StepId } from '../../../shared/proof.ts';
import { ServiceError } from '../../../shared/service.ts';
import { ChainEnd, labelLink } from '../../engine/proof/chain-edits.ts';
import {
  append,
  applyRule,
  clearStep,
  flipClaim,
  removeStep,
  reopenGoals,
} from '../../engine/proof/edits.ts';
import { flowIn } from '../../engine/proof/flow.ts';
import { freshNamesIn, positionIn } from '../../engine/proof/names.ts';
import { nextBlank, nextStep } from '../../engine/proof/next.ts';
import { relationsOf, symbolOf } from '../../engine/proof/relations.ts';
import type { Step } from '../../engine/proof/script.ts';
import { spliced, type Splice } from '../../engine/proof/splice.ts';
import { readStart } from '../../engine/proof/starts.ts';
import { checkupOf, stepIn, type Checkup } from './checkup.ts';
import { readTyped } from './preview.ts';
import { concealed, proofView } from './proof-view.ts';
import { refusedAt, refusing, unreadable } from './refusal.ts';

export const after = ({ document, help }: Checkup, splices: Iterable<Splice>): Checkup => ({
  ...checkupOf({ ...document, text: spliced(document.text, [...splices]) }),
  help,
});

export function finished(edited: Checkup, from: StepId): EditResult {
  const settled =
    edited.help === 'exam' ? edited : after(edited, flowIn(edited.report, edited.help).values());
  const view = proofView(settled);
  const culprits = new Map(view.problems.map(({ step, culprit }) => [step, culprit]));
  const next = concealed(settled)
    ? nextBlank(settled.report, from)
    : nextStep(settled.report, from);
  return {
    kind: 'edited',
    text: settled.document.text,
    view,
    next: next ? (culprits.get(next.id) ?? next.id) : null,
  };
}

/** Where the braces are wrong, nobody can say what text a step covers. */
export function requireSound({ document, report: { script } }: Checkup): void {
  if (document.notation === 'elsa')
    throw unreadable('', {
      ok: false,
      span: { start: 0, end: 0 },
      message: 'An Elsa file is changed in its text.',
    });
  const [slip] = script.slips;
  if (slip)
    throw unreadable(script.text, {
      ok: false,
      span: slip.span,
      message: `Mend the text first. ${slip.message}`,
    });
}

/** A comment at the end of a judgment would swallow the `by` that follows it. */
function typed({ report: { language } }: Checkup, text: string): string {
  const { lexicon } = language.parser;
  let end = 0;
  for (let token; (token = lexicon.next(text, end)).end > end;) end = token.end;
  return text.slice(lexicon.next(text, 0).start, end);
}

export function edit(checkup: Checkup, change: Edit): EditResult {
  return refusing(() => {
    requireSound(checkup);
    if (change.kind === 'fill') return finished(checkup, 0);
    if (change.kind === 'add') {
      const start = readStart(checkup.report.language, change.judgment, change.chain ?? false);
      if (!start.ok) throw unreadable(change.judgment, start);
      const text = start.text === change.judgment ? typed(checkup, start.text) : start.text;
      return finished(
        after(checkup, append(checkup.document.text, text)),
        checkup.report.script.steps.length,
      );
    }
    const step = stepIn(checkup, change.step);
    if (change.kind === 'extend' || change.kind === 'contract' || change.kind === 'conclude') {
      const end = chainEndAt(checkup, step);
      return finished(after(checkup, end.withLines([nextLine(checkup, end, change)])), end.nextId);
    }
    return finished(
      editStep(checkup, step, change),
      change.kind === 'remove' ? (step.parent ?? step).id : step.id,
    );
  });
}

function editStep(
  checkup: Checkup,
  step: Step,
  change: Extract<Edit, { kind: 'apply' | 'rewrite' | 'clear' | 'remove' | 'flip' | 'point' }>,
): Checkup {
  const { report, help } = checkup;
  const isLine = step.role === 'start' || step.role === 'ending';
  switch (change.kind) {
    case 'apply': {
      if (isLine || !/^[^\s{};"]+( at [\w.]+|(, ?[^\s{};"]+)*)$/.test(change.rule))
        throw refusedAt(checkup, step, 'unknown-rule', 'That rule has no place here.');
      if (step.role === 'link' && step.by?.brace === undefined)
        return after(checkup, labelLink(step, change.rule));
      const names = freshNamesIn(report.language, change.names ?? '');
      if (!Array.isArray(names)) throw unreadable(change.names ?? '', names);
      return after(checkup, applyRule(report, step, change.rule, help, names));
    }
    case 'rewrite': {
      if (step.role === 'ending')
        throw refusedAt(checkup, step, 'syntax', 'An ending is `value`, `stuck` or `diverges`.');
      readTyped(
        checkup,
        change.judgment,
        step.role === 'link' ? { ...step, relation: step.parent?.relation } : step,
      );
      const rewritten = after(checkup, [{ ...step.span, text: typed(checkup, change.judgment) }]);
      const same = rewritten.report.script.steps[step.id];
      return same && help !== 'exam'
        ? after(rewritten, reopenGoals(rewritten.report, same, help))
        : rewritten;
    }
    case 'clear':
      return after(
        checkup,
        step.role === 'ending'
          ? removeStep(report, step)
          : step.role === 'start'
            ? new ChainEnd(report, step).emptied()
            : clearStep(report, step),
      );
    case 'remove':
      return after(
        checkup,
        step.role !== 'inference' && step.parent?.premises.length === 1
          ? new ChainEnd(report, step.parent).emptied()
          : removeStep(report, step),
      );
    case 'flip':
    case 'point': {
      const flipped = flipClaim(
        report,
        step,
        change.kind === 'point' ? positionIn(change.position) : undefined,
      );
      if (!flipped)
        throw refusedAt(
          checkup,
          step,
          'conclusion',
          'This is only for a judgment `A ~ B` or `A ≁ B` that is no premise of another.',
        );
      return after(checkup, flipped);
    }
  }
}

export function chainEndAt(checkup: Checkup, step: Step): ChainEnd {
  let root = step;
  while (root.parent) root = root.parent;
  if (root.role !== 'start')
    throw new ServiceError('bad-request', `Step ${step.id} is not part of a chain.`);
  return new ChainEnd(checkup.report, root);
}

function nextLine(
  checkup: Checkup,
  end: ChainEnd,
  change: Extract<Edit, { kind: 'extend' | 'contract' | 'conclude' }>,
): string {
  const { language } = checkup.report;
  const isEquation = end.relation === language.grammar.builtIn.equation;
  switch (change.kind) {
    case 'extend': {
      const relation =
        symbolOf(end.relation) === change.relation
          ? end.relation
          : (relationsOf(language).find((one) => symbolOf(one) === change.relation) ??
            end.relation);
      readTyped(checkup, change.judgment, { role: 'link', relation: end.relation });
      return end.line(typed(checkup, change.judgment), change.rule, symbolOf(relation));
    }
    case 'contract': {
      if (checkup.help === 'exam')
        throw refusedAt(
          checkup,
          end.last,
          'exercise',
          'In an exam, the next line is yours to type.',
        );
      const line = end.contracted(positionIn(change.position), checkup.help);
      if (line) return line;
      const message = isEquation
        ? 'No clause applies there. Pick a substitution that has no other as its body.'
        : 'The rules take no step at that place.';
      throw refusedAt(checkup, end.last, 'not-a-redex', message);
    }
    case 'conclude':
      if (isEquation)
        throw refusedAt(
          checkup,
          end.last,
          'ending',
          'A chain of equations ends when no substitution is left.',
        );
      return change.ending;
  }
}
