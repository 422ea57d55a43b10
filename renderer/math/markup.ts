import katex from 'katex';
import { markdownReader } from '../../shared/markdown.ts';

const markdown = markdownReader();
markdown.renderer.rules.math = (tokens, at) => {
  const { content = '', markup } = tokens[at] ?? {};
  return typeset(content, markup === '$$');
};

// Only within a word, since any other quote may be a prime.
markdown.renderer.rules.text = (tokens, at) =>
  markdown.utils.escapeHtml((tokens[at]?.content ?? '').replace(/(?<=\p{L}{2})'(?=\p{L})/gu, '’'));

export const markdownToHtml = (text: string): string => markdown.render(text);

function typeset(tex: string, displayMode: boolean): string {
  try {
    return katex.renderToString(tex, {
      displayMode,
      strict: 'ignore',
      trust: false,
      maxSize: 8,
      errorColor: 'currentColor',
    });
  } catch {
    return `<code>${markdown.utils.escapeHtml(tex)}</code>`;
  }
}
