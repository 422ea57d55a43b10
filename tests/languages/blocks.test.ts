import { describe, expect, test } from 'vitest';
import { Search } from '../../main/engine/search/search.ts';
import { judgment, language, proves, run } from '../engine/speak.ts';
import { interpret, programsOf, written, type Dialect } from './blocks-interpreter.ts';
import {
  explainsDeadEnds,
  holds,
  namesMistakes,
  readsWhatItPrints,
  type DeadEnd,
  type Slip,
} from './laws.ts';

const DIALECTS: [string, Dialect][] = [
  ['blocks', {}],
  ['blocks-dynamic', { dynamic: true }],
  ['blocks-effects', { effects: true }],
  ['blocks-byref', { effects: true, byReference: true }],
];

const prints = (lang: string, program: string) => run(lang, program).output?.join(' ');

describe('scope', () => {
  test('a closure holds the environment of its declaration', () => {
    const [env, store] = ['{x ↦ @0}', '{@0 ↦ 10}'];
    const after = '{x ↦ @0, f ↦ ⟨function f(y) = x + y, {x ↦ @0}⟩}';
    proves(
      'blocks',
      `{} ⊢ ⟨var x = 10; function f(y) = x + y, {}⟩ ⇒ ⟨${after}, ${store}, []⟩ by seq {
         {} ⊢ ⟨var x = 10, {}⟩ ⇒ ⟨${env}, ${store}, []⟩ by declare {
           {} ⊢ ⟨10, {}⟩ ⇓ ⟨10, {}⟩ by const {}
         };
         ${env} ⊢ ⟨function f(y) = x + y, ${store}⟩ ⇒ ⟨${after}, ${store}, []⟩ by function {}
       }`,
    );
  });

  test('a judgment can be typed in ASCII', () => {
    proves(
      'blocks',
      `{x |-> @0} |- <x < 2, {@0 |-> 1}> || <true, {@0 |-> 1}> by op {
         {x |-> @0} |- <x, {@0 |-> 1}> || <1, {@0 |-> 1}> by var {};
         {x |-> @0} |- <2, {@0 |-> 1}> || <2, {@0 |-> 1}> by const {}
       }`,
    );
  });

  test('a later declaration is seen only under dynamic scope, and an assignment under both', () => {
    const then = (command: string) => `var x = 10; function f(y) = x + y; ${command}; print f(1)`;
    expect(prints('blocks', then('var x = 100'))).toBe('11');
    expect(prints('blocks-dynamic', then('var x = 100'))).toBe('101');
    expect(prints('blocks', then('x <- 100'))).toBe('101');
  });

  test('a function does not see itself, unless scope is dynamic', () => {
    const program = 'function f() = f(); print f()';
    expect(run('blocks', program)).toMatchObject({ status: 'stuck', code: 'undeclared-function' });
    expect(run('blocks-dynamic', program).status).toBe('diverges');
  });

  test("a block's location is used again", () => {
    const { store } = run('blocks', 'var a = 1; if true then var b = 2; a <- b endif; var c = 3');
    expect(store).toEqual({ '@0': '2', '@1': '3' });
  });

  test('a closure can not leave its block', () => {
    const program = `var a = 0;
      if true then
        var x = 42;
        function f() = x + 1;
        a <- f  # x would be gone
      endif`;
    expect(run('blocks', program)).toMatchObject({ status: 'stuck', code: 'stores-closure' });
  });
});

describe('expressions and loops', () => {
  test.each([
    ['1 + 2 * 3 - 4 - 1', '2'],
    ['not 1 < 2 or 2 > 1 and 1 == 1', 'true'],
    ['true or true and false', 'true'],
    ['1 == true', 'false'],
  ])('%s is %s', (expression, value) => {
    expect(prints('blocks', `print ${expression}`)).toBe(value);
  });

  test('a loop may go round far more often than functions may nest', () => {
    const program = `var sum = 0; var i = 0;
      while i < 1500 do var next = i + 1; sum <- sum + next; i <- next done; print sum`;
    expect(run('blocks', program)).toMatchObject({ output: ['1125750'] });
  });
});

describe('effects', () => {
  test.each([
    ['var x = 0; function inc() = x <- x + 1; inc(); inc(); print x', '2'],
    ['var x = 1; function inc() = x <- x + 1; print inc() * 10 + inc()', '23'],
    ['procedure p(x) = print x; p(42)', '42'],
    ['procedure p() = print 1; print 2', '2'],
    ['procedure p(x) = begin var y = x; print y; print y + 1 end; p(1)', '1 2'],
  ])('%s prints %s', (program, output) => {
    expect(prints('blocks-effects', program)).toBe(output);
  });

  test('only a variable passed by reference is changed by the call', () => {
    const program = `var a = 1; var b = 2;
      procedure swap(x, y) = begin var t = x; x <- y; y <- t end;
      swap(a, b); print a; print b; swap(a, b + 5); print a; print b`;
    expect(prints('blocks-effects', program)).toBe('1 2 1 2');
    expect(prints('blocks-byref', program)).toBe('2 1 6 1');
  });
});

