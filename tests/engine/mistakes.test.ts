import { describe, expect, test } from 'vitest';
import { subtermAt } from '../../main/engine/term/traverse.ts';
import { check, define, proves, refusal, show } from './speak.ts';

const answering = (question: string, answer: string) => `  ${question}\n= ${answer}`;

describe('a wrong result of a substitution', () => {
  test.each([
    ['capture', '[y/x]λy. y x', 'λy. y y'],
    ['capture', '[y z/x]λy. λz. x', 'λw. λz. y z'],
    ['capture', '1 + [y/x]λy. x', '1 + λy. y'],
    ['capture', '[1/z][y/x]λy. x z', 'λy. y 1'],
    ['shadowing', '[0/x]λx. x', 'λx. 0'],
    ['shadowing', '[0/x](x + λx. x)', '0 + λx. 0'],
    ['renamed-free', '[y/x]λy. y x', 'λy. y z'],
    ['renamed-free', '[0/x](x + y)', '0 + z'],
    ['missed-occurrence', '[0/x](x + x)', '0 + x'],
    ['missed-occurrence', '[y/x]λy. y x', 'λz. y y'],
    ['not-fresh', '[y/x]λy. y x z', 'λz. z y z'],
    ['not-fresh', '[y/x]λy. λz. y x', 'λz. λz. z y'],
    ['swapped-substitution', '[y/x](x y)', 'x x'],
    ['swapped-substitution', '[1/x](x + 1)', 'x + x'],
    ['sequential', '[y/x, x/y](x y)', 'x x'],
    ['sequential', '[y/x, x/y](x y)', 'y y'],
    ['bracketing', '[1 + 2/x](x * 3)', '1 + 2 * 3'],
    ['bracketing', '[λy. y/x](x 1)', 'λy. y 1'],
  ])('is %s: %s is not %s', (code, question, answer) => {
    expect(refusal('tfl', answering(question, answer)).code).toBe(code);
  });

  test.each([
    ['capture', '[y/x]λy. y x', 'λy. y y y'],
    ['capture', '[y/x]λy. x 1', 'λy. y 2'],
    ['shadowing', '[0/x]λx. x', 'λx. 1'],
    ['renamed-free', '[0/x](x + y)', '0 + 1'],
    ['missed-occurrence', '[0/x](x + x)', '1 + x'],
    ['not-fresh', '[y/x]λy. y x z', 'λz. z y 1'],
    ['swapped-substitution', '[y/x](x y 1)', 'x x 2'],
    ['sequential', '[y/x, x/y](x y)', 'x x x'],
    ['bracketing', '[1 + 2/x](x * 3)', '1 + 3 * 2'],
  ])('is not called %s when that would not give it: %s and %s', (_, question, answer) => {
    expect(refusal('tfl', answering(question, answer)).code).toBe('substitution');
  });

  test('a capture marks the occurrence, and the binder that caught it', () => {
    const text = answering('[y/x]λz. λy. z x', 'λz. λy. z y');
    const { marks, span } = refusal('tfl', text);
    expect(marks).toEqual([
      [1, 1, 1, 1],
      [1, 1, 0],
    ]);
    expect(span).toEqual({ start: text.length - 1, end: text.length });
  });

  test('any legal fresh name is right', () => {
    for (const name of ['z', "y'", 'x', 'banana'])
      proves('tfl', answering('[y/x]λy. y x', `λ${name}. ${name} y`));
  });
});

