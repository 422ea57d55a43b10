import { describe, expect, test } from 'vitest';
import type { Rule } from '../../main/engine/language/language.ts';
import { evaluate } from '../../main/engine/search/evaluate.ts';
import { reduce } from '../../main/engine/search/reduce.ts';
import { Search } from '../../main/engine/search/search.ts';
import { stepBetween, targetOf } from '../../main/engine/search/step.ts';
import { partOf, withParts } from '../../main/engine/term/build.ts';
import { alphaEquivalent } from '../../main/engine/term/compare.ts';
import type { Compound, Term } from '../../main/engine/term/term.ts';
import { judgment, language, show, term } from '../engine/speak.ts';
import { termsOf } from '../engine/terms.ts';
import { dataPrograms, named, namelessPrograms, programs, unloaded } from './fun-programs.ts';
import { holds, readsWhatItPrints, renamedApart } from './laws.ts';

const STRATEGIES = ['fun-cbv', 'fun-cbn'];
const STEPS = { maxSteps: 2000 };

/** Every conclusion that the rules give for a judgment, with `subject` in place of its first part. */
function answers(
  lang: string,
  like: Compound,
  subject: Term,
  allows: (rule: Rule) => boolean = () => true,
) {
  const search = new Search(language(lang), { allows });
  const claim = withParts(like, like.parts.with(0, subject)) as Compound;
  const goal = search.start(language(lang).judgments.get(like.form)!, claim);
  return Array.from(search.answers(goal), ({ conclusion }) => conclusion);
}

const evaluated = (lang: string, program: Term) =>
  evaluate(language(lang), language(lang).evaluation!, program, STEPS);

const ran = (lang: string, text: string) => evaluated(lang, term(lang, text));

function expectAlike(left: readonly Term[], right: readonly Term[], lang = 'fun-cbv'): void {
  const alike =
    left.length === right.length && left.every((one, at) => alphaEquivalent(one, right[at]!));
  if (!alike)
    expect(left.map((one) => show(lang, one))).toEqual(right.map((one) => show(lang, one)));
  expect(alike).toBe(true);
}

const valueOf = ({ status, result }: { status: string; result?: Term | undefined }) =>
  status === 'value' ? [result!] : [];

function expanded(lang: string, source: Term): Term {
  const step = stepBetween(judgment(lang, '1 ⇝ ?'), source);
  const { status, last } = reduce(language(lang), language(lang).judgments.get(step.form)!, step);
  expect(status).toBe('value');
  return last;
}

describe.each(STRATEGIES)('%s', (lang) => {
  const [small, head, split, big] = ['1 → ?', '1 ε→ ?', '1 = ?[?]', '1 ⇒ ?'].map((text) =>
    judgment(lang, text),
  ) as [Compound, Compound, Compound, Compound];
  const bySos = (rule: Rule) => rule.name !== 'context';
  const byContexts = (rule: Rule) => rule.name === 'context' || rule.conclusion.form !== small.form;

  /** The one step of a term, if it has one, on which SOS, contexts and splitting must agree. */
  function onlyStep(source: Term): Term | undefined {
    const targets = answers(lang, small, source, bySos).map(targetOf);
    expect(targets.length).toBeLessThanOrEqual(1);
    expectAlike(answers(lang, small, source, byContexts).map(targetOf), targets, lang);
    const splits = answers(lang, split, source);
    expect(splits).toHaveLength(targets.length);
    for (const one of splits) expect(answers(lang, head, partOf(one, 2))).toHaveLength(1);
    return targets[0];
  }

  test('any term has at most one step and one split, the same by SOS and by contexts', () => {
    const terms = termsOf(language(lang).grammar.main, 3);
    holds(terms, { runs: 200, least: 30 }, (source) => onlyStep(source) !== undefined);
  });

  test('SOS and contexts take the same steps, to the value that the big steps give', () => {
    holds(programs, { runs: 80, least: 60 }, (text) => {
      const start = term(lang, text);
      let last = start;
      for (let next: Term | undefined = start; next; next = onlyStep(last)) last = next;
      const values = answers(lang, big, start).map(targetOf);
      expectAlike(valueOf(evaluated(lang, start)), values, lang);
      if (values.length > 0) expectAlike([last], values, lang);
      return values.length > 0;
    });
  });

  test('a program and its expansion give the same data', () => {
    holds(dataPrograms, { runs: 80, least: 60 }, (text) => {
      const [kept, core] = [term(lang, text), expanded(lang, term(lang, text))].map((one) =>
        valueOf(evaluated(lang, one)).map((value) => expanded(lang, value)),
      ) as [Term[], Term[]];
      expectAlike(kept, core, lang);
      return kept.length > 0;
    });
  });

  test('α-equivalent programs give α-equivalent results', () => {
    holds(programs, { runs: 80, least: 60 }, (text) => {
      const outcome = ran(lang, text);
      const renamed = evaluated(lang, renamedApart(term(lang, text)));
      expect([renamed.status, renamed.steps]).toEqual([outcome.status, outcome.steps]);
      expectAlike([renamed.result!], [outcome.result!], lang);
      return outcome.status === 'value';
    });
  });
});

test('data that a program gives by value, it gives by name', () => {
  holds(dataPrograms, { runs: 80, least: 60 }, (text) => {
    const { status, result } = ran('fun-cbv', text);
    if (status !== 'value') return false;
    const byName = valueOf(ran('fun-cbn', text)).map((value) => show('fun-cbn', value));
    expect(byName).toEqual([show('fun-cbv', result!)]);
    return true;
  });
});

test('the thunk translation, run by value, gives what the program gives by name', () => {
  const translation = judgment('fun-cbn', '[[1]] = ?');
  holds(dataPrograms, { runs: 80, least: 60 }, (text) => {
    const translated = answers('fun-cbn', translation, term('fun-cbn', text)).map(targetOf);
    expect(translated).toHaveLength(1);
    const byValue = valueOf(ran('fun-cbv', show('fun-cbn', translated[0]!)));
    const byName = valueOf(ran('fun-cbn', text));
    expect(byValue.map((one) => show('fun-cbv', one))).toEqual(
      byName.map((one) => show('fun-cbn', one)),
    );
    return byName.length > 0;
  });
});

test('closures stand for the values that substitution gives, whatever the bound names', () => {
  holds(programs, { runs: 80, least: 60 }, (text) => {
    const values = valueOf(ran('fun-cbv', text));
    const program = term('fun-closures', text);
    for (const variant of [program, renamedApart(program)])
      expectAlike(valueOf(evaluated('fun-closures', variant)).map(unloaded), values);
    return values.length > 0;
  });
});

test('de Bruijn indices, closures and substitution agree', () => {
  holds(namelessPrograms, { runs: 150, least: 90 }, (text) => {
    const withNames = named(term('fun-nameless', text));
    const values = valueOf(ran('fun-cbv', withNames));
    const byIndex = valueOf(ran('fun-nameless', text)).map((one) => term('fun-cbv', named(one)));
    expectAlike(byIndex, values);
    expectAlike(valueOf(ran('fun-closures', withNames)).map(unloaded), values);
    return values.length > 0;
  });
});

readsWhatItPrints('fun-cbv', ['a', 'p']);
readsWhatItPrints('fun-cbn', ['a']);
readsWhatItPrints('fun-closures', ['a', 'v', 'e']);
readsWhatItPrints('fun-dynamic', ['a', 'e']);
readsWhatItPrints('fun-nameless', ['a', 'v', 'e']);
