// Languages that no built-in one resembles, as an instructor would write them from the manual.
import { describe, expect, test } from 'vitest';
import { define, proves, refusal, run, search } from './speak.ts';

describe('System F, where types bind too', () => {
  const systemF = define(`language f
X, Y : name  (capitalised)
x, y : name
t ::= λx:T. t  (binds x in t) | ΛX. t  (binds X in t)
    > t t  (left) | t [T]
    > x
T ::= ∀X. T  (binds X in T)
    > T → T  (right)
    > X
Γ ::= x1 : T1, …, xn : Tn
substitution {T/X}t
judgment Γ ⊢ t : T  (gives T)

define lookup(Γ; x) gives T
  lookup(Γ1, x : T, Γ2; x) = T

--- var  where T = lookup(Γ; x)
Γ ⊢ x : T

Γ, x : T1 ⊢ t : T2
--- abs
Γ ⊢ λx:T1. t : T1 → T2

Γ ⊢ t : T
--- tabs  where X ∉ FV(Γ)
Γ ⊢ ΛX. t : ∀X. T

Γ ⊢ t : ∀X. T1
--- tapp
Γ ⊢ t [T2] : {T2/X}T1
`);

  test('instantiating a type captures no variable', () => {
    expect(search(systemF, '⊢ (ΛX. ΛY. λx:X. λy:Y. x) [Y] : ?').conclusion).toMatch(
      /: ∀Y'\. Y → Y' → Y$/,
    );
  });

  test('a variable of the context is not generalised', () => {
    const claim = 'x : X ⊢ ΛX. x : ∀X. X';
    expect(search(systemF, claim).status).toBe('none');
    expect(refusal(systemF, `${claim} by tabs { x : X ⊢ x : X by var {} }`).code).toBe(
      'side-condition',
    );
  });
});

describe('assignments to a state', () => {
  const GRAMMAR = `language assign
x : name
n : integer
c ::= x := a
a ::= a + a  (left)
    > n | x
m ::= x1 ↦ n1, …, xk ↦ nk  (map)
σ ::= {m}
judgment ⟨a, σ⟩ ⇓ n  (gives n)
judgment ⟨c, σ⟩ ⇓ σ'  (gives σ')
evaluate c by ⟨c, {}⟩ ⇓ σ
`;
  const assign = define(`${GRAMMAR}
--- num
⟨n, σ⟩ ⇓ n

--- var
⟨x, {m, x ↦ n}⟩ ⇓ n

⟨a, {m}⟩ ⇓ n
--- set
⟨x := a, {m}⟩ ⇓ {m, x ↦ n}
`);
  const setting = (result: string) =>
    `⟨x := 1, {x ↦ 0}⟩ ⇓ {${result}} by set { ⟨1, {x ↦ 0}⟩ ⇓ 1 by num {} }`;

  test('a wrong update is shown beside the right one', () => {
    proves(assign, setting('x ↦ 1'));
    expect(refusal(assign, setting('x ↦ 2')).message).toContain(
      'its `m, x ↦ n` is `x ↦ 1` here. You wrote `x ↦ 2`.',
    );
  });

  test('a missing variable is laid to the rule that looks it up', () => {
    expect(run(assign, 'x := y').message).toContain('The closest rule is `var`');
    expect(run(assign, 'x := 1 + 2').message).toContain('No rule has a conclusion of that form');
  });

  test('arithmetic in a conclusion is sent to a condition', () => {
    expect(() => define(`${GRAMMAR}\n--- sum\n⟨n1 + n2, σ⟩ ⇓ n1 + n2`)).toThrow(
      'Arithmetic goes in a condition',
    );
  });
});

test('an exception leaves its context, also within a record', () => {
  const records = define(`language records
x : name
l : name  (like l)
n : integer
e ::= try e1 with x => e2  (binds x in e2) | raise e
    > e.l
    > x | n | {l1 = e1, …, ln = en}
v ⊂ e ::= n | {l1 = v1, …, ln = vn}
context E ⊂ e ::= [] | E.l | {l1 = v1, …, lk = vk, l = E, l'1 = e1, …, l'n = en}
substitution [e/x]e
judgment e --> e'  (gives e') (until v)
evaluate e by e --> e'

--- field
E[{l1 = v1, …, lk = vk, l = v, l'1 = v'1, …, l'n = v'n}.l] --> E[v]

--- catch
E[try E1[raise v] with x => e] --> E[[v/x]e]
`);
  expect(run(records, '{l1 = 1, l2 = try {l1 = raise 2}.l1 with x => x}.l2')).toMatchObject({
    result: '2',
    steps: 2,
  });
});
