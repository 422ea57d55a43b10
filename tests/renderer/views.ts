import type { ProofView, StepDetail, StepView, Verdict } from '../../shared/proof.ts';

export interface Sketch {
  readonly parent: number | null;
  readonly text?: string;
  readonly verdict?: Verdict;
}

/** The view of a proof whose steps are given in the order of the text. */
export function viewOf(sketches: readonly Sketch[]): ProofView {
  const premises = sketches.map((): number[] => []);
  sketches.forEach(({ parent }, id) => premises[parent ?? -1]?.push(id));
  const steps = sketches.map(({ parent, text = '', verdict = 'open' }, id): StepView => ({
    role: 'inference',
    relation: null,
    form: null,
    parent,
    premises: premises[id]!,
    judgment: { text, tex: text },
    span: { start: 10 * id, end: 10 * id + 5 },
    rule: verdict === 'open' ? null : 'rule',
    conditions: [],
    verdict,
    proved: verdict === 'accepted' && premises[id]!.length === 0,
  }));
  return {
    language: 'tfl',
    status: steps.every(({ verdict }) => verdict === 'accepted') ? 'proved' : 'unfinished',
    steps,
    roots: sketches.flatMap(({ parent }, id) => (parent === null ? [id] : [])),
    problems: [],
  };
}

export function advising(advice: string): StepDetail {
  return { rules: [], values: [], advice, fillable: false, tables: [], freshNames: 0 };
}

export function shaped(...parents: (number | null)[]): ProofView {
  return viewOf(parents.map((parent, id) => ({ parent, text: `step ${id}` })));
}
