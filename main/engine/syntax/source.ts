import type { Problem, Span } from '../../../shared/problem.ts';
import { countUpTo } from './fold.ts';

/** Turns offsets into lines and columns. Columns count characters, not UTF-16 units. */
export class Source {
  private starts: number[] | undefined;
  /** Where the characters are that take two units. */
  private pairs: number[] | undefined;

  constructor(readonly text: string) {}

  position(offset: number): { line: number; column: number } {
    const line = countUpTo(this.lineStarts(), (start) => start <= offset);
    const start = this.lineStarts()[line - 1] ?? 0;
    const pairs = (this.pairs ??= Array.from(
      this.text.matchAll(/[\ud800-\udbff]/g),
      ({ index }) => index,
    ));
    const wide = countUpTo(pairs, (at) => at < offset) - countUpTo(pairs, (at) => at < start);
    return { line, column: offset - start - wide + 1 };
  }

  /** The text of a line, counted from 1. */
  line(line: number): string {
    const starts = this.lineStarts();
    return this.text
      .slice(starts[line - 1] ?? this.text.length, starts[line])
      .replace(/[\r\n]+$/, '');
  }

  problem(code: string, message: string, span: Span, at = span.start): Problem {
    return { ...this.position(at), code, message, span };
  }

  private lineStarts(): number[] {
    return (this.starts ??= [
      0,
      ...Array.from(this.text.matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length),
    ]);
  }
}

export const shift = (span: Span, by: number): Span => ({
  start: span.start + by,
  end: span.end + by,
});
