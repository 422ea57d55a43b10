#!/usr/bin/env node
import { Command, CommanderError, InvalidArgumentError } from 'commander';
import { version } from '../../package.json';
import { messageOf } from '../../shared/wire.ts';
import { DEFAULT_MAX_NODES } from '../engine/search/graph.ts';
import { alpha, inspect, subst } from './binding.ts';
import { checkFiles } from './check.ts';
import { addCourseCommands } from './course-commands.ts';
import { deriveJudgment, evaluateProgram } from './derive.ts';
import { answerEach, PROTECTED, type Answerer, type InputOptions } from './inputs.ts';
import { compare, graph } from './reductions.ts';
import { Exit } from './reply.ts';

const program = new Command('bigstep')
  .description('Check derivations, and evaluate programs, by the rules of a language file.')
  .version(version)
  .argument('[files...]', 'proofs to open in the app')
  .option('--browser', 'serve the app to a browser', false)
  .exitOverride()
  .showHelpAfterError('Run `bigstep --help` for the commands and their options.')
  .action(async (files: string[], { browser }: { browser: boolean }) => {
    const { openApp } = await import('./open.ts');
    await openApp({ browser, files });
  });

const LANG = ['-l, --lang <id|path>', 'a built-in language, or a .lang file'] as const;
const JSON_FLAG = ['--json', 'print one line of JSON for each input'] as const;
const MAX_STEPS = [
  '--max-steps <n>',
  'give up after this many small steps, or goals of a search',
  count,
] as const;

const RELATION = [
  '--relation <arrow>',
  'reduce by this small step, if the language has several',
] as const;

function count(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError('Give a whole number.');
  return Number(text);
}

const example = (call: string) => `\nExample:\n  bigstep ${call}`;

/** A command that answers each of its arguments, or else each line of standard input. */
function answering(
  name: string,
  inputs: string,
  description: string,
  call: string,
  answer: Answerer,
): Command {
  return program
    .command(name)
    .description(description)
    .argument(`[${inputs}...]`, 'if there are none, each line of standard input is one')
    .requiredOption(...LANG)
    .option(...JSON_FLAG)
    .addHelpText('after', example(`${name} --lang ${call}`))
    .action((given: string[], options: InputOptions) => answerEach(given, options, answer));
}

program
  .command('check')
  .description('check proof files')
  .argument('<files...>', 'proof files; - is standard input')
  .option(...LANG)
  .option(...JSON_FLAG)
  .addHelpText('after', example('check homework.proof'))
  .action(checkFiles);

answering(
  'derive',
  'judgments',
  'find a derivation; ? stands for a result',
  "tfl '(\\x. x + 1) 2 || ?'",
  deriveJudgment,
)
  .option('--brief', 'give the conclusion without the proof')
  .option(...MAX_STEPS);
answering('eval', 'programs', 'run a program', "tfl '(\\x. x + 1) 2'", evaluateProgram)
  .option('--steps', 'print the reduction, or the derivation, as a proof')
  .option(...RELATION)
  .option(...MAX_STEPS);
answering('subst', 'terms', 'carry out substitutions', "tfl '[y/x]\\y. y x'", subst).option(
  '--steps',
  'print a chain of equations, one clause a step',
);
answering('alpha', 'pairs', 'decide whether A ~ B', "tfl '\\x. x ~ \\y. y'", alpha).option(
  '--steps',
  'print a proof, or a refutation',
);
answering(
  'inspect',
  'terms',
  "show a term's variables, brackets and nameless form",
  "tfl '\\x. y x'",
  inspect,
);

answering(
  'graph',
  'programs',
  'list every term that a program can reduce to',
  "lambda --relation '->' '(\\x. x x) ((\\y. y) z)'",
  graph,
)
  .option(...RELATION)
  .option('--max-nodes <n>', 'stop at this many terms', count, DEFAULT_MAX_NODES)
  .option('--dot', 'print it for Graphviz');
answering(
  'compare',
  'programs',
  'run a program under several languages, and show where they part',
  "fun-cbv --with fun-cbn '(\\x. 1) (2 + 3)'",
  compare,
)
  .requiredOption('--with <ids|paths>', 'the other languages, separated by commas', (list) =>
    list.split(','),
  )
  .option(...MAX_STEPS);

addCourseCommands(program);

// A reader that has seen enough, such as `head`, is no error.
process.stdout.on('error', (error: NodeJS.ErrnoException) =>
  process.exit(error.code === 'EPIPE' ? undefined : Exit.unreadable),
);

// `-3 + 1` is a program, not an option.
const argv = process.argv.map((word, at, all) =>
  /^-[\d(]/.test(word) && !all[at - 1]?.startsWith('--max-') ? PROTECTED + word : word,
);

program.parseAsync(argv).catch((error: unknown) => {
  if (!(error instanceof CommanderError)) console.error(`bigstep: ${messageOf(error)}`);
  process.exitCode =
    error instanceof CommanderError && error.exitCode === 0 ? Exit.well : Exit.unreadable;
});
