import type { ReactNode } from 'react';
import type { LanguageView } from '../../shared/language.ts';
import { Typeset } from '../math/Typeset.tsx';

interface Props {
  readonly language: LanguageView | null;
  /** Null once the student is writing. */
  readonly onAccept: (() => void) | null;
}

/** What stands in the place of a tree until there is one. */
export function Invitation({ language, onAccept }: Props): ReactNode {
  return (
    <div className="invitation">
      <div className="forms">
        {language?.judgments.map((form) => (
          <Typeset key={form.text} formula={form} />
        ))}
      </div>
      <p>
        Every derivation starts from a judgment. Write <code>?</code> for a result that you don’t
        know yet.
      </p>
      {onAccept && (
        <button className="primary" onClick={onAccept}>
          Write a judgment
        </button>
      )}
    </div>
  );
}
