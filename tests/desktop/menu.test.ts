import type { MenuItemConstructorOptions as Item } from 'electron';
import { expect, test } from 'vitest';
import { menuTemplate } from '../../main/desktop/menu.ts';
import { COMMAND_ROWS, type Command } from '../../shared/commands.ts';

const itemsOn = (platform: NodeJS.Platform, send: (command: Command) => void = () => {}) =>
  menuTemplate(platform, send)
    .flatMap(({ submenu }) => (submenu ?? []) as Item[])
    .filter(({ id }) => id);

test.each(['linux', 'darwin', 'win32'] as const)('on %s the menu has every command', (platform) => {
  const sent: string[] = [];
  const items = itemsOn(platform, (command) => sent.push(command));
  for (const { click } of items) (click as () => void)();
  expect(sent).toEqual(COMMAND_ROWS.map(({ id }) => id));
});

test('the menu shows keys as Electron spells them, and leaves them to the page', () => {
  const items = itemsOn('linux');
  expect(items.find(({ id }) => id === 'save-as')?.accelerator).toBe('CmdOrCtrl+Shift+S');
  expect(items.find(({ id }) => id === 'new-proof')?.accelerator).toBe('Plus');
  expect(items.filter((item) => !item.accelerator || item.registerAccelerator)).toEqual([]);
});

test('on a Mac the menu takes no key that a text field needs', () => {
  const clear = itemsOn('darwin').find(({ id }) => id === 'clear');
  expect(clear?.label).toBe('Clear the step (Delete)');
  expect(clear?.accelerator).toBeUndefined();
});
