import { LimitError, LIMITS } from '../term/limit.ts';

/**
 * Backtracking for code that is written without it. A match asks for a choice wherever a list or a
 * context can be split in several ways. To try the next combination, call `advance` and run the
 * same match again.
 */
export class Choices {
  private readonly made: { taken: number; among: number }[] = [];
  private asked = 0;
  private runs = 0;

  /** A number below `among`, which is at least 1. */
  choose(among: number): number {
    if (among === 1) return 0;
    return (this.made[this.asked++] ??= { taken: 0, among }).taken;
  }

  /** False when every combination has been tried. */
  advance(): boolean {
    if (++this.runs > LIMITS.choices)
      throw new LimitError('A rule can be matched in too many ways.');
    this.made.length = this.asked;
    this.asked = 0;
    for (let last; (last = this.made.at(-1)); this.made.pop()) {
      if (++last.taken < last.among) return true;
    }
    return false;
  }
}