describe('mistakes', () => {
  // x is at @0, which holds 0 or 1. A second location, @1, holds 1.
  const [X, XY, NEW_X] = ['{x ↦ @0}', '{x ↦ @0, y ↦ @1}', '{x ↦ @1}'];
  const [S0, S1, S01] = ['{@0 ↦ 0}', '{@0 ↦ 1}', '{@0 ↦ 0, @1 ↦ 1}'];
  const gives = (e: string, v: string, store = S0, env = X) =>
    `${env} ⊢ ⟨${e}, ${store}⟩ ⇓ ⟨${v}, ${store}⟩`;
  const running = (c: string, store = S0, env = X) => `${env} ⊢ ⟨${c}, ${store}⟩ ⇒`;
  const result = (env: string, store: string, output = '') => `⟨${env}, ${store}, [${output}]⟩`;
  const by = (rule: string, ...premises: string[]) => `by ${rule} { ${premises.join('; ')} }`;
  const [ONE, TRUE] = [gives('1', '1'), gives('true', 'true')];
  const SET = `${running('x <- 1')} ${result(X, S1)}`;
  const DECLARE = `${running('var y = 1')} ${result(XY, S01)}`;

  const SHADOWED = '{x ↦ @1, f ↦ ⟨function f(y) = x, {x ↦ @0}⟩}';
  const CALL = `${SHADOWED} ⊢ ⟨f(5), ${S01}⟩ ⇓`;
  const FIVE = gives('5', '5', S01, SHADOWED);
  const extended = (env: string, entry: string) => `${env.slice(0, -1)}, ${entry}}`;

  const LOOP = 'while x < 1 do x <- 1; var y = 1 done';
  const S11 = '{@0 ↦ 1, @1 ↦ 1}';
  const ROUND = [gives('x < 1', 'true'), `${running('x <- 1; var y = 1')} ${result(XY, S11)}`];
  const BRANCHES = 'then print 1 else print 2 endif';
  const print = (n: string) => `${running(`print ${n}`)} ${result(X, S0, n)}`;

  // prettier-ignore
  namesMistakes('blocks', [
    ['dynamic-scope', CALL, `⟨1, ${S01}⟩ ${by('call', FIVE, gives('x', '1', S01, extended(SHADOWED, 'y ↦ 5')))}`, `⟨0, ${S01}⟩`],
    ['unbound-parameters', CALL, `⟨0, ${S01}⟩ ${by('call', FIVE, gives('x', '0', S01))}`, `⟨0, ${S01}⟩`],
    ['by-name', CALL, `⟨0, ${S01}⟩ ${by('call', gives('x', '0', S01))}`, `⟨0, ${S01}⟩`],
    ['closure-environment', running('function f() = x'), `${result(extended(X, 'f ↦ ⟨function f() = x, {}⟩'), S0)} by function {}`, result(extended(X, `f ↦ ⟨function f() = x, ${X}⟩`), S0)],
    ['forgotten-update', running('x <- 1'), `${result(X, S0)} ${by('assign', ONE)}`, result(X, S1)],
    ['assignment-declares', running('x <- 1'), `${result(NEW_X, S01)} ${by('assign', ONE)}`, result(X, S1)],
    ['declaration-assigns', running('var x = 1'), `${result(X, S1)} ${by('declare', ONE)}`, result(NEW_X, S01)],
    ['value-in-environment', running('var x = 1'), `${result('{x ↦ 1}', S0)} ${by('declare', ONE)}`, result(NEW_X, S01)],
    ['stale-store', running('x <- 1; print x'), `${result(X, S1, '0')} ${by('seq', SET, `${running('print x')} ${result(X, S0, '0')}`)}`, result(X, S1, '1')],
    ['stale-environment', running('var y = 1; print 2'), `${result(X, S01, '2')} ${by('seq', DECLARE, `${running('print 2', S01)} ${result(X, S01, '2')}`)}`, result(XY, S01, '2')],
    ...['endif', 'else print 2 endif'].flatMap((rest): Slip[] => [
      ['not-freed', running(`if true then var y = 1 ${rest}`), `${result(X, S01)} ${by('if-true', TRUE, DECLARE)}`, result(X, S0)],
      ['leaked-names', running(`if true then var y = 1 ${rest}`), `${result(XY, S0)} ${by('if-true', TRUE, DECLARE)}`, result(X, S0)],
      ['undone-updates', running(`if true then x <- 1 ${rest}`), `${result(X, S0)} ${by('if-true', TRUE, SET)}`, result(X, S1)],
    ]),
    ['not-freed', running(LOOP), `${result(X, S11)} ${by('while-true', ...ROUND, `${running(LOOP, S11)} ${result(X, S11)}`)}`, result(X, S1)],
    ['leaked-names', running(LOOP), `${result(X, S1)} ${by('while-true', ...ROUND, `${running(LOOP, S1, XY)} ${result(XY, S1)}`)}`, result(X, S1)],
    ['one-round', running(LOOP), `${result(X, S1)} ${by('while-true', ...ROUND)}`, result(X, S1)],
    ['wrong-branch', running(`if true ${BRANCHES}`), `${result(X, S0, '2')} ${by('if-true', TRUE, print('2'))}`, result(X, S0, '1')],
    ['wrong-branch', running(`if false ${BRANCHES}`), `${result(X, S0, '1')} ${by('if-false', gives('false', 'false'), print('1'))}`, result(X, S0, '2')],
  ]);

  // prettier-ignore
  namesMistakes('blocks-dynamic', [
    ['lexical-scope', CALL, `⟨0, ${S01}⟩ ${by('call', FIVE, gives('x', '0', S01, extended(X, 'y ↦ 5')))}`, `⟨1, ${S01}⟩`],
  ], 'blocks');

  const S015 = '{@0 ↦ 0, @1 ↦ 1, @2 ↦ 5}';
  const PROCEDURE = '{x ↦ @1, p ↦ ⟨procedure p(y) = print x, {x ↦ @0}⟩}';
  const passFive = (env: string) => `${env} ⊢ ⟨(5), ${S01}⟩ ⇛ ⟨(@2), ${S015}⟩`;
  const passNone = (store: string) => `${X} ⊢ ⟨(), ${store}⟩ ⇛ ⟨(), ${store}⟩`;
  const printX = (env: string, value: string) =>
    `${running('print x', S015, extended(env, 'y ↦ @2'))} ${result(extended(env, 'y ↦ @2'), S015, value)}`;
  const PASS_X = `${X} ⊢ ⟨(x), ${S0}⟩ ⇛`;
  const [SHARED, COPIED] = [`⟨(@0), ${S0}⟩`, '⟨(@1), {@0 ↦ 0, @1 ↦ 0}⟩'];
  const SETTING = `${X} ⊢ ⟨x <- 1, ${S0}⟩ ⇓ ⟨1, ${S1}⟩`;

  // prettier-ignore
  namesMistakes('blocks-effects', [
    ['by-reference', PASS_X, `${SHARED} ${by('arg-value', passNone(S0))}`, COPIED],
    ['dynamic-scope', CALL, `⟨1, ${S01}⟩ ${by('call', passFive(SHADOWED), gives('x', '1', S015, extended(SHADOWED, 'y ↦ @2')))}`, `⟨0, ${S01}⟩`],
    ['call-not-freed', CALL, `⟨0, ${S015}⟩ ${by('call', passFive(SHADOWED), gives('x', '0', S015, extended(X, 'y ↦ @2')))}`, `⟨0, ${S01}⟩`],
    ['dynamic-scope', running('p(5)', S01, PROCEDURE), `${result(PROCEDURE, S01, '1')} ${by('call-procedure', passFive(PROCEDURE), printX(PROCEDURE, '1'))}`, result(PROCEDURE, S01, '0')],
    ['call-not-freed', running('p(5)', S01, PROCEDURE), `${result(PROCEDURE, S015, '0')} ${by('call-procedure', passFive(PROCEDURE), printX(X, '0'))}`, result(PROCEDURE, S01, '0')],
    ['lost-effect', `${X} ⊢ ⟨(x <- 1) + x, ${S0}⟩ ⇓`, `⟨1, ${S1}⟩ ${by('op', SETTING, gives('x', '0'))}`, `⟨2, ${S1}⟩`],
    ['right-before-left', `${X} ⊢ ⟨x + (x <- 1), ${S0}⟩ ⇓`, `⟨2, ${S1}⟩ ${by('op', gives('x', '1', S1), SETTING)}`, `⟨1, ${S1}⟩`],
  ], 'blocks');

  // prettier-ignore
  namesMistakes('blocks-byref', [
    ['by-value', PASS_X, `${COPIED} ${by('arg-value', gives('x', '0'), passNone('{@0 ↦ 0, @1 ↦ 0}'))}`, SHARED],
  ], 'blocks-effects');
});

