import { readdirSync, readFileSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { OpenedFiles } from '../../main/service/opened-files.ts';
import { scratchFolder } from './scratch-folder.ts';

async function opened() {
  const path = join(scratchFolder(), 'Übung 1.txt');
  writeFileSync(path, '\ufeff2 ⇓ ?', 'utf16le');
  const files = new OpenedFiles();
  return { path, files, file: await files.open(path), onDisk: () => readFileSync(path, 'utf8') };
}

test('the page gets the name and the decoded text, and not the path', async () => {
  const { path, file } = await opened();
  expect(file).toEqual({ handle: expect.any(String), name: 'Übung 1.txt', text: '2 ⇓ ?' });
  expect(file.handle).not.toContain(dirname(path));
});

test('a file is saved in place, again and again, with nothing left beside it', async () => {
  const { path, files, file, onDisk } = await opened();
  await Promise.all([files.save(file, '2 ⇓ 1'), files.save(file, '2 ⇓ 2')]);
  expect(onDisk()).toBe('2 ⇓ 2');
  expect(readdirSync(dirname(path))).toEqual([file.name]);
});

test('neither a path nor a handle from another run reaches a file', async () => {
  const { path, files, file } = await opened();
  expect(await files.save({ handle: path, name: path }, 'x')).toBeNull();
  expect(await new OpenedFiles().save(file, 'x')).toBeNull();
  expect((await files.open(path)).text).toBe('2 ⇓ ?');
});

test('a change on disk is overwritten only by choosing the file again', async () => {
  const { path, files, file, onDisk } = await opened();
  writeFileSync(path, 'theirs');
  await expect(files.save(file, 'mine')).rejects.toThrow('has changed on disk');
  expect(onDisk()).toBe('theirs');
  await files.saveAs(path, 'mine');
  expect(onDisk()).toBe('mine');
});

test('a file that was deleted is written anew', async () => {
  const { path, files, file, onDisk } = await opened();
  rmSync(path);
  await files.save(file, 'mine');
  expect(onDisk()).toBe('mine');
});

test('what cannot be opened or saved is refused in plain words', async () => {
  const { path, files } = await opened();
  await expect(files.open(`${path}x`)).rejects.toThrow('there is no such file');
  await expect(files.open(dirname(path))).rejects.toThrow('it is not a file');
  await expect(files.saveAs(`${path}x/a`, '')).rejects.toThrow('Could not save a: there is no');
  truncateSync(path, 65 * 2 ** 20);
  await expect(files.open(path)).rejects.toThrow('it is larger than 64 MB');
});
