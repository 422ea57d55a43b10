/**
 * TeX for KaTeX, made by the engine, with every piece of user text escaped. Beyond plain math it
 * uses `\htmlClass` and `\htmlData` alone:
 * - `\htmlClass{hole}`: a `?`, a term still to be found;
 * - `\htmlClass{marked}`: the subterm that a problem or a rewriting step is about;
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
  /** The form of judgment that it concludes, such as `t ⇓ v`. */
  readonly judgment: string;
  readonly premises: readonly Formula[];
  readonly conclusion: Formula;
  readonly conditions: readonly Formula[];
}

export interface SymbolView {
  /** As it is printed: `λ`. */
  readonly symbol: string;
  /** Ways to type it on any keyboard: `\`, `\lambda`. */
  readonly spellings: readonly string[];
  /** Those spellings that an editor may replace as they are typed, since they mean nothing else. */
  readonly shortcuts: readonly string[];
}

export interface LanguageSummary {
  readonly id: string;
  readonly title: string;
}

export interface LanguageView extends LanguageSummary {
  /** One formula for each sort, such as `t ::= λx. t | t t | x`. */
  readonly grammar: readonly Formula[];
  /** The forms of judgment, such as `t ⇓ v`. */
  readonly judgments: readonly Formula[];
  readonly rules: readonly RuleView[];
  readonly keywords: readonly string[];
  readonly symbols: readonly SymbolView[];
}
