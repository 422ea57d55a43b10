// A small step has what it starts from, and what it leads to, as its last two parts.
import { compound, HOLE, partOf } from '../term/build.ts';
import type { Compound, Term } from '../term/term.ts';

export const sourceOf = (step: Compound): Term => partOf(step, step.parts.length - 2);
export const targetOf = (step: Compound): Term => partOf(step, step.parts.length - 1);

/** A step like this one, between other terms. */
export const stepBetween = (like: Compound, source: Term, target: Term = HOLE): Compound =>
  compound(like.form, like.parts.toSpliced(-2, 2, source, target));
