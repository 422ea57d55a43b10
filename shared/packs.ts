import type { Formula, LanguageView } from './language.ts';
import type { Problem, Span } from './problem.ts';
import type { Help, ProofView } from './proof.ts';
import type { Marking, Question } from './terms.ts';

/** A pack's manifest and language files, by name. */
export type PackSources = Readonly<Record<string, string>>;

/** What can be said of an exercise without loading its language. */
export interface ExerciseEntry {
  readonly id: string;
  readonly title: string;
  readonly points: number;
  readonly help: Help;
  /** A digest of all that decides what a right answer is. An answer stands while this is the same. */
  readonly substance: string;
  /** A generated exercise has endless drills, and may have a variant for each student. */
  readonly variants: 'none' | 'drills' | 'per-student';
}

export interface PackEntry {
  readonly id: string;
  /** Names these very files: the id of a built-in pack, and a digest of any other. */
  readonly edition: string;
  readonly origin: 'built-in' | 'installed' | 'draft';
  readonly title: string;
  readonly version: string;
  /** Markdown. */
  readonly description: string;
  readonly sections: readonly {
    readonly title: string;
    readonly exercises: readonly ExerciseEntry[];
  }[];
}

export interface BrokenPack {
  readonly id: string;
  readonly message: string;
}

/** One variant of one exercise of one edition. */
export interface Address {
  readonly edition: string;
  readonly exercise: string;
  /** 0 for the exercise itself, which alone is graded. */
  readonly drill: number;
  readonly student: string;
  /** For a drill, the codes of the mistakes that it should give a chance to make, the likeliest first. */
  readonly leaning?: readonly string[];
}

/** An address as `ProofDocument.exercise` and the other requests take it. */
export function writeAddress({ edition, exercise, drill, student, leaning = [] }: Address): string {
  const variant = [drill, ...leaning.map(encodeURIComponent)].join('+');
  return [edition, exercise, ...(drill || student ? [variant, student] : [])].join('/');
}

export function readAddress(text: string): Address {
  const [edition = '', exercise = '', variant = '', ...student] = text.split('/');
  const [drill, ...codes] = variant.split('+');
  const leaning = codes.length > 0 && { leaning: codes.map(decodeURIComponent) };
  return { edition, exercise, drill: Number(drill) || 0, student: student.join('/'), ...leaning };
}

export type FormView =
  | { readonly kind: 'proof' }
  | { readonly kind: 'question'; readonly question: Question }
  /** The answer is a step's id plus one. The view has no verdicts. */
  | { readonly kind: 'step'; readonly view: ProofView }
  /** The answer has one line for each label. */
  | { readonly kind: 'fields'; readonly labels: readonly string[] }
  | { readonly kind: 'code' };

/** An exercise, set up for one student. */
export interface TaskView {
  /** Markdown, as the hints are. */
  readonly prompt: string;
  readonly hints: readonly string[];
  readonly language: string;
  /** What to do with the goal, such as "Derive". */
  readonly instruction: string;
  readonly goal: Formula | null;
  /** The form of judgment whose rules it is about, as in `RuleView.judgment`, where that is plain. */
  readonly judgment: string | null;
  readonly form: FormView;
  /** Whether **Finish trivial goals** is offered. */
  readonly allowsTrivial: boolean;
  /** For a drill, the code of the mistake that it was chosen for. */
  readonly practises: string | null;
  /** The text that a student starts from. */
  readonly start: string;
}

export interface AnswerMarking extends Marking {
  /** `problem` is the first of them. */
  readonly problems: readonly Problem[];
  /** Only the syntax was looked at. The status is `unfinished` or `unreadable`. */
  readonly withheld: boolean;
}

export interface Student {
  readonly name: string;
  /** The seed of this student's own variants. */
  readonly id: string;
}

/** What a file that was handed in holds. */
export interface HandedIn {
  readonly pack: Pick<PackEntry, 'id' | 'title' | 'version'>;
  readonly student: Student;
  readonly answers: readonly {
    readonly exercise: string;
    readonly substance: string;
    readonly text: string;
  }[];
}

export interface SourceProblem extends Problem {
  readonly file: string;
  /** A warning does not keep a pack from being built. */
  readonly severity: 'error' | 'warning';
}

/** What shows in a pack's sources before any exercise is solved. */
export interface DraftView {
  /** Null if the manifest has a fault. */
  readonly pack: PackEntry | null;
  /** Where each exercise stands in the manifest, by id. */
  readonly places: Readonly<Record<string, Span>>;
  /** Each language file that loads, by name. */
  readonly languages: Readonly<Record<string, LanguageView>>;
  readonly problems: readonly SourceProblem[];
}
