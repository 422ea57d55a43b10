import { RotateCcw } from 'lucide-react';
import { useCallback, useLayoutEffect, useRef, type ReactNode } from 'react';
import type { Desk } from '../desk/desk.ts';
import type { QuestionSheet } from '../desk/sheet.ts';
import { useWork } from '../desk/useNote.ts';
import { Prose } from '../math/Prose.tsx';
import { Page } from '../window/Page.tsx';
import { Setback } from '../window/Setback.tsx';
import { useLanguage } from '../window/useLanguage.ts';
import { useReply } from '../window/useReply.ts';
import { kinds } from './kinds.tsx';
import { useMarking } from './useMarking.ts';
import { Verdict } from './Verdict.tsx';
import './question.css';

/** An exercise that is answered rather than proved. */
export function QuestionPage({ desk, sheet }: { desk: Desk; sheet: QuestionSheet }): ReactNode {
  const { service } = desk.host;
  const { key, question, exercise } = sheet;
  const id = exercise.language;
  const { value, failure } = useReply(
    useCallback(
      () => service.inspect({ language: id, text: question.term }),
      [service, id, question],
    ),
  );
  const term = value?.kind === 'read' ? value.terms[0] : undefined;
  const language = useLanguage(service, id, value);
  const marked = useMarking(service, id, question, useWork(desk, key), (work) =>
    desk.keep(key, work),
  );
  const { asks, Answer } = kinds[question.kind];
  const next = desk.exerciseAfter(sheet);

  // Tab then leads into the answer. A text field takes the focus for itself when it appears.
  const section = useRef<HTMLElement>(null);
  useLayoutEffect(() => section.current?.focus(), []);

  return (
    <Page
      title={exercise.title}
      language={language}
      opensSyntax={false}
      tools={
        <button disabled={marked.answer === ''} onClick={() => marked.onChange('')}>
          <RotateCcw /> Start over
        </button>
      }
      heading={
        <p className="prompt">
          <span className="goal">{asks}</span>
          <Prose text={exercise.prompt} />
        </p>
      }
    >
      <div className="page-body">
        <section className="question" aria-label="Question" ref={section} tabIndex={-1}>
          {term && <Answer {...marked} {...{ term, language }} />}
          <Setback
            message={
              value?.kind === 'refused' ? value.problem.message : (failure ?? marked.failure)
            }
          />
          {term && (
            <Verdict
              term={term}
              marking={marked.marking}
              onNext={next && (() => desk.show(next))}
            />
          )}
        </section>
      </div>
    </Page>
  );
}
