// An LR(0) automaton whose states are made as the input first needs them, so that loading a
// language costs almost nothing. Precedence lives in the transitions: a finished phrase moves only
// the items that its edges suit. Where two actions remain, the parser tries both.
import { rootOf } from '../term/sort.ts';
import type { Sort } from '../term/term.ts';
import type { TokenClass } from './lexicon.ts';
import { Lookahead } from './lookahead.ts';
import {
  CLOSED,
  INCLUDED,
  leastOnLeft,
  leastOnRight,
  opensLeft,
  opensRight,
  takesBrackets,
} from './precedence.ts';
import { END, type Production } from './production.ts';

/** What a phrase shows to its neighbours. Interned, so that it can label a transition. */
export interface Edges {
  readonly sort: Sort;
  readonly left: number;
  readonly right: number;
  /** The other sorts whose terms run on to its right end, as a term does in a `match`. */
  readonly trailing: readonly Sort[];
  readonly signed: boolean;
}

export interface Item {
  readonly id: number;
  readonly production: Production;
  readonly dot: number;
}

export interface State {
  /** The items that have read something. The rest of `items` are predictions. */
  readonly kernel: readonly Item[];
  readonly items: readonly Item[];
  readonly actions: (Actions | undefined)[];
  readonly after: Map<Edges, State | undefined>;
}

export interface Actions {
  readonly shift: State | undefined;
  readonly reductions: readonly Production[];
}

export class Automaton {
  readonly start: State;
  private readonly bySort = new Map<Sort, Production[]>();
  private readonly firstItems = new Map<Production, number>();
  private readonly states = new Map<string, State>();
  private readonly edges = new Map<Sort, Map<number | string, Edges>>();
  private readonly lookahead: Lookahead;

  /** `goal` derives the sort to be read, and then `END`. */
  constructor(productions: readonly Production[], goal: Omit<Production, 'symbols'>, sort: Sort) {
    const whole = { ...goal, symbols: [rootOf(sort), END] };
    let items = 0;
    for (const production of [whole, ...productions]) {
      this.bySort.set(production.sort, [...(this.bySort.get(production.sort) ?? []), production]);
      this.firstItems.set(production, items);
      items += production.symbols.length + 1;
    }
    this.lookahead = new Lookahead([whole, ...productions]);
    this.start = this.stateOf([this.item(whole, 0)]);
  }

  actions(state: State, token: TokenClass): Actions {
    return (state.actions[token.id] ??= {
      shift: this.advance(
        state,
        (next) => typeof next === 'string' && token.terminals.includes(next),
      ),
      reductions: state.items
        .filter(({ production, dot }) => dot === production.symbols.length)
        .map(({ production }) => production)
        .filter((production) => token.terminals.some((t) => this.lookahead.follows(production, t))),
    });
  }

  after(state: State, phrase: Edges): State | undefined {
    let target = state.after.get(phrase);
    if (!target && !state.after.has(phrase)) {
      target = this.advance(state, (next, item) => next === phrase.sort && suits(phrase, item));
      state.after.set(phrase, target);
    }
    return target;
  }

  /** The edges of a phrase, from those of its first and last pieces where these are phrases. */
  edgesOf(production: Production, first: Edges | undefined, last: Edges | undefined): Edges {
    const { sort, form, symbols } = production;
    let [left, right] = [CLOSED, CLOSED];
    let trailing = last?.trailing ?? [];
    if (form) {
      if (first && opensLeft(form)) left = Math.min(form.level, first.left);
      if (last && opensRight(form)) right = Math.min(form.level, last.right);
    } else if (first && symbols.length === 1) {
      if (first.left < CLOSED) left = INCLUDED;
      if (first.right < CLOSED) right = INCLUDED;
    }
    const crosses = form && last && last.sort !== sort && takesBrackets(last.sort);
    if (crosses && !trailing.includes(last.sort)) trailing = [...trailing, last.sort];
    const signed = production.signed ?? first?.signed ?? false;

    const levels = (left * 128 + right) * 2 + Number(signed);
    const key =
      trailing.length === 0 ? levels : `${levels} ${trailing.map((s) => s.name).join(' ')}`;
    let known = this.edges.get(sort);
    if (!known) this.edges.set(sort, (known = new Map<number | string, Edges>()));
    let edges = known.get(key);
    if (!edges) known.set(key, (edges = { sort, left, right, trailing, signed }));
    return edges;
  }

  private advance(
    state: State,
    takes: (next: Production['symbols'][number], item: Item) => boolean,
  ) {
    const kernel = state.items.flatMap((item) => {
      const next = item.production.symbols[item.dot];
      return next !== undefined && takes(next, item)
        ? this.item(item.production, item.dot + 1)
        : [];
    });
    return kernel.length > 0 ? this.stateOf(kernel) : undefined;
  }

  private item(production: Production, dot: number): Item {
    return { id: (this.firstItems.get(production) ?? 0) + dot, production, dot };
  }

  private stateOf(kernel: Item[]): State {
    const key = kernel
      .map(({ id }) => id)
      .sort((a, b) => a - b)
      .join();
    let state = this.states.get(key);
    if (!state) {
      state = {
        kernel,
        items: [...kernel, ...this.predict(kernel)],
        actions: [],
        after: new Map(),
      };
      this.states.set(key, state);
    }
    return state;
  }

  /** The productions that may start here. One that could never be used here is left out. */
  private predict(kernel: readonly Item[]): Item[] {
    const predicted = new Set<Production>();
    const seen = new Map<Sort, Set<number>>();
    const expect = (sort: Sort | string | undefined, least: number, afterTerm: boolean) => {
      if (typeof sort !== 'object') return;
      const key = least * 2 + Number(afterTerm);
      const keys = seen.get(sort) ?? new Set();
      if (keys.has(key)) return;
      seen.set(sort, keys.add(key));
      for (const production of this.bySort.get(sort) ?? []) {
        const { form, signed, symbols } = production;
        const operator = form && opensLeft(form);
        if ((signed && afterTerm) || (operator && form.level < least)) continue;
        predicted.add(production);
        expect(symbols[0], operator ? least : 0, afterTerm);
      }
    };
    for (const item of kernel) {
      expect(item.production.symbols[item.dot], leastLeftEdge(item), followsTerm(item));
    }
    return Array.from(predicted, (production) => this.item(production, 0));
  }
}

function leastLeftEdge({ production: { form, symbols }, dot }: Item): number {
  return form && dot === symbols.length - 1 && opensRight(form) ? leastOnRight(form) : 0;
}

function followsTerm({ production: { symbols }, dot }: Item): boolean {
  const [before, here] = [symbols[dot - 1], symbols[dot]];
  return typeof before === 'object' && before === here && takesBrackets(before);
}

function suits(phrase: Edges, item: Item): boolean {
  const { form, sort } = item.production;
  if (form && item.dot === 0 && opensLeft(form)) {
    return phrase.right >= leastOnLeft(form) && !phrase.trailing.includes(sort);
  }
  return phrase.left >= leastLeftEdge(item) && !(phrase.signed && followsTerm(item));
}
