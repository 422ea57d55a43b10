/** The IPC channels between the preload script and the main process. */
export const channels = {
  // The page asks, and gets a `Reply`.
  call: 'call',
  openFile: 'open-file',
  saveFile: 'save-file',
  exportFile: 'export-file',
  exportFolder: 'export-folder',
  listening: 'listening',
  flushed: 'flushed',
  // The main process tells the page.
  fileOpened: 'file-opened',
  command: 'command',
  closing: 'closing',
} as const;
