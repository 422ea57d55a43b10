import type { ReactNode } from 'react';
import type { Answering } from './answering.ts';

export function CheckButton({ answer, onCheck }: Answering): ReactNode {
  return (
    <button className="primary" disabled={answer.trim() === ''} onClick={() => onCheck(answer)}>
      Check
    </button>
  );
}
