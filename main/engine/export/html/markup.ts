// HTML in which text is escaped unless it was written in a template here.

export class Markup {
  constructor(readonly source: string) {}
}

type Content = string | number | Markup | false | undefined | readonly Content[];

function sourceOf(content: Content): string {
  if (content === false || content === undefined) return '';
  if (content instanceof Markup) return content.source;
  if (typeof content === 'object') return content.map(sourceOf).join('');
  return String(content).replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);
}

/** The indentation of the template is dropped, since a large class repeats it many times. */
export const html = (template: TemplateStringsArray, ...contents: Content[]): Markup =>
  new Markup(
    template.map((piece, at) => piece.replace(/\n\s*/g, '\n') + sourceOf(contents[at])).join(''),
  );

/** One of the engine's messages, which put terms and names between backticks. */
export const prose = (message: string): Markup =>
  html`${message.split('`').map((part, at) => (at % 2 ? html`<code>${part}</code>` : part))}`;
