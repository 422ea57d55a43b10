import type { MenuItemConstructorOptions as Item } from 'electron';
import {
  chordOf,
  groupsOf,
  MENUS,
  type Command,
  type CommandRow,
  type Menu,
} from '../../shared/commands.ts';

export function menuTemplate(platform: NodeJS.Platform, send: (command: Command) => void): Item[] {
  const mac = platform === 'darwin';
  const onMac = (item: Item) => (mac ? [item] : []);

  /** The page hears every key itself, since it knows where the focus is. The menu only shows them. */
  function itemOf({ id, label, keys: [keys], only }: CommandRow): Item {
    const click = () => send(id);
    // macOS acts on any key that its menu shows, and would take these from a text field.
    if (mac && only && !(chordOf(keys).mod && only === 'outside-text'))
      return { id, label: `${label} (${keys.replace('Mod', '⌘').replace('Alt', '⌥')})`, click };
    return { id, label, click, accelerator: acceleratorOf(keys), registerAccelerator: false };
  }

  const systems: Partial<Record<Menu, Item[][]>> = {
    File: [[{ role: mac ? 'close' : 'quit' }]],
    Edit: [[{ role: 'cut' }, { role: 'copy' }, { role: 'paste' }, { role: 'selectAll' }]],
    View: [
      [
        { role: 'resetZoom' },
        { role: 'zoomIn' },
        // On most keyboards the role's own key, plus, needs Shift.
        { role: 'zoomIn', accelerator: 'CmdOrCtrl+=', visible: false },
        { role: 'zoomOut' },
      ],
      [{ role: 'togglefullscreen' }],
    ],
  };

  const menus = MENUS.flatMap((menu): Item[] => {
    const groups = [...groupsOf(menu).map((rows) => rows.map(itemOf)), ...(systems[menu] ?? [])];
    const submenu = groups.flatMap((items): Item[] => [{ type: 'separator' }, ...items]).slice(1);
    return [...(menu === 'Help' ? onMac({ role: 'windowMenu' }) : []), { label: menu, submenu }];
  });
  return [...onMac({ role: 'appMenu' }), ...menus];
}

function acceleratorOf(keys: string): string {
  return keys.replace('Mod', 'CmdOrCtrl').replace('Arrow', '').replace(/\+$/, 'Plus');
}
