import { TEXT_BLOCK, TYPE_SIZE } from '../../../../shared/export.ts';
import type { Block, Exporter, Inference, Line, Span } from '../document.ts';
import { latexText, MISSING, MISSING_DEFINITION } from './characters.ts';
import { latexMath } from './math.ts';
import type { TreePackage } from './trees.ts';

/** amsmath reads an alignment whole before it sets it. */
const LINES_AT_ONCE = 200;

export function latex(trees: TreePackage): Exporter {
  return {
    extension: '.tex',
    ...(trees.mostPremises && { mostPremises: trees.mostPremises }),
    write({ title, blocks }, { paper, fragment }) {
      const body = blocksText(blocks, trees);
      const packages = `\\usepackage{amsmath,amssymb,stmaryrd,adjustbox,${trees.name}}`;
      const definitions = (body + latexText(title)).includes(MISSING) ? [MISSING_DEFINITION] : [];
      if (fragment)
        return [
          '% Needs \\usepackage[T1]{fontenc} and',
          `% ${packages}`,
          ...definitions,
          body,
          '',
        ].join('\n');
      return [
        `\\documentclass[${TYPE_SIZE}pt,${paper}paper,fleqn]{article}`,
        '\\usepackage{iftex}',
        '\\ifPDFTeX\\usepackage[T1]{fontenc}\\usepackage{lmodern}\\else\\usepackage{fontspec}\\fi',
        packages,
        `\\usepackage[textwidth=${TEXT_BLOCK.width}bp,textheight=${TEXT_BLOCK.height}bp,centering]{geometry}`,
        '\\setlength\\parindent{0pt}\\setlength\\parskip{0.5em}\\setlength\\emergencystretch{4em}',
        '\\allowdisplaybreaks\\raggedbottom\\widowpenalty=10000\\clubpenalty=10000',
        ...definitions,
        '\\begin{document}',
        '\\setlength\\abovedisplayskip{0.4em}\\setlength\\belowdisplayskip{0.2em}',
        ...(title ? [`{\\LARGE\\raggedright ${latexText(title)}\\par}\\medskip`, ''] : []),
        body,
        '\\end{document}',
        '',
      ].join('\n');
    },
  };
}

/** A display joins the paragraph before it or starts an empty one, or it would stand below an empty line. */
const blocksText = (blocks: readonly Block[], trees: TreePackage): string =>
  blocks
    .map((block, at) => {
      const before = blocks[at - 1];
      const leads = before?.kind === 'paragraph' && before.leads;
      const joins = block.kind === 'lines' && before?.kind === 'paragraph';
      const gap = !before ? '' : joins ? '\n' : leads ? '\n\\par\\nopagebreak\n' : '\n\n';
      return (
        gap +
        (block.kind === 'lines' && !joins ? '\\noindent\n' : '') +
        blockText(block, trees, leads ?? false)
      );
    })
    .join('');

const environment = (name: string, body: string, options = '') =>
  `\\begin{${name}}${options}\n${body}\n\\end{${name}}`;

/** Widths were only reckoned, so what still does not fit is scaled down. */
const fitted = (lines: readonly string[]) =>
  environment(
    'adjustbox',
    `${lines.join('\n')}%`,
    '{max width=\\linewidth,max totalheight=0.9\\textheight}',
  );

function blockText(block: Block, trees: TreePackage, isLed: boolean): string {
  const drawn = (root: Inference) => fitted(trees.draw(root));
  const centred = (body: string) =>
    `${isLed ? '' : '\\smallskip'}{\\centering\\lineskip=1.2em\n${body}\\par}\\medskip`;
  switch (block.kind) {
    case 'heading': {
      const aside = block.aside && `\\hfill{\\normalfont\\small ${latexText(block.aside)}}`;
      return `\\${block.level === 1 ? 'section' : 'subsubsection'}*{${latexText(block.text)}${aside}}`;
    }
    case 'paragraph':
      return spansText(block.spans);
    case 'list':
      return environment(
        block.numbered ? 'enumerate' : 'itemize',
        block.items.map((item) => `\\item{} ${blocksText(item, trees)}`).join('\n'),
      );
    case 'quote':
      return environment('quote', `\\leavevmode ${blocksText(block.blocks, trees)}`);
    case 'code': {
      const lines = block.text
        .split('\n')
        .map((line) => line.replace(/^\s+/, (lead) => '\u00a0'.repeat(lead.length)));
      return environment(
        'flushleft',
        lines.map((line) => `\\mbox{}${codeText(line)}`).join('\\\\\n'),
      );
    }
    case 'table': {
      const [head = '', ...rows] = block.rows.map(
        (cells) => `{}${cells.map(spansText).join(' & ')} \\\\`,
      );
      const columns = `{${'l'.repeat(block.rows[0]?.length ?? 1)}}`;
      return fitted([environment('tabular', [`${head} \\hline`, ...rows].join('\n'), columns)]);
    }
    case 'tree':
      return centred(drawn(block.root));
    case 'rules':
      return centred(block.rules.map(drawn).join('\\hspace{2.5em plus 0.5fil}%\n'));
    case 'lines':
      return linesText(block.lines);
    case 'space':
      return `\\vspace*{${block.height}em}`;
  }
}

function linesText(lines: readonly Line[]): string {
  const rows = lines.map(
    ({ lead, body, note }) =>
      `  {}${latexMath(lead)} &\\;\\; ${latexMath(body)}${note && ` &\\qquad& \\text{\\footnotesize$${latexMath(note)}$}`}`,
  );
  return Array.from({ length: Math.ceil(rows.length / LINES_AT_ONCE) }, (_, at) =>
    environment(
      'alignat*',
      rows.slice(at * LINES_AT_ONCE, (at + 1) * LINES_AT_ONCE).join(' \\\\\n'),
      '{2}',
    ),
  ).join('\n');
}

const codeText = (text: string) =>
  `\\texttt{\\frenchspacing ${latexText(text).replaceAll("'", '\\textquotesingle{}')}}`;

const spansText = (spans: readonly Span[]): string => spans.map(spanText).join('');

function spanText(span: Span): string {
  switch (span.kind) {
    case 'text':
      return latexText(span.text);
    case 'code':
      return codeText(span.text);
    case 'math':
      return `\\(${latexMath(span.tex)}\\)`;
    case 'emphasis':
      return `\\emph{${spansText(span.spans)}}`;
    case 'strong':
      return `\\textbf{${spansText(span.spans)}}`;
    case 'break':
      return '\\mbox{}\\newline ';
  }
}