describe('a chain of equations', () => {
  test('may take either clause where two overlap', () => {
    proves('tfl', '[0/x]λy. y = λy. y by unused');
    proves('tfl', '[0/x]λy. y = λy. [0/x]y by under\n= λy. y by miss');
  });

  test('may rename first and then go under, rewriting several places at once', () => {
    proves(
      'imp-cbv',
      `  {y + 2/x}(fn y : int ⇒ x + y)
       = {y + 2/x}(fn z : int ⇒ x + z)  by alpha
       = fn z : int ⇒ {y + 2/x}(x + z)
       = fn z : int ⇒ {y + 2/x}x + {y + 2/x}z
       = fn z : int ⇒ (y + 2) + z`,
    );
  });

  test.each([
    ['capture', '[y/x]λy. x = λy. [y/x]x by under'],
    ['shadowing', '[0/x]λx. x = λx. [0/x]x by under'],
    ['not-fresh', '[y/x]λy. x z y = λz. [y/x][z/y](x z y) by rename'],
    ['not-fresh', '[0/x]λy. y z = [0/x]λz. z z by alpha'],
    ['missed-occurrence', '[0/x](x + x) = [0/x]x + x by cong'],
    ['other-rule', '[0/x]x = 0 by miss'],
    ['other-rule', '[0/x]x = 0 by hit, miss'],
    ['other-rule', '[y/x]λy. y = λy. y by shadow'],
    ['skipped-steps', '[0/x](x + x) = 0 + 0 by cong'],
    ['skipped-steps', '[0/x]λy. x = λz. [0/x][z/y]x by rename'],
    ['skipped-steps', '[y/x]λy. y = λy. [y/x]y by under'],
    ['unchanged', '[0/x]x = [0/x]x'],
    ['unknown-rule', '[0/x]x = 0 by magic'],
  ])('is refused for %s: %s', (code, text) => {
    expect(refusal('tfl', text).code).toBe(code);
  });

  test('is unfinished while a substitution or a hole is left', () => {
    for (const text of [
      '[0/x](x + x) = [0/x]x + [0/x]x',
      '[0/x]x = ?',
      '[0/x](x + x) = ? + [0/x]x',
    ])
      expect(check('tfl', text)).toMatchObject({ status: 'unfinished', problems: [] });
  });
});

describe('an α proof', () => {
  const identity = 'λz. z ~ λz. z by bind { z ~ z by var {} }';

  test('takes any fresh name, and any that the clauses allow for an inner binder', () => {
    proves('tfl', `λx. x ~ λy. y by rename { ${identity} }`);
    for (const inner of ['w', "z'"]) {
      const { problems } = check(
        'tfl',
        `λx. λz. x ~ λy. λw. y by rename { λz. λ${inner}. z ~ λz. λw. z }`,
      );
      expect(problems).toEqual([]);
    }
  });

  test('renames several names of one form, together or one at a time', () => {
    const sides = (left: string, right: string) =>
      `C(${left}) → ${left.replace(',', '')} ~ C(${right}) → ${right.replace(',', '')}`;
    for (const premise of [sides('p, q', 'p, q'), sides('p, b', 'p, d')]) {
      expect(check('fun-cbv', `${sides('a, b', 'c, d')} by rename { ${premise} }`)).toMatchObject({
        status: 'unfinished',
        problems: [],
      });
    }
    expect(
      refusal('fun-cbv', `${sides('a, b', 'c, d')} by rename { ${sides('p, p', 'p, p')} }`).code,
    ).toBe('not-fresh');
  });

  test.each([
    ['other-rule', 'λx. x ~ λy. y by bind { x ~ y }'],
    ['other-rule', 'λx. x ~ λx. x by cong { x ~ x }'],
    ['other-rule', `λx. x ~ λx. x by rename { ${identity} }`],
    ['other-rule', '1 ~ 1 by var {}'],
    ['conclusion', 'x ~ y by var {}'],
    ['conclusion', '1 + 2 ~ 1 * 2 by cong { 1 ~ 1; 2 ~ 2 }'],
    ['premise', '(λx. x) 1 ~ (λy. y) 1 by cong { λx. x ~ λx. x; 1 ~ 1 }'],
    ['premise', 'λx. λa. a ~ λy. λb. b by rename { λz. λa. a ~ λz. λa. a }'],
    ['premise', 'λx. x ~ λy. y by rename { λz. z ~ λw. w }'],
    ['premise-order', 'x y ~ x y by cong { y ~ y; x ~ x }'],
    ['premise-count', 'x y ~ x y by cong { x ~ x }'],
    ['bracketing', 'a b c ~ a b c by cong { a ~ a; b c ~ b c }'],
    ['not-fresh', `λx. z ~ λy. y by rename { ${identity} }`],
    ['not-fresh', 'λx. x ~ λy. y by rename { λx. x ~ λx. x }'],
    ['capture', 'λx. λz. x ~ λy. λz. z by rename { λz. λz. z ~ λz. λz. z }'],
    ['missed-occurrence', 'λx. x x ~ λy. y y by rename { λz. z x ~ λz. z z }'],
    ['renamed-free', 'λx. a ~ λy. b by rename { λz. a ~ λz. a }'],
    ['no-difference', 'λx. x ≁ λy. y by differ at 1 {}'],
    ['no-difference', 'λx. y ≁ λy. y by differ at top {}'],
    ['no-difference', 'x ≁ y by differ at 3.1 {}'],
  ])('is refused for %s: %s', (code, text) => {
    expect(refusal('tfl', text).code).toBe(code);
  });

  test('needs the same annotations on both sides', () => {
    expect(
      refusal('imp-cbv', 'fn x : int ⇒ x ~ fn x : bool ⇒ x by bind { x ~ x by var {} }').message,
    ).toContain('`int` and `bool`');
    proves('imp-cbv', 'fn x : int ⇒ x !~ fn x : bool ⇒ x by differ at top {}');
  });
});

