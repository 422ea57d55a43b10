import { code, listed, suggestion } from '../syntax/wording.ts';
import type { Snippet } from './snippet.ts';

/** The remarks in brackets that end a declaration or an alternative, such as `(binds x in t)`. */
export class Annotations {
  /** What is left without them. */
  readonly rest: Snippet;
  private readonly found: { word: Snippet; argument: Snippet }[] = [];

  /** With `strict`, anything shaped like an annotation must be one of the known words. */
  constructor(annotated: Snippet, known: readonly string[], strict = false) {
    let rest = annotated.trim();
    for (let open; (open = lastGroup(rest.text)) !== undefined;) {
      const [word, argument] =
        rest.slice(open + 1, -1).match(/^([a-z]{2,}|[ijkmn](?=\s*(?:≥|>=)))(?![\w'])(.*)$/ds) ?? [];
      if (!word || !argument) break;
      if (!known.includes(word.text)) {
        const hint = word.text.length > 3 ? suggestion(word.text, known) : '';
        if (!hint && !strict) break;
        const choices = listed(known.filter((one) => one.length > 1).map(code));
        throw word.fault(
          `${code(word.text)} is not an annotation here.${hint || ` Use ${choices}.`}`,
        );
      }
      this.found.unshift({ word, argument: argument.trim() });
      rest = rest.slice(0, open).trim();
    }
    this.rest = rest;
  }

  all(word: string): Snippet[] {
    return this.found.filter((one) => one.word.text === word).map(({ argument }) => argument);
  }

  get(word: string): Snippet | undefined {
    return this.all(word)[0];
  }
}

/** Where the bracket opens that closes at the very end, if it stands apart. */
function lastGroup(text: string): number | undefined {
  if (!text.endsWith(')')) return undefined;
  const plain = text.replace(/"[^"]*"/g, (quoted) => '_'.repeat(quoted.length));
  for (let at = plain.length - 1, depth = 0; at >= 0; at--) {
    if (plain[at] === ')') depth++;
    if (plain[at] === '(' && --depth === 0)
      return at === 0 || /\s/.test(plain.charAt(at - 1)) ? at : undefined;
  }
  return undefined;
}
