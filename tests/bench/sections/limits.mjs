import { QUICK, SLOW } from '../../fuzz/excess.mjs';
import { agree, bigstep, refusal, scratchFile } from '../measure.mjs';
import { heading, row, target } from '../report.mjs';

export function refusing() {
  heading('Refuse what goes past a limit, whole process');
  const runs = Object.entries({ ...QUICK, ...SLOW }).map(([name, { files, words, status }]) => {
    for (const [file, content] of Object.entries(files())) scratchFile(file, content);
    const run = refusal(bigstep(...words, '--json'));
    agree(name, JSON.parse(run.printed).status, status);
    row(name, run);
    return run;
  });
  target(
    'each in under 10 s and 1 GB',
    runs.every(({ seconds, megabytes }) => seconds < 10 && !(megabytes >= 1024)),
  );
}
