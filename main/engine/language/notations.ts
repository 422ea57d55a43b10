// `notation A means B`: another way to write B. It is read as B, and printed as B.
import type { Notation } from '../syntax/grammar.ts';
import type { Metavariables } from '../syntax/production.ts';
import { code } from '../syntax/wording.ts';
import { withParts } from '../term/build.ts';
import { form } from '../term/sort.ts';
import { Contains, type Term } from '../term/term.ts';
import { rewrite } from '../term/traverse.ts';
import { Annotations } from './annotations.ts';
import type { PatternReader } from './patterns.ts';
import { piecesOf } from './pieces.ts';
import { needs } from './plan.ts';
import type { Snippet } from './snippet.ts';

export function readNotation(text: Snippet, reader: PatternReader): Notation {
  const [written, meant] = text.match(/^(.+?)\smeans\s(.+)$/ds) ?? [];
  if (!written || !meant) throw text.fault('Write this as `notation A means B`.');
  const metavariables: Metavariables = new Map();
  const { term: meaning, sort } = reader.phrase(meant.trim(), metavariables);
  const pieces = piecesOf(written, {
    stems: reader.grammar.stems,
    annotations: new Annotations(text.reading(''), []),
  });
  const made = form('construct', sort, pieces, { level: 0 });
  const names = made.slots.map((slot) => slot.text);

  const unknown = needs(meaning).find(({ text: name }) => !names.includes(name));
  if (unknown)
    throw meant.trim().fault(`${code(unknown.text)} does not occur on the left of \`means\`.`);
  if (meaning.contains & Contains.computation)
    throw meant.trim().fault("A notation can't call a function or carry out a substitution.");
  if (made.slots[0]?.sort === sort && pieces.length === 1)
    throw written.fault('This notation would stand for itself.');
  return {
    form: made,
    meaning: ({ parts }) =>
      rewrite(meaning, undefined, {
        visit: (term) =>
          term.kind === 'metavariable' ? parts[names.indexOf(term.text)] : undefined,
        leave: (term): Term =>
          term.form.role === 'list'
            ? withParts(
                term,
                term.parts.flatMap((item) =>
                  item.kind === 'compound' && item.form === term.form ? item.parts : item,
                ),
              )
            : term,
      }),
  };
}
