// Partial credit is measured against a model answer, never by counting a student's own steps, so
// that no padding can raise it.
import type { Language } from '../language/language.ts';
import type { Report } from '../proof/check.ts';
import { inputsOf } from '../proof/expect.ts';
import type { Step } from '../proof/script.ts';
import { compare } from '../term/compare.ts';
import type { Compound } from '../term/term.ts';

export interface Tree {
  readonly report: Report;
  readonly root: Step;
}

/** The steps that a proof rests on, those of the lemmas that it cites included. Each comes once. */
export function stepsOf({ root }: Tree): Step[] {
  const steps = new Set([root]);
  for (const { premises, cites } of steps)
    for (const above of cites ? [cites, ...premises] : premises) steps.add(above);
  return [...steps];
}

/** The step that does the work: for one that rightly cites a lemma, that lemma's root. */
function behind({ report }: Tree, step: Step): Step {
  while (step.cites && report.examined[step.id]?.verdict !== 'rejected') step = step.cites;
  return step;
}

/** The steps of `model` that `work` has right: in the same place, by the same rule, about the same thing. */
export function stepsInCommon(model: Tree, work: Tree): Set<Step> {
  const common = new Set<Step>();
  // Lemmas that cite each other can stand for an exponentially large tree, so no pair is met twice.
  const met = new Set<string>();
  const pairs = [[model.root, work.root] as const];
  for (const pair of pairs) {
    const [wanted, written] = [behind(model, pair[0]), behind(work, pair[1])];
    if (met.has(`${wanted.id} ${written.id}`)) continue;
    met.add(`${wanted.id} ${written.id}`);
    const [ours, theirs] = [model.report.examined[wanted.id], work.report.examined[written.id]];
    if (
      !ours?.claim ||
      !theirs?.claim ||
      !sameGoal(model.report.language, ours.claim, theirs.claim)
    )
      continue;
    if (ours.rule && ours.rule.name === theirs.rule?.name && theirs.verdict === 'accepted')
      common.add(wanted);
    wanted.premises.forEach(
      (premise, at) => written.premises[at] && pairs.push([premise, written.premises[at]]),
    );
  }
  return common;
}

function sameGoal(language: Language, left: Compound, right: Compound): boolean {
  // The goals of an α proof depend on the fresh names that were chosen below them.
  if (!language.judgments.has(left.form)) return left.hash === right.hash;
  return (
    typeof compare(inputsOf(language, left), inputsOf(language, right), language.equality) ===
    'string'
  );
}

/** The share of the model's inferences, beyond those that were given, that the work has right. */
export function treeCredit(model: Tree, work: Tree, given?: Tree): number {
  const free = given ? stepsInCommon(model, given) : new Set<Step>();
  const earned = [...stepsInCommon(model, work)].filter((step) => !free.has(step));
  const inferences = stepsOf(model).filter(({ cites }) => !cites).length;
  return earned.length / Math.max(1, inferences - free.size);
}

/**
 * The share of the way that a chain has come before its first line that is not accepted.
 * `remaining` tells how many steps the tool would still take from a line. The ending counts as one.
 */
export function chainCredit({ report, root }: Tree, remaining: (line: Step) => number): number {
  const faulty = root.premises.findIndex(({ id }) => !report.examined[id]?.proved);
  const last = root.premises
    .slice(0, faulty < 0 ? undefined : faulty)
    .findLast(({ role }) => role === 'link');
  const whole = remaining(root);
  return last ? Math.max(0, whole - remaining(last)) / (whole + 1) : 0;
}
