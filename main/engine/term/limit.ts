/** Every bound on what the engine will attempt. All lie well above real use. */
export const LIMITS = {
  /** Subterms visited by one substitution, comparison or printing. Sharing can hide huge terms. */
  visits: 2_000_000,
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
  /** Characters of one judgment, or of one line of a chain. */
  phraseText: 2_000_000,
  /** Lines that one term of a chain may take up. */
  chainLines: 500,
  /** Steps of one proof file, and the syntax errors after which it is read no further. */
  steps: 500_000,
  slips: 1_000,
  /** Terms that a search may build or compare, unless it is given more steps. */
  effort: 3_000_000,
  /** Characters of a derivation, and of a chain, that is written out. */
  proofText: 400_000_000,
  chainText: 10_000_000,
  /** Characters of a language file, and the languages that may stand on one another. */
  languageText: 300_000,
  bases: 50,
} as const;

/** Not a fault in the input or in the engine: the work is too large. */
export class LimitError extends Error {}

export function tooLarge(): LimitError {
  return new LimitError('A term has grown too large to work with.');
}

/** Counts the terms that are built or compared. Unlike time, that is the same on every machine. */
export const meter = { effort: 0 };

/** An amount of effort, from now on. */
export class Allowance {
  private readonly end: number;

  constructor(effort: number) {
    this.end = meter.effort + effort;
  }

  get spent(): boolean {
    return meter.effort > this.end;
  }
}
