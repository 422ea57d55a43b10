import { Choices } from '../kernel/choices.ts';
import { isMember } from '../kernel/conditions.ts';
import { checkInference, type Checked } from '../kernel/inference.ts';
import { Instance } from '../kernel/instance.ts';
import { buildRepeat, matchRepeat } from '../kernel/lists.ts';
import { Variants } from '../kernel/variants.ts';
import { isFinal, type Judgment, type Language, type Rule } from '../language/language.ts';
import { compound, HOLE, name, partOf, withParts } from '../term/build.ts';
import { compare, equal } from '../term/compare.ts';
import { freshName } from '../term/fresh.ts';
import { mayFit, repeatedItem } from '../term/shape.ts';
import type { Compound, NameSort, Term } from '../term/term.ts';
import type { Move, Program } from './moves.ts';

/** A move that branches brings choices of its own. */
const NO_CHOICES = new Choices();

/** Shared by every goal, so nothing is ever added to it. */
const NONE: never[] = [];

/** An array that is pushed to takes room for seventeen items, and a search keeps many that have one. */
const appended = <Item>(items: readonly Item[], item: Item): Item[] =>
  items.length === 0 ? [item] : items.toSpliced(items.length, 0, item);

/** What a goal needs from the search that it is part of. */
export interface Surroundings {
  readonly language: Language;
  goal(judgment: Judgment, question: Compound): Goal;
  /** Told when a rule is passed over that might have given an answer. */
  guessed(rule: Rule): void;
}

/** A point to come back to: a subgoal with more answers, or a match with more ways to succeed. */
interface Fork {
  readonly move: number;
  /** Which of the move's subgoals. */
  readonly item: number;
  readonly subgoals: readonly Goal[];
  readonly choices: Choices | undefined;
  /** The answer in use. */
  answer: number;
}

/** How far the most successful attempt got, for a goal that has no answer. */
export interface Setback {
  readonly rule: Rule;
  readonly move: Move;
  readonly progress: number;
  /** The subgoal that had no answer, or the answers that were not what the rule needs. */
  readonly subgoal: Goal | undefined;
  readonly premises: readonly Checked[];
}

/**
 * A judgment with holes for its outputs, and the answers found for it so far. It is a coroutine
 * written out by hand: `resume` works until it needs more from a subgoal, and returns that subgoal
 * instead of calling it, so the depth of a derivation never touches the JavaScript stack.
 */
export class Goal {
  answers: readonly Checked[] = NONE;
  finished = false;
  setback: Setback | undefined;
  /** It is on the search's stack, waiting for a subgoal. */
  active = false;
  /** A goal above it asked for an answer that it did not have yet. */
  circular = false;
  /** The next active goal in the same bucket of the search's table. */
  twin: Goal | undefined;
  /** The goal that waits for it, and how many answers it had when that one asked. */
  caller: Goal | undefined;
  had = 0;

  private program = -1;
  private instance: Instance | undefined;
  private forks: Fork[] = [];
  private move = 0;
  /** Rules that start alike, such as the two for `if`, share the work on their common premises. */
  private asked: readonly Goal[] = NONE;
  /** The subgoal that has just turned out to have no answer at all. */
  private barren: Goal | undefined;

  constructor(
    readonly judgment: Judgment,
    readonly question: Compound,
    private readonly programs: readonly Program[],
    private readonly surroundings: Surroundings,
  ) {}

  /** The subgoal that must have another answer, or be finished, before this goal can go on. */
  resume(): Goal | undefined {
    for (;;) {
      const program = this.programs[this.program];
      const { instance } = this;
      if (!program || !instance) {
        if (!this.startNextRule()) return undefined;
        continue;
      }
      const move = program.moves[this.move];
      const outcome = move ? this.make(move, program, instance) : this.conclude(program, instance);
      if (outcome instanceof Goal) return outcome;
      if (outcome) this.move++;
      else this.backtrack(program);
    }
  }

  private isAboutValue(): boolean {
    const source = this.question.parts.at(-2);
    return source !== undefined && isFinal(this.judgment, source);
  }

  private startNextRule(): boolean {
    let rule: Rule | undefined;
    do rule = this.programs[++this.program]?.rule;
    while (rule && !this.mayApply(rule));
    this.move = 0;
    if (rule) {
      this.instance = new Instance(this.surroundings.language, NO_CHOICES);
      this.instance.variants = Variants.of(rule, this.question);
    } else this.asked = this.forks = NONE;
    this.finished = !rule;
    return !this.finished;
  }

  private mayApply({ conclusion }: Rule): boolean {
    for (const part of this.judgment.inputs) {
      if (!mayFit(partOf(conclusion, part), partOf(this.question, part))) return false;
    }
    return true;
  }

  private backtrack({ rule, moves }: Program): void {
    const move = moves[this.move];
    const further = move && move.kind !== 'input' && this.move > (this.setback?.progress ?? 0);
    // A value takes no step, and that is never why the term around it is stuck.
    if (further && this.answers.length === 0 && !this.barren?.isAboutValue()) {
      this.setback = {
        rule,
        move,
        progress: this.move,
        subgoal: this.barren,
        premises: this.premises(moves),
      };
    }
    this.barren = undefined;
    for (let fork; (fork = this.forks.at(-1)); this.forks.pop()) {
      if (fork.choices && !fork.choices.advance()) continue;
      fork.answer++;
      this.move = fork.move;
      return;
    }
    this.instance = undefined;
  }

