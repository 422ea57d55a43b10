format: 1
id: tfl
title: Tiny Functional Language
description: >-
  Procedures, big-step evaluation, substitution and α-equivalence. The terms and rules follow Ronald
  Garcia's notes "Procedural Abstraction" (CPSC 509, 2014).
language: tfl
sections:
  - title: Big-step
    exercises:
      - id: numbers
        title: Numbers
        help: guided
        prompt: >-
          Pick a rule for each goal. Here only the rules that fit are offered, and results are
          filled in.
        hints:
          - >-
            The rule for a goal is that of its outermost operator, the one that is worked out last.
        derive: 1 + 2 * 3 ⇓ ?

      - id: if
        title: Choose a branch
        help: guided
        prompt: Two rules conclude an `if`. Think ahead to what the test will give.
        hints:
          - >-
            Compare the first premises of `eif-t` and `eif-f`. Only one of them can be derived here.
        targets: wrong-branch
        derive: if 2 = 3 then 10 else 20 ⇓ ?

      - id: apply
        title: Apply a function
        points: 2
        prompt: From now on every rule is offered, and what takes thought is yours to type.
        hints:
          - >-
            `eapp` has three premises: one for the function, one for the argument, one for the body.
          - The third premise is about the body after the substitution has been carried out.
        targets: missed-occurrence
        derive: (λx. x + 1) 2 ⇓ ?

      - id: argument
        title: The argument comes first
        points: 2
        prompt: What goes in for `x` is a value.
        hints:
          - Finish the second premise before you write the third.
        targets: by-name
        derive: (λx. x * x) (1 + 2) ⇓ ?

      - id: two-arguments
        title: Two arguments
        points: 3
        prompt: Application groups to the left, so the function is itself an application.
        hints:
          - At the root, the argument is `3`, and all the rest is the function.
          - The inner application gives a `λ` that remembers the first argument.
        targets: swapped-operands
        derive: (λx. λy. x - y) 5 3 ⇓ ?

      - id: shadowing
        title: An inner binder
        points: 3
        prompt: Which `x` belongs to which `λ`?
        hints:
          - >-
            A substitution for `x` stops at a `λx.`, but the inner function's argument is not under
            it.
        targets: shadowing
        derive: (λx. (λx. x + 1) (x * 2)) 3 ⇓ ?

      - id: higher-order
        title: A function as an argument
        points: 4
        prompt: A `λ` is a value, and can be put in for a variable like any other.
        hints:
          - '`f` occurs twice. Keep brackets round each copy of the `λ` that replaces it.'
        derive: (λf. f (f 1)) (λn. n + n) ⇓ ?

      - id: capture
        title: Capture
        points: 2
        prompt: The argument has a free `y`, and it must stay free.
        hints:
          - What would `λy.` do to a `y` that is put under it?
          - The name of a parameter can be changed. The name of a free variable cannot.
        targets: capture
        derive: (λx. λy. x) (λz. y) ⇓ ?

  - title: What the rules leave alone
    exercises:
      - id: lambda-value
        title: A body waits
        prompt: >-
          There is a sum here that looks ready to be worked out. Do only what a rule asks for.
        hints:
          - How many premises has the rule for a `λ`?
        targets: under-lambda
        derive: λx. 1 + 2 ⇓ ?

      - id: untaken-branch
        title: The branch not taken
        targets: wrong-branch
        points: 2
        prompt: '`1 + true` has no value, and yet this program has one. The derivation shows why.'
        hints:
          - Look for the `else` branch among the premises of `eif-t`.
        derive: if 4 = 4 then false else 1 + true ⇓ ?

      - id: wrap-operator
        title: Wrap an operator
        points: 2
        prompt: >-
          An operator is not a term, so a test for zero can't be passed around as it is. Wrapped in
          a `λ`, it can. Finish this call of such a wrapper.
        hints:
          - Two rules conclude `=`. Their side conditions tell them apart.
        complete: |-
          (λx. x = 0) 0 ⇓ ? by eapp {
            λx. x = 0 ⇓ λx. x = 0 by elam {};
            0 ⇓ ?;
            ? ⇓ ?
          }

      - id: right-answer-wrong-proof
        title: Right value, wrong reason
        prompt: The value at the root is the right one, but this is no derivation of it.
        hints:
          - Compare the third premise with $[v_2/x]t$ in `eapp`. What is $v_2$ here?
        find-error: |-
          (λx. x * 2) (1 + 2) ⇓ 6 by eapp {
            λx. x * 2 ⇓ λx. x * 2 by elam {};
            1 + 2 ⇓ 3 by plus {
              1 ⇓ 1 by enum {};
              2 ⇓ 2 by enum {}
            };
            (1 + 2) * 2 ⇓ 6 by times {
              1 + 2 ⇓ 3 by plus {
                1 ⇓ 1 by enum {};
                2 ⇓ 2 by enum {}
              };
              2 ⇓ 2 by enum {}
            }
          }

      - id: drill-derive
        title: 'Drill: derivations'
        points: 3
        prompt: A call, with random numbers. Let the outermost construct choose each rule.
        derive: (λx. if x = $n1 then $n2 else x * $n3) ($n4 - $n5) ⇓ ?
        generate: { size: 1 }

  - title: Abstracting a program
    exercises:
      - id: starting-program
        title: The program to start from
        prompt: >-
          This section generalises one small program in three ways. First see what it does. Notice
          the part that comes three times.
        hints:
          - Work out the repeated part once.
        predict: if (3 + 2) - 1 = 0 then 3 + 2 else (3 + 2) - 1

      - id: when-one
        title: Abstract over a value
        points: 2
        prompt: >-
          Turn `if (3 + 2) - 1 = 0 then 3 + 2 else (3 + 2) - 1` into a procedure that does the same
          with any number in place of `3 + 2`.
        hints:
          - What varies becomes the parameter, in all three places.
        write: the procedure when-one
        cases:
          - { run: ($answer) (3 + 2), expect: '4' }
          - { run: ($answer) 0, expect: '-1' }
          - { run: ($answer) 1, expect: '1' }
          - { run: ($answer) 10, expect: '9' }
        solution: λx. if x - 1 = 0 then x else x - 1

      - id: when-one-zero
        title: A call is a substitution
        points: 3
        prompt: >-
          Calling when-one on 0 means evaluating its body with 0 for the parameter. Finish the
          derivation.
        hints:
          - The substitution reaches into both branches, though only one will be evaluated.
        targets: missed-occurrence
        complete: |-
          (λx. if x - 1 = 0 then x else x - 1) 0 ⇓ ? by eapp {
            λx. if x - 1 = 0 then x else x - 1 ⇓ λx. if x - 1 = 0 then x else x - 1 by elam {};
            0 ⇓ 0 by enum {};
            ? ⇓ ?
          }

      - id: when-g3
        title: Abstract over an operation
        points: 2
        prompt: >-
          Go back to `if (3 + 2) - 1 = 0 then 3 + 2 else (3 + 2) - 1`. This time keep the 3, and let
          the caller say what is done to it in place of adding 2.
        hints:
          - The parameter now stands for a procedure. What do you do with a procedure?
        write: the procedure when-g3-is-one
        cases:
          - { run: ($answer) (λx. x + 2), expect: '4' }
          - { run: ($answer) (λx. x * 2), expect: '5' }
          - { run: ($answer) (λx. x - 2), expect: '1' }
          - { run: ($answer) (λx. x * x), expect: '8' }
        solution: λg. if g 3 - 1 = 0 then g 3 else g 3 - 1

      - id: twice
        title: Return a procedure
        points: 2
        prompt: >-
          A procedure can be a result too. Given $h$, yours gives the procedure that takes $y$ to
          $h$ of $h$ of $y$.
        hints:
          - The result needs no name, only a `λ` of its own.
          - 'Mind the brackets: `h h y` applies `h` to itself.'
        write: the procedure do-h-twice
        cases:
          - { run: ($answer) (λx. x + 1) 3, expect: '5' }
          - { run: ($answer) (λx. x * 2) 3, expect: '12' }
          - { run: ($answer) (λx. x * x) 2, expect: '16' }
        solution: λh. λy. h (h y)

      - id: when-gg3
        title: Put the pieces together
        points: 2
        prompt: >-
          Your answer may use `when` for when-g3-is-one, and `twice` for do-h-twice. It takes an
          operation, and does what `when` does, but with that operation done two times over.
        hints:
          - No `if` is needed. Make the new operation, and hand it on.
        write: the procedure when-gg3-is-one
        cases:
          - run: |-
              (λwith. with (λg. if g 3 - 1 = 0 then g 3 else g 3 - 1) (λh. λy. h (h y)))
              (λwhen. λtwice. ($answer) (λx. x + 1))
            expect: '4'
          - run: |-
              (λwith. with (λg. if g 3 - 1 = 0 then g 3 else g 3 - 1) (λh. λy. h (h y)))
              (λwhen. λtwice. ($answer) (λx. x * 2))
            expect: '11'
          - run: |-
              (λwith. with (λg. if g 3 - 1 = 0 then g 3 else g 3 - 1) (λh. λy. h (h y)))
              (λwhen. λtwice. ($answer) (λx. x - 1))
            expect: '1'
        solution: λf. when (twice f)

  - title: Variables
    exercises:
      - id: brackets
        title: Every bracket
        prompt: A `λ` reaches as far right as it can, and application groups to the left.
        hints:
          - Find where each `λ` ends first. Then do the applications, and the arithmetic.
        targets: bracketing
        brackets: λf. f 1 λx. x + 2 * 3

      - id: free
        title: Free variables
        prompt: >-
          A variable is free in a term if it has at least one occurrence that no `λ` binds.
        hints:
          - Take the three parts of the application one at a time, and join what you find.
        free: (λx. x + y) (λy. x y) z

      - id: bound
        title: Bound variables
        prompt: >-
          The bound variables of a term are those that some `λ` in it names, whether or not the body
          uses them.
        hints:
          - Look at the binders, and not at the occurrences.
        bound: λx. y (λz. x) z

      - id: closed
        title: Closed or not
        prompt: A term is closed if it has no free variable.
        hints:
          - How far does `λy.` reach?
        closed: (λx. λy. x y) (λz. y)

      - id: occurrences
        title: Free occurrences
        prompt: One name can be free in one place and bound in another.
        hints:
          - A closing bracket ends the reach of every `λ` inside it.
        free-occurrences: (λx. x y) x (λy. y x)

      - id: links
        title: Which binder?
        prompt: An occurrence belongs to the nearest `λ` around it that has its name.
        hints:
          - A `λ` that has ended is not around anything that follows.
        links: λx. (λx. x y) (λy. x y)

      - id: to-nameless
        title: Without names
        prompt: >-
          Names serve only to link occurrences to binders. An index does that too, by counting the
          `λ`s that lie between the two: `λx. λy. x y` is `λ. λ. #1 #0`.
        hints:
          - One variable can have different indices in different places.
        to-nameless: λf. λx. f (λy. y x) x

      - id: from-nameless
        title: With names again
        prompt: >-
          Any names will do, so long as each occurrence finds the binder that its index points to.
        hints:
          - Give each `λ` a different name, and then count outwards from each index.
        from-nameless: λa. λb. b (λc. a c)

  - title: How terms are read
    exercises:
      - id: dot-reach
        title: How far a dot reaches
        prompt: Is this a procedure, or a call of one?
        hints:
          - Nothing here stops the body before the end of the term.
        targets: bracketing
        brackets: λx. y x

      - id: dot-nested
        title: A dot within a dot
        prompt: A `λ` may be the last argument of an application with no brackets of its own.
        hints:
          - The outer body is an application. Of what, to what?
        targets: bracketing
        brackets: λx. y λz. x

      - id: dot-stopped
        title: A bracket stops the dot
        prompt: >-
          These are the same symbols as in the last exercise, with one pair of brackets. See what
          that does to the last `x`.
        hints:
          - Is the last `x` inside the body of `λx.`?
        links: (λx. y) λz. x

      - id: left-grouping
        title: Arguments in a row
        prompt: >-
          $t_1\;t_2\;t_3$ applies $t_1$ to $t_2$, and the result to $t_3$. An argument that is
          itself an application has brackets.
        hints:
          - Start at the left, and take in one argument at a time.
        targets: bracketing
        brackets: f x (g y) z

  - title: FV and BV
    exercises:
      - id: fv-sum
        title: A variable on its own
        prompt: >-
          $FV$ of a variable is that variable. Decide what the clauses for a numeral and for `+`
          must be.
        free: x + 1

      - id: fv-lambda
        title: The same sum under a λ
        prompt: >-
          $FV(\lambda x.\,t) = FV(t) \setminus \{x\}$ is the only clause that takes anything away.
        closed: λx. x + 1

      - id: fv-arithmetic
        title: FV of arithmetic
        prompt: >-
          The operators `=`, `+`, `-` and `*` bind nothing. Extend $FV$ to them as it is defined for
          `if`, and use your clauses here.
        hints:
          - Work out the set for each operand. What then makes the set for the whole?
        free: if a = 0 then b * (λc. c - d) 2 else 3 + a

      - id: bv-arithmetic
        title: BV of arithmetic
        prompt: >-
          $BV$ of a variable is empty, and $BV(\lambda x.\,t) = BV(t) \cup \{x\}$. Extend it to
          numerals and operators, and use your clauses here.
        hints:
          - A binder counts wherever it stands, and even if nothing refers to it.
        bound: (λa. 1) b * 2 = (λc. c - d) 3 + (λe. e) 4

      - id: bound-twice
        title: Bound two times over
        prompt: Both `λ`s name `x`, but an occurrence has only one binder.
        links: λx. λx. x

      - id: free-and-bound
        title: In both sets
        prompt: '`x` is in $BV$ of this term. That does not settle whether it is in $FV$.'
        hints:
          - Apply the clause for application, and look at each side alone.
        free: (λx. 0) x

      - id: drill-free
        title: 'Drill: what is free'
        prompt: A random term. Go outwards from each occurrence, and look for its binder.
        free-occurrences: (λx. $t1) (λy. x $t2)
        generate: { size: 5 }

  - title: Substitution
    exercises:
      - id: substitute
        title: One clause at a time
        help: guided
        prompt: >-
          Substitution is defined by an equation for each form of term. Each step here uses one of
          them.
        steps: true
        substitute: '[0/x](x + y)'

      - id: substitute-shadowed
        title: A binder of the same name
        prompt: Give the result, or go there step by step.
        hints:
          - Only free occurrences are replaced. Find them first.
        targets: shadowing
        substitute: '[1/x](x + (λx. x) x)'

      - id: substitute-capture
        title: Avoid the capture
        points: 2
        steps: true
        prompt: Go step by step. The `y` that goes in is free, and must stay so.
        hints:
          - Check the side condition of `under` before you use it.
          - >-
            A new name for the parameter must be free neither in the body nor in what goes in.
        targets: capture
        substitute: '[y/x]λy. y x'

      - id: simultaneous
        title: Two at once
        points: 2
        prompt: >-
          Both replacements are made at one stroke: what one puts in, the other does not touch.
        hints:
          - Mark the free occurrences of both names before you change any.
          - Look at what goes in under `λx.`.
        targets: sequential
        substitute: '[y/x, x/y](x y (λx. y))'

  - title: The clauses, one by one
    exercises:
      - id: substitute-if
        title: Into both branches
        help: guided
        points: 2
        prompt: >-
          Substitution evaluates nothing. It goes into all three parts of an `if`, whatever the test
          is.
        steps: true
        targets: missed-occurrence
        substitute: '[0/x](if false then x else x + 1)'

      - id: substitute-arithmetic
        title: Clauses for arithmetic
        points: 2
        prompt: >-
          What must the equations for numerals, `=`, `-` and `*` be? Use them one at a time.
        hints:
          - None of these forms binds a name, so they all follow the pattern of `if`.
          - A numeral has no parts to go into. The clause `cong` leaves it as it is.
        steps: true
        substitute: '[2/x](x * 3 = y - x)'

      - id: substitute-under
        title: Under a λ
        prompt: >-
          The parameter is not `x`, and is not free in what goes in. This is the easy case.
        steps: true
        substitute: '[0/x]λy. x'

      - id: substitute-identity
        title: The identity stays the identity
        prompt: A substitution must not change which binder an occurrence refers to.
        hints:
          - Is there a free `x` here?
        targets: shadowing
        substitute: '[0/x]λx. x'

      - id: substitute-other-name
        title: A luckier parameter
        prompt: >-
          This is `[y/x]λy. y x` again, but with the parameter called `w`. The two results should
          differ in bound names at most.
        hints:
          - Check the side conditions. Is there anything to rename?
        substitute: '[y/x]λw. w x'

      - id: overlap-unused
        title: Overlapping clauses, the short way
        prompt: Both `unused` and `under` fit this term. Use `unused` here.
        hints:
          - Its side condition asks whether there is anything to replace.
        rules: [unused]
        steps: true
        substitute: '[0/x]λy. y'

      - id: overlap-under
        title: Overlapping clauses, the long way
        prompt: >-
          Now do without `unused`. Two equations may overlap, so long as they agree where they do.
        hints:
          - Go under the `λ`, and see what the substitution meets there.
        rules: [under, miss]
        steps: true
        solution: |-
          [0/x]λy. y
          = λy. [0/x]y by under
          = λy. y by miss
        substitute: '[0/x]λy. y'

      - id: fresh-name
        title: What counts as fresh
        points: 2
        prompt: >-
          `rename` allows any new name that is free neither in the body nor in what goes in. So the
          clauses define a function only once a choice is fixed, such as Curry's: the least such
          name. Here any legal one will do.
        hints:
          - >-
            List the names that are ruled out. There is one from the body that is easy to miss.
        targets: not-fresh
        substitute: '[y z/x]λy. x y w'

      - id: drill-substitute
        title: 'Drill: renaming'
        points: 2
        prompt: A random substitution, in which some binder is in the way.
        hints:
          - Start with the free names of what goes in.
        targets: capture
        substitute: '[y * $n/x]λy. x y $t'
        generate: { size: 4 }

  - title: α-equivalence
    exercises:
      - id: alpha-identity
        title: Two names for one function
        points: 2
        prompt: Prove that the terms are α-equivalent, or point at where they differ.
        hints:
          - '`bind` needs the same parameter on both sides. `rename` gets you there.'
        alpha: λx. x ~ λy. y

      - id: alpha-swap
        title: Swapped names
        points: 3
        prompt: Prove that the terms are α-equivalent, or point at where they differ.
        hints:
          - Deal with the outer pair of binders first, with a name that neither term uses.
        alpha: λx. λy. x y ~ λy. λx. y x

      - id: alpha-free
        title: One name, two roles
        prompt: Prove that the terms are α-equivalent, or point at where they differ.
        hints:
          - α-equivalent terms have the same free names.
        alpha: λx. y x ~ λy. y y

  - title: Terms up to α
    exercises:
      - id: alpha-reflexive
        title: A term and itself
        points: 2
        prompt: >-
          There is no rule that says $t \sim t$. It has to be derived from the shape of $t$, here
          with `+` and a numeral, which take `cong`.
        hints:
          - With equal parameters, nothing needs a new name.
        alpha: λx. x + 1 ~ λx. x + 1

      - id: alpha-class
        title: A member of the class
        points: 2
        prompt: >-
          The α-class of a term is the set of all terms equivalent to it. Is the right-hand term in
          the class of the left-hand one?
        hints:
          - The common name in `rename` must be free in neither body.
        alpha: λx3. x1 x3 ~ λx0. x1 x0

      - id: alpha-class-gap
        title: The gap in the class
        prompt: >-
          The class of `λx3. x1 x3` has a member with the parameter `x0`, and one with `x2`. Has it
          one with `x1`?
        hints:
          - Link each occurrence to its binder, on both sides.
        alpha: λx3. x1 x3 ~ λx1. x1 x1

      - id: alpha-substitution
        title: Substitution respects α
        points: 2
        prompt: >-
          These are two results of `[y/x]λy. y x`, with different fresh names. If the choice is not
          to matter, they must be equivalent.
        hints:
          - The free `y` is the one name that you can't rename to.
        alpha: λz. z y ~ λw. w y

      - id: alpha-evaluation
        title: Evaluation respects α
        points: 2
        prompt: >-
          `(λx. λy. x) (λz. z)` evaluates to `λy. λz. z`. This is the same program with other bound
          names. Derive its value, and compare.
        hints:
          - Does the argument have a free name that the inner `λ` could catch?
        derive: (λa. λb. a) (λb. b) ⇓ ?

      - id: variable-convention
        title: The variable convention
        points: 2
        prompt: >-
          Up to α, one clause for `λ` is enough: first pick a variant whose parameter clashes with
          nothing, and then go straight under it. Use `alpha`, and do without `rename`.
        hints:
          - Your first step changes only the `λ`, and leaves the substitution where it is.
        rules: [alpha, under, cong, hit, miss]
        steps: true
        targets: capture
        solution: |-
          [y/x]λy. x y
          = [y/x]λz. x z by alpha
          = λz. [y/x](x z) by under
          = λz. [y/x]x [y/x]z by cong
          = λz. y [y/x]z by hit
          = λz. y z by miss
        substitute: '[y/x]λy. x y'

      - id: drill-alpha
        title: 'Drill: equivalent or apart'
        points: 2
        prompt: >-
          Two random terms of the same shape. Prove that they are α-equivalent, or point at where
          they differ.
        hints:
          - Link each occurrence to its binder before you decide which to try.
        alpha: λx. x $t ~ λy. y $t
        generate: { size: 4 }

  - title: The evaluator
    exercises:
      - id: eval-constant
        title: A result that can be seen
        prompt: >-
          The evaluator takes a closed program. If its value is a number or a boolean, that is the
          answer.
        hints:
          - Which parameter does the body's `x` belong to?
        predict: (λx. λx. x = 2) 1 2

      - id: eval-procedure
        title: A result that is hidden
        prompt: >-
          The evaluator does not show a procedure's insides. For any `λ` it answers with the one
          word `procedure`. Give its answer for this program.
        hints:
          - Count the parameters, and then the arguments.
        predict: (λx. λy. x + y) 1

      - id: eval-legal
        title: A legal program?
        prompt: >-
          Only closed terms are programs, even though the rules can derive a value for some others,
          such as this one.
        hints:
          - $FV$ does not know which branch will be taken.
        closed: if true then 1 else x

      - id: eval-unused
        title: An argument that nobody uses
        prompt: 'The evaluator is a partial function: a closed program may have no derivation.'
        hints:
          - Does `eapp` let you leave out the premise for the argument?
        targets: by-name
        predict: (λx. 0) (1 + true)

      - id: eval-loop
        title: A derivation with no top
        prompt: A program can lack a derivation even though a rule fits every goal.
        hints:
          - Write down the third premise of `eapp`, and compare it with the conclusion.
        predict: (λx. x x) (λx. x x)

  - title: On your own
    exercises:
      - id: own-twice
        title: Doing it twice, in full
        help: on-request
        points: 4
        prompt: >-
          From here on, steps are checked only when you ask. This is do-h-twice, with an anonymous
          procedure that adds one.
        targets: by-name
        derive: (λh. λy. h (h y)) (λx. x + 1) 3 ⇓ ?

      - id: own-substitute
        title: Three binders
        help: on-request
        points: 3
        prompt: Each `λ` here needs a different clause.
        targets: capture
        substitute: '[y + 1/x]((λx. x y) (λy. x y) (λz. x z))'

      - id: own-alpha
        title: Shadows on both sides
        help: on-request
        points: 2
        prompt: Prove that the terms are α-equivalent, or point at where they differ.
        alpha: λx. λy. λx. x y ~ λy. λx. λx. x y
