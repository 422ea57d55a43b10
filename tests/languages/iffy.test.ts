import { describe, expect, test } from 'vitest';
import { isFinal } from '../../main/engine/language/language.ts';
import { evaluate } from '../../main/engine/search/evaluate.ts';
import { sourceOf } from '../../main/engine/search/step.ts';
import { freeVariables } from '../../main/engine/term/variables.ts';
import { judgment, language, proves, run, search, show, term } from '../engine/speak.ts';
import {
  chosen,
  derivation,
  explainsDeadEnds,
  holds,
  namesMistakes,
  readsWhatItPrints,
  renamedApart,
  successors,
} from './laws.ts';

const NOT = 'not(x) { return if x then F else T }';
const OR = 'or(x1, x2) { return if x1 then T else x2 }';
const IMPLIES = 'implies(x1, x2) { return or(not(x1), x2) }';
const CONNECTIVES = [
  NOT,
  'and(x1, x2) { return if x1 then x2 else F }',
  OR,
  IMPLIES,
  'iff(x1, x2) { return and(implies(x1, x2), implies(x2, x1)) }',
  'xor(x1, x2) { return or(and(x1, not(x2)), and(not(x1), x2)) }',
];

const program = (definitions: readonly string[], main: string) =>
  [...definitions.map((definition) => `func ${definition}`), main].join('\n');

describe('evaluation', () => {
  test.each([
    ['and', 'TFFF'],
    ['or', 'TTTF'],
    ['implies', 'TFTT'],
    ['iff', 'TFFT'],
    ['xor', 'FTTF'],
  ])('%s has the truth table %s', (name, table) => {
    const rows = ['T, T', 'T, F', 'F, T', 'F, F'];
    const results = rows.map((row) => run('iffy', program(CONNECTIVES, `${name}(${row})`)).result);
    expect(results.join('')).toBe(table);
  });

  test('a call with no arguments unfolds, one step at a time', () => {
    proves(
      'iffy',
      `${NOT}, ${OR}, ${IMPLIES}, comp() { return(implies(T, F)) } ⊢ comp()
       ⇝ return(implies(T, F))  by β0
       ⇝ implies(T, F)  by return
       ⇝ return or(not(T), F)  by β
       ⇝ or(not(T), F)
       ⇝ return if not(T) then T else F
       ⇝ if not(T) then T else F
       ⇝ if (return if T then F else T) then T else F  by if
       ⇝ if (if T then F else T) then T else F
       ⇝ if F then T else F  by if-T
       ⇝ F  by if-F
       value`,
    );
  });

  test('a big step has one premise for a call', () => {
    proves(
      'iffy',
      `${NOT} ⊢ not(F) ⇓ T by big-call {
         ${NOT} ⊢ if F then F else T ⇓ T by big-if-F {
           ${NOT} ⊢ F ⇓ F by big-value {};
           ${NOT} ⊢ T ⇓ T by big-value {}
         }
       }`,
    );
  });

  test('no definitions may be written as empty', () => {
    proves('iffy', 'empty ⊢ return T ⇝ T by return {}');
    proves(
      'iffy',
      'empty ⊢ if F then T else (if F then T else T)\n⇝ if F then T else T\n⇝ T\nvalue',
    );
    expect(run('iffy', 'if (if F then T else T) then F else T').result).toBe('F');
  });

  test('an argument that is not used is not evaluated', () => {
    const definitions = ['spin() { return spin() }', OR];
    expect(run('iffy', program(definitions, 'or(T, spin())')).result).toBe('T');
    expect(run('iffy', program(definitions, 'or(F, spin())')).status).toBe('diverges');
  });

  test('the last definition of a name counts', () => {
    expect(run('iffy', program(['f() { return T }', 'f() { return F }'], 'f()')).result).toBe('F');
  });
});

describe('binding', () => {
  test('a definition binds its parameters, and nothing else', () => {
    const free = freeVariables(term('iffy', 'func f(x1, x2) { return and(or(not(x1), x2), y) }'));
    expect(free.map(({ text }) => text)).toEqual(['y']);
  });

  test.each([
    '[x ↦ T](if x then y else return x)\n= if T then y else return T',
    '[x, y ↦ y, x]f(x, y)\n= f(y, x)',
    '[x ↦ T](func f(y) { return x })\n= func f(y) { return T }',
    '[x ↦ T](func f(x) { return x })\n= func f(x) { return x }',
  ])('%s', (chain) => proves('iffy', chain));

  test.each([
    ['free-variable', 'func f(x) { return y } T'],
    ['undefined-function', 'func f() { return g() } T'],
    ['wrong-arity', 'func f(x) { return x } if T then T else f()'],
    ['repeated-parameter', 'func f(x, x) { return x } T'],
  ])('a program with a %s is invalid, even if it never gets there', (code, text) => {
    expect(run('iffy', text)).toMatchObject({ status: 'invalid', code });
  });

  test('validity has a derivation', () => {
    proves('iffy', derivation('iffy', `func ${NOT} not(T) valid`));
  });
});

