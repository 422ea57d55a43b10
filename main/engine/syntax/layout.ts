// A term as a sequence of tokens, with the fewest brackets that read back as the same term.
import { HOLE, partOf } from '../term/build.ts';
import { LIMITS, tooLarge } from '../term/limit.ts';
import { repeatedItem } from '../term/shape.ts';
import { rootOf, TIGHTEST } from '../term/sort.ts';
import type { Compound, ListSort, Path, Piece, Sort, Term } from '../term/term.ts';
import {
  absorbed,
  CLOSED,
  INCLUDED,
  isSign,
  leastOnLeft,
  leastOnRight,
  opensLeft,
  opensRight,
  takesBrackets,
} from './precedence.ts';

/** Receives a term's tokens in order. */
export interface Page {
  symbol(text: string): void;
  leaf(term: Exclude<Term, Compound>): void;
  hole(): void;
  space(): void;
  /** Surround the tokens of a subterm at one of the marked paths. */
  openMark(mark: Mark): void;
  closeMark(): void;
}

/** A subterm, and the TeX command to put round it. */
export interface Mark {
  readonly path: Path;
  readonly command: string;
}

export interface LayoutOptions {
  readonly marks?: readonly Mark[];
  /** `all` brackets every open subterm. */
  readonly brackets?: 'fewest' | 'all';
  /** Words to show in place of symbols, as `op` for the `+` of one instance of a rule. */
  readonly operators?: ReadonlyMap<string, string>;
}

/** What stands around a subterm. */
interface Setting {
  readonly sort: Sort;
  /** The loosest edges that it may show. */
  readonly left: number;
  readonly right: number;
  /** The sort of the operator that comes next, if one does. */
  readonly operator: Sort | undefined;
  readonly next: string | undefined;
  /** What comes just before: a minus sign would join a number, and a term would take one for `-`. */
  readonly before: 'term' | 'minus' | undefined;
}

interface Task {
  readonly term: Term;
  readonly setting: Setting;
  readonly depth: number;
  /** The marked paths that lead to this subterm or into it. */
  readonly marks: readonly Mark[];
}

const SPACE = Symbol('space');
const CLOSE_MARK = Symbol('close mark');
type Step = Task | string | typeof SPACE | typeof CLOSE_MARK;

const alone = (sort: Sort, next?: string): Setting => ({
  sort,
  left: 0,
  right: 0,
  operator: undefined,
  next,
  before: undefined,
});

export function layOut(root: Term, page: Page, options: LayoutOptions = {}): void {
  const steps: Step[] = [
    { term: root, setting: alone(rootOf(root.sort)), depth: 0, marks: options.marks ?? [] },
  ];
  for (let visits = 0, step; (step = steps.pop()) !== undefined; visits++) {
    if (visits > LIMITS.visits) throw tooLarge();
    if (typeof step === 'string') page.symbol(step);
    else if (step === SPACE) page.space();
    else if (step === CLOSE_MARK) page.closeMark();
    else {
      const { term, setting, depth, marks } = step;
      const everywhere = options.brackets === 'all' && depth > 0 && isOpen(term);
      if (everywhere || needsBrackets(term, setting)) {
        page.symbol('(');
        steps.push(')');
        step = { ...step, setting: alone(setting.sort) };
      }
      for (const mark of marks) {
        if (mark.path.length !== depth) continue;
        page.openMark(mark);
        steps.push(CLOSE_MARK);
      }
      if (term === HOLE) page.hole();
      else if (term.kind !== 'compound') page.leaf(term);
      else for (const inner of stepsIn(term, step).reverse()) steps.push(inner);
    }
  }
}

/** Whether a term would need brackets in some setting. The fully bracketed form gives it them. */
export function isOpen(term: Term): boolean {
  if (term.kind !== 'compound' || !takesBrackets(term.sort) || term.form.pieces.length < 2)
    return false;
  return opensLeft(term.form) || isPhrase(term.form.pieces.at(-1));
}

const isPhrase = (piece: Piece | undefined) =>
  piece?.kind === 'slot' && ['phrase', 'subsort', 'list'].includes(piece.sort.kind);

