/** Every bound on what the engine will attempt. All lie well above real use. */
export const LIMITS = {
  /** Subterms visited by one substitution, comparison or printing. Sharing can hide huge terms. */
  visits: 3_000_000,
  /** Subterms that a quick, recursive walk visits before it leaves the work to a general one. */
  quickVisits: 500,
  integerBits: 1_000_000,
  /** Nesting of calls to a language's functions. */
  calls: 400,
  /** Ways to split lists and contexts that are tried for one inference. */
  choices: 200_000,
  /** Symbols in one judgment of a rule, or in one alternative of a grammar. */
  patternTokens: 400,
  /** Brackets and unfinished forms that are open at one point of a term. */
  nesting: 400_000,
  /** Characters of a proof that is written out. */
  proofText: 400_000_000,
} as const;

/** Not a fault in the input or in the engine: the work is too large. */
export class LimitError extends Error {}

export function tooLarge(): LimitError {
  return new LimitError('A term has grown too large to work with.');
}
