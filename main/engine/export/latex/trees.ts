// A tree in each of the three packages that courses use.
import type { Tex } from '../../../../shared/language.ts';
import type { Inference } from '../document.ts';
import { latexMath } from './math.ts';

export interface TreePackage {
  readonly name: string;
  readonly mostPremises?: number;
  /** The lines of a box that holds the tree. */
  draw(root: Inference): string[];
}

const indented = (lines: readonly string[]) => lines.map((line) => `  ${line}`);

/** mathpartir would take a `\\` for the end of a premise, even within an array. */
const judgment = ({ conclusion }: Inference): string =>
  conclusion.length === 1
    ? latexMath(conclusion[0] ?? '')
    : `\\begin{array}[b]{@{}c@{}}${conclusion.map((line) => `{}${latexMath(line)}`).join(' \\tabularnewline ')}\\end{array}`;

const label = (rule: Tex) => `\\footnotesize$${latexMath(rule)}$`;

/** For the packages that keep a stack: the premises, and then what joins them. */
const postfix = (step: (inference: Inference) => string) =>
  function lines(inference: Inference): string[] {
    return [...indented(inference.premises.flatMap(lines)), step(inference)];
  };

const ebproofLines = postfix((inference) =>
  inference.rule === undefined
    ? `\\hypo{${judgment(inference)}}`
    : `\\infer{${inference.premises.length}}[{${label(inference.rule)}}]{${judgment(inference)}}`,
);

export const ebproof: TreePackage = {
  name: 'ebproof',
  draw: (root) => [
    '\\begin{prooftree}[center=false]',
    ...indented(ebproofLines(root)),
    '\\end{prooftree}',
  ],
};

const ARITIES = ['Unary', 'Unary', 'Binary', 'Trinary', 'Quaternary', 'Quinary'];

const bussproofsLines = postfix((inference) => {
  const { rule, premises } = inference;
  const conclusion = `{$${judgment(inference)}$}`;
  if (rule === undefined) return `\\AxiomC${conclusion}`;
  const none = premises.length === 0 ? '\\AxiomC{}' : '';
  return `${none}\\RightLabel{${label(rule)}}\\${ARITIES[premises.length]}InfC${conclusion}`;
});

export const bussproofs: TreePackage = {
  name: 'bussproofs',
  mostPremises: ARITIES.length - 1,
  draw: (root) => [...bussproofsLines(root), '\\bottomAlignProof\\DisplayProof'],
};

/** `Right` takes no room, so the name of a last premise's rule doesn't lengthen the line below. */
function mathpartirLines(inference: Inference, side: 'right' | 'Right'): string[] {
  const { rule, premises } = inference;
  if (rule === undefined) return [`{${judgment(inference)}}`];
  const above = premises.flatMap((premise, at) =>
    at < premises.length - 1
      ? [...mathpartirLines(premise, 'right'), '\\\\']
      : mathpartirLines(premise, 'Right'),
  );
  const head = `\\inferrule*[${side}={\\normalfont${label(rule)}}]`;
  const foot = `{{${judgment(inference)}}}`;
  return above.length === 0 ? [`${head}{ }${foot}`] : [`${head}{`, ...indented(above), `}${foot}`];
}

export const mathpartir: TreePackage = {
  name: 'mathpartir',
  // It would break a row of premises that is wider than either of these.
  draw: (root) => [
    '\\hsize=500em\\linewidth=\\hsize$',
    ...indented(mathpartirLines(root, 'right')),
    '$',
  ],
};
