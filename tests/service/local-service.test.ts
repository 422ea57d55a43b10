import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { LocalService } from '../../main/service/local-service.ts';
import { serviceOver, settle } from '../../shared/wire.ts';
import { scratchFolder } from './scratch-folder.ts';

function start(worker = './unruly-worker.mjs') {
  const entry = new URL(worker, import.meta.url);
  const local = new LocalService(scratchFolder(), {
    entry,
    memoryMegabytes: 32,
    setUpSeconds: 0.05,
  });
  onTestFinished(() => local.close());
  const service = serviceOver((call) => settle(() => local.answer(call)));
  return {
    local,
    service,
    check: (text: string) => service.check({ document: { text, language: 'tfl' } }),
    solve: (text: string) => service.solve({ document: { text, language: 'tfl' }, step: 0 }),
  };
}

test('each of many calls gets its own answer', async () => {
  const texts = ['a', 'b', 'c', 'd'];
  expect(await Promise.all(texts.map(start().check))).toEqual(texts);
});

describe('a runaway search', () => {
  test('holds up neither checks nor saves', async () => {
    const { service, check, solve } = start();
    solve('loop').catch(() => null);
    expect(await check('a')).toBe('a');
    expect(await service.setCurrent({ key: 'a' })).toBeNull();
  });

  test('is cancelled with those behind it, and the next search runs', async () => {
    const { service, solve } = start();
    await solve('the worker has started');
    const searches = Promise.allSettled([solve('loop'), solve('behind it')]);
    await service.cancel();
    const cancelled = { reason: { code: 'cancelled' } };
    expect(await searches).toMatchObject([cancelled, cancelled]);
    expect(await solve('next')).toBe('next');
  });
});

test('cancelling leaves checks alone', async () => {
  const { service, check } = start();
  expect(await Promise.all([check('a'), service.cancel()])).toEqual(['a', null]);
});

test('a worker that crashes is replaced, and no caller notices', async () => {
  const crashed = join(scratchFolder(), 'crashed');
  const texts = ['before', `once ${crashed}`, 'after'];
  expect(await Promise.all(texts.map(start().check))).toEqual(texts);
  expect(existsSync(crashed)).toBe(true);
});

test.each([
  ['throw', 'The engine failed: a bug'],
  ['exit', 'The engine stopped unexpectedly.'],
  ['hoard', 'The engine ran out of memory.'],
])('a call that makes every worker %s fails alone', async (misdeed, message) => {
  const { check } = start();
  const [culprit, next] = await Promise.allSettled([check(misdeed), check('next')]);
  expect(culprit).toMatchObject({ reason: { code: 'crashed', message } });
  expect(next).toMatchObject({ value: 'next' });
});

test('an exercise that is never set up is given up, and the checks behind it go on', async () => {
  const { service, check } = start();
  const [endless, next] = await Promise.allSettled([
    service.task({ exercise: 'loop' }),
    check('next'),
  ]);
  expect(endless).toMatchObject({ reason: { message: expect.stringContaining('given up') } });
  expect(next).toMatchObject({ value: 'next' });
});

test('grading with a faulty pack fails with the cause, and stopping forgets it', async () => {
  const { service } = start();
  await service.startGrading({
    sources: { 'pack.yaml': 'format: 1' },
    submissions: [],
    worksheet: null,
  });
  await expect
    .poll(service.grading)
    .toEqual({ kind: 'failed', message: expect.stringContaining('pack.yaml:1') });
  await service.stopGrading();
  expect(await service.grading()).toEqual({ kind: 'idle' });
});

test('a worker that cannot start fails each call, and hangs none', async () => {
  const { check } = start('./no-such-worker.mjs');
  const crashed = { reason: { code: 'crashed' } };
  expect(await Promise.allSettled([check('a'), check('b')])).toMatchObject([crashed, crashed]);
});

const document = { text: '', language: 'tfl' };

test.each([
  [null, 'expected object'],
  [{ method: 'constructor' }, 'at method'],
  [{ method: 'check' }, 'expected object'],
  [{ method: 'uninstall', request: { id: '../state' } }, 'at id'],
  [{ method: 'check', request: { document: { ...document, text: 1 } } }, 'document.text'],
  [{ method: 'check', request: { document, extra: 1 } }, 'extra'],
  [{ method: 'detail', request: { document, step: -1 } }, 'at step'],
  [{ method: 'edit', request: { document, edit: { kind: 'bend' } } }, 'edit.kind'],
  [{ method: 'saveWork', request: { key: 'a', work: { text: '', status: 'ok' } } }, 'work.status'],
])('the malformed request %j is refused, with the reason', async (message, reason) => {
  await expect(start().local.answer(message)).rejects.toMatchObject({
    code: 'bad-request',
    message: expect.stringContaining(reason),
  });
});
