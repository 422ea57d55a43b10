format: 1
id: fun
title: Functional languages
description: >-
  From β-reduction to efficient evaluation: strategies, contexts, derived forms, natural semantics,
  closures, de Bruijn indices and explicit substitutions. The terms and rules follow X. Leroy's
  lectures "Functional programming languages" (MPRI 2-4, 2016–2017).
language: fun-cbv
sections:
  - title: Why fix a strategy
    exercises:
      - id: first-class
        title: A function with a free name
        prompt: >-
          To add `x` to every item of a list, one hands `map` this function. A functional language
          lets it travel as a value, though it depends on something outside itself. On what?
        free: λy. x + y

      - id: any-order
        title: β anywhere
        help: guided
        language: lambda
        relation: →
        prompt: >-
          In the pure λ-calculus any redex may be contracted, in any order. Reduce this to its
          normal form. One path has two steps, and the others have three.
        reduce: (λx. x x) ((λy. y) z)

      - id: order-matters
        title: The order can decide
        language: lambda
        relation: →
        prompt: >-
          One choice of redex here leads round in a circle, and the other ends. Take the one that
          ends.
        hints:
          - Does the function need its argument?
        reduce: (λx. y) ((λx. x x) (λx. x x))

  - title: Call by value
    exercises:
      - id: sos
        title: One step, derived
        help: guided
        prompt: >-
          `βv` does the work, and `app-l` and `app-r` say where it may be done. Derive this term's
          step.
        rules: [βv, app-l, app-r]
        targets: by-name
        derive: (λx. λy. y x) ((λx. x) 1) (λx. x) → ?

      - id: terminates
        title: A sequence that ends well
        help: guided
        points: 2
        prompt: Chain such steps, and you have a run of the program.
        targets: by-name
        reduce: (λx. λy. y x) ((λx. x) 1) (λx. x)

      - id: weak
        title: Reduction is weak
        targets: under-lambda
        prompt: >-
          There is a redex in the argument. Take every step that the rules allow, and no other.
        hints:
          - Does any rule take a step from a term that is just a `λ`?
        reduce: (λf. f) (λx. (λy. y) 1)

      - id: left-to-right
        title: Left before right
        prompt: >-
          Both sides of the application can step, but a term has at most one next step. This
          derivation is of the other one.
        hints:
          - Read the letters in `app-r` closely.
        find-error: |-
          (λx. x) (λy. y) ((λz. z) 1) 2 → (λx. x) (λy. y) 1 2 by app-l {
            (λx. x) (λy. y) ((λz. z) 1) → (λx. x) (λy. y) 1 by app-r {
              (λz. z) 1 → 1 by βv {}
            }
          }

      - id: error
        title: A sequence that goes wrong
        prompt: >-
          A term that takes no step need not be a value. Reduce this one, and say how it ends.
        hints:
          - Check your last term against the grammar of values.
        reduce: (λx. x x) 2

      - id: omega
        title: A sequence with no end
        prompt: >-
          This term is known as $\omega$. Once a term comes round again you may stop, and say what
          that shows.
        reduce: (λx. x x) (λx. x x)

      - id: drill-reduce
        title: 'Drill: steps by value'
        points: 2
        prompt: A term with random numbers. Reduce it to its end.
        targets: by-name
        reduce: (λx. λf. f (f x)) ($N1 + $N2) (λz. z * $N3)
        generate: { size: 1 }

  - title: Reduction contexts
    exercises:
      - id: split-argument
        title: Context and redex
        prompt: >-
          A reduction context, $E ::= [\,] \mid E\;b \mid v\;E$, is a term with a gap where the next
          step happens. Split this term into $E$ and a head redex.
        hints:
          - >-
            Start at the top. Go left unless the left side is a value, and then right unless that is
            one too.
        split: (λx. λy. y x) ((λx. x) 1) (λx. x)

      - id: split-function
        title: One step later
        prompt: The argument is now a value, so the gap moves.
        hints:
          - The whole term is not a redex, since its left side is no `λ`.
        split: (λx. λy. y x) 1 (λx. x)

      - id: split-top
        title: Another step later
        prompt: >-
          A context can be very small. The last step of this run, from `(λx. x) 1`, has the same one.
        hints:
          - Are both sides values?
        split: (λy. y 1) (λx. x)

      - id: context-rule
        title: The same step, by a context
        points: 2
        prompt: >-
          You derived this step with `app-l` and `app-r`. One context stands for that whole stack of
          rules. Derive it again with `context`.
        hints:
          - The premise is about the redex alone, with the arrow `ε→`.
        rules: [context, βv]
        derive: (λx. λy. y x) ((λx. x) 1) (λx. x) → ?

      - id: unique
        title: Three candidates, one split
        points: 2
        prompt: >-
          A term has at most one split into a context and a head redex, and that is why reduction is
          deterministic. For each redex that you pass over, see which part of the grammar of $E$
          rules it out.
        hints:
          - >-
            No context has its gap under a `λ`, or to the right of a term that is not a value.
        split: (λx. (λy. y) 0) ((λz. z) 1) ((λw. w) 2)

      - id: drill-split
        title: 'Drill: find the redex'
        prompt: >-
          Operators have contexts too: $E \mathbin{op} a$ and $v \mathbin{op} E$. Split this term,
          whose numbers are random.
        split: (λx. x + $N1) ($N2 * ((λy. y) $N3 + $N4 * $N5))
        generate: { size: 1 }

  - title: Call by name
    exercises:
      - id: name-sequence
        title: The argument waits
        help: guided
        points: 2
        language: fun-cbn
        prompt: >-
          `βn` takes any argument, and there is no `app-r`. You ran this term by value: see where
          `(λx. x) 1` is reduced now.
        targets: by-value
        reduce: (λx. λy. y x) ((λx. x) 1) (λx. x)

      - id: name-split
        title: Contexts by name
        language: fun-cbn
        prompt: >-
          By name, the gap of a context is never in an argument: $E ::= [\,]\;b_1 \dots b_n$. Split
          the same term.
        hints:
          - Go down the left side until you find a `λ` that is applied.
        split: (λx. λy. y x) ((λx. x) 1) (λx. x)

      - id: name-omega
        title: Ignore ω
        prompt: Some terms end under one strategy and not under the other.
        hints:
          - When does each strategy first look at the argument?
        under: [fun-cbv, fun-cbn]
        targets: by-name
        predict: (λx. 1) ((λx. x x) (λx. x x))

      - id: name-twice
        title: Work done two times
        points: 2
        language: fun-cbn
        prompt: By value this takes three steps. Count them by name.
        hints:
          - Each copy of the argument is reduced where it lands.
        targets: by-value
        reduce: (λx. x + x) (2 * 3)

      - id: name-never
        title: Work not done at all
        language: fun-cbn
        prompt: By value this takes three steps too. So neither strategy is always the quicker.
        targets: by-value
        reduce: (λx. 1) (2 * 3 + 4)

      - id: thunk
        title: Delay with a thunk
        help: guided
        points: 2
        language: fun-cbn
        prompt: >-
          Weak reduction never looks under a `λ`, so `λz. b` delays `b` even by value. The
          translation $[\![a]\!]$ delays each argument, and forces each variable by applying it to
          `()`.
        targets: undelayed-argument
        derive: '[[(λx. x) 1]] = ?'

      - id: thunk-translate
        title: Translate in one go
        targets: thunk-captures
        points: 2
        language: fun-cbn
        prompt: Give the translation. A variable that is an argument is both forced and delayed.
        hints:
          - >-
            The outer application has a function and an argument. Translate each, and then wrap one.
          - A thunk's parameter must not be free in what it wraps.
        translate: '[[(λx. x z) z]] = ?'

      - id: thunk-run
        title: By name, in a language by value
        prompt: >-
          This is the translation of `(λx. 1) ω`, which diverges by value as it stands. Reduce the
          translation by value.
        hints:
          - Is the argument a value?
        reduce: (λx. 1) (λz. (λx. x () (λz. x ())) (λz. λx. x () (λz. x ())))

      - id: thunk-some
        title: Delay only some parameters
        points: 2
        prompt: >-
          Write `choose`, to be run by value. It takes a boolean as it is, and then two thunks. It
          gives the result of the first thunk if the boolean is `true`, and otherwise that of the
          second.
        hints:
          - A thunk is a function. It does nothing until it is given `()`.
        write: the function choose
        cases:
          - { run: ($answer) true (λz. 1) (λz. 2), expect: '1' }
          - { run: ($answer) false (λz. 1) (λz. 2), expect: '2' }
          - { run: ($answer) true (λz. 7) (λz. 2 2), expect: '7' }
          - { run: ($answer) false (λz. 2 2) (λz. 3 + 5), expect: '8' }
        solution: λb. λt. λe. if b then t () else e ()

      - id: thunk-type
        title: The type of a translated function
        points: 2
        language: imp-cbv
        prompt: >-
          The translation changes types too. This is the translation of a function from `int` to
          `int`, in a typed language that writes `fn` for `λ` and `skip` for `()`. Derive its type.
        hints:
          - An arrow type on the left of an arrow needs brackets.
        derive: '⊢ (fn x : unit → int ⇒ x skip + 1) : ?'

  - title: Derived forms
    exercises:
      - id: expand-let
        title: Let is a call
        relation: ⇝
        prompt: >-
          A derived form is an abbreviation. `let x = a in b` stands for a function that is applied
          at once.
        hints:
          - Which part is the scope of `x`? That is the function's body.
        expand: let x = 1 + 2 in x * x

      - id: expand-function
        title: Let with parameters
        points: 2
        relation: ⇝
        prompt: >-
          The parameters become `λ`s around the definition. That leaves a plain `let`, which is to
          be expanded too.
        hints:
          - The definition ends up as an argument, on the right.
        expand: let f x y = x - y in f 5 3

      - id: expand-rec
        title: Let rec
        points: 2
        relation: ⇝
        prompt: >-
          `μf. λx. a` is a function that knows itself by the name `f`. `let rec` binds the name a
          second time, for the rest of the program.
        hints:
          - First get to a plain `let` whose definition is a `μ`.
        expand: let rec f x = f (x + 1) in f 0

      - id: expand-mutual
        title: Mutual recursion
        points: 3
        prompt: >-
          Two functions that call each other need no new construct. The first takes the second as an
          extra parameter. Give the result of that one unfolding, with its `let`s left in.
        hints:
          - Follow `def-let-rec-and`, with `g x` for $a$, `f y` for $b$ and `f 0` for $c$.
        translate: let rec f x = g x and g y = f y in f 0 ↦ ?

      - id: expand-if
        title: Booleans are constructors
        points: 2
        relation: ⇝
        prompt: >-
          `true` and `false` stand for constructors with no arguments, so an `if` is a `match` with
          two arms.
        hints:
          - There are three derived forms here. The arm for `True()` comes first.
        expand: if true then 1 else false

      - id: expand-pair
        title: Pairs are constructors too
        points: 2
        relation: ⇝
        prompt: A pair is built by `Pair`, and a projection is a `match` with one arm.
        hints:
          - Expand from the outside inwards, and choose any names for the arms' variables.
        expand: (snd(p), fst(p))

  - title: Data and recursion
    exercises:
      - id: operators
        title: Operators and tests
        help: guided
        points: 2
        prompt: >-
          The rules for `let` and `if` can be deduced from what they stand for, so they can be run
          without being expanded.
        targets: by-name
        reduce: let x = 1 + 2 in if x < 3 then 0 else x

      - id: projections
        title: Both components first
        points: 2
        prompt: '`fst` needs a value, and a pair is one only if both its components are.'
        hints:
          - >-
            The components are reduced from left to right, even the one that will be dropped.
        targets: right-before-left
        reduce: if fst(1 < 2, 3 + 4) then snd(5, 6) else 0

      - id: match
        title: One arm at a time
        points: 2
        prompt: >-
          A `match` tries its first arm. If the constructor is another, that arm is dropped, and
          this is a step.
        hints:
          - The arm that fits replaces both its variables in one step.
        reduce: match Cons(1, Nil()) with Nil() → 0 | Cons(hd, tl) → hd + 1

      - id: split-data
        title: A context inside data
        prompt: >-
          The arguments of a constructor are reduced from left to right, and a `match` waits for
          them all.
        hints:
          - The context is the whole term, `match` and all, with only the redex taken out.
        split: match Triple(1, 2 + 3, 4 + 5) with Triple(x, y, z) → y

      - id: mu
        title: Unroll a recursion
        points: 2
        prompt: >-
          A call of `μf. λx. a` replaces two names: `x` by the argument, and `f` by the whole
          function. Derive this one step.
        hints:
          - If an `f` is left with no `μ` above it, something has been forgotten.
        rules: [βμ]
        targets: forgotten-recursion
        derive: (μf. λn. if n < 1 then 0 else n + f (n - 1)) 2 → ?

      - id: map
        title: Map, in the core language
        points: 2
        prompt: >-
          This is `map` with no derived forms, used to add a number to each item of a list.
        hints:
          - The function that `map` gets has had its `x` replaced already.
        predict: |-
          (λx. λlst.
            (μmap. λf. λlst. match lst with Nil() → Nil() | Cons(hd, tl) → Cons(f hd, map f tl))
            (λy. x + y) lst)
          10 Cons(1, Cons(2, Nil()))

      - id: sum-list
        title: Recursion over a list
        points: 3
        prompt: Lists are built from `Nil()` and `Cons(hd, tl)`. Use `μ` and `match`.
        hints:
          - >-
            Write one arm for each constructor. Only one of them needs to call the function again.
        write: a function that sums a list
        cases:
          - { run: ($answer) Nil(), expect: '0' }
          - { run: '($answer) Cons(4, Nil())', expect: '4' }
          - { run: '($answer) Cons(1, Cons(20, Cons(300, Nil())))', expect: '321' }
        solution: μsum. λlst. match lst with Nil() → 0 | Cons(hd, tl) → hd + sum tl

  - title: Natural semantics
    exercises:
      - id: naive-subst
        title: Where a naive interpreter fails
        points: 2
        prompt: >-
          A simple `subst` goes under every `λ` of another name, and never renames. That is safe for
          the closed values that a closed program passes. This value is not closed: give the right
          result.
        hints:
          - What would the simple version do to the `y` that goes in?
        targets: capture
        substitute: (λy. x y)[x ← λz. y]

      - id: big-step
        title: Straight to the value
        help: guided
        prompt: >-
          A reduction looks for its redex afresh at every step. $a \Rightarrow v$ does each part
          once: the function, the argument, and then the body.
        derive: (λx. x) 1 ⇒ ?

      - id: big-example
        title: The running example, in one piece
        points: 3
        prompt: >-
          Its reduction had four steps. Finish its big-step derivation, and find each of the four as
          a use of `app`.
        hints:
          - >-
            The first premise gives a function, with the value of the first argument already in it.
        targets: by-name
        complete: |-
          (λx. λy. y x) ((λx. x) 1) (λx. x) ⇒ ? by app {
            (λx. λy. y x) ((λx. x) 1) ⇒ ? by app {
              λx. λy. y x ⇒ λx. λy. y x by lam {};
              (λx. x) 1 ⇒ ?;
              ? ⇒ ?
            };
            λx. x ⇒ λx. x by lam {};
            ? ⇒ ?
          }

      - id: big-name
        title: Big steps by name
        points: 2
        language: fun-cbn
        prompt: >-
          By name, the rule for application has one premise fewer. So this term has a derivation,
          though by value it has none.
        hints:
          - What goes in for `x` is a term, and need not be a value.
        derive: (λx. 1) ((λx. x x) (λx. x x)) ⇒ ?

      - id: big-match
        title: Big steps for data
        points: 3
        prompt: >-
          As in small steps, an arm with another constructor is passed over by a rule of its own.
        hints:
          - Each of the two rules for `match` evaluates the term that is matched.
        derive: match Some(2) with None() → 0 | Some(x) → x + 1 ⇒ ?

      - id: big-mu
        title: Big steps for recursion
        points: 4
        prompt: This function calls itself once. Each call puts the whole `μ` term in for `f`.
        hints:
          - '`app` is for a plain `λ`. Look for its counterpart.'
        targets: forgotten-recursion
        derive: (μf. λb. if b then f false else 0) true ⇒ ?

      - id: big-back
        title: From small steps to a big one
        points: 2
        prompt: >-
          If $a \to b$ and $b \Rightarrow v$, then $a \Rightarrow v$. See it in one case: this term
          steps to `3 * 3`. Derive its value, and find the derivation for `3 * 3` inside yours.
        derive: (λx. x * x) 3 ⇒ ?

  - title: Environments and closures
    exercises:
      - id: lookup
        title: Look it up
        help: guided
        language: fun-closures
        prompt: >-
          Substitution walks the whole body at every call. An environment only notes $x \mapsto v$,
          and a variable is looked up when it is reached.
        derive: ⊢ (λx. x + 1) 2 ⇒ ?

      - id: scope
        title: Which x?
        points: 2
        language: fun-closures
        prompt: >-
          With environments there is a choice. Is the body of `f` run where `f` was defined, or
          where it is called? Write a string with its quotes.
        hints:
          - >-
            Substitution would have replaced the `x` in `f` at the first `let`. Which scope agrees
            with that?
        under: [fun-closures, fun-dynamic]
        targets: dynamic-scope
        predict: let x = 1 in let f = λy. x in let x = "foo" in f 0

      - id: closure
        title: A function keeps its environment
        points: 2
        language: fun-closures
        prompt: >-
          For lexical scope, a `λ` evaluates to a closure, written `(λy. a)[x ↦ 1]`. Nothing is
          substituted into its text.
        hints:
          - In which environment is the inner `λ` evaluated?
        targets: forgotten-environment
        derive: ⊢ (λx. λy. x) 1 ⇒ ?

      - id: closure-call
        title: Call a closure
        points: 2
        language: fun-closures
        prompt: >-
          This is the last line of the program about scope, in the environment that its three `let`s
          build.
        hints:
          - The first two premises use the caller's environment. The third does not.
        targets: dynamic-scope
        derive: x ↦ "foo"; f ↦ (λy. x)[x ↦ 1] ⊢ f 0 ⇒ ?

      - id: dynamic-loses
        title: Dynamic scope forgets
        language: fun-closures
        prompt: Without closures, a function that is returned has only its text.
        hints:
          - When the second call is made, is `x` in the caller's environment?
        under: [fun-closures, fun-dynamic]
        predict: (λx. λy. x) 1 2

      - id: indices
        title: Positions for names
        prompt: >-
          Write `λ.` for each binder, and `#n` for the variable of the $n$-th `λ` around it, counted
          from 1.
        hints:
          - The two uses of `x` are under different numbers of `λ`s.
        to-nameless: λx. (λy. y x) x

      - id: names
        title: And back
        prompt: >-
          Different indices can be the same variable, and the same index different variables.
        from-nameless: λf. λx. f (λy. f y x)

      - id: index-lookup
        title: An environment is a list
        language: fun-nameless
        prompt: >-
          With indices an environment needs no names. It is a list of values, with the newest on the
          left. Give the value.
        hints:
          - The call puts one more value in front, and that moves the others along.
        targets: wrong-end
        translate: '10 . 20 . 30 ⊢ (λ. #3) 5 ⇒ ?'

      - id: nameless-call
        title: The efficient interpreter, by hand
        points: 3
        language: fun-nameless
        prompt: >-
          These four rules are a whole interpreter, with no substitution and no names. This term is
          `(λx. λy. x) 7 8`.
        hints:
          - The first call gives a closure whose environment has one value.
        targets: wrong-end
        derive: '⊢ (λ. λ. #2) 7 8 ⇒ ?'

      - id: closure-as-term
        title: An environment is a substitution
        points: 2
        prompt: >-
          A closure stands for its function with its environment substituted, all at once. Find the
          term that `(λz. f (x + z))[x ↦ 1; f ↦ (λx. x)[]]` stands for.
        hints:
          - The `x` inside what goes in for `f` is bound there.
        targets: missed-occurrence
        substitute: (λz. f (x + z))[x ← 1, f ← λx. x]

  - title: Explicit substitutions
    exercises:
      - id: sigma-lookup
        title: Lookup takes steps
        help: guided
        language: sigma-weak
        prompt: >-
          Now `a[e]` is a term like any other, and rules carry the substitution out. An index walks
          along the list, one item in each step.
        targets: same-index
        reduce: '#3[10 . 20 . 30 . id]'

      - id: sigma-id
        title: Off the end of the list
        language: sigma-weak
        prompt: '`id` leaves every index as it is. Go as far as you can, and say how it ends.'
        hints:
          - Is an index a value?
        reduce: '#2[10 . id]'

      - id: sigma-beta
        title: β only extends a list
        points: 2
        language: sigma-weak
        prompt: >-
          A program starts with `[id]`. The substitution goes to both sides of an application and
          stops at a `λ`, which makes a closure.
        hints:
          - '`Beta` needs a closure on the left, and takes the argument as it is.'
        targets: one-side
        reduce: '((λ. #1) 5)[id]'

      - id: sigma-fork
        title: Two ways to go
        language: sigma-weak
        prompt: >-
          This term can step by `App` at the top, or by `Beta` inside. Derive the step inside. It
          leaves two substitutions in a row, which the rules for lookup, `App` and `Beta` can't
          join.
        hints:
          - You need a rule that leads to the term under the outer substitution.
        rules: [clos-l, Beta]
        targets: forgotten-environment
        derive: '((λ. #1)[7 . id] #1)[5 . id] → ?'

      - id: sigma-compose
        title: Composition closes the gap
        points: 3
        language: sigma-weak
        prompt: >-
          `App` at the top gives this term, whose `λ` has two substitutions, so that `Beta` does not
          fit. `Clos` joins them. In $e_2 \circ e_1$, it is $e_1$ that is applied first.
        hints:
          - Once there is a single substitution, it need not be simplified before `Beta`.
        targets: left-to-right
        reduce: '(λ. #1)[7 . id][5 . id] #1[5 . id]'

      - id: sigma-map
        title: Work out a composition
        points: 3
        language: sigma-weak
        prompt: 'Three rules take a composition to a plain list: `Assoc`, `Map` and `IdL`.'
        hints:
          - '`Map` applies the later substitution to each term of the earlier one.'
        targets: unmapped-head
        reduce: '#1[(5 . id) ∘ (id ∘ (#1 . id))]'

      - id: sigma-abs
        title: Under a λ, with a shift
        points: 2
        language: sigma
        prompt: >-
          The full calculus lets a substitution pass a `λ`. The `λ`'s own variable must stay as it
          is, and all that goes in is shifted by `↑`. Derive this step.
        hints:
          - The new substitution has one more term at its front.
        targets: unshifted
        derive: '(λ. #1)[5 . id] → ?'

      - id: sigma-shift
        title: The index 2 is a shift
        points: 2
        language: sigma
        prompt: >-
          The full calculus has only the index `#1`, and `#2` abbreviates `#1[↑]`. So there is no
          rule that skips an item. See what does its work.
        hints:
          - Two substitutions in a row call for `Clos`.
        targets: left-to-right
        reduce: '#1[↑][10 . 20 . id]'

  - title: On your own
    exercises:
      - id: own-sigma
        title: A whole β-step in λσ
        help: on-request
        points: 4
        language: sigma
        prompt: >-
          From here on, steps are checked only when you ask. This is `(λx. λy. x) 5`. Reduce it to
          its normal form.
        targets: unlifted
        reduce: '(λ. λ. #1[↑]) 5'

      - id: own-scope
        title: Lexical scope, in full
        help: on-request
        points: 4
        language: fun-closures
        prompt: Derive the result that you predicted for this program.
        targets: dynamic-scope
        derive: ⊢ let x = 1 in let f = λy. x in let x = "foo" in f 0 ⇒ ?

      - id: own-parity
        title: Even and odd
        help: on-request
        points: 3
        prompt: >-
          Give a function that takes a number from 0 upwards, and says whether it is even. Try `let
          rec … and … in …`.
        write: the function even
        cases:
          - { run: ($answer) 0, expect: 'true' }
          - { run: ($answer) 1, expect: 'false' }
          - { run: ($answer) 6, expect: 'true' }
          - { run: ($answer) 13, expect: 'false' }
        solution: |-
          let rec even n = if n = 0 then true else odd (n - 1)
          and odd n = if n = 0 then false else even (n - 1)
          in even
