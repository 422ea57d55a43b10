import { describe, expect, test } from 'vitest';
import { loadLanguage } from '../../main/engine/language/load.ts';
import { check, define, proves, refusal, run, search } from './speak.ts';

const BASE = `language tiny
x : name
n : integer
t ::= λx. t  (binds x in t)
    > t + t  (left)
    > x | n
judgment t ⇓ n  (gives n)
`;

function faults(text: string, others: Record<string, string> = {}) {
  const loaded = loadLanguage({ name: 'own', text }, (name) =>
    name in others ? { name, text: others[name]! } : undefined,
  );
  return loaded.ok
    ? []
    : loaded.problems.map(({ line, column, message }) => `${line}:${column} ${message}`);
}

describe('a faulty file gets its line, its column and the cause', () => {
  test.each([
    ['', '1:1 A language file starts with its id and title'],
    ['format 2\nlanguage a', '1:8 This file is in format `2`'],
    ['language a', '1:10 This language needs a grammar'],
    [
      'language a\nt := "a"',
      '2:1 This is neither a declaration nor a rule, which has a line of dashes above its conclusion. A grammar uses `::=`.',
    ],
    ['language a\nx : variable', '2:5 `variable` is not a kind of token'],
    ['language a\nt ::= t + u', '2:11 The metavariable `u` is not declared'],
    ['language a\nt ::= "a"\nt ::= "b"', '3:1 `t` is already declared'],
    ['language a\nt ::= u | "a"\nu ::= t', '2:7 `t` is defined as itself'],
    [
      'language a\nx : name\nt ::= λx. t  (bind x in t)',
      '3:15 `bind` is not an annotation here. Did you mean `binds`?',
    ],
    [
      'language a\nx : name\nt ::= let x = t in t  (binds x in t)',
      '3:35 This form has more than one `t`',
    ],
    [
      'language a\nt ::= λt1. t2  (binds t1 in t2)',
      '2:23 Only a name or a sequence of names can be bound',
    ],
    ['language a\nt ::= f(t)', '2:7 The metavariable `f` is not declared'],
    ['language a\nt ::= go(t, …)', '2:13 Write a sequence with its first and last items'],
    [
      'language a\nx : name\nt ::= x := t | x\nsubstitution [t/x]t',
      '3:7 A substitution could put any term where `x := t` needs `x`',
    ],
    [
      `${BASE}judgement t ok`,
      '8:1 This is neither a declaration nor a rule, which has a line of dashes above its conclusion. Did you mean `judgment`?',
    ],
    [`${BASE}\n---\nn ⇓ n`, '9:1 This rule needs a name'],
    [`${BASE}\n--- num`, '9:1 A rule needs its conclusion'],
    [`${BASE}\n--- num\nn ⇓ m`, '10:5 `m` is neither a keyword nor a metavariable'],
    [`${BASE}\n--- num\nn + ⇓ n`, '10:5 Expected a term after `+`, but found `⇓`.'],
    [`${BASE}\nt1 ⇓ n1   n = n1\n--- a\nt1 ⇓ n`, '9:11 This is a side condition'],
    [`${BASE}\n--- a  where n = n1 + 1\nt ⇓ 1`, '9:14 Nothing here says what `n` is'],
    [`${BASE}\nmistake m for nothing "No."\n---\nn ⇓ n`, '9:15 There is no rule `nothing`'],
    [
      `${BASE}\n--- a\nn ⇓ n\n\nmistake m for a "{t9}"\n---\nt ⇓ n`,
      '12:17 The message mentions `t9`',
    ],
    [`${BASE}evaluate t by t2 ⇓ n`, '8:15 Nothing here says what `t2` is'],
    [`${BASE}symbol ⇒  (typed =>)`, '8:8 The grammar has no symbol `⇒`'],
    ['language a\nextends missing', '2:9 There is no language `missing`'],
  ])('%j: %s', (text, expected) => {
    expect(faults(text)[0]).toContain(expected);
  });

  test('every faulty rule is reported, not only the first', () => {
    expect(faults(`${BASE}\n--- a\nn ⇓\n\n--- b\nq ⇓ n`)).toHaveLength(2);
  });

  test('languages that extend each other', () => {
    expect(
      faults('language a\nextends b', {
        b: 'language b\nextends own',
        own: 'language a\nextends b',
      })[0],
    ).toContain("can't be a base");
  });

  test('line endings and comments change nothing', () => {
    const text = `${BASE}\nt1 ⇓ n1 // first\n// and\nt2 ⇓ n2\n--- add // sums\nt1 + t2 ⇓ n\n  where n = n1 + n2\n--- (num)\nn ⇓ n\n`;
    for (const ending of ['\n', '\r\n', '\r'])
      expect(search(define(text.replaceAll('\n', ending)), '1 + 2 ⇓ ?').conclusion).toBe(
        '1 + 2 ⇓ 3',
      );
  });
});

