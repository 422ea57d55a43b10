// Why a link of a reduction sequence, or its ending, is wrong.
import { checkInference, type Checked } from '../kernel/inference.ts';
import type { SchemaFailure } from '../kernel/schema.ts';
import type { Language, Mistake } from '../language/language.ts';
import type { Fault } from '../proof/examine.ts';
import { ONE_STEP } from '../proof/links.ts';
import { redexStep } from '../proof/write.ts';
import { derive } from '../search/derive.ts';
import type { Goal } from '../search/goal.ts';
import { reduce } from '../search/reduce.ts';
import { sourceOf, stepBetween, targetOf } from '../search/step.ts';
import { fit } from '../kernel/schema.ts';
import { compare, differences, equal } from '../term/compare.ts';
import type { Compound, Path } from '../term/term.ts';
import { pathOf, places, replaceAt, subtermAt } from '../term/traverse.ts';
import { bracketing } from './bracketing.ts';
import { shown, within, type Diagnosis } from './diagnosis.ts';
import { describe } from './schema.ts';
import { explainStuck } from './stuck.ts';
import { remarkText } from './values.ts';

const LOOK_AHEAD = 200;

export function diagnoseLink(
  language: Language,
  claim: Compound,
  goal: Goal | undefined,
): Diagnosis {
  const target = claim.parts.length - 1;
  const steps = goal?.answers ?? [];
  const named = language.mistakes.map((mistake) => replay(language, mistake, claim)).find(Boolean);
  if (named) return named;
  const [first] = steps;
  if (!first)
    return {
      code: 'no-step',
      message: `${shown(language, sourceOf(claim))} takes no step at all.`,
    };
  if (equal(sourceOf(claim), targetOf(claim), language.equality))
    return { code: 'unchanged', message: 'This line is the same as the one before it.' };

  const taken = stepsBetween(language, claim);
  if (taken)
    return {
      code: 'many-steps',
      message: `The reduction does get here, but in ${taken} steps. Each line takes just one.`,
    };
  for (const step of steps.slice(0, 20)) {
    const explained =
      inRedex(language, step, claim) ??
      bracketing(language, targetOf(step.conclusion), targetOf(claim));
    if (explained) return within([target], explained);
  }
  const difference = compare(targetOf(first.conclusion), targetOf(claim), language.equality);
  const path = steps.length === 1 && typeof difference === 'object' ? difference.path : [];
  return {
    code: 'no-step',
    marks: [[target, ...path]],
    message: `No rule takes ${shown(language, sourceOf(claim))} to this in one step.`,
  };
}

/** Whether the link can be derived once a mistake is counted among the rules. */
function replay(language: Language, mistake: Mistake, claim: Compound): Diagnosis | undefined {
  const faulty = withMistake(language, mistake);
  const derived = derive(faulty, claim, { maxGoals: ONE_STEP.maxGoals / 10 });
  const all = new Set(derived.status === 'proved' ? [derived.derivation] : []);
  for (const { rule, conclusion, premises } of all) {
    const above = premises.filter((premise) => premise.kind === 'accepted');
    if (rule !== mistake.rule) {
      for (const premise of above) all.add(premise);
      continue;
    }
    const { instance } = fit(
      language,
      rule,
      { conclusion, premises: above.map((one) => one.conclusion) },
      rule.plans[0] ?? [],
    );
    return { code: mistake.code, message: remarkText(language, mistake, instance) };
  }
  return undefined;
}

const faultyLanguages = new WeakMap<Mistake, Language>();

/** A different language, so that nothing checked in it counts in the real one. */
function withMistake(language: Language, mistake: Mistake): Language {
  const { rule } = mistake;
  const judgments = Array.from(
    language.judgments,
    ([form, one]) =>
      [
        form,
        form === rule.conclusion.form ? { ...one, rules: [...one.rules, rule] } : { ...one },
      ] as const,
  );
  const faulty = faultyLanguages.get(mistake) ?? {
    ...language,
    judgments: new Map(judgments),
    rules: new Set([...language.rules, rule]),
  };
  faultyLanguages.set(mistake, faulty);
  return faulty;
}

function stepsBetween(language: Language, claim: Compound): number | undefined {
  const judgment = language.judgments.get(claim.form);
  const reached: boolean[] = [];
  const onStep = ({ conclusion }: Checked) =>
    reached.push(equal(targetOf(conclusion), targetOf(claim), language.equality));
  if (judgment) reduce(language, judgment, claim, { maxSteps: LOOK_AHEAD, onStep });
  return reached.indexOf(true) + 1 || undefined;
}

/** The student chose the right redex, and went wrong in contracting it. Marks are in the target. */
function inRedex(language: Language, step: Checked, claim: Compound): Diagnosis | undefined {
  const { rule, conclusion, premises } = redexStep(step);
  const [expected, written] = [targetOf(step.conclusion), targetOf(claim)];
  const [difference] = differences(expected, written, 'by-name', 1);
  const result = targetOf(conclusion);
  // The contractum is the result itself, or that part of it which is not the store.
  for (const { term: contractum, inner } of [
    { term: result, inner: [] as Path },
    ...(result.kind === 'compound'
      ? result.parts.map((term, part) => ({ term, inner: [part] }))
      : []),
  ]) {
    const path = [...places(expected)]
      .filter(({ term }) => term === contractum)
      .map(pathOf)
      .find((one) => one.every((part, at) => part === difference?.path[at]));
    const found = path && subtermAt(written, path);
    if (
      !path ||
      !found ||
      rule.kind !== 'schema' ||
      !equal(replaceAt(expected, path, found), written, language.equality)
    )
      continue;
    const attempt = stepBetween(conclusion, sourceOf(conclusion), replaceAt(result, inner, found));
    const finding = checkInference(language, rule, attempt, premises);
    if (finding.kind !== 'rejected' || !finding.instance) continue;
    const inference = {
      conclusion: attempt,
      premises: premises.map((one) => (one.kind === 'accepted' ? one.conclusion : one)),
    };
    const { marks = [], ...diagnosis } = describe({
      language,
      rule,
      inference,
      failure: finding.failure as SchemaFailure,
      instance: finding.instance,
    });
    return { ...diagnosis, marks: marks.map((mark) => [...path, ...mark.slice(1 + inner.length)]) };
  }
  return undefined;
}

export function diagnoseEnding(
  language: Language,
  next: Compound,
  { claimed, actual }: Extract<Fault, { kind: 'ending' }>,
): Diagnosis {
  const last = shown(language, sourceOf(next));
  const said = (message: string) => ({ code: 'ending', message });
  if (actual === 'reducible') {
    return said(
      claimed === 'diverges'
        ? 'To show that a reduction diverges, go on until an earlier line comes round again.'
        : `${last} can still take a step.`,
    );
  }
  if (actual === 'value') return said(`The reduction has ended well: ${last} is a value.`);
  const derived = derive(language, next, ONE_STEP);
  const why =
    derived.status === 'none' && derived.goal
      ? explainStuck(language, derived.goal).message.replace(/^It gets stuck at .*?`\. /, '')
      : '';
  return said(`${last} takes no step, and it is not a value either. ${why}`.trim());
}
