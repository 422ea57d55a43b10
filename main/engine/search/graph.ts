import type { Checked } from '../kernel/inference.ts';
import { isFinal, type Judgment, type Language } from '../language/language.ts';
import { equal } from '../term/compare.ts';
import { LimitError } from '../term/limit.ts';
import type { Compound, Term } from '../term/term.ts';
import { redexStep } from './redex.ts';
import { Search } from './search.ts';
import { sourceOf, stepBetween, targetOf } from './step.ts';

export interface Graph {
  /** `unexplored`: a step of it leads beyond the bound. */
  readonly nodes: { readonly term: Term; status: 'reducible' | 'value' | 'stuck' | 'unexplored' }[];
  readonly edges: { readonly from: number; readonly to: number; readonly rule: string }[];
}

const DEFAULT_MAX_NODES = 60;

/** Every step that a term can take. Steps with one result count as one. */
export function stepsFrom(language: Language, judgment: Judgment, claim: Compound): Checked[] {
  const search = new Search(language, { maxGoals: 200_000 });
  const steps = [...search.answers(search.start(judgment, claim))];
  if (search.doubt) throw new LimitError(search.doubt);
  return steps;
}

/** All that can be reached from a term, nearest first. Terms that the language takes for equal are one node. */
export function reductionGraph(
  language: Language,
  judgment: Judgment,
  first: Compound,
  maxNodes = DEFAULT_MAX_NODES,
): Graph {
  const graph: Graph = { nodes: [{ term: sourceOf(first), status: 'unexplored' }], edges: [] };
  const { nodes, edges } = graph;
  for (const [from, node] of nodes.entries()) {
    const steps = stepsFrom(language, judgment, stepBetween(first, node.term));
    node.status = steps.length > 0 ? 'reducible' : isFinal(judgment, node.term) ? 'value' : 'stuck';
    for (const step of steps) {
      const term = targetOf(step.conclusion);
      let to = nodes.findIndex((known) => equal(known.term, term, language.equality));
      if (to < 0 && nodes.length < maxNodes) to = nodes.push({ term, status: 'unexplored' }) - 1;
      if (to < 0) node.status = 'unexplored';
      else edges.push({ from, to, rule: redexStep(step).rule.name });
    }
  }
  return graph;
}
