// Reads a text that differs little from one that has been read. A keystroke changes one step of a
// tree, so that step alone is read again and the others are moved along. `readScript` is the oracle.
import { textPatch } from '../../../shared/patches.ts';
import type { Span } from '../../../shared/problem.ts';
import type { Language } from '../language/language.ts';
import { LIMITS } from '../term/limit.ts';
import { Overrun, TreeReader } from './reader.ts';
import type { Script, Step } from './script.ts';

/** How many enclosing steps are tried, if the change does not stay within the smallest. */
const MOST_TRIES = 3;

/** What `readScript` would give for `text`, or undefined if only `readScript` can tell. */
export function reread(language: Language, before: Script, text: string): Script | undefined {
  if (before.slips.length > 0) return undefined;
  const { head, tail } = textPatch(before.text, text);
  const change = { start: head, end: before.text.length - tail };
  if (touchesDelimiter(language, before.text, change)) return undefined;
  if (touchesDelimiter(language, text, { start: head, end: text.length - tail })) return undefined;
  let step = before.steps[lastStartingBy(before.steps, change.start)];
  for (let tries = 0; step?.parent && tries < MOST_TRIES; step = step.parent) {
    if (step.end < change.end) continue;
    try {
      const script = standsAlone(before, step) && regrown(language, before, text, step, change);
      if (script) return nearsLimit(script) ? undefined : script;
    } catch (error) {
      if (error instanceof Overrun) return undefined;
      throw error;
    }
    tries++;
  }
  return undefined;
}

/** Only `readScript` knows just where it would give up, since it counts what it has tried as a chain. */
function nearsLimit({ steps }: Script): boolean {
  let slips = 0;
  for (const { slip } of steps) if (slip) slips++;
  return steps.length > LIMITS.steps / 2 || slips > LIMITS.slips / 10;
}

/** A quotation or a comment that was left open, however far before, may be closed by the change. */
function touchesDelimiter({ parser }: Language, text: string, { start, end }: Span): boolean {
  const blocks = parser.lexicon.comments.styles.flatMap(({ open, close }) =>
    close ? [open, close] : [],
  );
  return ['"', ...blocks].some((delimiter) => {
    const reach = delimiter.length - 1;
    return text.slice(Math.max(0, start - reach), end + reach).includes(delimiter);
  });
}

function lastStartingBy(steps: readonly Step[], offset: number): number {
  let [low, high] = [-1, steps.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if ((steps[middle] as Step).start <= offset) low = middle;
    else high = middle - 1;
  }
  return low;
}

function rootOf(step: Step): Step {
  while (step.parent) step = step.parent;
  return step;
}

/**
 * Whether nothing before a step was read by looking into it. An open goal is read on to the next
 * `by`, and a faulty step may have a quotation that the change would close.
 */
function standsAlone({ steps, text, abbreviations }: Script, step: Step): boolean {
  const root = rootOf(step);
  if (root.role !== 'inference' || !steps[step.id - 1]?.by) return false;
  for (let id = 0; id < step.id; id++) if (steps[id]?.slip) return false;
  // Only the last meaning of each abbreviation is kept.
  return !abbreviations?.size || !/def\s+\$/.test(text.slice(root.end));
}

function regrown(
  language: Language,
  before: Script,
  text: string,
  old: Step,
  change: Span,
): Script | undefined {
  const offset = text.length - before.text.length;
  const reader = new TreeReader(language, text);
  const { start } = old;
  if (nextPremise(reader, before, old) !== start || '{};'.includes(text.charAt(start))) return;
  for (const [name, meaning] of before.abbreviations ?? []) reader.abbreviations.set(name, meaning);
  const splicer = new Splicer(before, reader, start, offset);

  splicer.copy(0, old.id);
  const parent = reader.steps[old.parent?.id ?? -1];
  const step = reader.add('inference', parent, reader.judgment(start, false));
  const brace = old.by?.brace;
  const keepsPremises =
    brace !== undefined && brace >= change.end && step.by?.brace === brace + offset;
  step.end = keepsPremises ? old.end + offset : reader.premisesOf(step);
  if (step.end !== old.end + offset || reader.slips.length > 0) return;
  splicer.copy(keepsPremises ? old.id + 1 : lastStartingBy(before.steps, old.end - 1) + 1);

  const { steps, slips, abbreviations, lemmas } = reader;
  // They all come before the change, and have not moved.
  const { definitions = [] } = before;
  return { text, steps, roots: splicer.finished(), slips, abbreviations, definitions, lemmas };
}

/** Where the new text has the premise that comes in place of `old`. */
function nextPremise({ scanner, text }: TreeReader, { steps }: Script, old: Step): number {
  let previous = steps[old.id - 1] as Step;
  if (previous === old.parent) return scanner.skipBlanks((previous.by?.brace ?? -1) + 1);
  while (previous.parent && previous.parent !== old.parent) previous = previous.parent;
  const semicolon = scanner.skipBlanks(previous.end);
  return text[semicolon] === ';' ? scanner.skipBlanks(semicolon + 1) : -1;
}

/** Copies old steps into a reader's, as they would be read in the new text. */
class Splicer {
  private readonly roots: Step[] = [];

  constructor(
    private readonly before: Script,
    private readonly reader: TreeReader,
    /** Where the step starts that is read again. Those that end beyond it hold it, or follow it. */
    private readonly pivot: number,
    private readonly offset: number,
  ) {}

  /** The steps that lie before the change, and then in a second call those that follow it. */
  copy(from: number, to = this.before.steps.length): void {
    const { steps } = this.reader;
    const growth = steps.length - from;
    const offset = from === 0 ? 0 : this.offset;
    const moved = (span: Span) =>
      offset === 0 ? span : { start: span.start + offset, end: span.end + offset };
    const counterpart = (other: Step | undefined) =>
      other && steps[other.id < from ? other.id : other.id + growth];

    for (let id = from; id < to; id++) {
      const old = this.before.steps[id] as Step;
      const { by, slip, lemma } = old;
      if (!old.parent) this.nameLemma();
      // Every field is named, since a spread takes ten times as long.
      const step: Step & Record<Exclude<keyof Step, 'elsa'>, unknown> = {
        id: id + growth,
        role: old.role,
        term: old.term,
        relation: old.relation,
        parent: counterpart(old.parent),
        premises: [],
        span: moved(old.span),
        start: old.start + offset,
        end: old.end > this.pivot ? old.end + this.offset : old.end,
        by:
          by && offset !== 0
            ? {
                text: by.text,
                span: moved(by.span),
                brace: by.brace === undefined ? undefined : by.brace + offset,
              }
            : by,
        slip: slip && { message: slip.message, span: moved(slip.span) },
        lemma: lemma && { name: lemma.name, start: lemma.start + offset },
        cites: counterpart(old.cites),
      };
      steps.push(step);
      (step.parent?.premises ?? this.roots).push(step);
    }
  }

  finished(): Step[] {
    this.nameLemma();
    return this.roots;
  }

  /** A lemma can be cited once its tree has ended. */
  private nameLemma(): void {
    const root = this.roots.at(-1);
    if (root?.lemma) this.reader.lemmas.set(root.lemma.name, root);
  }
}