  private make(move: Move, { rule, moves }: Program, instance: Instance): boolean | Goal {
    if (move.kind === 'derive')
      return this.derive(rule.premises[move.premise] as Compound, move.judgment, instance);
    for (const index of move.binds) instance.values[index] = undefined;
    if (move.branches) {
      const again = this.forks.at(-1)?.move === this.move ? this.forks.at(-1)?.choices : undefined;
      instance.choices = again ?? new Choices();
      if (!again)
        this.forks.push({
          move: this.move,
          item: 0,
          subgoals: [],
          choices: instance.choices,
          answer: 0,
        });
    }
    switch (move.kind) {
      case 'input':
        return instance.match(partOf(rule.conclusion, move.part), partOf(this.question, move.part));
      case 'condition':
        return instance.check(move);
      case 'receive': {
        const pattern = rule.premises[move.premise] as Compound;
        const found = this.premises(moves, move.premise).map(({ conclusion }) => conclusion);
        if (repeatedItem(pattern)) return matchRepeat(instance, pattern, found, 0);
        return move.judgment.outputs.every((part) =>
          instance.match(partOf(pattern, part), partOf(found[0] as Compound, part)),
        );
      }
      case 'fresh': {
        const sets = move.avoiding.flatMap((set) => instance.build(set) ?? []);
        const taken = (candidate: Term) => sets.some((set) => isMember(candidate, set));
        const first = name(move.name.sort as NameSort, move.name.text);
        instance.values[move.name.index] = taken(first) ? freshName(first, taken) : first;
        return true;
      }
    }
  }

  /** True once every subgoal of the premise has an answer in use. */
  private derive(pattern: Compound, judgment: Judgment, instance: Instance): boolean | Goal {
    let fork = this.forks.at(-1);
    if (fork?.move !== this.move) {
      const subgoals = questionsFor(pattern, judgment, instance)?.map((question) =>
        this.ask(judgment, question),
      );
      if (!subgoals?.length) return subgoals !== undefined;
      this.forks.push(
        (fork = { move: this.move, item: 0, subgoals, choices: undefined, answer: 0 }),
      );
    }
    for (;;) {
      const subgoal = fork.subgoals[fork.item] as Goal;
      if (fork.answer >= subgoal.answers.length) {
        if (!subgoal.finished && !subgoal.active) return subgoal;
        subgoal.circular ||= subgoal.active;
        if (subgoal.answers.length === 0) this.barren = subgoal;
        this.forks.pop();
        return false;
      }
      if (fork.item === fork.subgoals.length - 1) return true;
      this.forks.push((fork = { ...fork, item: fork.item + 1, answer: 0 }));
    }
  }

  private ask(judgment: Judgment, question: Compound): Goal {
    for (const known of this.asked) {
      if (sameQuestion(known.question, question, 'by-name')) return known;
    }
    const goal = this.surroundings.goal(judgment, question);
    this.asked = appended(this.asked, goal);
    return goal;
  }

  /** The answers in use, in the order of the rule's premises, or those for one of its premises. */
  private premises(moves: readonly Move[], only?: number): Checked[] {
    if (this.forks.length === 0) return NONE;
    const found: Checked[] = [];
    let [latest, ordered] = [0, true];
    for (const { move: at, subgoals, item, answer } of this.forks) {
      const move = moves[at];
      const checked = subgoals[item]?.answers[answer];
      if (!checked || move?.kind !== 'derive' || (only ?? move.premise) !== move.premise) continue;
      ordered &&= move.premise >= latest;
      latest = move.premise;
      found.push(checked);
    }
    // A copy is no longer than its items, which matters for what a derivation keeps.
    if (ordered) return found.slice();
    const indices = moves.flatMap((move) => (move.kind === 'derive' ? move.premise : []));
    return indices.sort((a, b) => a - b).flatMap((premise) => this.premises(moves, premise));
  }

  /** Always false, since the way on from an answer is to look for another. */
  private conclude({ rule, moves, guesses }: Program, instance: Instance): false {
    const { language } = this.surroundings;
    if (guesses) {
      this.surroundings.guessed(rule);
      return false;
    }
    const parts = this.question.parts.slice();
    for (const part of this.judgment.outputs) {
      const value = instance.build(partOf(rule.conclusion, part));
      if (!value) return false;
      parts[part] = value;
    }
    const conclusion = compound(this.question.form, parts);
    if (this.answers.some((known) => equal(known.conclusion, conclusion, language.equality)))
      return false;
    const finding = checkInference(language, rule, conclusion, this.premises(moves));
    if (finding.kind === 'accepted') this.answers = appended(this.answers, finding);
    else this.surroundings.guessed(rule);
    return false;
  }
}

/** Questions have holes in the same places, so those count as equal here. */
export const sameQuestion = (
  left: Compound,
  right: Compound,
  equality: Language['equality'],
): boolean => left.hash === right.hash && typeof compare(left, right, equality) === 'string';

export const questionOf = (judgment: Judgment, claim: Compound): Compound =>
  withParts(
    claim,
    claim.parts.map((part, at) => (judgment.outputs.includes(at) ? HOLE : part)),
  );

function questionsFor(
  pattern: Compound,
  judgment: Judgment,
  instance: Instance,
): Compound[] | undefined {
  const item = repeatedItem(pattern);
  if (item?.kind === 'compound') {
    const inputsOnly = compound(pattern.form, [
      questionOf(judgment, item),
      ...pattern.parts.slice(1),
    ]);
    return (buildRepeat(instance, inputsOnly) ?? undefined) as Compound[] | undefined;
  }
  const parts = pattern.parts.map(() => HOLE as Term);
  for (const part of judgment.inputs) {
    const value = instance.build(partOf(pattern, part));
    if (!value) return undefined;
    parts[part] = value;
  }
  return [compound(pattern.form, parts)];
}