describe('mistakes', () => {
  const ID = 'id(x) { return x }';
  // prettier-ignore
  namesMistakes('iffy', [
    ['by-value', `${OR} ⊢ or(T, return F) ⇝`, 'or(T, F)', 'return if T then T else return F'],
    ['dropped-return', `${ID} ⊢ id(T) ⇝`, 'T', 'return T'],
    ['unsubstituted', `${ID} ⊢ id(T) ⇝`, 'return x', 'return T'],
    ['under-return', `${ID} ⊢ return id(T) ⇝`, 'return return T', 'id(T)'],
    ['branch-first', '⊢ if T then (return F) else T ⇝', 'if T then F else T', 'return F'],
    ['branch-first', '⊢ if T then F else return T ⇝', 'if T then F else T', 'F'],
    ['wrong-branch', '⊢ if T then F else T ⇝', 'T', 'F'],
    ['wrong-branch', '⊢ if F then F else T ⇝', 'F', 'T'],
    ['by-value', `${ID} ⊢ id(return T) ⇓`, `T by big-call { ${ID} ⊢ return T ⇓ T; ${ID} ⊢ T ⇓ T }`, 'T'],
  ]);
});

describe('dead ends', () => {
  const everywhere = (code: string, stuck: string) =>
    [
      (b: string) => `${NOT} ⊢ ${b} ⇝ ?`,
      (b: string) => `${NOT} ⊢ ${b} ⇓ ?`,
      (b: string) => `${NOT}; {} ⊢ ${b} valid`,
    ].map((claim): [string, string, string] => [code, claim(stuck), claim('not(T)')]);

  explainsDeadEnds('iffy', [
    ...everywhere('free-variable', 'if x then T else F'),
    ...everywhere('undefined-function', 'nor(T, F)'),
    ...everywhere('wrong-arity', 'not(T, F)'),
    [
      'repeated-parameter',
      '⊢ func f(x, x) { return x } valid',
      '⊢ func f(x, y) { return x } valid',
    ],
  ]);
});

describe('theorems', () => {
  /** Valid programs. A function may call any other, so some never end. */
  const programs = chosen((choose) => {
    const signatures = [['f'], ['g', 'x'], ['h', 'y', 'x']];
    const make = (scope: readonly string[], callable: number, depth: number): string => {
      const leaf = () => choose(['T', 'F', ...scope, ...scope]);
      if (depth === 0) return leaf();
      const part = () => make(scope, callable, depth - 1);
      const calls = signatures.slice(0, callable).map(([name, ...parameters]) => {
        return () => `${name}(${parameters.map(part).join(', ')})`;
      });
      const test = () => `(if ${part()} then ${part()} else ${part()})`;
      return choose([test, () => `(return ${part()})`, ...calls])();
    };
    const definitions = signatures.map(([name, ...parameters], at) => {
      const body = make(parameters, choose([at, at, at, 3]), 2);
      return `${name}(${parameters.join(', ')}) { return ${body} }`;
    });
    return { definitions, main: make([], 3, 3) };
  });
  const CASES = { runs: 80, least: 50 };

  /** A program that never ends may double its argument at each call, so only a value is printed. */
  function outcomeOf(text: string) {
    const iffy = language('iffy');
    const outcome = evaluate(iffy, iffy.evaluation!, term('iffy', text), { maxSteps: 60 });
    const { status, result, steps } = outcome;
    return { status, steps, result: status === 'value' ? show('iffy', result!) : undefined };
  }

  test('small steps are deterministic, and a valid program is never stuck', () => {
    holds(programs, CASES, ({ definitions, main }) => {
      const like = judgment('iffy', `${definitions.join(', ')} ⊢ ${main} ⇝ ?`);
      for (let [at, count] = [sourceOf(like), 0]; count < 40; count++) {
        if (isFinal(language('iffy').judgments.get(like.form)!, at)) return true;
        const steps = successors('iffy', like, at);
        expect(steps.length).toBe(1);
        at = steps[0]!;
      }
      return false;
    });
  });

  test('small and big steps agree', () => {
    holds(programs, CASES, ({ definitions, main }) => {
      const { status, result } = outcomeOf(program(definitions, main));
      if (status === 'limit') return false;
      const big = search('iffy', `${definitions.join(', ')} ⊢ ${main} ⇓ ?`, 300);
      if (status === 'value') expect(big.conclusion?.at(-1)).toBe(result);
      else expect([status, big.conclusion]).toEqual(['diverges', undefined]);
      return status === 'value';
    });
  });

  test('the names of parameters make no difference', () => {
    holds(programs, CASES, ({ definitions, main }) => {
      const text = program(definitions, main);
      const renamed = show('iffy', renamedApart(term('iffy', text)));
      const outcome = outcomeOf(text);
      expect(outcomeOf(renamed)).toEqual(outcome);
      return outcome.status === 'value';
    });
  });

  readsWhatItPrints('iffy', ['b', 'P', 'Δ']);
});
