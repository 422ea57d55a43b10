import { rootOf } from '../term/sort.ts';
import type { Form, Sort } from '../term/term.ts';
import { absorbed, leastOnLeft, opensLeft, opensRight } from './precedence.ts';
import type { Production, Terminal } from './production.ts';

/**
 * Which tokens can come after a production. Knowing that `+` can't follow a finished `λx. t` keeps
 * the parser from closing every open binder at each token to find out, and so keeps it linear.
 */
export class Lookahead {
  private readonly nullable = new Set<Sort>();
  private readonly first = new Map<Sort, Set<Terminal>>();
  private readonly following = new Map<Production, Set<Terminal>>();

  constructor(private readonly productions: readonly Production[]) {
    for (let grown = true; grown;) {
      grown = false;
      for (const { sort, symbols } of productions) {
        const first = this.first.get(sort) ?? new Set();
        const before = first.size + this.nullable.size;
        this.first.set(sort, first);
        if (this.addFirst(symbols, 0, first)) this.nullable.add(sort);
        grown ||= first.size + this.nullable.size > before;
      }
    }
  }

  follows(production: Production, terminal: Terminal): boolean {
    let known = this.following.get(production);
    if (!known) this.following.set(production, (known = this.after(production)));
    return known.has(terminal);
  }

  private after({ sort, form }: Production): Set<Terminal> {
    const terminals = new Set<Terminal>();
    const ended = new Set([sort]);
    for (const inner of ended) {
      for (const outer of this.productions) {
        outer.symbols.forEach((symbol, index) => {
          if (symbol !== inner || (index === 0 && refuses(outer.form, form))) return;
          if (this.addFirst(outer.symbols, index + 1, terminals)) ended.add(outer.sort);
        });
      }
    }
    for (const symbol of form ? absorbed(form) : []) terminals.delete(symbol);
    return terminals;
  }

  /** Adds what can start `symbols` from an index on, and tells whether they can all be empty. */
  private addFirst(
    symbols: Production['symbols'],
    from: number,
    terminals: Set<Terminal>,
  ): boolean {
    for (const symbol of symbols.slice(from)) {
      if (typeof symbol === 'string') terminals.add(symbol);
      else for (const terminal of this.first.get(symbol) ?? []) terminals.add(terminal);
      if (typeof symbol === 'string' || !this.nullable.has(symbol)) return false;
    }
    return true;
  }
}

/** Whether an operator's left operand can never end in a term of this form. */
function refuses(operator: Form | undefined, form: Form | undefined): boolean {
  const last = form?.pieces.at(-1);
  if (!operator || !form || !opensLeft(operator) || last?.kind !== 'slot') return false;
  if (rootOf(last.sort) !== operator.sort) return false;
  return !opensRight(form) || form.level < leastOnLeft(operator);
}
