import type { Edit } from '../../shared/edits.ts';
import type { StepId } from '../../shared/proof.ts';
import type { Input } from './input.ts';
import type { Job } from './requests.ts';

/** The inputs that go straight to the engine, with no draft. */
export const ORDERS = [
  'apply',
  'clear',
  'remove',
  'fill',
  'add',
  'flip',
  'differ',
  'contract',
  'conclude',
  'arrow',
  'derive',
] as const;

type Order = Extract<Input, { type: (typeof ORDERS)[number] }>;

export function jobFor(step: StepId, order: Order): Job {
  return order.type === 'derive'
    ? { kind: 'solve', step }
    : { kind: 'edit', edit: editFor(step, order) };
}

function editFor(step: StepId, order: Exclude<Order, { type: 'derive' }>): Edit {
  switch (order.type) {
    case 'apply':
      return { kind: 'apply', step, rule: order.rule };
    case 'clear':
    case 'remove':
    case 'flip':
      return { kind: order.type, step };
    case 'fill':
      return { kind: 'fill' };
    case 'add':
      return { kind: 'add', judgment: order.judgment };
    case 'differ':
      return { kind: 'point', step, position: order.position };
    case 'contract':
      return { kind: 'contract', step, position: order.position };
    case 'conclude':
      return { kind: 'conclude', step, ending: order.ending };
    case 'arrow':
      return { kind: 'extend', step, judgment: '?', relation: order.relation };
  }
}
