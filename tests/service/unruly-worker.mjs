// Stands in for the engine's worker. It does what the document's text says, or else echoes it.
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
  hoard() {
    for (let hoard = null; ;) hoard = { hoard, more: new Array(100).fill(hoard) };
  },
};

parentPort.on('message', ({ request }) => {
  const text = request.document?.text ?? request.exercise;
  misdeeds[text]?.();
  parentPort.postMessage({ ok: true, value: text });
});
