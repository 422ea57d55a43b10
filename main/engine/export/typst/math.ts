import type { Tex } from '../../../../shared/language.ts';
import { mathOf, primesIn, type Accent, type Atom, type Font, type Row } from '../math.ts';

/** Whatever a user wrote goes into a string, where Typst reads no markup. */
export const quoted = (text: string): string =>
  `"${text
    .toWellFormed()
    .replace(/["\\]/g, '\\$&')
    .replace(/\p{Cc}/gu, (one) => `\\u{${one.charCodeAt(0).toString(16)}}`)}"`;

export const typstMath = (tex: Tex): string => `$${rowText(mathOf(tex))}$`;

/** The grammar decides the spacing of a term, so its symbols and words are ordinary atoms. */
export const MATH_DEFINITIONS = `#let ord(body) = math.class("normal", symbol(body))
#let word(font, body) = math.class("normal", box($font(#body)$))
#let kw(body) = word(it => math.upright(math.sans(it)), body)`;

const FONTS: Record<Exclude<Font, 'sans' | 'mono'>, string> = {
  roman: 'upright',
  italic: 'italic',
  bold: 'bold',
  script: 'cal',
  blackboard: 'bb',
  fraktur: 'frak',
};

const ACCENTS: Partial<Record<Accent, string>> = {
  bar: 'macron',
  ddot: 'dot.double',
  check: 'caron',
  mathring: 'circle',
  vec: 'arrow',
};

const SPACES = new Map([
  [1 / 6, 'thin'],
  [2 / 9, 'med'],
  [5 / 18, 'thick'],
  [1 / 3, 'space'],
  [1, 'quad'],
  [2, 'wide'],
]);

/** Typst would keep a blank beside a word, and needs none there. */
function rowText(row: Row): string {
  const parted = (at: number) => at > 0 && row[at]?.kind !== 'word' && row[at - 1]?.kind !== 'word';
  return row.map((atom, at) => (parted(at) ? ' ' : '') + atomText(atom)).join('') || '""';
}

function atomText(atom: Atom): string {
  switch (atom.kind) {
    case 'symbol': {
      const { text, spaced } = atom;
      if (/^(\d[\d.]*|[a-zA-Zα-ω])$/.test(text)) return text;
      if (/^[()[\]{}]$/.test(text)) return `\\${text}`;
      if (/^[Α-Ω]$/.test(text)) return `upright(${text})`;
      return `#${spaced ? 'symbol' : 'ord'}(${quoted(text)})`;
    }
    case 'word': {
      const text = quoted(atom.text.replaceAll('\u00a0', ' '));
      if (atom.font === 'mono') return `#box(raw(${text}))`;
      return atom.font === 'sans' ? `#kw(${text})` : `#word(math.${FONTS[atom.font]}, ${text})`;
    }
    case 'space':
      return SPACES.get(atom.width) ?? `#h(${atom.width.toFixed(2)}em)`;
    case 'operator':
      return `class("binary", ${rowText(atom.body)})`;
    case 'overline':
    case 'underline':
      return `${atom.kind}(${rowText(atom.body)})`;
    case 'root':
      return `sqrt(${rowText(atom.body)})`;
    case 'accent':
      return `${ACCENTS[atom.accent] ?? atom.accent}(${rowText(atom.body)})`;
    case 'fenced': {
      const fence = (text: string) => text && `#symbol(${quoted(text)})`;
      return `lr(${fence(atom.open)} ${rowText(atom.body)} ${fence(atom.close)})`;
    }
    case 'scripts':
    case 'limits': {
      const { kind, body, below, above } = atom;
      const primes = primesIn(above);
      const isSimple = kind === 'scripts' && body.length === 1 && /^\p{L}$/u.test(rowText(body));
      const lower = below.length > 0 ? rowText(below) : '';
      if (isSimple && primes === above.length)
        return rowText(body) + "'".repeat(primes) + (lower && `_(${lower})`);
      const upper =
        primes > 0 ? `, tr: primes(#${primes})` : above.length > 0 ? `, t: ${rowText(above)}` : '';
      return `attach(${kind}(${rowText(body)})${lower && `, b: ${lower}`}${upper})`;
    }
    case 'fraction':
      return atom.bar
        ? `frac(${rowText(atom.above)}, ${rowText(atom.below)})`
        : atomText({ kind: 'table', rows: [[atom.above], [atom.below]] });
    case 'table':
      return `mat(delim: #none, ${atom.rows.map((cells) => cells.map((cell) => `inline(${rowText(cell)})`).join(', ')).join(' ; ')} )`;
  }
}
