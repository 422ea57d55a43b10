import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { evaluation } from '../engine.mjs';
import { agree, baseline, inProcess, missing, node, root, scratchFile } from '../measure.mjs';
import { scottCountdown } from '../programs.mjs';
import { count, heading, row, target, times } from '../report.mjs';

const LENNART = join(root, '../shared/conformance/normal-forms/lennart.tsv');

export function normalising() {
  if (existsSync(LENNART)) {
    const ratio = against(
      "Lennart Augustsson's term",
      readFileSync(LENNART, 'utf8').split('\t')[0],
    );
    target('within 10×', ratio <= 10);
  } else missing.set("Lennart Augustsson's term", 'It comes with the conformance suites.');
  against('a count in Scott numerals', scottCountdown(13));
}

function against(name, term) {
  const ours = inProcess(evaluation('lambda', term));
  const plain = inProcess(node(baseline('normaliser.mjs'), scratchFile('term.txt', term)));
  agree('the number of steps', ours.steps, plain.steps);
  heading(`Normalise ${name}: ${count(ours.steps)} β steps, in process`);
  row('Bigstep', ours);
  row('A normaliser for λ alone', plain, `Bigstep takes ${times(ours.seconds / plain.seconds)}`);
  return ours.seconds / plain.seconds;
}
