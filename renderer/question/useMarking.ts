import { useCallback, useEffect, useEffectEvent, useState } from 'react';
import type { Work } from '../../shared/library.ts';
import type { Service } from '../../shared/service.ts';
import type { Marking, Question } from '../../shared/terms.ts';
import { useReply } from '../window/useReply.ts';
import type { Answering } from './answering.ts';

export interface Marked extends Omit<Answering, 'term' | 'language'> {
  readonly failure: string | null;
}

/**
 * An answer is marked when the student asks, since half of one is always wrong. Work that was marked
 * before is marked again, so that a saved status is never taken on trust.
 */
export function useMarking(
  service: Service,
  language: string,
  { kind, term }: Question,
  work: Work,
  keep: (work: Work) => void,
): Marked {
  const [asked, setAsked] = useState(work.status === 'unfinished' ? null : { answer: work.text });
  const { value, failure, isCurrent } = useReply<Marking | null>(
    useCallback(
      async () => asked && service.mark({ language, question: { kind, term }, ...asked }),
      [service, language, kind, term, asked],
    ),
  );
  const marking = isCurrent && asked?.answer === work.text ? value : null;

  const record = useEffectEvent(({ status }: Marking) => keep({ text: work.text, status }));
  useEffect(() => {
    if (marking) record(marking);
  }, [marking]);

  return {
    answer: work.text,
    marking,
    failure,
    onChange(text) {
      setAsked(null);
      keep({ text, status: 'unfinished' });
    },
    onCheck(text) {
      if (text !== work.text) keep({ text, status: 'unfinished' });
      setAsked({ answer: text });
    },
  };
}
