import { readFileSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { decodeText } from '../../shared/decode.ts';
import { attempt, checkFileSize } from '../../shared/file-errors.ts';
import type { Problem } from '../../shared/problem.ts';
import { messageOf } from '../../shared/wire.ts';
import { problemsIn } from '../engine/feedback/problems.ts';
import type { Language } from '../engine/language/language.ts';
import { checkScript, unfinishedSteps, type Report } from '../engine/proof/check.ts';
import { checkElsa, ELSA_EXTENSION } from '../engine/proof/elsa/check.ts';
import { headerOf } from '../engine/proof/header.ts';
import { readScript } from '../engine/proof/read.ts';
import { Source } from '../engine/syntax/source.ts';
import { code, counted } from '../engine/syntax/wording.ts';
import { languageFor, noSuchLanguage } from '../service/languages.ts';
import { languageOrRefusal, PROTECTED, standardInput } from './inputs.ts';
import {
  Exit,
  faultyLanguage,
  print,
  problemJson,
  problemText,
  refusal,
  type Reply,
} from './reply.ts';

const ELSA_LANGUAGE = 'lambda';

/** The tally, and the JSON, have them all. */
const MOST_SHOWN = 200;

interface CheckOptions {
  readonly lang?: string;
  readonly json?: boolean;
}

export async function checkFiles(
  files: readonly string[],
  { lang, json }: CheckOptions,
): Promise<void> {
  const given = lang === undefined ? undefined : languageOrRefusal(lang, '.');
  if (given && 'exit' in given && !json) return print(given, false);
  for (const file of files.map((word) => word.replace(PROTECTED, ''))) {
    const reply = given && 'exit' in given ? given : await checkFile(file, given);
    print(
      { ...reply, json: () => ({ file, status: 'unreadable', inferences: 0, ...reply.json() }) },
      json,
      process.stdout,
    );
  }
}

async function checkFile(file: string, given: Language | undefined): Promise<Reply> {
  let text: string;
  try {
    text = await attempt('read this file', async () => {
      if (file === '-') return standardInput();
      checkFileSize(statSync(file).size);
      return decodeText(readFileSync(file));
    });
  } catch (error) {
    return refusal('file', messageOf(error), { file });
  }
  const source = new Source(text);
  const elsa = file.toLowerCase().endsWith(ELSA_EXTENSION)
    ? languageOrRefusal(ELSA_LANGUAGE, '.')
    : undefined;
  if (elsa) return 'exit' in elsa ? elsa : reported(file, source, checkElsa(elsa, text));
  const { language: named } = headerOf(text);
  const unusable = (message: string) =>
    verdict(file, source, 'unreadable', 0, [
      source.problem('language', message, named?.span ?? { start: 0, end: 0 }),
    ]);

  const loaded =
    !named || named.text === given?.id ? undefined : languageFor(named.text, dirname(file));
  if (given && named && named.text !== given.id && !(loaded?.ok && loaded.language === given)) {
    return unusable(
      `This proof says that it is in ${code(named.text)}, and --lang says ${code(given.id)}.`,
    );
  }
  if (loaded && !loaded.ok) return faultyLanguage(loaded.problems);
  const language = given ?? loaded?.language;
  if (!language)
    return unusable(
      named
        ? noSuchLanguage(named.text)
        : 'Say which language this is in: start the file with `language ID`, or use --lang.',
    );

  return reported(file, source, checkScript(language, readScript(language, text)));
}

function reported(file: string, source: Source, report: Report): Reply {
  const problems =
    report.status === 'unfinished' && report.script.roots.length === 0
      ? [source.problem('no-proof', 'There is no proof in this file.', { start: 0, end: 0 })]
      : problemsIn(report);
  return verdict(file, source, report.status, report.inferences, problems, openIn(report, source));
}

function openIn(report: Report, source: Source): Problem[] {
  return unfinishedSteps(report).map(({ id, role, span }) => {
    if (role === 'start')
      return source.problem('open-chain', 'This chain has not reached its end.', span);
    if (report.examined[id]?.verdict === 'open')
      return source.problem('open-goal', 'This goal has no rule yet.', span);
    return source.problem('hole', 'This step still has a `?`.', span);
  });
}

function verdict(
  file: string,
  source: Source,
  status: Report['status'],
  inferences: number,
  problems: readonly Problem[],
  open: readonly Problem[] = [],
): Reply {
  const located = (problem: Problem) => {
    const { line, column } = source.position(problem.span.start);
    const underline =
      line === problem.line ? { column, length: problem.span.end - problem.span.start } : undefined;
    return problemText(file, problem, source.line(problem.line), underline);
  };
  const tally = [
    counted(inferences, 'inference'),
    ...(problems.length > 0 ? [counted(problems.length, 'problem')] : []),
    ...(open.length > 0 ? [`${open.length} still open`] : []),
  ];
  return {
    exit:
      status === 'proved' ? Exit.well : status === 'unreadable' ? Exit.unreadable : Exit.negative,
    json: () => ({
      status,
      inferences,
      problems: problems.map(problemJson),
      open: open.map(problemJson),
    }),
    text: () =>
      [
        ...(problems.length > 0 ? problems : open).slice(0, MOST_SHOWN).map(located),
        `${file}: ${status} (${tally.join(', ')})`,
      ].join('\n'),
  };
}
