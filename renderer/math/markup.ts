// An instructor's Markdown is untrusted. HTML, links and images are not parsed, and so stay text.
import katex from 'katex';
import markdownIt, { type StateInline } from 'markdown-it';

const markdown = markdownIt({ html: false, linkify: false, typographer: false });
markdown.disable(['link', 'image', 'autolink', 'reference', 'heading', 'lheading']);
markdown.inline.ruler.after('escape', 'math', readMath);
markdown.renderer.rules.math = (tokens, at) => {
  const { content = '', markup } = tokens[at] ?? {};
  return typeset(content, markup === '$$');
};

export const markdownToHtml = (text: string): string => markdown.render(text);

/** As in Pandoc, `$` opens before no space and closes after none, so that “$5 or $6” is money. */
const MATH = /\$\$((?:\\[^]|[^\\$])+)\$\$|\$(?!\s)((?:\\[^]|[^\\$])+)(?<!\s)\$(?!\d)/y;

function readMath(state: StateInline, silent: boolean): boolean {
  MATH.lastIndex = state.pos;
  const [whole, display, inline] = MATH.exec(state.src) ?? [];
  if (!whole || state.pos + whole.length > state.posMax) return false;
  if (!silent) {
    const token = state.push('math', '', 0);
    token.content = display ?? inline ?? '';
    token.markup = display === undefined ? '$' : '$$';
  }
  state.pos += whole.length;
  return true;
}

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
