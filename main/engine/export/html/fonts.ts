// KaTeX's style sheet, with the fonts that a page uses put into it.
import sheet from 'katex/dist/katex.min.css?raw';

const FILES = import.meta.glob<string>('../../../../node_modules/katex/dist/fonts/*.woff2', {
  query: '?inline',
  import: 'default',
  eager: true,
});

const FACE = /@font-face\{[^}]*?fonts\/(KaTeX_(\w+)-(\w+)\.woff2)[^}]*\}/g;

/** The classes by which KaTeX asks for each family, and each style, that few formulas need. */
const ASKED_BY: Readonly<Record<string, RegExp>> = {
  AMS: /amsrm|mathbb|textbb/,
  Caligraphic: /mathcal/,
  Fraktur: /frak/,
  SansSerif: /(math|text)\w*sf/,
  Script: /(math|text)scr/,
  Typewriter: /(math|text)tt|<code/,
  Size1: /size1|small-op/,
  Size2: /size2|large-op/,
  Size3: /delimsizing size3/,
  Size4: /delimsizing size4|delim-size4/,
  Bold: /(math|text)bf|bold|<(h[23]|strong|th)\b/,
  BoldItalic: /boldsymbol|textbf textit/,
};

export const KATEX_RULES = sheet.replace(FACE, '');

export function fontFacesFor(html: string): string {
  return Array.from(sheet.matchAll(FACE))
    .filter(([, , ...traits]) => traits.every((trait) => ASKED_BY[trait]?.test(html) ?? true))
    .map(([face, file]) => {
      const [, data] = Object.entries(FILES).find(([path]) => path.endsWith(`/${file}`)) ?? [];
      return face.replace(/src:[^;}]*/, `src:url(${data}) format("woff2")`);
    })
    .join('\n');
}
