// The run of a generalised LR parser. It follows every reading that the grammar allows, each on a
// stack of its own. Ordinary input keeps one stack alive, and takes linear time.
import { compare } from '../term/compare.ts';
import type { Term } from '../term/term.ts';
import type { Automaton, Edges, State } from './automaton.ts';
import type { Token, TokenClass } from './lexicon.ts';
import {
  isSymbol,
  Malformed,
  type Metavariables,
  type Production,
  type Value,
} from './production.ts';

/** A token or a finished phrase, on top of all that was read before it. */
export interface Frame {
  readonly state: State;
  readonly below: Frame | undefined;
  readonly depth: number;
  readonly start: number;
  readonly end: number;
  readonly value: Value;
  readonly edges: Edges | undefined;
  /** The frames of the values that `value` was built from. */
  readonly children: readonly Frame[];
  readonly cost: number;
  /** Set if the same text has another reading that is just as good. */
  readonly rival: Rival | undefined;
}

export interface Rival {
  readonly start: number;
  readonly end: number;
}

const NO_CHILDREN: readonly Frame[] = [];

/** More readings than this at once, and the grammar is too ambiguous to be what was meant. */
const MOST_READINGS = 200;

/** What one token may finish, for each frame of the stacks. Empty phrases could go on for ever. */
const PHRASES_A_FRAME = 50;

export class Stacks {
  /** The last phrase that was refused for its content. */
  malformed: { message: string; start: number; end: number } | undefined;

  constructor(
    private readonly automaton: Automaton,
    private readonly metavariables: Metavariables = new Map(),
    public frames: readonly Frame[] = [bottomOf(automaton)],
  ) {}

  /** Reads a token. If no reading can take it, nothing changes and the answer is false. */
  shift(token: Token, value: Value): boolean {
    this.malformed = undefined;
    const ready = this.readyFor(token.class);
    if (ready.length === 0) return false;
    this.frames = ready.map((below) => ({
      state: this.automaton.actions(below.state, token.class).shift ?? below.state,
      below,
      depth: below.depth + 1,
      start: token.start,
      end: token.end,
      value,
      edges: undefined,
      children: NO_CHILDREN,
      cost: below.cost,
      rival: below.rival,
    }));
    return true;
  }

  /** After the end has been read: the phrase of the cheapest reading. */
  best(): Frame {
    const [first, ...others] = this.frames
      .map((end) => end.below ?? end)
      .sort((a, b) => a.cost - b.cost) as [Frame, ...Frame[]];
    const rivals = others
      .filter(({ cost }) => cost === first.cost)
      .map((other) => other.rival ?? disagreement(first, other));
    return { ...first, rival: first.rival ?? rivals.find(Boolean) };
  }

  /** The stacks that can take a token, once they have finished the phrases that it ends. */
  readyFor(token: TokenClass): Frame[] {
    const ready: Frame[] = [];
    const pending = [...this.frames];
    let budget = 0;
    for (const { depth } of pending) budget += (depth + 100) * PHRASES_A_FRAME;
    for (let frame; (frame = pending.pop());) {
      const { shift, reductions } = this.automaton.actions(frame.state, token);
      if (shift) merge(frame, ready);
      for (const production of reductions) {
        const reduced = this.reduce(frame, production);
        if (reduced) pending.push(reduced);
      }
      if (ready.length > MOST_READINGS || --budget < 0) {
        this.malformed = {
          message: 'This can be read in too many ways. Add brackets.',
          start: 0,
          end: frame.end,
        };
        return [];
      }
    }
    return ready;
  }

  private reduce(top: Frame, production: Production): Frame | undefined {
    const { symbols } = production;
    const children: Frame[] = [];
    let [first, below] = [top, top];
    for (let index = symbols.length - 1; index >= 0; index--) {
      const symbol = symbols[index];
      if (typeof symbol !== 'string' || !isSymbol(symbol)) children.push(below);
      first = below;
      below = below.below ?? below;
    }
    const empty = symbols.length === 0;
    const edges = this.automaton.edgesOf(
      production,
      empty ? undefined : first.edges,
      empty ? undefined : top.edges,
    );
    const state = this.automaton.after(below.state, edges);
    if (!state) return undefined;

    const [start, end] = [empty ? top.end : first.start, top.end];
    try {
      const value = production.build(children.reverse().map(valueOf), this.metavariables);
      const cost = top.cost + (production.cost ?? 0);
      return {
        state,
        below,
        depth: below.depth + 1,
        start,
        end,
        value,
        edges,
        children,
        cost,
        rival: top.rival,
      };
    } catch (error) {
      if (!(error instanceof Malformed)) throw error;
      this.malformed = { message: error.message, start, end };
      return undefined;
    }
  }
}

const bottomOf = ({ start: state }: Automaton): Frame => ({
  state,
  below: undefined,
  depth: 0,
  start: 0,
  end: 0,
  value: '',
  edges: undefined,
  children: NO_CHILDREN,
  cost: 0,
  rival: undefined,
});

const valueOf = (frame: Frame) => frame.value;

/** Two stacks with the same states have the same future, so one of them is enough. */
function merge(frame: Frame, ready: Frame[]): void {
  const twin = ready.findIndex((other) => sameStates(frame, other));
  const other = ready[twin];
  if (!other) ready.push(frame);
  else if (frame.cost < other.cost) ready[twin] = frame;
  else if (frame.cost === other.cost && !other.rival) {
    ready[twin] = { ...other, rival: frame.rival ?? disagreement(frame, other) };
  }
}

function sameStates(left: Frame | undefined, right: Frame | undefined): boolean {
  for (; left !== right; left = left.below, right = right.below) {
    if (!left || left.state !== right?.state || left.depth !== right.depth) return false;
  }
  return true;
}

function disagreement(top: Frame, other: Frame): Rival | undefined {
  let rival: Rival | undefined;
  let [left, right]: (Frame | undefined)[] = [top, other];
  for (; left && right && left !== right; left = left.below, right = right.below) {
    if (!sameValue(left.value, right.value))
      rival = { start: left.start, end: rival?.end ?? left.end };
  }
  return rival;
}

function sameValue(left: Value | undefined, right: Value | undefined): boolean {
  while (typeof left === 'object' && typeof right === 'object' && left !== right) {
    if (left.kind === 'abbreviation' || right.kind === 'abbreviation') return false;
    if (left.kind !== 'items' && right.kind !== 'items') return sameReading(left, right);
    if (left.kind !== 'items' || right.kind !== 'items' || !sameReading(left.last, right.last))
      return false;
    [left, right] = [left.earlier, right.earlier];
  }
  return left === right;
}

/** Unlike equality of terms, this takes a hole for itself. */
function sameReading(left: Term, right: Term): boolean {
  return left.hash === right.hash && typeof compare(left, right, 'by-name') === 'string';
}
