import { evaluation } from '../engine.mjs';
import { agree, baseline, inProcess, node, present } from '../measure.mjs';
import { asProlog, asRacket, asTfl, fib, leaves } from '../programs.mjs';
import { count, heading, row, target, times } from '../report.mjs';

const rate = ({ inferences, seconds }) => inferences / seconds;

export function deriving() {
  const repeating = against('fib 20', fib(20), fib(12));
  if (repeating.redex)
    target('100× Redex or more', rate(repeating.ours) >= 100 * rate(repeating.redex));
  target('within 3× of the evaluator', 3 * rate(repeating.ours) >= rate(repeating.evaluator));
  against('a recursion in which no call repeats', leaves(13), leaves(8));
}

/** Redex would take minutes over the program, so its rate comes from a smaller one. */
function against(name, program, smaller) {
  const ours = inProcess(evaluation('tfl', asTfl(program)));
  heading(`Derive and check ${name}: ${count(ours.inferences)} inferences, in process`);
  row('Bigstep', ours, `${count(rate(ours))} a second`);
  const peer = (title, theirs, ourAnswer = ours) => {
    agree('the result', ourAnswer.result, theirs.result);
    agree('the number of inferences', ourAnswer.inferences, theirs.inferences);
    row(
      title,
      theirs,
      `${count(rate(theirs))} a second; Bigstep's rate is ${times(rate(ours) / rate(theirs))}`,
    );
    return theirs;
  };

  const evaluator = peer(
    'An evaluator for TFL alone',
    inProcess(node(baseline('evaluator.mjs'), JSON.stringify(program))),
  );
  if (present('SWI-Prolog', ['swipl', '--version'], "It is Debian's swi-prolog-nox."))
    peer(
      'SWI-Prolog',
      inProcess(['swipl', '-O', '--stack-limit=4g', baseline('tfl.pl'), asProlog(program)], 3),
    );
  if (
    !present(
      'PLT Redex',
      ['racket', '-l', 'redex/reduction-semantics'],
      "It is in Debian's racket.",
    )
  )
    return { ours, evaluator };
  const redex = inProcess(['racket', baseline('tfl.rkt'), asRacket(smaller)], 1);
  peer(
    `PLT Redex, ${count(redex.inferences)} inferences`,
    redex,
    inProcess(evaluation('tfl', asTfl(smaller)), 1),
  );
  return { ours, evaluator, redex };
}
