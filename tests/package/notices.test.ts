import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vite';
import { expect, test } from 'vitest';
import { notices } from '../../scripts/notices.mjs';
import { scratchFolder } from '../service/scratch-folder.ts';

/** The notices of a bundle that holds one library. */
async function noticesWith(license: string, files: Record<string, string>) {
  const root = scratchFolder();
  const library = join(root, 'node_modules/@some/library');
  mkdirSync(library, { recursive: true });
  const manifest = JSON.stringify({ name: '@some/library', version: '1.0.0', license });
  const all = { ...files, 'package.json': manifest, 'index.js': 'console.log(1);' };
  for (const [name, text] of Object.entries(all)) writeFileSync(join(library, name), text);
  writeFileSync(join(root, 'index.html'), '<script type="module">import "@some/library"</script>');

  const { output } = await build({
    root,
    configFile: false,
    logLevel: 'silent',
    plugins: [notices()],
    build: { write: false },
  });
  return output.find(({ fileName }) => fileName === 'THIRD-PARTY-NOTICES.txt').source;
}

test('a library’s licence and notice are copied', async () => {
  const files = { 'LICENCE.md': 'Its terms.', NOTICE: 'Its notice.' };
  expect(await noticesWith('(GPL-3.0 OR MIT)', files)).toContain(
    '@some/library 1.0.0: (GPL-3.0 OR MIT)\n\nIts terms.\n\nIts notice.\n',
  );
});

test.each([
  ['GPL-3.0', { LICENSE: 'Its terms.' }, 'is under GPL-3.0'],
  ['(MIT AND GPL-3.0)', { LICENSE: 'Its terms.' }, 'does not know'],
  ['MIT', {}, 'without the text of its licence'],
])('a library under %s with %j stops the build', async (license, files, message) => {
  await expect(noticesWith(license, files)).rejects.toThrow(message);
});
