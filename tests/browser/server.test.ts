import { once } from 'node:events';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { request, type IncomingMessage, type RequestOptions } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { describe, expect, onTestFinished, test } from 'vitest';
import { serve } from '../../main/browser/server.ts';
import { LocalService } from '../../main/service/local-service.ts';
import { scratchFolder } from '../service/scratch-folder.ts';

async function start() {
  const folder = scratchFolder();
  const proof = join(folder, 'proof.txt');
  writeFileSync(proof, '2 ⇓ ?');
  mkdirSync(join(folder, 'page'));
  writeFileSync(join(folder, 'page/index.html'), 'the page');
  writeFileSync(join(folder, 'private.html'), 'private');
  const service = new LocalService(folder);
  const host = await serve({
    service,
    handedOver: [await service.files.open(proof)],
    pageFolder: join(folder, 'page'),
  });
  onTestFinished(() => host.close());
  const url = new URL(host.address);

  /** Unlike `fetch`, this sends the path and the headers as they are given. */
  async function send(options: RequestOptions, body?: string) {
    const sent = request(url, { ...options, agent: false }).end(body);
    const [response] = (await once(sent, 'response')) as [IncomingMessage];
    return { status: response.statusCode, headers: response.headers, body: await text(response) };
  }
  const post = (route: string, body: string, headers: object = { origin: url.origin }) =>
    send({ method: 'POST', path: `${url.pathname}api/${route}`, headers: { ...headers } }, body);
  const ask = async (route: string, message: unknown) =>
    JSON.parse((await post(route, JSON.stringify(message))).body);

  return { host, folder, url, proof, send, post, ask };
}

test('the page is served on loopback, under a strict policy', async () => {
  const { url, send } = await start();
  const { status, headers, body } = await send({});
  expect([url.hostname, status, body]).toEqual(['127.0.0.1', 200, 'the page']);
  expect(headers['content-security-policy']).toMatch(/^default-src 'none'; script-src 'self';/);
  expect(headers).not.toHaveProperty('access-control-allow-origin');
});

describe('the token', () => {
  test('is needed for everything, and is good for one run', async () => {
    const { url, send } = await start();
    const earlier = (await start()).url.pathname;
    for (const path of ['/', '/index.html', earlier, `${url.pathname.slice(0, -2)}/`]) {
      const { status, body } = await send({ path });
      expect(status).toBe(403);
      expect(body).not.toContain(url.pathname);
    }
    const headers = { origin: url.origin };
    expect((await send({ method: 'POST', path: '/api/call', headers }, '{}')).status).toBe(403);
  });

  test('may be typed without the last slash', async () => {
    const { url, send } = await start();
    expect((await send({ path: url.pathname.slice(0, -1) })).headers.location).toBe(url.href);
  });

  test('is given out once for the launch address', async () => {
    const { host, url, send } = await start();
    const path = new URL(host.launchAddress).pathname;
    expect(path).not.toBe(url.pathname);
    expect((await send({ path })).headers.location).toBe(url.href);
    expect((await send({ path })).status).toBe(403);
  });
});

test('any other Host header is refused, and does not spend the launch address', async () => {
  const { host, url, send } = await start();
  const path = new URL(host.launchAddress).pathname;
  for (const name of [`other.test:${url.port}`, `localhost:${url.port}`, url.hostname]) {
    expect((await send({ headers: { host: name } })).status).toBe(403);
    expect((await send({ path, headers: { host: name } })).status).toBe(403);
  }
  expect((await send({ path })).status).toBe(303);
});

test('no path leads out of the page’s folder', async () => {
  const { folder, url, send } = await start();
  const ways = ['../', '%2e%2e/', '..%2f', '..\\', './../', 'index.html/../../', `${folder}/`];
  for (const way of ways) {
    const { status, body } = await send({ path: `${url.pathname}${way}private.html` });
    expect([status, body], way).toEqual([404, 'Not found.\n']);
  }
});

test('another origin can neither read the page, frame it, nor get leave to call', async () => {
  const { url, send } = await start();
  const headers = { origin: 'http://other.test' };
  expect((await send({ headers })).status).toBe(403);
  const preflight = await send({ method: 'OPTIONS', path: `${url.pathname}api/call`, headers });
  expect(preflight.status).toBe(403);
  expect(Object.keys(preflight.headers).join()).not.toContain('access-control');
  expect((await send({})).headers).toMatchObject({
    'content-security-policy': expect.stringContaining("frame-ancestors 'none'"),
    'cross-origin-resource-policy': 'same-origin',
    // The address holds the token.
    'referrer-policy': 'same-origin',
  });
});

test.each([
  { origin: 'http://other.test' },
  { origin: 'http://127.0.0.1' },
  { origin: 'null' },
  {},
])('a call with the headers %j is refused, and has no effect', async (headers) => {
  const { post, ask } = await start();
  const call = JSON.stringify({ method: 'setCurrent', request: { key: 'a' } });
  expect((await post('call', call, headers)).status).toBe(403);
  expect(await ask('call', { method: 'progress' })).toMatchObject({ value: { current: null } });
});

test('a bad request gets a reason, and the host goes on', async () => {
  const { url, send, post, ask } = await start();
  const refusal = async (...args: Parameters<typeof post>) =>
    JSON.parse((await post(...args)).body);
  expect(await refusal('call', '{')).toMatchObject({ message: 'The request is not JSON.' });
  expect(await refusal('saveFile', '{}')).toMatchObject({ code: 'bad-request' });
  expect(
    await refusal('call', '', { origin: url.origin, 'content-length': 2 ** 30 }),
  ).toMatchObject({ message: expect.stringContaining('at most 192 MB') });
  expect((await post('constructor', '{}')).status).toBe(404);
  expect((await send({ path: `${url.pathname}proof.txt` })).status).toBe(404);
  expect((await send({ method: 'PUT', headers: { origin: url.origin } })).status).toBe(405);
  expect(await ask('call', { method: 'progress' })).toMatchObject({ ok: true });
});

test('a file from the command line is handed over once, and saved by its handle alone', async () => {
  const { proof, ask } = await start();
  const [file] = (await ask('takeFiles', null)).value;
  expect(file).toMatchObject({ name: 'proof.txt', text: '2 ⇓ ?' });
  expect((await ask('takeFiles', null)).value).toEqual([]);

  await ask('saveFile', { file, name: file.name, text: '2 ⇓ 2' });
  const byPath = { file: { ...file, handle: proof }, name: proof, text: 'x' };
  expect(await ask('saveFile', byPath)).toEqual({ ok: true, value: null });
  const opening = { method: 'openRecent', request: { handle: proof } };
  expect(await ask('call', opening)).toMatchObject({ code: 'bad-request' });
  expect(readFileSync(proof, 'utf8')).toBe('2 ⇓ 2');
});
