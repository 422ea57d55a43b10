/**
 * TeX for KaTeX, made by the engine, with every piece of user text escaped. Beyond plain math it
 * uses `\htmlClass` and `\htmlData` alone:
 * - `\htmlClass{hole}`: a `?`, a term still to be found;
 * - `\htmlClass{marked}`: the subterm that a problem is about;
 * - `\htmlClass{redex}` and `\htmlClass{changed}`: in a chain, what the next step rewrites and what
 *   the last one made;
 * - `\htmlClass{free}` and `\htmlClass{binder}`: a free occurrence and a binding occurrence;
 * - `\htmlData{variable=N}`: within one formula, the occurrences of one variable share N.
 */
export type Tex = string;

export interface Formula {
  /** As it is typed. Also the accessible label, and the fallback if typesetting fails. */
  readonly text: string;
  readonly tex: Tex;
}

export interface RuleView {
  readonly name: string;
  /** How to type a name that is not on the keyboard: `betav` for `βv`. */
  readonly spelling?: string | undefined;
  /** The form of judgment that it concludes, such as `t ⇓ v`. */
  readonly judgment: string;
  readonly premises: readonly Formula[];
  readonly conclusion: Formula;
  readonly conditions: readonly Formula[];
}

export interface SymbolView {
  /** As it is printed: `λ`. */
  readonly symbol: string;
  readonly tex: Tex;
  /** Ways to type it on any keyboard: `\`, `\lambda`. */
  readonly spellings: readonly string[];
  /** Those spellings that an editor may replace as they are typed, since they mean nothing else. */
  readonly shortcuts: readonly string[];
}

export interface LanguageSummary {
  readonly id: string;
  readonly title: string;
  /** The id of the language that it is a variant of, at any remove, or else its own. */
  readonly family: string;
}

export interface LanguageView extends Omit<LanguageSummary, 'family'> {
  /** One formula for each sort, such as `t ::= λx. t | t t | x`. */
  readonly grammar: readonly Formula[];
  /** The forms of judgment, such as `t ⇓ v`. */
  readonly judgments: readonly Formula[];
  /** The language's own rules, then those of α-equivalence, then the clauses of substitution. */
  readonly rules: readonly RuleView[];
  /** The arrows of its small-step judgments. */
  readonly relations: readonly Formula[];
  /** How a substitution is written, such as `[t/x]t`. */
  readonly substitution: Formula | null;
  /** Whether it has variables, and so α-equivalence and a nameless form. */
  readonly binds: boolean;
  /** Whether it says how a program is run. */
  readonly runs: boolean;
  readonly keywords: readonly string[];
  readonly symbols: readonly SymbolView[];
  /** What is only ever typeset, as `⊢` is where the text has `|-`. */
  readonly glyphs: readonly SymbolView[];
}
