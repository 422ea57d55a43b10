import { code } from '../syntax/wording.ts';
import { rootOf } from '../term/sort.ts';
import { Contains, type Case, type Compound, type Subsort, type Term } from '../term/term.ts';
import { places } from '../term/traverse.ts';
import type { PatternReader } from './patterns.ts';
import type { Faults } from './snippet.ts';
import type { Sorts } from './sorts.ts';

/** Reads the cases of every subsort, and tells each form which of them its terms must try. */
export function readSubsorts(sorts: Sorts, reader: PatternReader, faults: Faults): void {
  for (const [subsort, alternatives] of sorts.cases) {
    faults.each(alternatives, ({ text }) => {
      const pattern = reader.term(
        text.reading(text.text.replaceAll('"|"', ' | ')),
        rootOf(subsort),
      );
      if (
        pattern.kind === 'literal' ||
        pattern.kind === 'name' ||
        pattern.contains & Contains.computation
      ) {
        throw text.fault(
          `A case of ${code(subsort.name)} must be a metavariable, or a form with parts or keywords.`,
        );
      }
      if (subsort.context && gapsIn(pattern) !== 1)
        throw text.fault('A context has exactly one gap: `[]`, or another context.');
      subsort.cases.push(pattern);
    });
  }
  for (const subsort of sorts.cases.keys()) {
    for (const pattern of allCases(subsort)) {
      if (pattern.kind === 'compound') pattern.form.cases.push(caseOf(subsort, pattern));
      else for (const member of pattern.sort.members) subsort.members.add(member);
    }
  }
}

function caseOf({ bit, context }: Subsort, pattern: Compound): Case {
  const plain =
    pattern.form.role !== 'list' && pattern.parts.every(({ kind }) => kind === 'metavariable');
  return {
    bit,
    context,
    pattern,
    sorts: plain ? pattern.parts.map(({ sort }) => sort) : undefined,
  };
}

/** The cases, with those of any subsort that is itself a case in its place. */
export function allCases(subsort: Subsort): Term[] {
  const included = new Set([subsort]);
  const cases: Term[] = [];
  for (const { cases: own } of included) {
    for (const pattern of own) {
      if (pattern.kind === 'metavariable' && pattern.sort.kind === 'subsort')
        included.add(pattern.sort);
      else cases.push(pattern);
    }
  }
  return cases;
}

export const isContextVariable = (term: Term): boolean =>
  term.kind === 'metavariable' && term.sort.kind === 'subsort' && term.sort.context;

function gapsIn(pattern: Term): number {
  const isGap = (term: Term) =>
    isContextVariable(term) || (term.kind === 'compound' && term.form.role === 'gap');
  return [...places(pattern)].filter(({ term }) => isGap(term)).length;
}
