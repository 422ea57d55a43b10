import type { Judgment, Language } from '../language/language.ts';
import { rootOf } from '../term/sort.ts';
import type { Compound, Form, Path, Sort, Term } from '../term/term.ts';
import { pathOf, places, subtermAt } from '../term/traverse.ts';
import { programFor, type Program } from './moves.ts';

/** A judgment's rules, compiled once and looked up by the form of the term that tells them apart. */
export class RuleIndex {
  private static readonly all = new WeakMap<Judgment, RuleIndex>();
  private readonly programs: readonly Program[];
  private readonly path: Path;
  private readonly byHead = new Map<Form | Sort | undefined, readonly Program[]>();

  static of(language: Language, judgment: Judgment): RuleIndex {
    let index = this.all.get(judgment);
    if (!index) this.all.set(judgment, (index = new RuleIndex(language, judgment)));
    return index;
  }

  private constructor(language: Language, judgment: Judgment) {
    this.programs = judgment.rules.map((rule) => programFor(language, rule, judgment));
    this.path = subjectOf(judgment);
  }

  programsFor(goal: Compound): readonly Program[] {
    const subject = subtermAt(goal, this.path);
    const head = subject?.kind === 'compound' ? subject.form : subject?.sort;
    let programs = this.byHead.get(head);
    if (!programs) {
      programs = this.programs.filter(
        ({ rule }) => !subject || mayMatch(patternAt(rule.conclusion, this.path), subject),
      );
      this.byHead.set(head, programs);
    }
    return programs;
  }
}

const isRigid = (term: Term) =>
  term.kind === 'compound' && ['construct', 'judgment'].includes(term.form.role);

/** The place among a judgment's inputs where its rules have the most different forms. */
export function subjectOf({ rules, inputs }: Judgment): Path {
  const heads = new Map<string, { path: Path; forms: Set<Form> }>();
  for (const place of rules.flatMap(({ conclusion }) => [...places(conclusion, isRigid)])) {
    const path = pathOf(place);
    if (place.term.kind !== 'compound' || !isRigid(place.term) || !inputs.includes(path[0] ?? -1))
      continue;
    const known = heads.get(path.join()) ?? { path, forms: new Set() };
    heads.set(path.join(), known);
    known.forms.add(place.term.form);
  }
  return (
    [...heads.values()].sort(
      (a, b) => b.forms.size - a.forms.size || a.path.length - b.path.length,
    )[0]?.path ?? inputs.slice(-1)
  );
}

/** Undefined if the pattern leaves that place open. */
function patternAt(conclusion: Term, path: Path): Term | undefined {
  let pattern: Term | undefined = conclusion;
  for (const part of path)
    pattern = pattern?.kind === 'compound' && isRigid(pattern) ? pattern.parts[part] : undefined;
  return pattern;
}

/** True of every term with the same head if it is true of one, or the lookup could not be shared. */
function mayMatch(pattern: Term | undefined, term: Term): boolean {
  if (pattern?.kind === 'metavariable') return rootOf(pattern.sort).members.has(term.sort);
  if (pattern?.kind !== 'compound' || !isRigid(pattern)) return true;
  return term.kind === 'compound' && term.form === pattern.form;
}
