import type { StepDetail } from '../../../shared/proof.ts';
import { adviceFor, instanceAt } from '../../engine/feedback/advice.ts';
import { knownValues } from '../../engine/feedback/values.ts';
import type { Examined } from '../../engine/proof/examine.ts';
import { flowIn } from '../../engine/proof/flow.ts';
import { fittingRuleNames, ruleNames } from '../../engine/proof/names.ts';
import type { Step } from '../../engine/proof/script.ts';
import type { Checkup } from './checkup.ts';
import { formulaOf } from './proof-view.ts';

export function detailOf({ report, help }: Checkup, step: Step): StepDetail {
  const { language, examined } = report;
  const { claim, rule } = examined[step.id] as Examined;
  const instance = instanceAt(report, step);
  const values = rule?.kind === 'schema' && instance ? knownValues(rule, instance) : [];
  const fillable = flowIn(report, help).has(step);
  return {
    rules: !claim
      ? []
      : help === 'guided'
        ? fittingRuleNames(language, claim)
        : ruleNames(language, claim.form),
    values: values.map(([metavariable, value]) => ({
      metavariable: formulaOf(language, metavariable),
      value: formulaOf(language, value),
    })),
    advice: fillable
      ? 'What goes in place of `?` is known by now, and can be filled in.'
      : (adviceFor(report, step) ?? null),
    fillable,
  };
}
