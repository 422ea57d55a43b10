format: 1
id: iffy
title: Iffy Lang
description: >-
  Function definitions over the booleans: writing them, their variables, valid programs,
  substitution and evaluation. The terms and rules follow the lecture slides "Function Definitions".
language: iffy
sections:
  - title: Booleans
    exercises:
      - id: if-step
        title: The test decides
        help: guided
        prompt: >-
          Iffy Lang has two values, `T` and `F`, and one way to use them. Reduce this to a value. To
          the left of $\vdash$ go the definitions of functions, and so far there are none.
        targets: wrong-branch
        reduce: ⊢ if F then T else (if F then T else T)

      - id: if-test
        title: A test that needs a step
        help: guided
        prompt: >-
          A test that is not yet a value takes a step of its own, as a premise. Derive the first
          step of this expression.
        targets: branch-first
        derive: ⊢ if (if F then T else T) then F else (if F then T else T) ⇝ ?

      - id: if-nested
        title: Branches wait
        points: 2
        prompt: >-
          Now take the same expression to its value, and see whether its `else` branch is ever
          touched.
        hints:
          - No rule has a premise about a branch.
        targets: branch-first
        reduce: ⊢ if (if F then T else T) then F else (if F then T else T)

  - title: Define the connectives
    exercises:
      - id: not
        title: Negation
        prompt: >-
          A definition looks like `func id(x) { return x }`. Write one named `not`, which gives the
          other boolean.
        hints:
          - The only way to find out which boolean `x` is, is to test it.
        write: the function “not”
        cases:
          - { run: $answer not(T), expect: F }
          - { run: $answer not(F), expect: T }
        solution: func not(x) { return if x then F else T }

      - id: and
        title: Conjunction
        prompt: '`and(x1, x2)` gives `T` just if both arguments do. One `if` is enough.'
        hints:
          - Suppose that `x1` is `T`. What does the answer depend on then?
        write: the function “and”
        cases:
          - { run: '$answer and(T, T)', expect: T }
          - { run: '$answer and(T, F)', expect: F }
          - { run: '$answer and(F, T)', expect: F }
          - { run: '$answer and(F, F)', expect: F }
        solution: func and(x1, x2) { return if x1 then x2 else F }

      - id: or
        title: Disjunction
        prompt: '`or(x1, x2)` gives `T` just if at least one argument does.'
        hints:
          - Which value of `x1` settles the matter alone?
        write: the function “or”
        cases:
          - { run: '$answer or(T, T)', expect: T }
          - { run: '$answer or(T, F)', expect: T }
          - { run: '$answer or(F, T)', expect: T }
          - { run: '$answer or(F, F)', expect: F }
        solution: func or(x1, x2) { return if x1 then T else x2 }

      - id: implies
        title: Implication
        points: 2
        prompt: >-
          `implies(x1, x2)` gives `F` only when `x1` is `T` and `x2` is `F`. `not` and `or` are
          defined for you. Try to do without `if`: a function lets you forget how it works.
        hints:
          - There are two ways for an implication to hold. Either is enough.
        write: the function “implies”
        cases:
          - run: |-
              func not(x) { return if x then F else T }
              func or(x1, x2) { return if x1 then T else x2 }
              $answer implies(T, T)
            expect: T
          - run: |-
              func not(x) { return if x then F else T }
              func or(x1, x2) { return if x1 then T else x2 }
              $answer implies(T, F)
            expect: F
          - run: |-
              func not(x) { return if x then F else T }
              func or(x1, x2) { return if x1 then T else x2 }
              $answer implies(F, T)
            expect: T
          - run: |-
              func not(x) { return if x then F else T }
              func or(x1, x2) { return if x1 then T else x2 }
              $answer implies(F, F)
            expect: T
        solution: func implies(x1, x2) { return or(not(x1), x2) }

      - id: iff
        title: If and only if
        points: 2
        prompt: >-
          `iff(x1, x2)` gives `T` when its arguments agree. `and` and `implies` are defined for you.
        hints:
          - 'Read the name aloud: it has an "and" in it.'
        write: the function iff
        cases:
          - run: |-
              func and(x1, x2) { return if x1 then x2 else F }
              func implies(x1, x2) { return if x1 then x2 else T }
              $answer iff(T, T)
            expect: T
          - run: |-
              func and(x1, x2) { return if x1 then x2 else F }
              func implies(x1, x2) { return if x1 then x2 else T }
              $answer iff(T, F)
            expect: F
          - run: |-
              func and(x1, x2) { return if x1 then x2 else F }
              func implies(x1, x2) { return if x1 then x2 else T }
              $answer iff(F, T)
            expect: F
          - run: |-
              func and(x1, x2) { return if x1 then x2 else F }
              func implies(x1, x2) { return if x1 then x2 else T }
              $answer iff(F, F)
            expect: T
        solution: func iff(x1, x2) { return and(implies(x1, x2), implies(x2, x1)) }

      - id: xor
        title: Exclusive or
        points: 2
        prompt: >-
          `xor(x1, x2)` gives `T` when exactly one argument does. `not`, `and` and `or` are defined
          for you.
        hints:
          - Two rows of the truth table give `T`. Describe each of them.
        write: the function xor
        cases:
          - run: |-
              func not(x) { return if x then F else T }
              func and(x1, x2) { return if x1 then x2 else F }
              func or(x1, x2) { return if x1 then T else x2 }
              $answer xor(T, T)
            expect: F
          - run: |-
              func not(x) { return if x then F else T }
              func and(x1, x2) { return if x1 then x2 else F }
              func or(x1, x2) { return if x1 then T else x2 }
              $answer xor(T, F)
            expect: T
          - run: |-
              func not(x) { return if x then F else T }
              func and(x1, x2) { return if x1 then x2 else F }
              func or(x1, x2) { return if x1 then T else x2 }
              $answer xor(F, T)
            expect: T
          - run: |-
              func not(x) { return if x then F else T }
              func and(x1, x2) { return if x1 then x2 else F }
              func or(x1, x2) { return if x1 then T else x2 }
              $answer xor(F, F)
            expect: F
        solution: func xor(x1, x2) { return or(and(x1, not(x2)), and(not(x1), x2)) }

  - title: The shape of a program
    exercises:
      - id: tree-else
        title: An if in a branch
        prompt: >-
          Brackets show a syntax tree on one line: a pair goes round each `if` node, which has three
          children.
        hints:
          - Which `if` is the root?
        targets: bracketing
        brackets: if F then T else if F then T else T

      - id: tree-test
        title: An if in the test
        prompt: There are three `if` nodes here. Match each with its own `then` and `else`.
        hints:
          - A `then` belongs to the nearest `if` before it that has none yet.
        targets: bracketing
        brackets: if if F then T else T then F else if F then T else T

      - id: tree-leaves
        title: Leaves that are variables
        prompt: >-
          A variable is a leaf, as `T` and `F` are. It is free if it has no binder above it in the
          tree, and an `if` binds nothing.
        free: if x then T else y

      - id: tree-not
        title: A definition is a binder
        prompt: >-
          A definition is a node above its body, and the only binder in Iffy Lang. It binds its
          parameters.
        hints:
          - The name of a function is not a variable.
        bound: func not(x) { return if x then F else T }

      - id: tree-and
        title: One binder, two names
        prompt: Each parameter has its own occurrences. Link them.
        links: func and(x1, x2) { return if x1 then x2 else F }

      - id: tree-call
        title: Down through the calls
        prompt: >-
          A call is a node with one child for each argument. It binds nothing, so the way up from a
          variable passes through it.
        links: func implies(x1, x2) { return or(not(x1), x2) }

  - title: Valid programs
    exercises:
      - id: stray
        title: A stray variable
        prompt: >-
          Nothing that a caller passes can give a value to a variable that is not a parameter.
        hints:
          - Compare the leaves of the body with the list of parameters.
        free-occurrences: func impliesFree(x1, x2) { return and(or(not(x1), x2), y) }

      - id: closed
        title: Calls and closedness
        prompt: >-
          A program is closed if it has no free variable. This one mentions `or` and `not`, which it
          does not define.
        hints:
          - Are `or` and `not` variables?
        closed: func implies(x1, x2) { return or(not(x1), x2) }

      - id: scope
        title: A parameter's reach
        prompt: A parameter is bound in the body of its own function, and nowhere else.
        free-occurrences: func first(x, y) { return x } func other(z) { return first(z, y) } other(x)

      - id: valid
        title: Why a program is valid
        help: guided
        points: 2
        prompt: >-
          Being closed is not all. Each call must also have a definition, with one parameter for
          each argument. These rules check both, and keep the parameters in scope in a set.
        derive: func id(x) { return x } id(T) valid

      - id: invalid-arity
        title: Closed, but valid?
        prompt: Only valid programs are run. Give this one's value, or say `invalid`.
        hints:
          - Validity is about every call, whether or not a run would reach it.
        predict: func and(x1, x2) { return if x1 then x2 else F } if T then T else and(T)

      - id: invalid-proof
        title: A bad certificate
        prompt: >-
          This derivation calls a definition valid, though it is not closed. Find the step that lets
          it through.
        hints:
          - Check the side conditions, and not only the shapes.
        find-error: |-
          id(y) { return y } ⊢ func f(x) { return if x then T else y } valid by valid-func {
            id(y) { return y }; {x} ⊢ if x then T else y valid by valid-if {
              id(y) { return y }; {x} ⊢ x valid by valid-var {};
              id(y) { return y }; {x} ⊢ T valid by valid-value {};
              id(y) { return y }; {x} ⊢ y valid by valid-var {}
            }
          }

  - title: Substitution
    exercises:
      - id: substitute-if
        title: Down to the leaves
        help: guided
        prompt: >-
          $[x \mapsto b_1]b_2$ puts the closed $b_1$ in place of each free $x$ in $b_2$. It passes
          through an `if`, and the leaves give the three other cases: `x` itself, a constant,
          another variable.
        steps: true
        targets: missed-occurrence
        substitute: '[x ↦ F](if x then T else y)'

      - id: substitute-call
        title: Through return and calls
        points: 2
        prompt: >-
          A substitution goes under `return`, and into each argument of a call. It leaves the
          function's name alone.
        hints:
          - Each step moves one substitution down by one node.
        steps: true
        substitute: '[x1 ↦ T](return or(not(x1), x2))'

      - id: substitute-func
        title: Into a definition
        prompt: >-
          A free variable in a body can be replaced like any other. What goes in is closed, so the
          parameters can't catch anything in it.
        targets: missed-occurrence
        substitute: '[y ↦ F](func impliesFree(x1, x2) { return and(or(not(x1), x2), y) })'

      - id: substitute-parameter
        title: A parameter is not free
        prompt: >-
          If a substitution went into every body, it would turn `not` into a constant function. Give
          the result that respects the binder.
        hints:
          - Which occurrences of `x` are free here?
        targets: shadowing
        substitute: '[x ↦ T](func not(x) { return if x then F else T })'

      - id: substitute-many
        title: All the arguments together
        points: 2
        prompt: >-
          A call replaces all its parameters in one go, each by the argument in the same position.
          Nothing is evaluated on the way.
        hints:
          - Each parameter occurs twice.
        targets: missed-occurrence
        substitute: '[x1, x2 ↦ not(T), F]and(implies(x1, x2), implies(x2, x1))'

      - id: drill-substitute
        title: 'Drill: parameters'
        prompt: A random body. Replace both parameters.
        substitute: '[x, y ↦ T, F](if $b1 then or($b2, y) else and(x, not($b3)))'
        generate: { size: 1 }

  - title: Evaluation
    exercises:
      - id: beta-zero
        title: A call with no arguments
        help: guided
        prompt: >-
          The context $\Delta$ lists the definitions, without `func`. A call looks its function up
          there, and steps to the body.
        targets: dropped-return
        derive: |-
          implies(x1, x2) { return or(not(x1), x2) }, comp() { return implies(T, F) } ⊢ comp() ⇝ ?

      - id: beta
        title: A call with arguments
        points: 2
        prompt: >-
          Two steps on from `comp()`, the body is a call with arguments. This step is what
          substitution is for.
        hints:
          - The result is the whole of the body, from its first word.
        targets: unsubstituted
        derive: |-
          implies(x1, x2) { return or(not(x1), x2) }, comp() { return implies(T, F) } ⊢ implies(T, F) ⇝ ?

      - id: return
        title: Call, return, choose
        points: 2
        prompt: >-
          Taking `return` away is a step of its own, and nothing under it moves until then.
        targets: dropped-return
        reduce: not(x) { return if x then F else T } ⊢ not(T)

      - id: unevaluated
        title: Arguments go in as they are
        points: 2
        prompt: >-
          The rule $\beta$ does not ask for values. See what becomes of the second argument.
        hints:
          - No rule reduces an argument where it stands.
        targets: by-value
        reduce: |-
          not(x) { return if x then F else T }, and(x1, x2) { return if x1 then x2 else F } ⊢ and(F, not(F))

      - id: comp
        title: All the way from comp
        points: 4
        prompt: With `not` and `or` in $\Delta$ too, `comp()` can be taken to its value.
        hints:
          - >-
            After the call of `or`, its first argument is the test of an `if`. That is where it gets
            evaluated.
        targets: by-value
        reduce: |-
          not(x) { return if x then F else T },
          or(x1, x2) { return if x1 then T else x2 },
          implies(x1, x2) { return or(not(x1), x2) },
          comp() { return implies(T, F) }
          ⊢ comp()

      - id: missing
        title: A definition is missing
        prompt: >-
          Here $\Delta$ has only `implies` and `comp`. Go as far as the rules go, and say how it
          ends.
        hints:
          - Each call needs its function in $\Delta$.
        reduce: |-
          implies(x1, x2) { return or(not(x1), x2) }, comp() { return implies(T, F) } ⊢ comp()

      - id: lazy
        title: A loop that is passed along
        prompt: '`loop()` calls itself for ever. Does that matter to this program?'
        hints:
          - Take the first three steps on paper.
        targets: by-value
        predict: |-
          func loop() { return loop() } func or(x1, x2) { return if x1 then T else x2 } or(T, loop())

      - id: drill-reduce
        title: 'Drill: small steps'
        points: 2
        prompt: A random argument. It is evaluated only when the test needs it.
        reduce: not(x) { return if x then F else T } ⊢ not(if $v1 then $v2 else not($v3))
        generate: { size: 1 }

  - title: On your own
    exercises:
      - id: own-big-step
        title: One big step
        help: on-request
        points: 3
        prompt: >-
          From here on, steps are checked only when you ask. $\Delta \vdash b \Downarrow v$ goes to
          the value in one derivation. Arguments still go in unevaluated.
        derive: not(x) { return if x then F else T } ⊢ not(not(T)) ⇓ ?

      - id: own-order
        title: The loop goes first
        help: on-request
        prompt: In logic, the order of the arguments of `or` makes no difference.
        predict: |-
          func loop() { return loop() } func or(x1, x2) { return if x1 then T else x2 } or(loop(), T)

      - id: own-majority
        title: A majority of three
        help: on-request
        points: 3
        prompt: >-
          `majority(x1, x2, x3)` gives the value that at least two of its arguments have. Nothing is
          defined for you, but you may write helpers before it.
        write: the function majority
        cases:
          - { run: '$answer majority(T, T, T)', expect: T }
          - { run: '$answer majority(T, T, F)', expect: T }
          - { run: '$answer majority(T, F, T)', expect: T }
          - { run: '$answer majority(F, T, T)', expect: T }
          - { run: '$answer majority(T, F, F)', expect: F }
          - { run: '$answer majority(F, T, F)', expect: F }
          - { run: '$answer majority(F, F, T)', expect: F }
          - { run: '$answer majority(F, F, F)', expect: F }
        solution: |-
          func majority(x1, x2, x3) {
            return if x1 then (if x2 then T else x3) else (if x2 then x3 else F)
          }
