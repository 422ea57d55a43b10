import type { Formula } from './language.ts';

export type AbbreviationKind = 'environment' | 'closure' | 'term';

/**
 * A formula whose text and TeX have a `reference` wherever an abbreviation stands. The page numbers
 * the abbreviations, so a new one near the root of a proof changes no other step's template.
 */
export type Template = Formula;

export const reference = (key: string): string => `⁅${key}⁆`;
export const REFERENCE = /⁅([\w.]+)⁆/g;

/** A formula in full, with its shorter form if it has one. */
export interface Abbreviable extends Formula {
  readonly short?: Template;
}

export interface AbbreviationView {
  readonly key: string;
  readonly kind: AbbreviationKind;
  /** It comes from a `def` in the text. */
  readonly isOwn: boolean;
  /** The student's name for it without the `$`, or else the letter to number, as `e` for `e₁`. */
  readonly stem: Formula;
  readonly definition: Template;
}
