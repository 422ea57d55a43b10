import type { Engine } from '../../../shared/service.ts';
import { headerOf } from '../../engine/proof/header.ts';
import { likelyLanguages } from '../recognise.ts';
import { build, draft, newPack, review, unpack } from './authoring.ts';
import { checkupOf, stepIn } from './checkup.ts';
import { detailOf, subjectsOf } from './detail.ts';
import { edit } from './editing.ts';
import { preview } from './preview.ts';
import { solve } from './solve.ts';
import { languageNamed } from './editions.ts';
import { handIn, readHandedIn } from './hand-in.ts';
import { hint } from './hinting.ts';
import { languageView } from './language-view.ts';
import { library, sources } from './library.ts';
import { proofView } from './proof-view.ts';
import { relayTo } from './relay.ts';
import { replay } from './replay.ts';
import { namable } from './reshaping.ts';
import { contrast, graph, run } from './runs.ts';
import { markAnswer, taskView } from './task-view.ts';
import { inspect, mark } from './terms.ts';
import { unfold } from './unfold.ts';

export function createEngine(): Engine {
  const engine: Omit<Engine, 'relay'> = {
    library,
    task: ({ exercise }) => taskView(exercise),
    markAnswer: ({ exercise, answer, reveal }) => markAnswer(exercise, answer, reveal),
    sources: ({ edition }) => sources(edition),
    handIn: ({ edition, student, answers }) => handIn(edition, student, answers),
    readHandedIn: ({ text }) => readHandedIn(text),
    unpack: ({ archive }) => unpack(archive),
    newPack: ({ title }) => newPack(title),
    draft: (request) => draft(request.sources),
    review: ({ exercise }) => review(exercise),
    build: (request) => build(request.sources),
    language: ({ id }) => ({ ...languageView(languageNamed(id)), id }),
    recognise: ({ text }) => (headerOf(text).language ? null : likelyLanguages(text)),
    check: ({ document }) => proofView(checkupOf(document)),
    detail: ({ document, step }) =>
      detailOf(checkupOf(document), stepIn(checkupOf(document), step)),
    preview: ({ document, judgment, step }) => preview(checkupOf(document), judgment, step),
    replay: ({ document, step }) => replay(checkupOf(document), stepIn(checkupOf(document), step)),
    unfold: ({ document, step }) => unfold(checkupOf(document), stepIn(checkupOf(document), step)),
    subjects: ({ document, step }) =>
      subjectsOf(checkupOf(document), stepIn(checkupOf(document), step)),
    inspect: ({ language, text }) => inspect(languageNamed(language), text),
    mark: ({ language, question, answer }) => mark(languageNamed(language), question, answer),
    run: ({ program }) => run(program),
    graph: ({ program, maxNodes }) => graph(program, maxNodes),
    contrast: ({ languages, text }) => contrast(languages, text),
    export: async ({ subject, options }) =>
      (await import('./export.ts')).exported(subject, options),
    edit: ({ document, edit: change }) => edit(checkupOf(document), change),
    hint: ({ document, step }) => hint(checkupOf(document), stepIn(checkupOf(document), step)),
    namable: ({ document, step }) =>
      namable(checkupOf(document), stepIn(checkupOf(document), step)),
    solve: ({ document, step }) => solve(checkupOf(document), stepIn(checkupOf(document), step)),
  };
  return { ...engine, relay: relayTo(engine) };
}
