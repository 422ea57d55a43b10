import { memo, type ReactNode } from 'react';
import type { RuleView } from '../../shared/language.ts';
import { Typeset } from '../math/Typeset.tsx';

/** A rule as it stands in the lecture notes. */
export const RuleFigure = memo(function RuleFigure({ rule }: { rule: RuleView }): ReactNode {
  return (
    <span className="rule-figure">
      <span className="premises">
        {rule.premises.map((premise, index) => (
          <Typeset key={index} formula={premise} />
        ))}
      </span>
      <span className="bar" />
      <span className="side">
        <span className="rule-name">{rule.name}</span>
        {rule.conditions.map((condition, index) => (
          <Typeset key={index} formula={condition} />
        ))}
      </span>
      <span className="conclusion">
        <Typeset formula={rule.conclusion} />
      </span>
    </span>
  );
});

export function spoken({ name, premises, conclusion, conditions }: RuleView): string {
  const from = premises.length > 0 ? ` from ${premises.map(({ text }) => text).join(' and ')}` : '';
  const where = conditions.map(({ text }) => `, where ${text}`).join('');
  return `${name}: ${conclusion.text}${from}${where}`;
}
