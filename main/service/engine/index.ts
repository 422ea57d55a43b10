import type { Engine } from '../../../shared/service.ts';
import { checkupOf, stepIn } from './checkup.ts';
import { detailOf, subjectsOf } from './detail.ts';
import { edit, preview, solve } from './editing.ts';
import { languageView } from './language-view.ts';
import { builtInLanguage, library } from './library.ts';
import { proofView } from './proof-view.ts';
import { contrast, graph, run } from './runs.ts';
import { inspect, mark } from './terms.ts';
import { unfold } from './unfold.ts';

export function createEngine(): Engine {
  return {
    library,
    language: ({ id }) => languageView(builtInLanguage(id)),
    check: ({ document }) => proofView(checkupOf(document)),
    detail: ({ document, step }) =>
      detailOf(checkupOf(document), stepIn(checkupOf(document), step)),
    preview: ({ document, judgment, step }) => preview(checkupOf(document), judgment, step),
    unfold: ({ document, step }) => unfold(checkupOf(document), stepIn(checkupOf(document), step)),
    subjects: ({ document, step }) =>
      subjectsOf(checkupOf(document), stepIn(checkupOf(document), step)),
    inspect: ({ language, text }) => inspect(builtInLanguage(language), text),
    mark: ({ language, question, answer }) => mark(builtInLanguage(language), question, answer),
    run: ({ program }) => run(program),
    graph: ({ program, maxNodes }) => graph(program, maxNodes),
    contrast: ({ languages, text }) => contrast(languages, text),
    edit: ({ document, edit: change }) => edit(checkupOf(document), change),
    solve: ({ document, step }) => solve(checkupOf(document), stepIn(checkupOf(document), step)),
  };
}
