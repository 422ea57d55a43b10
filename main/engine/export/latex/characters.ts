// Any character as LaTeX that compiles under pdfLaTeX, LuaLaTeX and XeLaTeX alike.
import { mathOf } from '../math.ts';

/** Commands of LaTeX, amssymb and stmaryrd. KaTeX tells which character each is, and the first for a character wins. */
const COMMANDS = `
  alpha beta gamma delta epsilon varepsilon zeta eta theta vartheta iota kappa lambda mu nu xi pi
  varpi rho varrho sigma varsigma tau upsilon phi varphi chi psi omega Gamma Delta Theta Lambda Xi
  Pi Sigma Upsilon Phi Psi Omega aleph ell hbar wp partial nabla infty emptyset forall exists
  nexists top bot neg sharp flat natural dagger ddagger square blacksquare lozenge triangle angle
  clubsuit diamondsuit heartsuit spadesuit checkmark ldots cdots ddots prime
  to leftarrow leftrightarrow Rightarrow Leftarrow Leftrightarrow longrightarrow longleftarrow
  longleftrightarrow Longrightarrow Longleftarrow Longleftrightarrow mapsto longmapsto uparrow
  downarrow updownarrow Uparrow Downarrow Updownarrow nearrow searrow swarrow nwarrow
  hookrightarrow hookleftarrow rightharpoonup rightharpoondown leftharpoonup rightleftharpoons
  rightsquigarrow leftrightsquigarrow twoheadrightarrow twoheadleftarrow rightarrowtail
  rightrightarrows Rrightarrow Lleftarrow nrightarrow nleftarrow nRightarrow nLeftrightarrow
  multimap upharpoonright upharpoonleft downharpoonright circlearrowright curvearrowright
  vdash dashv vDash models Vdash Vvdash nvdash nvDash nVdash leq geq neq equiv sim nsim simeq
  approx cong ncong asymp doteq triangleq propto ll gg prec succ preceq succeq preccurlyeq
  lesssim gtrsim leqslant geqslant nleq ngeq nless ngtr in notin ni subset supset subseteq
  supseteq subsetneq supsetneq nsubseteq sqsubset sqsupset sqsubseteq sqsupseteq mid nmid parallel
  perp bowtie smile frown therefore because
  pm mp times div cdot circ bullet star diamond cap cup uplus sqcap sqcup land lor setminus wr
  oplus ominus otimes oslash odot boxplus boxminus boxtimes boxdot amalg ltimes rtimes
  triangleright triangleleft vartriangleright vartriangleleft trianglerighteq trianglelefteq
  blacktriangleright blacktriangleleft bigtriangledown bigcirc
  sum prod coprod int bigcup bigcap bigsqcup biguplus bigvee bigwedge bigoplus bigotimes
  langle rangle lfloor rfloor lceil rceil llbracket rrbracket ulcorner urcorner`;

const OTHERS = String.raw`− -  ∗ *  ∣ |  ∥ \|  \ \backslash  ~ \sim  ^ \wedge  ▷ \triangleright
  ◁ \triangleleft  • \bullet  ◦ \circ  · \cdot  µ \mu  ο o  ⋮ \vdots  ⊥ \bot  ⟂ \bot`;

let commands: Map<string, string> | undefined;

/** A character in math, if LaTeX has it there. */
export function mathCharacter(character: string): string | undefined {
  if (/^[\dA-Za-z!()*+,\-./:;<=>?@[\]|]$/.test(character)) return character;
  if (/^[#$%&_{}]$/.test(character)) return `\\${character}`;
  commands ??= new Map([
    ...COMMANDS.trim()
      .split(/\s+/)
      .reverse()
      .flatMap((name) => {
        const [atom, other] = mathOf(`{\\${name}}`);
        return atom?.kind === 'symbol' && !other ? [[atom.text, `\\${name}`] as const] : [];
      }),
    ...OTHERS.split(/\s{2,}/).map((entry) => entry.split(' ') as [string, string]),
  ]);
  return commands.get(character);
}

const IN_TEXT: Readonly<Record<string, string>> = {
  '\\': '\\textbackslash{}',
  '^': '\\textasciicircum{}',
  '~': '\\textasciitilde{}',
  '<': '\\textless{}',
  '>': '\\textgreater{}',
  '|': '\\textbar{}',
  '"': '\\textquotedbl{}',
  '`': '\\textasciigrave{}',
  '\u00a0': '~',
  '…': '\\ldots{}',
};

/** What Latin Modern has in the T1 encoding, with the punctuation of a word processor. */
const LATIN = /^(?![ĦħĸĿŀŉŦŧ×÷])[ -~¡£§«°»¿-ž–—‘’“”„€]$/u;

export const MISSING = '\\bigstepchar';

/** A character that the font lacks is shown by its number, and never dropped in silence. */
export const MISSING_DEFINITION = String.raw`% A box with a number stands for a character that the font lacks. Under LuaLaTeX or XeLaTeX,
% \setmainfont can choose one that has it.
\providecommand${MISSING}[1]{\ifnum0\ifdefined\Umathchar\iffontchar\font"#1 1\fi\fi>0
  \symbol{"#1}\else{\fboxsep=1pt\fbox{\upshape\ttfamily\tiny U+#1}}\fi}`;

function textCharacter(character: string): string {
  if (/^[#$%&_{}]$/.test(character)) return `\\${character}`;
  const known = IN_TEXT[character] ?? (LATIN.test(character) ? character : undefined);
  if (known) return known;
  if (/^\s$/.test(character)) return ' ';
  const inMath = mathCharacter(character);
  const number = (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
  return inMath ? `\\ensuremath{{${inMath}}}` : `${MISSING}{${number}}`;
}

/** Pairs such as `--` and `''` are kept from becoming ligatures. */
export const latexText = (text: string): string =>
  Array.from(text.normalize(), textCharacter)
    .join('')
    .replace(/([-,'])(?=\1)/g, '$1{}');
