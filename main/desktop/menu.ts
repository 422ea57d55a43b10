import type { MenuItemConstructorOptions as Item } from 'electron';
import type { Command } from '../../shared/host.ts';

export function menuTemplate(platform: NodeJS.Platform, send: (command: Command) => void): Item[] {
  const mac = platform === 'darwin';
  const onMac = (item: Item) => (mac ? [item] : []);
  const command = (id: Command, label: string, accelerator: string): Item => ({
    id,
    label,
    accelerator,
    click: () => send(id),
  });
  const separator: Item = { type: 'separator' };

  return [
    ...onMac({ role: 'appMenu' }),
    {
      label: '&File',
      submenu: [
        command('open', '&Open…', 'CmdOrCtrl+O'),
        command('save', '&Save', 'CmdOrCtrl+S'),
        command('save-as', 'Save &As…', 'CmdOrCtrl+Shift+S'),
        separator,
        { role: mac ? 'close' : 'quit' },
      ],
    },
    {
      label: '&Edit',
      submenu: [
        // Not Electron's roles: one history spans the tree and the text, and the page keeps it.
        command('undo', '&Undo', 'CmdOrCtrl+Z'),
        command('redo', '&Redo', platform === 'win32' ? 'Ctrl+Y' : 'CmdOrCtrl+Shift+Z'),
        separator,
        { role: 'cut' },
        { role: 'copy' },
        { role: 'paste' },
        { role: 'selectAll' },
      ],
    },
    {
      label: '&Packs',
      submenu: [
        command('library', '&Library', 'CmdOrCtrl+L'),
        command('hand-in', '&Hand In…', 'CmdOrCtrl+Shift+H'),
        separator,
        command('author', '&Write a Pack', 'CmdOrCtrl+Shift+A'),
        command('grade', '&Grade a Class', 'CmdOrCtrl+Shift+G'),
      ],
    },
    {
      label: '&View',
      submenu: [
        { role: 'resetZoom' },
        { role: 'zoomIn' },
        { role: 'zoomOut' },
        separator,
        { role: 'togglefullscreen' },
      ],
    },
    ...onMac({ role: 'windowMenu' }),
  ];
}
