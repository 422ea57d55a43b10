import type { Engine } from '../../../shared/service.ts';
import { checkupOf, stepIn } from './checkup.ts';
import { detailOf } from './detail.ts';
import { edit, preview, solve } from './editing.ts';
import { languageView } from './language-view.ts';
import { builtInLanguage, library } from './library.ts';
import { proofView } from './proof-view.ts';

export function createEngine(): Engine {
  return {
    library,
    language: ({ id }) => languageView(builtInLanguage(id)),
    check: ({ document }) => proofView(checkupOf(document)),
    detail: ({ document, step }) =>
      detailOf(checkupOf(document), stepIn(checkupOf(document), step)),
    preview: ({ document, judgment }) => preview(checkupOf(document), judgment),
    edit: ({ document, edit: change }) => edit(checkupOf(document), change),
    solve: ({ document, step }) => solve(checkupOf(document), stepIn(checkupOf(document), step)),
  };
}