function needsBrackets(term: Term, setting: Setting): boolean {
  if (term.kind === 'literal')
    return (
      typeof term.value === 'bigint' && setting.before === (term.value < 0n ? 'term' : 'minus')
    );
  if (term.kind !== 'compound' || !takesBrackets(setting.sort)) return false;
  const { form } = term;
  const level = form.sort === setting.sort || form.role === 'substitution' ? form.level : INCLUDED;
  return (
    (opensLeft(form) && level < setting.left) ||
    (opensRight(form) && level < setting.right) ||
    // Nothing that is open toward a substitution is its body, whatever the sort of the open part.
    (form.role !== 'substitution' && setting.left >= TIGHTEST && isPhrase(form.pieces[0])) ||
    (form.role !== 'substitution' && setting.right >= TIGHTEST && isPhrase(form.pieces.at(-1))) ||
    (form.bracketed && setting.left > level + 1) ||
    (setting.before === 'term' && isSign(form)) ||
    (setting.next !== undefined && absorbed(form).includes(setting.next)) ||
    (setting.operator !== undefined && runsOnInto(term, setting.operator))
  );
}

/** Whether a term ends in one of the given sort by way of another sort, as a `match` does. */
function runsOnInto(outer: Compound, sort: Sort): boolean {
  if (outer.form.sort === sort && opensRight(outer.form)) return false;
  for (let term: Term | undefined = outer; term?.kind === 'compound'; term = term.parts.at(-1)) {
    const last = term.form.pieces.at(-1);

    if (last?.kind === 'symbol') return false;
    if (last && rootOf(last.sort) === sort) return true;
  }
  return false;
}

function stepsIn(term: Compound, task: Task): Step[] {
  const child = (part: number, setting: Setting, inner = partOf(term, part)): Task => ({
    term: inner,
    setting,
    depth: task.depth + 1,
    marks:
      task.marks.length === 0
        ? task.marks
        : task.marks.filter(({ path }) => path[task.depth] === part),
  });
  const { form } = term;
  if (form.sort.kind === 'list' && form.role === 'list')
    return listSteps(term, form.sort, task.setting, child);

  const outer = inherited(term, task.setting);
  const steps: Step[] = [];
  let part = 0;
  form.pieces.forEach((piece, index, pieces) => {
    if (piece.spaced && index > 0) steps.push(SPACE);
    if (piece.kind === 'symbol') return steps.push(piece.text);
    const [before, after] = [pieces[index - 1], pieces[index + 1]];
    const leftOperand = !before && opensLeft(form);
    const rightOperand = !after && opensRight(form);
    const sort = leftOperand || rightOperand ? outer.sort : rootOf(piece.sort);
    // The parser could tell `λx. x[a]` from `(λx. x)[a]` in a judgment `E[a]`, but no reader could.
    const subscripted = after?.text === '[' && !after.spaced;
    const juxtaposed = before?.kind === 'slot' && rootOf(before.sort) === sort;
    return steps.push(
      child(part++, {
        sort,
        left: rightOperand ? leastOnRight(form) : leftOperand ? outer.left : 0,
        right: leftOperand
          ? leastOnLeft(form)
          : rightOperand
            ? outer.right
            : subscripted
              ? CLOSED
              : 0,
        operator: leftOperand ? sort : after ? undefined : outer.operator,
        next: after ? (after.kind === 'symbol' ? after.text : undefined) : outer.next,
        before: !takesBrackets(sort)
          ? undefined
          : !before
            ? outer.before
            : juxtaposed
              ? 'term'
              : index === 1 && before.text === '-'
                ? 'minus'
                : undefined,
      }),
    );
  });
  return steps;
}

/** Within a term of an included sort, only the demands of a substitution still count. */
function inherited({ form }: Compound, setting: Setting): Setting {
  if (form.sort === setting.sort || (form.role === 'substitution' && takesBrackets(setting.sort)))
    return setting;
  const kept = (level: number) => (level >= TIGHTEST ? level : 0);
  return { ...setting, sort: form.sort, left: kept(setting.left), right: kept(setting.right) };
}

function listSteps(
  list: Compound,
  sort: ListSort,
  outer: Setting,
  child: (part: number, setting: Setting, inner?: Term) => Task,
): Step[] {
  const { separator } = sort;
  const between: Step[] = separator
    ? [...(separator.spaced ? ([SPACE] as const) : []), separator.text, SPACE]
    : [SPACE];
  return list.parts.flatMap((item, part): Step[] => {
    const inner = alone(rootOf(sort.item), separator?.text);
    const setting = part < list.parts.length - 1 ? inner : { ...inner, next: outer.next };
    const last = repeatedItem(item);
    const steps: Step[] =
      last && item.kind === 'compound'
        ? [
            child(part, inner, partOf(item, 1)),
            ...between,
            '…',
            ...between,
            child(part, setting, last),
          ]
        : [child(part, setting)];
    return part === 0 ? steps : [...between, ...steps];
  });
}
