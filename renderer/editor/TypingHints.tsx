import type { ReactNode } from 'react';
import type { LanguageView } from '../../shared/language.ts';
import './editor.css';

/** How to type the first few symbols of a language. */
export function TypingHints({ language }: { language: LanguageView | null }): ReactNode {
  if (!language) return null;
  const forms = [...language.grammar, ...language.judgments].map(({ text }) => text).join(' ');
  return language.symbols
    .filter(({ symbol, shortcuts }) => shortcuts.length > 0 && forms.includes(symbol))
    .sort((a, b) => forms.indexOf(a.symbol) - forms.indexOf(b.symbol))
    .slice(0, 3)
    .map(({ symbol, shortcuts }) => (
      <span key={symbol} className="typing-hint">
        <kbd>{shortcuts[0]}</kbd> gives <span className="symbol">{symbol}</span>
      </span>
    ));
}
