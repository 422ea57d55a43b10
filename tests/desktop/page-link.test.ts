import { expect, onTestFinished, test, vi } from 'vitest';
import { channels } from '../../main/desktop/channels.ts';
import { PageLink } from '../../main/desktop/page-link.ts';

function connected() {
  const page = new PageLink();
  const send = vi.fn();
  page.connect(send);
  return { page, send };
}

test('a file waits until the page listens, and is handed over once', () => {
  const page = new PageLink();
  const file = { handle: 'h', name: 'a.txt', text: '' };
  const send = vi.fn();
  page.handOver(file);
  page.connect(send);
  page.connect(send);
  expect(send.mock.calls).toEqual([[channels.fileOpened, file]]);
});

test.each([
  [{ ok: true, value: [] }, null],
  [{ ok: false, code: 'storage', message: 'The disk is full.' }, 'The disk is full.'],
])('closing waits for the page, and passes on its reply %j', async (reply, trouble) => {
  const { page, send } = connected();
  const flush = page.flush();
  expect(send).toHaveBeenCalledWith(channels.closing);
  page.flushed(reply);
  expect(await flush).toBe(trouble);
});

test('a page that never listened, or has died, does not keep the window open', async () => {
  expect(await new PageLink().flush()).toBeNull();
  const { page } = connected();
  const flush = page.flush();
  page.disconnect();
  expect(await flush).toBeNull();
});

test('a log-off and a close that overlap are both answered', async () => {
  const { page } = connected();
  const flushes = Promise.all([page.flush(), page.flush()]);
  page.flushed({ ok: true });
  expect(await flushes).toEqual([null, null]);
});

test('a page that hangs is reported', async () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const flush = connected().page.flush();
  vi.runAllTimers();
  expect(await flush).toBe('The window is not responding.');
});
