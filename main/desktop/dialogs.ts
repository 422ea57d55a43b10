import { basename } from 'node:path';
import { dialog, type BrowserWindow } from 'electron';
import { replacing } from '../../shared/file-errors.ts';

export async function askWhatToOpen(window: BrowserWindow): Promise<string | null> {
  const { filePaths } = await dialog.showOpenDialog(window, { properties: ['openFile'] });
  return filePaths[0] ?? null;
}

export async function askWhereToSave(window: BrowserWindow, name: string): Promise<string | null> {
  const { canceled, filePath } = await dialog.showSaveDialog(window, {
    // The page suggests a name, never a folder.
    defaultPath: basename(name),
    properties: ['createDirectory', 'showOverwriteConfirmation'],
  });
  return canceled ? null : filePath;
}

export async function askForFolder(window: BrowserWindow): Promise<string | null> {
  const { filePaths } = await dialog.showOpenDialog(window, {
    buttonLabel: 'Save Here',
    properties: ['openDirectory', 'createDirectory'],
  });
  return filePaths[0] ?? null;
}

export async function askToReplace(
  window: BrowserWindow,
  paths: readonly string[],
): Promise<boolean> {
  const { response } = await dialog.showMessageBox(window, {
    type: 'warning',
    message: replacing(paths),
    buttons: ['Cancel', 'Replace'],
    defaultId: 0,
    cancelId: 0,
  });
  return response === 1;
}

export async function askToCloseUnsaved(window: BrowserWindow, trouble: string): Promise<boolean> {
  const { response } = await dialog.showMessageBox(window, {
    type: 'warning',
    message: 'Your latest changes are not saved.',
    detail: trouble,
    buttons: ['Keep Working', 'Close Anyway'],
    defaultId: 0,
    cancelId: 0,
  });
  return response === 1;
}

export async function showFailure(message: string): Promise<void> {
  await dialog.showMessageBox({ type: 'error', message });
}
