// Writes the licences of the libraries in a bundle beside it, from what the bundler really took.
import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { root } from './commands.mjs';

/** @import { Plugin } from 'vite' */

const FILE_NAME = 'THIRD-PARTY-NOTICES.txt';
const NOTICE = /^(licen[sc]e|copying|notice|third-?party-?notices)/i;

/** Any other licence stops the build, so that somebody reads its terms. */
const PERMITTED = /^(MIT|ISC|0BSD|BSD-[23]-Clause|Apache-2\.0|OFL-1\.1|BlueOak-1\.0\.0)$/;

/**
 * Packages that hold copies of others, which the bundler takes for their own files.
 * @type {Readonly<Record<string, string[]>>}
 */
const COPIES = {
  'monaco-editor': ['dompurify', 'marked'],
  '@dagrejs/dagre': ['@dagrejs/graphlib'],
};

/** @type {Readonly<Record<string, string>>} */
const REMARKS = {
  'monaco-editor':
    'Its icon font is Codicons, © Microsoft Corporation, unchanged, under CC BY 4.0:\nhttps://creativecommons.org/licenses/by/4.0/',
};

/** @returns {Plugin} */
export function notices() {
  return {
    name: 'third-party-notices',
    generateBundle(_, bundle) {
      const { root: base } = this.environment.config;
      const sources = Object.values(bundle).flatMap((file) =>
        file.type === 'chunk' ? file.moduleIds : file.originalFileNames,
      );
      const folders = new Set(sources.flatMap((source) => packagesOf(source, base)));
      const source = [
        'Bigstep’s bundles in this folder hold the following libraries and fonts.',
        ...[...new Set([...folders].map(noticeOf))].sort(),
      ].join(`\n\n${'='.repeat(80)}\n`);
      this.emitFile({ type: 'asset', fileName: FILE_NAME, source: `${source}\n` });
    },
  };
}

/**
 * The folders of the packages that a source file comes from.
 * @param {string} source
 * @param {string} base
 */
function packagesOf(source, base) {
  const path = resolve(base, source.replace('\0', '')).replaceAll('\\', '/');
  const [folder, modules = '', name = ''] =
    /^(.*\/node_modules)\/((?:@[^/]+\/)?[^/]+)/.exec(path) ?? [];
  // A checkout may itself lie in somebody's `node_modules`.
  if (!folder || resolve(folder) === root) return [];
  return [name, ...(COPIES[name] ?? [])].map((one) => join(modules, one));
}

/** @param {string} folder */
function noticeOf(folder) {
  const read = (/** @type {string} */ name) => readFileSync(join(folder, name), 'utf8').trim();
  /** @type {{ name: string, version: string, license?: string }} */
  const { name, version, license = 'no licence' } = JSON.parse(read('package.json'));
  const choices = license.replace(/[()]/g, '').split(' OR ');
  if (!choices.some((choice) => PERMITTED.test(choice)))
    throw new Error(`${name} is under ${license}, which scripts/notices.mjs does not know.`);

  const texts = readdirSync(folder)
    .filter((file) => NOTICE.test(file))
    .map(read);
  if (texts.length === 0) throw new Error(`${name} comes without the text of its licence.`);
  return [`${name} ${version}: ${license}`, REMARKS[name] ?? [], ...texts].flat().join('\n\n');
}
