// What the kinds that are answered by a tree or a chain have in common.
import { shown } from '../../feedback/diagnosis.ts';
import { problemsIn } from '../../feedback/problems.ts';
import type { Language } from '../../language/language.ts';
import { checkScript, type Report } from '../../proof/check.ts';
import { rulesIn } from '../../proof/links.ts';
import { readScript } from '../../proof/read.ts';
import type { Step } from '../../proof/script.ts';
import { headerText } from '../../proof/write.ts';
import { Source } from '../../syntax/source.ts';
import { code } from '../../syntax/wording.ts';
import type { Term } from '../../term/term.ts';
import { stepsOf, type Tree } from '../credit.ts';
import type { Objection, ProofForm, Setting, Task } from '../task.ts';

export interface ProofKind {
  readonly instruction: string;
  readonly goal: Term;
  readonly start: string;
  /** Whether a tree or a chain is about this goal. Other proofs may stand beside it, and count for nothing. */
  concerns(work: Tree): boolean;
  /** What is still lacking in a proof that checks. */
  lacks?(work: Tree): string | undefined;
  credit(work: Tree, model: () => Tree | undefined): number;
  solve(by: Language): string | undefined;
}

export const checked = (language: Language, text: string): Report =>
  checkScript(language, readScript(language, text));

/** An unfinished or faulty answer never rounds to full marks. */
const MOST_PARTIAL = 0.9;

export function proofTask({ language, exercise }: Setting, kind: ProofKind): Task {
  const withHeader = (proof: string) => `${headerText(language)}\n${proof.trimEnd()}\n`;
  const workIn = (report: Report): Tree | undefined => {
    const attempts = report.script.roots
      .map((root) => ({ report, root }))
      .filter((work) => kind.concerns(work));
    return attempts.find(({ root }) => report.examined[root.id]?.proved) ?? attempts[0];
  };
  let model: { tree: Tree | undefined } | undefined;
  const modelTree = () =>
    (model ??= { tree: workIn(checked(language, exercise.solution ?? kind.solve(language) ?? '')) })
      .tree;

  const markReport: ProofForm['markReport'] = (report) => {
    const source = new Source(report.script.text);
    const objection = (step: Step | undefined, name: string, message: string): Objection => ({
      ...source.problem(name, message, step?.span ?? { start: 0, end: 0 }),
      step,
    });
    const work = workIn(report);
    if (!work) {
      const message = `No proof here is what the exercise asks for: ${kind.instruction} ${shown(language, kind.goal)}.`;
      const objections =
        report.status === 'unreadable' ? [] : [objection(report.script.roots[0], 'goal', message)];
      return {
        status: objections.length > 0 ? 'wrong' : 'unreadable',
        credit: 0,
        problems: objections,
        objections,
      };
    }
    const forbidden = stepsOf(work).flatMap((step) => {
      const name = namesUsed(report, step).find((one) => !(exercise.rules?.includes(one) ?? true));
      return name === undefined
        ? []
        : objection(step, 'rule-not-allowed', `This exercise is to be done without ${code(name)}.`);
    });
    const proved = report.examined[work.root.id]?.proved;
    const lack = proved ? kind.lacks?.(work) : undefined;
    const objections = [...forbidden, ...(lack ? [objection(work.root, 'incomplete', lack)] : [])];
    if (proved && objections.length === 0)
      return { status: 'proved', credit: 1, problems: [], objections };
    const status =
      report.status === 'unreadable'
        ? 'unreadable'
        : forbidden.length > 0 || report.status === 'wrong'
          ? 'wrong'
          : 'unfinished';
    // It is worked out only if someone asks, since the window marks at every keystroke.
    return {
      status,
      problems: objections,
      objections,
      get credit() {
        return forbidden.length > 0 ? 0 : Math.min(MOST_PARTIAL, kind.credit(work, modelTree));
      },
    };
  };
  return {
    language,
    instruction: kind.instruction,
    goal: kind.goal,
    form: { kind: 'proof', markReport },
    start: withHeader(kind.start),
    mark(answer) {
      const report = checked(language, answer);
      const { status, credit, problems } = markReport(report);
      const own = status === 'proved' ? [] : [...problems, ...problemsIn(report)];
      return {
        status,
        credit,
        problems: own.map(({ code, message, line, column, span }) => ({
          code,
          message,
          line,
          column,
          span,
        })),
      };
    },
    solve(by = language) {
      const proof = kind.solve(by);
      return proof && withHeader(proof);
    },
  };
}

/** A link that shows no derivation uses every rule of the one that was found for it. */
function namesUsed({ examined }: Report, step: Step): string[] {
  const { rule, checked: derivation } = examined[step.id] ?? {};
  if (rule?.kind === 'clauses') return [...rule.clauses];
  if (rule) return rule.kind === 'answer' || rule.kind === 'differ' ? [] : [rule.name];
  // A lemma answers for its own steps.
  return derivation && !step.cites ? rulesIn(derivation) : [];
}
