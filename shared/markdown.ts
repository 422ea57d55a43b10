// An instructor's Markdown is untrusted. HTML, links and images are not parsed, and so stay text.
import markdownIt, { type StateInline } from 'markdown-it';

/** It reads TeX between dollar signs as a token `math`, whose `markup` is `$` or `$$`. */
export function markdownReader(): ReturnType<typeof markdownIt> {
  const markdown = markdownIt({ html: false, linkify: false, typographer: false });
  markdown.disable(['link', 'image', 'autolink', 'reference', 'heading', 'lheading']);
  markdown.inline.ruler.after('escape', 'math', readMath);
  return markdown;
}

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
