import type { ProofView } from '../../shared/proof.ts';

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

/** How a proof stands, in a few words. */
export function summary({ status, steps, problems }: ProofView): string {
  if (status === 'proved') return 'Proved';
  if (problems.length > 0) return counted(problems.length, 'problem');
  const count = (verdict: string) => steps.filter((step) => step.verdict === verdict).length;
  if (count('open') > 0) return counted(count('open'), 'open goal');
  if (count('waiting') > 0) return `${counted(count('waiting'), 'step')} waiting`;
  return steps.length === 0 ? 'Nothing to prove yet' : 'Unfinished';
}
