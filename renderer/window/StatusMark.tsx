import { Circle, CircleCheck, CircleDot, CircleX } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Status } from '../../shared/proof.ts';

const icons = { proved: CircleCheck, unfinished: CircleDot, wrong: CircleX, unreadable: CircleX };

/** A shape for each status, and an empty ring for none. */
export function StatusMark({ status }: { status: Status | null }): ReactNode {
  const Icon = status ? icons[status] : Circle;
  return <Icon className="status-mark" data-status={status} />;
}