describe('a language in the style of a derivation checker', () => {
  const ml = define(`language ml
compare by name
x, y : name  (lowercase)
i : integer
b ::= true | false
e ::= fun x -> e  (binds x in e) | let rec x = fun y -> e1 in e2  (binds x in e1, e2) (binds y in e1)
    > e < e  (left)
    > e :: e  (right)
    > e - e  (left)
    > e e  (left)
    > i | b | x | []
v ::= v :: v  (right)
    > i | b | [] | (E)[fun x -> e]
E ::= x1 = v1, …, xn = vn
judgment E |- e evalto v  (gives v)
judgment i1 less than i2 is b  (gives b)
notation i1 is less than i2 means i1 less than i2 is true

define lookup(E; x) gives v
  lookup(E, x = v, E'; x) = v

--- E-Int
E |- i evalto i

--- E-Var  where v = lookup(E; x)
E |- x evalto v

--- E-Nil
E |- [] evalto []

E |- e1 evalto v1   E |- e2 evalto v2
--- E-Cons
E |- e1 :: e2 evalto v1 :: v2

E |- e1 evalto i1   E |- e2 evalto i2   i1 less than i2 is b
--- E-Lt
E |- e1 < e2 evalto b

--- E-Fun
E |- fun x -> e evalto (E)[fun x -> e]

E |- e1 evalto (E2)[fun x -> e]   E |- e2 evalto v2   E2, x = v2 |- e evalto v
--- E-App
E |- e1 e2 evalto v

--- B-Lt  where i1 < i2
i1 less than i2 is true

--- B-Lt  where i1 >= i2
i1 less than i2 is false`);

  test('environments may be empty, nest in closures, and hide older entries', () => {
    const found = search(ml, 'x=-2 |- (fun x -> fun y -> x) (1 < 2) :: [] evalto ?');
    expect(found.conclusion).toBe(
      'x = -2 |- (fun x -> fun y -> x) (1 < 2) :: [] evalto (x = -2, x = true)[fun y -> x] :: []',
    );
    proves(ml, found.proof!());
    expect(search(ml, 'x = 1, x = ((1 :: [])) |- x evalto ?').conclusion).toMatch(
      /evalto 1 :: \[\]$/,
    );
    proves(ml, '⊢ fun x → x\n  evalto ()[fun x -> x]\nby "E-Fun"{ };');
  });

  test('bound names matter', () => {
    expect(refusal(ml, '|- fun x -> x evalto ()[fun y -> y] by E-Fun {}').code).toBe('conclusion');
  });

  test('a judgment has another spelling, and a rule has two cases', () => {
    proves(ml, '3 is less than 4 by B-Lt {}\n4 less than 3 is false by b-lt {}');
    expect(refusal(ml, '4 is less than 3 by B-Lt {}').code).toBe('side-condition');
  });
});

