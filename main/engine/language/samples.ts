import { compound, metavariable } from '../term/build.ts';
import { ELLIPSIS } from '../syntax/patterns.ts';
import type { Compound, Form, ListSort, Term } from '../term/term.ts';

/** A form with a metavariable for each part, as its grammar shows it. */
export function formPattern(form: Form): Compound {
  if (form.role === 'list' && form.sort.kind === 'list') return listPattern(form.sort);
  return compound(
    form,
    form.slots.map(({ sort, text }) =>
      sort.kind === 'list' && sort.name === '' ? listPattern(sort) : metavariable(sort, text, 0),
    ),
  );
}

function listPattern({ form, item }: ListSort): Compound {
  const [entry] = item.kind === 'phrase' && item.name === '' ? item.forms : [];
  const indexed = (index: string): Term => {
    const parts = (entry?.slots ?? [{ sort: item }]).map(({ sort }) =>
      metavariable(sort, sort.name + index, 0),
    );
    return entry ? compound(entry, parts) : (parts[0] as Term);
  };
  return compound(form, [indexed('1'), ELLIPSIS, indexed('n')]);
}
