import { monaco } from './monaco.ts';

const dark = matchMedia('(prefers-color-scheme: dark)');

/** Monaco takes no CSS variables, so the window's colours are copied to it whenever they change. */
export function followWindowTheme(): void {
  copyTheme();
  dark.addEventListener('change', copyTheme);
}

function copyTheme(): void {
  const style = getComputedStyle(document.documentElement);
  const colour = (name: string) =>
    style.getPropertyValue(`--${name}`).replace(/^#(\w)(\w)(\w)$/, '#$1$1$2$2$3$3');
  monaco.editor.defineTheme('bigstep', {
    base: dark.matches ? 'vs-dark' : 'vs',
    inherit: false,
    rules: [
      { token: '', foreground: colour('ink'), background: colour('paper') },
      { token: 'comment', foreground: colour('faint') },
      { token: 'structure', foreground: colour('faint') },
      { token: 'keyword', foreground: colour('ink'), fontStyle: 'bold' },
      { token: 'symbol', foreground: colour('accent') },
      { token: 'rule', foreground: colour('right') },
      { token: 'number', foreground: colour('free') },
      { token: 'hole', foreground: colour('pending'), fontStyle: 'bold' },
    ],
    colors: {
      focusBorder: colour('accent'),
      'editor.background': colour('paper'),
      'editor.foreground': colour('ink'),
      'editor.selectionBackground': colour('selection'),
      'editor.inactiveSelectionBackground': colour('accent-wash'),
      'editor.lineHighlightBackground': colour('margin'),
      'editorCursor.foreground': colour('accent'),
      'editorError.foreground': colour('wrong'),
      'editorWarning.foreground': colour('pending'),
      'editorLineNumber.foreground': colour('faint'),
      'editorLineNumber.activeForeground': colour('ink'),
      'editorIndentGuide.background1': colour('rule'),
      'editorBracketMatch.background': colour('accent-wash'),
      'editorBracketMatch.border': colour('accent-wash'),
      'editorWidget.background': colour('card'),
      'editorWidget.border': colour('rule'),
      'editorSuggestWidget.selectedBackground': colour('accent-wash'),
      'editorSuggestWidget.selectedForeground': colour('ink'),
      'editorSuggestWidget.selectedIconForeground': colour('ink'),
      'editorSuggestWidget.highlightForeground': colour('accent'),
      'editorSuggestWidget.focusHighlightForeground': colour('accent'),
    },
  });
  monaco.editor.setTheme('bigstep');
}
