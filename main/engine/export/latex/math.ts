import type { Tex } from '../../../../shared/language.ts';
import { mathOf, primesIn, type Atom, type Font, type Row } from '../math.ts';
import { latexText, mathCharacter } from './characters.ts';

export const latexMath = (tex: Tex): string => rowText(mathOf(tex));

/** The command in math, which takes only plain letters, and the one in text. */
const FONTS: Record<Font, readonly [string, string]> = {
  roman: ['mathrm', 'textnormal'],
  italic: ['mathit', 'textit'],
  bold: ['mathbf', 'textbf'],
  sans: ['mathsf', 'textsf'],
  mono: ['mathtt', 'texttt'],
  script: ['mathcal', 'textit'],
  blackboard: ['mathbb', 'textbf'],
  fraktur: ['mathfrak', 'textbf'],
};

const SPACES = new Map([
  [-1 / 6, '\\!'],
  [1 / 6, '\\,'],
  [2 / 9, '\\:'],
  [5 / 18, '\\;'],
  [1 / 3, '\\ '],
  [1, '\\quad'],
  [2, '\\qquad'],
]);

/** These get no room from TeX in any case. */
const ORDINARY = /^[\p{L}\d.()[\]{}⟨⟩⟦⟧⌊⌋⌈⌉/@_]/u;
const DELIMITER = /^[()[\]{}⟨⟩⟦⟧⌊⌋⌈⌉∣∥|/]$/;

const rowText = (row: Row): string =>
  row
    .map(atomText)
    .reduce(
      (all, one) =>
        all + (/\\[a-z]+$/i.test(all.slice(-30)) && /^[a-z]/i.test(one) ? ' ' : '') + one,
      '',
    );

function atomText(atom: Atom): string {
  switch (atom.kind) {
    case 'symbol': {
      const { text, spaced } = atom;
      if (text === '∣' && spaced) return '\\mid';
      const known = /^[\d.]+$/.test(text) ? text : mathCharacter(text);
      if (known === undefined) return `\\text{${latexText(text)}}`;
      // A bracket could be taken for the option of a `\\` or a command before it.
      return text !== '[' && (spaced || ORDINARY.test(text)) ? known : `{${known}}`;
    }
    case 'word': {
      const [inMath, inText] = FONTS[atom.font];
      return /^[a-z\d]+$/i.test(atom.text)
        ? `\\${inMath}{${atom.text}}`
        : `\\${inText}{${latexText(atom.text)}}`;
    }
    case 'space':
      return SPACES.get(atom.width) ?? `\\hspace{${atom.width.toFixed(2)}em}`;
    case 'operator':
      return `\\mathbin{${rowText(atom.body)}}`;
    case 'overline':
    case 'underline':
      return `\\${atom.kind}{${rowText(atom.body)}}`;
    case 'root':
      return `\\sqrt{${rowText(atom.body)}}`;
    case 'accent':
      return `\\${atom.accent}{${rowText(atom.body)}}`;
    case 'fenced': {
      const fence = (text: string) => (DELIMITER.test(text) ? mathCharacter(text) : '.');
      return `\\left${fence(atom.open)} ${rowText(atom.body)}\\right${fence(atom.close)} `;
    }
    case 'scripts': {
      const { body, below, above } = atom;
      const isSimple =
        body.length === 1 && (body[0]?.kind === 'symbol' || body[0]?.kind === 'word');
      const upper = above.length === 0 ? '' : "'".repeat(primesIn(above)) || `^{${rowText(above)}}`;
      return (
        (isSimple ? rowText(body) : `{${rowText(body)}}`) +
        (below.length > 0 ? `_{${rowText(below)}}` : '') +
        upper
      );
    }
    case 'limits': {
      const set = (side: string, script: Row, body: string) =>
        script.length > 0 ? `\\${side}set{${rowText(script)}}{${body}}` : body;
      return set('over', atom.above, set('under', atom.below, rowText(atom.body)));
    }
    case 'fraction':
      return `${atom.bar ? '\\frac' : '\\genfrac{}{}{0pt}{}'}{${rowText(atom.above)}}{${rowText(atom.below)}}`;
    case 'table': {
      const columns = 'l'.repeat(Math.max(1, ...atom.rows.map(({ length }) => length)));
      const rows = atom.rows.map((cells) => `{}${cells.map(rowText).join(' & ')}`);
      return `\\begin{array}{${columns}}${rows.join(' \\\\ ')}\\end{array}`;
    }
  }
}
