import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import {
  agree,
  bigstep,
  missing,
  node,
  output,
  root,
  scratchFile,
  wholeProcess,
} from '../measure.mjs';
import { ML } from '../programs.mjs';
import { count, heading, row, target, times } from '../report.mjs';

const COPL = process.env.COPL_CHECKER;
const OUTSIDE_FIB = join(root, '../shared/peers/fib-derivation.mjs');

/** Without its `language` line, what Bigstep derives is a file that CoPL's checker reads. */
const derived = (program) =>
  output(bigstep('derive', '--lang', 'copl/EvalML3', `|- ${program} evalto ?`)).replace(
    /^.*\n/,
    '',
  );

export function checking() {
  const peer = COPL !== undefined && existsSync(COPL);
  if (!peer) missing.set("CoPL's checker", 'Build aigarashi/copl-tools, and set COPL_CHECKER.');
  const fib = existsSync(OUTSIDE_FIB) ? output(node(OUTSIDE_FIB, '19')) : derived(ML.fib(19));
  const { ours, theirs } = against(peer, 'fib 19', fib);
  if (theirs) target('no slower than CoPL', ours.seconds <= theirs.seconds);
  if (ours.megabytes) target('at most 400 MB', ours.megabytes <= 400);
  against(peer, 'a recursion in which no call repeats', derived(ML.leaves(4096)));
  oneLine();
}

function against(peer, name, text) {
  const file = scratchFile('proof.txt', text);
  const ours = wholeProcess(bigstep('check', '--json', '--lang', 'copl/EvalML3', file));
  const { status, inferences } = JSON.parse(ours.printed);
  agree('the verdict', status, 'proved');
  heading(
    `Check ${name}: ${count(inferences)} inferences, ${count(statSync(file).size / 1e6)} MB, whole process`,
  );
  row('Bigstep', ours);
  const theirs = peer ? wholeProcess([COPL, '-game', 'EvalML3', file]) : undefined;
  if (theirs)
    row("CoPL's native checker", theirs, `Bigstep takes ${times(ours.seconds / theirs.seconds)}`);
  return { ours, theirs };
}

function oneLine() {
  heading('Check a one-line proof, whole process');
  const ours = wholeProcess(
    bigstep('check', scratchFile('one.proof', 'language tfl\n2 ⇓ 2 by enum {}')),
    21,
  );
  const bare = wholeProcess(node('-e', '0'), 21);
  row('Bigstep', ours);
  row('node -e 0', bare, `Bigstep takes ${times(ours.seconds / bare.seconds)}`);
  target('at most 3×', ours.seconds <= 3 * bare.seconds);
}
