import type { Command } from '../../shared/host.ts';

export const CONTROL = navigator.userAgent.includes('Mac') ? '⌘' : 'Ctrl';

export function hasControl({ ctrlKey, metaKey, altKey }: KeyboardEvent): boolean {
  return (CONTROL === '⌘' ? metaKey : ctrlKey) && !altKey;
}

function isTyping({ target }: KeyboardEvent): boolean {
  return target instanceof HTMLInputElement || target instanceof HTMLTextAreaElement;
}

/** The keys that a native menu has on the desktop. A text field keeps undo and redo for itself. */
export function commandFor(event: KeyboardEvent): Command | null {
  if (!hasControl(event)) return null;
  const key = event.key.toLowerCase();
  if (key === 'o') return 'open';
  if (key === 'l') return 'library';
  if (key === 's') return event.shiftKey ? 'save-as' : 'save';
  if (isTyping(event)) return null;
  if (key === 'z') return event.shiftKey ? 'redo' : 'undo';
  return key === 'y' ? 'redo' : null;
}
