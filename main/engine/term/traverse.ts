// Terms can nest deeper than the JavaScript stack goes, so every walk over one keeps its own stack.
import { compound, partOf } from './build.ts';
import { LIMITS, tooLarge } from './limit.ts';
import type { Compound, Path, Term } from './term.ts';

/** A recursive function from terms to terms, cut at the points where it would call itself. */
export interface Rewriter<Context> {
  /** The result for this term, or undefined to go into its parts. */
  visit(term: Term, context: Context): Term | undefined;
  /** May change a term before its parts are visited. */
  enter?(term: Compound, context: Context): Compound;
  within?(term: Compound, part: number, context: Context): Context;
  /** May change a term after its parts have been rewritten. */
  leave?(term: Compound, context: Context): Term;
}

interface Frame<Context> {
  readonly term: Compound;
  readonly context: Context;
  readonly outer: Frame<Context> | undefined;
  next: number;
  /** Copied when the first part changes, so that an unchanged term stays shared. */
  parts: Term[] | undefined;
}

export function rewrite<Context>(root: Term, start: Context, rewriter: Rewriter<Context>): Term {
  let frame: Frame<Context> | undefined;
  let term = root;
  let context = start;
  for (let visits = 0; visits < LIMITS.visits; visits++) {
    let result = rewriter.visit(term, context);
    if (!result && term.kind === 'compound') {
      const entered = rewriter.enter?.(term, context) ?? term;
      frame = { term: entered, context, outer: frame, next: 0, parts: undefined };
    } else result ??= term;

    for (;;) {
      if (!frame) return result ?? root;
      if (result) {
        if (result !== frame.term.parts[frame.next]) {
          (frame.parts ??= frame.term.parts.slice())[frame.next] = result;
        }
        frame.next++;
      }
      if (frame.next < frame.term.parts.length) break;
      const rebuilt = frame.parts ? compound(frame.term.form, frame.parts) : frame.term;
      result = rewriter.leave?.(rebuilt, frame.context) ?? rebuilt;
      frame = frame.outer;
    }
    term = partOf(frame.term, frame.next);
    context = rewriter.within
      ? rewriter.within(frame.term, frame.next, frame.context)
      : frame.context;
  }
  throw tooLarge();
}

/** A subterm, with the way back to the root. */
export interface Place {
  readonly term: Term;
  readonly outer: Place | undefined;
  /** Which part of the outer term it is. */
  readonly part: number;
}

interface Trail {
  readonly outer: Trail | undefined;
  readonly part: number;
}

export function pathOf(place: Trail): Path {
  const path: number[] = [];
  for (let at = place; at.outer; at = at.outer) path.push(at.part);
  return path.reverse();
}

/** The subterms in reading order, going only into those that `enter` allows. */
export function* places(root: Term, enter?: (term: Compound) => boolean): Generator<Place> {
  const pending: Place[] = [{ term: root, outer: undefined, part: 0 }];
  for (let visits = 0, place; (place = pending.pop()); visits++) {
    if (visits > LIMITS.visits) throw tooLarge();
    yield place;
    const { term } = place;
    if (term.kind !== 'compound' || enter?.(term) === false) continue;
    for (let part = term.parts.length - 1; part >= 0; part--) {
      pending.push({ term: partOf(term, part), outer: place, part });
    }
  }
}

export function subtermAt(root: Term, path: Path): Term | undefined {
  let term: Term | undefined = root;
  for (const part of path) term = term?.kind === 'compound' ? term.parts[part] : undefined;
  return term;
}

export function replaceAt(root: Term, path: Path, replacement: Term): Term {
  const spine: [Compound, number][] = [];
  let term = root;
  for (const part of path) {
    if (term.kind !== 'compound') throw new RangeError('The path leaves the term.');
    spine.push([term, part]);
    term = partOf(term, part);
  }
  return spine.reduceRight(
    (inner, [outer, part]): Term => compound(outer.form, outer.parts.with(part, inner)),
    replacement,
  );
}
