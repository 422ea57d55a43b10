// Stands in for the engine's worker. It does what the document's text says, or else echoes it.
import { existsSync, writeFileSync } from 'node:fs';
import { parentPort } from 'node:worker_threads';

const misdeeds = {
  loop() {
    for (;;);
  },
  throw() {
    throw new Error('a bug');
  },
  exit() {
    process.exit(1);
  },
  /** Crashes the first worker that is told so, which leaves a file to say that it has. */
  once(path) {
    if (existsSync(path)) return;
    writeFileSync(path, '');
    process.exit(1);
  },
  hoard() {
    for (let hoard = null; ;) hoard = { hoard, more: new Array(100).fill(hoard) };
  },
};

parentPort.on('message', ({ request }) => {
  const text = request.document?.text ?? request.exercise;
  const [misdeed, ...words] = text.split(' ');
  misdeeds[misdeed]?.(words.join(' '));
  parentPort.postMessage({ ok: true, value: text });
});
