import { describe, expect, test } from 'vitest';
import { isFinal } from '../../main/engine/language/language.ts';
import { reduce } from '../../main/engine/search/reduce.ts';
import { stepBetween } from '../../main/engine/search/step.ts';
import { alphaEquivalent } from '../../main/engine/term/compare.ts';
import type { Term } from '../../main/engine/term/term.ts';
import { judgment, language, proves, run, search, show, term } from '../engine/speak.ts';
import {
  chosen,
  holds,
  namesMistakes,
  readsWhatItPrints,
  renamedApart,
  successors,
} from './laws.ts';

const I = '(λa. a)';
const OMEGA = '((λw. w w) (λw. w w))';

const stepBy = (arrow: string) => judgment('lambda', `x ${arrow} ?`);
const relation = (arrow: string) => language('lambda').judgments.get(stepBy(arrow).form)!;
const next = (arrow: string, source: Term) => successors('lambda', stepBy(arrow), source);
const reduced = (arrow: string, source: Term) =>
  reduce(language('lambda'), relation(arrow), stepBetween(stepBy(arrow), source), { maxSteps: 25 });

describe('reduction', () => {
  test('β may contract any redex', () => {
    const steps = next('→', term('lambda', `(λx. ${I} x x) (${I} y)`));
    expect(steps.map((step) => show('lambda', step))).toEqual([
      '(λa. a) ((λa. a) y) ((λa. a) y)',
      '(λx. x x) ((λa. a) y)',
      '(λx. (λa. a) x x) y',
    ]);
  });

  test('a step under a λ has a derivation', () => {
    proves('lambda', `λx. ${I} x → λx. x by lam { ${I} x → x by beta {} }`);
  });

  test('η works in any context, unless the variable is still in use', () => {
    expect(search('lambda', '(λx. f x) y →η ?').conclusion).toBe('(λx. f x) y →η f y');
    expect(search('lambda', 'λx. x x →η ?').status).toBe('none');
  });

  test.each([
    ['→n', 'λx. x y'],
    ['→a', 'λx. x y'],
    ['→h', 'λx. x ((λa. a) y)'],
    ['→w', 'λx. (λa. a) x ((λa. a) y)'],
  ])('%s stops at %s', (arrow, end) => {
    const { status, last } = reduced(arrow, term('lambda', `${I} (λx. ${I} x (${I} y))`));
    expect([status, show('lambda', last)]).toEqual(['value', end]);
  });

  test('normal order drops an argument that applicative order never finishes', () => {
    const program = term('lambda', `(λx. y) ${OMEGA}`);
    expect(['→n', '→a'].map((arrow) => reduced(arrow, program).status)).toEqual([
      'value',
      'diverges',
    ]);
  });

  test('two times two is four, in Church numerals', () => {
    const two = '(λs z. s (s z))';
    const { result } = run('lambda', `(λm n s. m (n s)) ${two} ${two}`);
    expect(result).toBe('λs. λz. s (s (s (s z)))');
  });
});

describe('mistakes', () => {
  namesMistakes('lambda', [
    ['kept-binder', '(λx. x x) y →', 'λx. y y', 'y y'],
    ['eta-not-free', 'λx. x (λy. f y) x →η', 'x (λy. f y)', 'λx. x f x'],
    ['inner-first', `(λx. x x) (${I} y) →n`, '(λx. x x) y', `${I} y (${I} y)`],
    ['inner-first', `(λx. ${I} x x) y →n`, '(λx. x x) y', `${I} y y`],
    ['right-before-left', `${I} x (${I} y) →n`, `${I} x y`, `x (${I} y)`],
    ['right-before-left', `${I} x (${I} y) →a`, `${I} x y`, `x (${I} y)`],
    ['by-name', `(λx. f x) (${I} y) →a`, `f (${I} y)`, '(λx. f x) y'],
    ['outer-first', `(λx. ${I} x x) y →a`, `${I} y y`, '(λx. x x) y'],
    ['in-argument', `${I} x (${I} y) →h`, `${I} x y`, `x (${I} y)`],
    ['under-lambda', `(λx. ${I} x x) y →w`, '(λx. x x) y', `${I} y y`],
  ]);
});

describe('theorems', () => {
  // Redexes are favoured, and the names are few, so that capture is always near.
  const terms = chosen((choose) => {
    const variable = () => choose(['x', 'y', "y'", 'z']);
    const make = (depth: number): string => {
      if (depth === 0) return variable();
      const part = () => make(depth - 1);
      const abstraction = () => `(λ${variable()}. ${part()})`;
      const application = () => `(${part()} ${part()})`;
      return choose([variable, abstraction, application, () => `(${abstraction()} ${part()})`])();
    };
    return `${make(4)} ${make(2)}`;
  });
  const CASES = { runs: 120, least: 50 };

  describe.each(['→n', '→a', '→h', '→w'])('the strategy %s', (arrow) => {
    test('takes one β step at most, and none just at its normal forms', () => {
      holds(terms, CASES, (text) => {
        const start = term('lambda', text);
        for (let [at, count] = [start as Term | undefined, 0]; at && count < 8; count++) {
          const steps = next(arrow, at);
          expect(steps.length).toBe(isFinal(relation(arrow), at) ? 0 : 1);
          const [step] = steps;
          if (!step) return count > 0;
          expect(next('→', at).some((other) => alphaEquivalent(other, step))).toBe(true);
          at = step;
        }
        return false;
      });
    });

    test('keeps the normal form', () => {
      holds(terms, CASES, (text) => {
        const start = term('lambda', text);
        const [own, normal] = [reduced(arrow, start), reduced('→n', start)];
        const rest = reduced('→n', own.last);
        if ([own, normal, rest].some(({ status }) => status !== 'value')) return false;
        expect(alphaEquivalent(rest.last, normal.last)).toBe(true);
        expect(next('→', normal.last).length).toBe(0);
        return own.steps > 0;
      });
    });
  });

  test('α-equivalent terms have α-equivalent normal forms', () => {
    holds(terms, CASES, (text) => {
      const start = term('lambda', text);
      const [one, other] = [reduced('→n', start), reduced('→n', renamedApart(start))];
      expect([other.status, other.steps]).toEqual([one.status, one.steps]);
      expect(alphaEquivalent(one.last, other.last)).toBe(true);
      return one.status === 'value' && one.steps > 0;
    });
  });

  readsWhatItPrints('lambda', ['t']);
});
