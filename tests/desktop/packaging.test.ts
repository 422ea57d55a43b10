import { readFileSync } from 'node:fs';
import { validateConfiguration } from 'app-builder-lib/out/util/config/config.js';
import { expect, test } from 'vitest';
import { parse } from 'yaml';

const read = (file: string) =>
  parse(readFileSync(new URL(`../../${file}`, import.meta.url), 'utf8'));
const configuration = read('electron-builder.yml');
const validate = (value: object) => validateConfiguration(value, { isEnabled: false } as never);

test("the configuration fits electron-builder's schema, which a misspelling does not", async () => {
  await expect(validate(configuration)).resolves.toBeUndefined();
  await expect(validate({ ...configuration, electronFuse: {} })).rejects.toThrow('electronFuse');
});

test('there are no run-time dependencies, which would be packed whole', () => {
  expect(read('package.json')).not.toHaveProperty('dependencies');
  expect(read('package.json')).not.toHaveProperty('optionalDependencies');
});
