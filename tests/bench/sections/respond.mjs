import { join } from 'node:path';
import { findChromium } from '../../../scripts/chromium.mjs';
import { missing, node, output, root } from '../measure.mjs';
import { count, heading, row, target, times } from '../report.mjs';

const AIM_MS = 50;

const timed = (milliseconds) => ({ seconds: milliseconds / 1000 });

export function responding() {
  if (!findChromium()) {
    missing.set('the window', 'Install Chromium, or set BIGSTEP_CHROMIUM.');
    return;
  }
  const { chromium, launch, small, large } = JSON.parse(
    output(node(join(root, 'tests/bench/window.mjs'))),
  );
  const rows = (part, remark = () => '') => {
    for (const proof of [small, large]) {
      const { median, p95 } = proof[part];
      row(
        `${count(proof.inferences)} inferences`,
        timed(p95),
        `median ${count(median)} ms${remark(proof)}`,
      );
    }
  };

  for (const view of ['tree', 'text']) {
    heading(`Keystroke to painted verdict in the ${view}, 95th percentile, Chromium ${chromium}`);
    const ratio = large[view].p95 / small[view].p95;
    rows(view, (proof) => (proof === large ? `; takes ${times(ratio)}` : ''));
    target('at most 2×', ratio <= 2);
    target(`at most ${AIM_MS} ms`, large[view].p95 <= AIM_MS);
  }

  heading('From frame to frame while an unfolded tree scrolls, 95th percentile');
  rows('frames');
  heading('From frame to frame while its outline scrolls, 95th percentile');
  rows('outline');

  heading('From starting the command to a painted proof, in a browser that is open');
  row('Bigstep', timed(launch));
}
