export const KEYS_PER_SECOND = 100;

/** It does not parse, and is long enough for a kill to fall within its writing. */
const PAGE = '((⇓ '.repeat(50_000);

export const textAfter = (keys: number): string => PAGE + '#'.repeat(keys);

export const keysIn = (text: string): number => Math.max(0, text.length - PAGE.length);
