// An Elsa file as chains of a language that has its strategies, with the verdicts of mathematics:
// terms are compared up to α, and a step renames wherever it must.
import type { Language } from '../../language/language.ts';
import { code } from '../../syntax/wording.ts';
import { compound, HOLE } from '../../term/build.ts';
import { substitute, type Replacement } from '../../term/substitute.ts';
import { freeVariables } from '../../term/variables.ts';
import { reportOf, type Report } from '../check.ts';
import { guarded, type Examined } from '../examine.ts';
import type { Slip, Step } from '../script.ts';
import { readElsa, type Block, type ElsaFile, type Word } from './read.ts';
import { Calculus } from './steps.ts';

export function checkElsa(language: Language, text: string): Report {
  const file = readElsa(language, text);
  const unreadable = (slip: Slip) =>
    reportOf(language, { text, steps: [], roots: [], slips: [slip] }, []);
  if ('message' in file) return unreadable(file);
  const definitions = definitionsIn(file);
  if ('message' in definitions) return unreadable(definitions);

  const calculus = new Calculus(language, (term) => substitute(term, definitions));
  const [steps, examined]: [Step[], Examined[]] = [[], []];
  const roots = file.blocks.map((block) => chainOf(calculus, block, steps, examined));
  return reportOf(language, { text, steps, roots, slips: [] }, examined);
}

/** Each definition with those before it unfolded. */
function definitionsIn({ definitions, blocks }: ElsaFile): Replacement[] | Slip {
  const repeated = (words: readonly Word[]) =>
    words.find((word, at) => words.findIndex(({ text }) => text === word.text) < at);
  const twice =
    repeated(definitions.map(({ name }) => name)) ?? repeated(blocks.map(({ name }) => name));
  if (twice) return { message: `The name ${code(twice.text)} is used twice.`, span: twice.span };
  const unfolded: Replacement[] = [];
  for (const { variable, body } of definitions) {
    const term = substitute(body.term, unfolded);
    const [free] = freeVariables(term);
    if (free)
      return {
        message: `${code(free.text)} is not defined above this definition.`,
        span: body.span,
      };
    unfolded.push({ name: variable, term });
  }
  return unfolded;
}

function chainOf(calculus: Calculus, block: Block, steps: Step[], examined: Examined[]): Step {
  const { form: relation } = calculus.judgment('b');
  const line = { by: undefined, slip: undefined, relation };
  const { span, term } = block.first;
  const start: Step = {
    ...line,
    id: steps.length,
    role: 'start',
    parent: undefined,
    premises: [],
    span,
    ...span,
    term: compound(relation, [term, HOLE]),
  };
  steps.push(start);
  let last = term;
  for (const { operator, next } of block.steps) {
    const link: Step = {
      ...line,
      id: steps.length,
      role: 'link',
      parent: start,
      premises: [],
      span: next.span,
      start: operator.span.start,
      end: next.span.end,
      term: next.term,
    };
    examined[link.id] = guarded(() => {
      const message = calculus.objection(operator.text, last, next.term);
      return message
        ? { verdict: 'rejected', fault: { kind: 'operator', message }, proved: false }
        : { verdict: 'accepted', proved: true };
    });
    steps.push(link);
    start.premises.push(link);
    [last, start.end] = [next.term, link.end];
  }
  const sound = start.premises.every(({ id }) => examined[id]?.proved);
  const ended = !block.evaluates || calculus.isNormal(last);
  examined[start.id] = { verdict: sound && !ended ? 'open' : 'accepted', proved: sound && ended };
  return start;
}