describe('dead ends', () => {
  const after = (prelude: string, ends: DeadEnd[]) =>
    ends.map(([code, ...commands]): DeadEnd => {
      const [stuck, repaired] = commands.map((c) => `{} ⊢ ⟨${prelude}; ${c}, {}⟩ ⇒ ?`);
      return [code, stuck!, repaired!];
    });
  const PRELUDE = 'var a = 0; function f(x) = x';

  explainsDeadEnds(
    'blocks',
    after(PRELUDE, [
      ['stores-closure', 'a <- f', 'a <- f(1)'],
      ['stores-closure', 'var b = f', 'var b = a'],
      ['passes-closure', 'print f(f)', 'print f(f(1))'],
      ['closure-as-value', 'function g() = f; print g()', 'function g() = f(1); print g()'],
      ['undeclared', 'if true then var b = 1 endif; print b', 'var b = 1; print b'],
      ['undeclared', 'b <- 1', 'a <- 1'],
      ['undeclared-function', 'print g(1)', 'print f(1)'],
      ['not-a-variable', 'f <- 1', 'var f = 0; f <- 1'],
      ['not-a-function', 'print a(1)', 'print f(a)'],
      ['not-a-function', 'function g(f) = f(1); print g(2)', 'function g(x) = f(1); print g(2)'],
      ['wrong-arity', 'print f(1, 2)', 'print f(1)'],
      ['not-a-number', 'print true + 1', 'print true == 1'],
      ['not-a-number', 'print 1 < true', 'print 1 < 2'],
      ['not-a-boolean', 'print 1 and true', 'print true and true'],
      ['not-a-boolean', 'print true or 1', 'print true or false'],
      ['not-a-boolean', 'print not 1', 'print not true'],
      ['not-a-boolean', 'if a then print 1 endif', 'if a == 0 then print 1 endif'],
      [
        'not-a-boolean',
        'if a then print 1 else print 2 endif',
        'if a > 0 then print 1 else print 2 endif',
      ],
      ['not-a-boolean', 'while a do print 1 done', 'while a > 0 do print 1 done'],
    ]),
  );

  explainsDeadEnds(
    'blocks-dynamic',
    after('function f() = g()', [
      ['undeclared-function', 'print f()', 'function g() = 1; print f()'],
    ]),
    'blocks',
  );

  explainsDeadEnds(
    'blocks-effects',
    after(`${PRELUDE}; procedure p(x) = print x`, [
      ['procedure-as-function', 'print p(1)', 'p(1)'],
      ['call-arity', 'p()', 'p(1)'],
      ['call-arity', 'f()', 'f(1)'],
      ['passes-closure', 'print f(p)', 'print f(a)'],
      ['undeclared-procedure', 'q()', 'p(1)'],
      ['not-a-procedure', 'a()', 'f(1)'],
      ['undeclared-target', 'print b <- 1', 'print a <- 1'],
      ['constant-target', 'print f <- 1', 'print a <- 1'],
    ]),
    'blocks',
  );

  explainsDeadEnds(
    'blocks-byref',
    after(PRELUDE, [
      ['no-reference', 'f(b)', 'f(a)'],
      ['no-reference', 'procedure p(x) = print x; p(f)', 'procedure p(x) = print x; p(f(a))'],
    ]),
    'blocks-effects',
  );

  test('the count of arguments is spelled out', () => {
    const { message } = run('blocks', `${PRELUDE}; print f(1, 2, 3)`);
    expect(message).toContain('`f` takes 1, and is given 3');
  });
});

describe.each(DIALECTS)('theorems of %s', (lang, dialect) => {
  test('the rules agree with a plain interpreter', () => {
    let stuck = 0;
    holds(programsOf(dialect), { runs: 70, least: 35 }, (program) => {
      const expected = interpret(program, dialect);
      if (expected.status === 'limit') return false;
      const { status, output, store } = run(lang, written(program));
      expect({ status, output, store }, written(program)).toEqual(expected);
      if (status === 'stuck') stuck++;
      return status === 'value';
    });
    expect(stuck).toBeGreaterThan(0);
  });

  test('a program has one result at most', () => {
    holds(programsOf(dialect), { runs: 20, least: 10 }, (program) => {
      if (interpret(program, dialect).status !== 'value') return false;
      const claim = judgment(lang, `{} ⊢ ⟨${written(program)}, {}⟩ ⇒ ?`);
      const search = new Search(language(lang));
      const goal = search.start(language(lang).judgments.get(claim.form)!, claim);
      expect(Array.from(search.answers(goal)).length).toBe(1);
      return true;
    });
  });

  readsWhatItPrints(lang, ['c', 'e', 'R']);
});
