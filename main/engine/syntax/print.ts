import type { Formula, Tex } from '../../../shared/language.ts';
import { Contains, type Compound, type Name, type Term } from '../term/term.ts';
import { occurrences, type Occurrence } from '../term/variables.ts';
import type { Grammar } from './grammar.ts';
import { layOut, type LayoutOptions, type Mark } from './layout.ts';
import type { Lexicon } from './lexicon.ts';
import { nameTex, spaceTex, stringTex, symbolTex } from './tex.ts';

type Leaf = Exclude<Term, Compound>;

/** Gets each leaf in turn, with its TeX. */
export type Decorator = (leaf: Leaf, tex: Tex) => Tex;

export interface TexOptions extends LayoutOptions {
  /** By default, variables are tagged with what they refer to. */
  readonly decorate?: Decorator;
}

function leafText(leaf: Leaf): string {
  if (leaf.kind !== 'literal') return leaf.text;
  return typeof leaf.value === 'bigint'
    ? String(leaf.value)
    : `"${leaf.value.replace(/["\\]/g, '\\$&')}"`;
}

export class Printer {
  constructor(
    private readonly grammar: Grammar,
    private readonly lexicon: Lexicon,
  ) {}

  text(term: Term, options?: LayoutOptions): string {
    const tokens: string[] = [];
    let spaced = false;
    const write = (token: string) => {
      if (token === '') return;
      const previous = tokens.at(-1);
      if (previous !== undefined && (spaced || this.fuse(previous, token))) tokens.push(' ');
      tokens.push(token);
      spaced = false;
    };
    const page = {
      symbol: (symbol: string) => write(options?.operators?.get(symbol) ?? symbol),
      leaf: (leaf: Leaf) => write(leafText(leaf)),
      hole: () => write('?'),
      space: () => (spaced = true),
      openMark: () => undefined,
      closeMark: () => undefined,
    };
    layOut(term, page, options);
    return tokens.join('');
  }

  tex(term: Term, options?: TexOptions): Tex {
    let tex = '';
    let previous: string | undefined;
    let spaced = false;
    const breathe = (token: string) => {
      if (spaced && previous !== undefined) tex += spaceTex(previous, token);
      spaced = false;
    };
    const write = (token: string, typeset: string) => {
      breathe(token);
      tex += typeset;
      previous = token;
    };
    const decorate = options?.decorate ?? variableDecorator(term);
    const page = {
      symbol: (symbol: string) => {
        const word = options?.operators?.get(symbol);
        write(symbol, word ? nameTex(word) : symbolTex(this.grammar.glyphs.get(symbol) ?? symbol));
      },
      leaf: (leaf: Leaf) => write('', decorate(leaf, this.leafTex(leaf))),
      hole: () => write('?', '\\htmlClass{hole}{?}'),
      space: () => (spaced = true),
      openMark: ({ command }: Mark) => {
        breathe('');
        tex += `${command}{`;
      },
      closeMark: () => (tex += '}'),
    };
    layOut(term, page, options);
    return tex;
  }

  formula(term: Term, options?: TexOptions): Formula {
    return { text: this.text(term, options), tex: this.tex(term, options) };
  }

  private fuse(left: string, right: string): boolean {
    return right !== ')' && this.lexicon.fuse(left, right);
  }

  private leafTex(leaf: Leaf): Tex {
    const text = leafText(leaf);
    switch (leaf.kind) {
      case 'literal':
        return typeof leaf.value === 'bigint' ? `{${text}}` : stringTex(text);
      case 'name':
        return leaf.sort.variable || !/^\p{Lu}/u.test(text) ? nameTex(text) : symbolTex(text);
      case 'metavariable': {
        const stems = [...this.grammar.stems.keys()].filter((stem) => text.startsWith(stem));
        return nameTex(text, stems.sort((a, b) => b.length - a.length)[0]);
      }
    }
  }
}

/** Tags each variable, as it is printed, with what it refers to. */
export function variableDecorator(term: Term): Decorator {
  const found = (term.contains & Contains.metavariable) === 0 ? occurrences(term) : [];
  const numbers = new Map<Occurrence | Name, number>();
  let next = 0;
  return (leaf, tex) => {
    const occurrence = found[next];
    if (occurrence?.name !== leaf) return tex;
    next++;
    const { binder, name } = occurrence;
    const number = numbers.get(binder ?? name) ?? numbers.size;
    numbers.set(binder ?? name, number);
    const tagged = `\\htmlData{variable=${number}}{${tex}}`;
    return binder && binder !== occurrence
      ? tagged
      : `\\htmlClass{${binder ? 'binder' : 'free'}}{${tagged}}`;
  };
}