describe('a wrong step of an evaluation', () => {
  const [f, id] = ['λx. x * x', 'λx. x'];

  test.each([
    [
      'capture',
      '(λx. λy. x) (λz. y) ⇓ ? by eapp { λx. λy. x ⇓ λx. λy. x; λz. y ⇓ λz. y; λy. λz. y ⇓ ? }',
    ],
    ['shadowing', `(λx. ${id}) 1 ⇓ ? by eapp { λx. ${id} ⇓ λx. ${id}; 1 ⇓ 1; λx. 1 ⇓ ? }`],
    ['premise-order', '1 + 2 ⇓ 3 by plus { 2 ⇓ 2; 1 ⇓ 1 }'],
    ['bracketing', '1 - 2 - 3 ⇓ ? by minus { 1 ⇓ ?; 2 - 3 ⇓ ? }'],
    ['bracketing', '1 + 2 * 3 ⇓ ? by times { 1 + 2 ⇓ ?; 3 ⇓ ? }'],
    ['other-rule', '1 + 2 ⇓ 3 by minus { 1 ⇓ 1; 2 ⇓ 2 }'],
    ['other-rule', 'if false then 1 else 2 ⇓ 2 by eif-t { false ⇓ false; 2 ⇓ 2 }'],
    ['by-name', `(${f}) (1 + 2) ⇓ ? by eapp { ${f} ⇓ ${f}; (1 + 2) * (1 + 2) ⇓ ? }`],
    ['by-name', `(${f}) (1 + 2) ⇓ ? by eapp { ${f} ⇓ ${f}; 1 + 2 ⇓ 3; (1 + 2) * (1 + 2) ⇓ ? }`],
    ['skipped-argument', `(${f}) 3 ⇓ ? by eapp { ${f} ⇓ ${f}; 3 * 3 ⇓ ? }`],
    ['skipped-function', `(${f}) 3 ⇓ ? by eapp { 3 ⇓ 3; 3 * 3 ⇓ ? }`],
    ['kept-binder', `(${f}) 3 ⇓ ? by eapp { ${f} ⇓ ${f}; 3 ⇓ 3; λx. 3 * 3 ⇓ ? }`],
    ['wrong-branch', 'if true then 1 else 2 ⇓ 2 by eif-t { true ⇓ true; 2 ⇓ 2 }'],
    ['wrong-branch', 'if false then 1 else 2 ⇓ 1 by eif-f { false ⇓ false; 1 ⇓ 1 }'],
    ['both-branches', 'if true then 1 else 2 ⇓ 1 by eif-t { true ⇓ true; 1 ⇓ 1; 2 ⇓ 2 }'],
    ['under-lambda', 'λx. 1 + 1 ⇓ λx. 2 by elam { 1 + 1 ⇓ 2 }'],
    ['swapped-operands', '5 - 3 ⇓ -2 by minus { 5 ⇓ 5; 3 ⇓ 3 }'],
  ])('is %s: %s', (code, text) => {
    expect(refusal('tfl', text).code).toBe(code);
  });

  test.each([
    ['premise-order', 'premise', '1 + 2 ⇓ 3 by plus { 2 ⇓ 2; 2 ⇓ 2 }'],
    ['bracketing', 'premise', '1 - 2 - 3 ⇓ ? by minus { 1 ⇓ ?; 3 - 2 ⇓ ? }'],
    ['other-rule', 'conclusion', '1 + 2 ⇓ 4 by minus { 1 ⇓ 1; 2 ⇓ 2 }'],
    ['other-rule', 'conclusion', 'x ⇓ 1 by enum {}'],
    [
      'by-name',
      'substitution',
      `(${f}) (1 + 2) ⇓ ? by eapp { ${f} ⇓ ${f}; 1 + 2 ⇓ 3; (1 + 2) * 3 ⇓ ? }`,
    ],
    ['skipped-argument', 'premise-count', `(${f}) 3 ⇓ ? by eapp { ${f} ⇓ ${f}; 4 * 4 ⇓ ? }`],
    ['skipped-function', 'premise-count', `(${f}) 3 ⇓ ? by eapp { 3 ⇓ 3; ? ⇓ ? }`],
    ['kept-binder', 'substitution', `(${f}) 3 ⇓ ? by eapp { ${f} ⇓ ${f}; 3 ⇓ 3; λx. 9 ⇓ ? }`],
    ['wrong-branch', 'premise', 'if true then 1 else 2 ⇓ 3 by eif-t { true ⇓ true; 3 ⇓ 3 }'],
    [
      'both-branches',
      'premise-count',
      'if true then 1 else 2 ⇓ 1 by eif-t { true ⇓ true; 1 ⇓ 1; 3 ⇓ 3 }',
    ],
    ['under-lambda', 'conclusion', 'λx. 1 + 1 ⇓ λx. 3 by elam { 1 + 1 ⇓ 2 }'],
    ['swapped-operands', 'side-condition', '5 - 3 ⇓ -3 by minus { 5 ⇓ 5; 3 ⇓ 3 }'],
  ])('is not %s, but a plain %s: %s', (_, code, text) => {
    expect(refusal('tfl', text).code).toBe(code);
  });

  test('the message names the rule, the premise and the metavariable, and keeps the answer back', () => {
    const text = '(λx. x + 1) 2 ⇓ ? by eapp { λx. x + 1 ⇓ λx. x + 1; 2 ⇓ 2; 2 + 7 ⇓ ? }';
    const { message, marks, culprit } = refusal('tfl', text);
    expect(message).toBe(
      'Premise 3 of `eapp` is `[v2/x]t ⇓ v`, and `[v2/x]t` here is `[2/x](x + 1)`. It goes wrong at the marked `7`.',
    );
    expect(show('tfl', subtermAt(culprit!.term!, marks[0]!)!)).toBe('7');
  });

  test('a message quotes what was written, under its own bound names', () => {
    expect(refusal('tfl', 'λx. x + 1 ⇓ λy. y + 2 by elam {}').message).toContain(
      'You wrote `y + 2`',
    );
  });

  test('a mistake rule never makes a proof pass, even if it is cited', () => {
    const lax = define(
      'language lax\nt ::= yes | no\njudgment t ok\n\n--- fine\nyes ok\n\nmistake anything for fine "No."\n---\nt ok',
    );
    expect(refusal(lax, 'no ok by fine {}').code).toBe('anything');
    expect(refusal(lax, 'no ok by anything {}').code).toBe('unknown-rule');
  });
});
