import { memo, type MouseEvent, type ReactNode } from 'react';
import type { Formula } from '../../shared/language.ts';
import { abridged, toHtml } from './katex.ts';
import './math.css';

export const Typeset = memo(function Typeset({ formula }: { formula: Formula }): ReactNode {
  const html = toHtml(formula);
  if (html === null) return <span className="formula untypeset">{abridged(formula)}</span>;
  return (
    <span
      className="formula"
      role="math"
      aria-label={formula.text}
      onMouseOver={(event) => lightUp(event, variableUnder(event))}
      onMouseLeave={(event) => lightUp(event, null)}
      dangerouslySetInnerHTML={{ __html: html }}
    />
  );
});

function variableUnder({ target }: MouseEvent): string | null {
  const occurrence = target instanceof Element ? target.closest('[data-variable]') : null;
  return occurrence?.getAttribute('data-variable') ?? null;
}

function lightUp({ currentTarget }: MouseEvent, variable: string | null): void {
  for (const occurrence of currentTarget.querySelectorAll('[data-variable]')) {
    occurrence.classList.toggle('lit', occurrence.getAttribute('data-variable') === variable);
  }
}
