// Ten times the work should cost ten times as much, once the cost of starting is taken off.
import { statSync } from 'node:fs';
import { evaluation } from '../engine.mjs';
import { agree, bigstep, inProcess, output, scratchFile, wholeProcess } from '../measure.mjs';
import { asTfl, balancedSum, sumTo } from '../programs.mjs';
import { count, heading, row, times } from '../report.mjs';

const derived = (program) => output(bigstep('derive', '--lang', 'tfl'), `${asTfl(program)} ⇓ ?`);

const PROOFS = {
  'a wide proof': (size) => derived(balancedSum(5_000 * size)),
  'a deep proof': (size) => derived(sumTo(500 * size)),
  'a long chain': (size) =>
    output(bigstep('eval', '--steps', '--lang', 'fun-cbv'), countdown(1_000 * size)),
};

const countdown = (n) => `(μf. λn. if n = 0 then 0 else f (n - 1)) ${n}`;

export function growth() {
  const start = checked('language tfl\n2 ⇓ 2 by enum {}');
  for (const [name, proof] of Object.entries(PROOFS)) {
    heading(`Check ${name} at ten times the size, whole process`);
    compare(start, checked(proof(1)), checked(proof(10)));
  }
  heading('Derive a deep recursion at ten times the size, in process');
  const [least, small, large] = [1, 2_500, 25_000].map((n) =>
    inProcess(evaluation('tfl', asTfl(sumTo(n))), 3),
  );
  compare(least, small, large);
}

function checked(text) {
  const file = scratchFile('growing.proof', text);
  const run = wholeProcess(bigstep('check', '--json', file), 3);
  const { status, inferences } = JSON.parse(run.printed);
  agree('the verdict', status, 'proved');
  return { ...run, inferences, bytes: statSync(file).size };
}

function compare(start, small, large) {
  const grown = (measure) =>
    times((large[measure] - start[measure]) / (small[measure] - start[measure]));
  const size = ({ inferences, bytes }) =>
    `${count(inferences)} inferences${bytes ? `, ${(bytes / 1e6).toFixed(1)} MB` : ''}`;
  row(size(small), small);
  row(
    size(large),
    large,
    `${grown('seconds')} the time${large.megabytes ? `, ${grown('megabytes')} the memory` : ''}`,
  );
}
