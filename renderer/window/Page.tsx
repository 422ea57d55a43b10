import { BookOpen } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { LanguageView } from '../../shared/language.ts';
import { Syntax } from '../rules/Syntax.tsx';
import './page.css';

interface Props {
  readonly title: string;
  readonly language: LanguageView | null;
  /** Whether the grammar is open beside it at first. */
  readonly opensSyntax: boolean;
  readonly tools: ReactNode;
  readonly heading: ReactNode;
  readonly children: ReactNode;
}

/** A sheet that is no proof. It needs no rules, so it has their column too unless it is asked for. */
export function Page({ title, language, opensSyntax, tools, heading, children }: Props): ReactNode {
  const [showsSyntax, setShowsSyntax] = useState(opensSyntax);
  return (
    <>
      <main className="page" data-wide={!showsSyntax}>
        <header className="heading">
          <h1>{title}</h1>
          <div className="tools">
            {tools}
            <button
              className="syntax-toggle"
              aria-expanded={showsSyntax}
              onClick={() => setShowsSyntax(!showsSyntax)}
            >
              <BookOpen /> Syntax
            </button>
          </div>
          {heading}
        </header>
        {children}
      </main>
      {showsSyntax && (
        <aside className="reference syntax-only" aria-label="Language">
          <header>
            <span className="language-title">{language?.title}</span>
          </header>
          {language && <Syntax language={language} />}
        </aside>
      )}
    </>
  );
}