describe('sequences, contexts and guesses', () => {
  const tuples = define(`language tuples
x : name
n : integer
a, b ::= let x1, …, xn = a in b  (binds x1, …, xn in b)
    > a + a  (left)
    > x | n | <a1, …, an>
v ⊂ a ::= n | <v1, …, vn>
context E ⊂ a ::= [] | E + a | v + E | <v1, …, vk, E, a1, …, an>
substitution a[x1 := a1, …, xk := ak]
judgment a ⇓ v  (gives v)
judgment a ↦ b  (gives b)
judgment a → b  (gives b) (until v)
judgment a ≤ b
evaluate a by a → b

--- num
n ⇓ n

a1 ⇓ v1  …  an ⇓ vn
--- tuple
<a1, …, an> ⇓ <v1, …, vn>

a ⇓ <v1, …, vn>   b[x1 := v1, …, xn := vn] ⇓ v
--- let
let x1, …, xn = a in b ⇓ v

--- add  where n = n1 + n2
n1 + n2 ↦ n

a ↦ b
--- context
E[a] → E[b]

--- succ  where n2 = n1 + 1
n1 ≤ n2

a1 ≤ a2   a2 ≤ a3
--- trans
a1 ≤ a3`);

  test('a sequence has a premise for each item', () => {
    expect(search(tuples, 'let x, y = <1, <>> in <y, x, x> ⇓ ?')).toMatchObject({
      conclusion: 'let x, y = <1, <>> in <y, x, x> ⇓ <<>, 1, 1>',
      inferences: 8,
    });
    expect(search(tuples, 'let x = <1, 2> in x ⇓ ?').status).toBe('none');
    expect(refusal(tuples, '<1, 2> ⇓ <1, 2> by tuple { 1 ⇓ 1 }').code).toBe('premise-count');
    expect(refusal(tuples, '<1, 2> ⇓ <1, 2> by tuple {\n1 ⇓ 1;\n3 ⇓ 2 }')).toMatchObject({
      code: 'premise',
      line: 3,
    });
  });

  test('a context puts its gap only where its grammar says', () => {
    expect(run(tuples, '<1, 1 + 1, <1 + 2 + 3>>')).toMatchObject({
      result: '<1, 2, <6>>',
      steps: 3,
    });
    proves(tuples, '<1, 1 + 1> → <1, 2> by context { 1 + 1 ↦ 2 by add {} }');
    expect(
      check(tuples, '<1 + 1, 2 + 2> → <1 + 1, 4> by context { 2 + 2 ↦ 4 by add {} }').status,
    ).toBe('wrong');
  });

  test('a rule that needs a guess is checked, and the search admits that it cannot tell', () => {
    proves(tuples, '1 ≤ 3 by trans { 1 ≤ 2 by succ {}; 2 ≤ 3 by succ {} }');
    expect(search(tuples, '1 ≤ 3').status).toBe('limit');
  });
});

test('a variant adds to a sort, replaces a rule, and drops another', () => {
  const base = `${BASE}\n--- num\nn ⇓ n\n\n--- lam\nλx. t ⇓ 0`;
  const loaded = loadLanguage(
    {
      name: 'own',
      text: 'language more\nextends base\nwithout lam\nt ::= … | nil\n\n--- num  where n2 = n + 1\nn ⇓ n2\n\n--- nil\nnil ⇓ 0',
    },
    () => ({ name: 'base', text: base }),
  );
  const more = loaded.ok ? loaded.language : undefined!;
  expect(
    ['1 ⇓ 2', 'nil ⇓ 0', '1 ⇓ 1', 'λx. x ⇓ 0'].map((claim) => search(more, claim).status),
  ).toEqual(['proved', 'proved', 'none', 'none']);
});

test('a function that loops is a limit, not a hang', () => {
  const looping = define(
    `${BASE}\ndefine spin(t) gives n\n  spin(t) = spin(t + 1)\n\n--- a  where n = spin(t)\nt ⇓ n`,
  );
  expect(search(looping, '1 ⇓ ?').status).toBe('limit');
  expect(check(looping, '1 ⇓ 1 by a {}')).toMatchObject({
    status: 'unreadable',
    problems: [{ code: 'limit' }],
  });
});
