format: 1
id: blocks
title: Blocks and closures
description: >-
  Functions in a language with a stack of locations: closures, lexical scope, why a closure may not
  escape, procedures and effects. The programs follow Vincenzo Ciancia's "Lecture 08: Functions"
  (2025).
language: blocks
sections:
  - title: Environment and store
    exercises:
      - id: lookup
        title: From a name to a value
        help: guided
        prompt: >-
          The environment $\rho$ takes a variable to a location, such as `@0`, and the store
          $\sigma$ takes that to a value. An expression gives a value and a store.
        derive: '{x ↦ @0} ⊢ ⟨x + 1, {@0 ↦ 10}⟩ ⇓ ?'

      - id: declare
        title: A declaration
        targets: value-in-environment
        help: guided
        prompt: >-
          A command gives three things: an environment, a store, and the list of what it prints. See
          which of them each of these commands changes.
        derive: '{} ⊢ ⟨var x = 10; print x, {}⟩ ⇒ ?'

      - id: assign
        title: An assignment
        points: 2
        prompt: >-
          Now the results are yours to type, in the form `⟨{x ↦ @0}, {@0 ↦ 10}, []⟩`. An assignment
          changes what a location holds.
        hints:
          - Does `x` denote anything new afterwards?
        targets: assignment-declares
        derive: '{x ↦ @0} ⊢ ⟨x <- 100, {@0 ↦ 10}⟩ ⇒ ?'

      - id: redeclare
        title: A second x
        points: 2
        prompt: >-
          Compare this with the assignment. `var` takes the next free location, even for a name that
          has one.
        hints:
          - Nothing happens to `@0`, except that `x` no longer leads there.
        targets: declaration-assigns
        derive: '{x ↦ @0} ⊢ ⟨var x = 100, {@0 ↦ 10}⟩ ⇒ ?'

      - id: block
        title: The end of a block
        targets: not-freed
        points: 3
        prompt: >-
          A branch is a block. What it declares is gone at its end, from both environment and store,
          but what it assigns to outer variables lasts. Finish the derivation.
        hints:
          - Inside the block the stack has two locations. How many has it afterwards?
        complete: |-
          {a ↦ @0} ⊢ ⟨if true then var x = 42; a <- x endif, {@0 ↦ 0}⟩ ⇒ ? by if-true {
            {a ↦ @0} ⊢ ⟨true, {@0 ↦ 0}⟩ ⇓ ⟨true, {@0 ↦ 0}⟩ by const {};
            {a ↦ @0} ⊢ ⟨var x = 42; a <- x, {@0 ↦ 0}⟩ ⇒ ? by seq {
              {a ↦ @0} ⊢ ⟨var x = 42, {@0 ↦ 0}⟩ ⇒ ⟨{a ↦ @0, x ↦ @1}, {@0 ↦ 0, @1 ↦ 42}, []⟩ by declare {
                {a ↦ @0} ⊢ ⟨42, {@0 ↦ 0}⟩ ⇓ ⟨42, {@0 ↦ 0}⟩ by const {}
              };
              {a ↦ @0, x ↦ @1} ⊢ ⟨a <- x, {@0 ↦ 0, @1 ↦ 42}⟩ ⇒ ?
            }
          }

      - id: drill-expression
        title: 'Drill: expressions'
        points: 2
        prompt: >-
          A random expression. Operands are evaluated from left to right, and none changes the store.
        derive: '{x ↦ @1, y ↦ @0} ⊢ ⟨x * $n1 - y > $n2, {@0 ↦ $n3, @1 ↦ $n4}⟩ ⇓ ?'
        generate: { size: 1 }

  - title: Functions and closures
    exercises:
      - id: first-function
        title: Declare a function
        prompt: >-
          A declaration looks like `function double(x) = x + x`. Write one named `f`, of two
          parameters, for $x^2 + y^2$.
        hints:
          - The body is one expression, with no `return`.
        write: the function f
        cases:
          - { run: '$answer; print f(3, 4)', expect: '25' }
          - { run: '$answer; print f(1, 0)', expect: '1' }
          - { run: '$answer; print f(2, 5)', expect: '29' }
        solution: function f(x, y) = x * x + y * y

      - id: closure
        title: A closure is made
        help: guided
        prompt: >-
          Declaring a function runs none of it. Its name comes to denote a *closure*: its text, with
          the environment of this moment. Look at what the closure holds for `x`.
        derive: '{} ⊢ ⟨var x = 10; function f(y) = x + y, {}⟩ ⇒ ?'

      - id: call
        title: A call, in four moves
        targets: unbound-parameters
        help: guided
        points: 2
        prompt: >-
          Look the closure up, evaluate the arguments, add the parameters to the closure's
          environment, and evaluate the body there. Find each move in the rule `call`.
        derive: '{f ↦ ⟨function f(x, y) = x + y, {}⟩} ⊢ ⟨f(3, 4), {}⟩ ⇓ ?'

      - id: two-environments
        title: Two environments in one call
        targets: dynamic-scope
        points: 3
        prompt: >-
          The argument `x` is the caller's, and the `x` in the body is the closure's. They have
          different locations.
        hints:
          - The premise for the body starts from the environment inside the closure.
          - A parameter denotes its value directly, so its rule is `param`, and not `var`.
        derive: |-
          {x ↦ @1, f ↦ ⟨function f(y) = x + y, {x ↦ @0}⟩} ⊢ ⟨f(x), {@0 ↦ 10, @1 ↦ 100}⟩ ⇓ ?

      - id: no-recursion
        title: Can a function call itself?
        prompt: A closure holds the environment from just before its declaration takes effect.
        hints:
          - Is `f` in that environment?
        targets: dynamic-scope
        predict: function f(n) = f(n); print f(1)

  - title: Scope
    exercises:
      - id: lexical
        title: Which x does f see?
        targets: dynamic-scope
        points: 2
        prompt: >-
          Under lexical scope a body runs in its closure's environment. Under dynamic scope it runs
          in its caller's.
        hints:
          - The second `var x` makes a new location. Which environment knows of it?
        under: [blocks, blocks-dynamic]
        predict: var x = 10; function f(y) = x + y; var x = 100; print f(1)

      - id: current-store
        title: The store comes from the caller
        points: 2
        prompt: >-
          One word has changed: the second `x` is assigned, and not declared. A call gets its
          environment from the closure, but its store from the caller.
        hints:
          - Does the closure hold the number 10, or a location?
        under: [blocks, blocks-dynamic]
        targets: assignment-declares
        predict: var x = 10; function f(y) = x + y; x <- 100; print f(1)

      - id: wrong-scope
        title: How to get 101
        prompt: >-
          Scope is lexical here, so this call should give 11. Find the step that goes wrong.
        hints:
          - For each environment, ask where it came from.
        find-error: |-
          {x ↦ @1, f ↦ ⟨function f(y) = x + y, {x ↦ @0}⟩} ⊢ ⟨f(1), {@0 ↦ 10, @1 ↦ 100}⟩ ⇓ ⟨101, {@0 ↦ 10, @1 ↦ 100}⟩ by call {
            {x ↦ @1, f ↦ ⟨function f(y) = x + y, {x ↦ @0}⟩} ⊢ ⟨1, {@0 ↦ 10, @1 ↦ 100}⟩ ⇓ ⟨1, {@0 ↦ 10, @1 ↦ 100}⟩ by const {};
            {x ↦ @1, f ↦ ⟨function f(y) = x + y, {x ↦ @0}⟩, y ↦ 1} ⊢ ⟨x + y, {@0 ↦ 10, @1 ↦ 100}⟩ ⇓ ⟨101, {@0 ↦ 10, @1 ↦ 100}⟩ by op {
              {x ↦ @1, f ↦ ⟨function f(y) = x + y, {x ↦ @0}⟩, y ↦ 1} ⊢ ⟨x, {@0 ↦ 10, @1 ↦ 100}⟩ ⇓ ⟨100, {@0 ↦ 10, @1 ↦ 100}⟩ by var {};
              {x ↦ @1, f ↦ ⟨function f(y) = x + y, {x ↦ @0}⟩, y ↦ 1} ⊢ ⟨y, {@0 ↦ 10, @1 ↦ 100}⟩ ⇓ ⟨1, {@0 ↦ 10, @1 ↦ 100}⟩ by param {}
            }
          }

      - id: dynamic-call
        title: The caller's environment
        targets: lexical-scope
        points: 2
        language: blocks-dynamic
        prompt: >-
          Now scope is dynamic, and the environment in the closure goes unused. Derive the call.
        hints:
          - Compare the last premise of this `call` rule with the lexical one.
        derive: '{x ↦ @1, f ↦ ⟨function f() = x, {x ↦ @0}⟩} ⊢ ⟨f(), {@0 ↦ 10, @1 ↦ 100}⟩ ⇓ ?'

      - id: parameter-leaks
        title: A parameter that leaks
        targets: dynamic-scope
        points: 2
        prompt: >-
          `g` never uses its parameter. Under one kind of scope, its name matters all the same.
        hints:
          - Write down the environment in which `f()` is called.
        under: [blocks, blocks-dynamic]
        predict: var x = 1; function f() = x; function g(x) = f(); print g(2)

  - title: Closures stay in their block
    exercises:
      - id: local-function
        title: A function in a block
        targets: undone-updates
        prompt: >-
          A function may be declared in a block, and used there while the block's variables are
          alive.
        hints:
          - What is stored in `a` is the result of a call.
        predict: |-
          var a = 0; if true then var x = 42; function f() = x + 1; a <- f() endif; print a

      - id: escape
        title: An attempt to escape
        prompt: The brackets after `f` are gone, so this tries to store the closure itself.
        hints:
          - Which rule evaluates a name that denotes a closure?
          - If it worked, what would the closure's `x` refer to after `endif`?
        predict: |-
          var a = 0; if true then var x = 42; function f() = x + 1; a <- f endif; print a

      - id: reuse
        title: Why it must not
        targets: not-freed
        points: 2
        prompt: >-
          In the block, `x` has a location, and `f` holds on to it. Give the environment, store and
          output at the end, and see who has that location now.
        hints:
          - The store is a stack, and `endif` cuts it back.
          - The form is `⟨{a ↦ @0}, {@0 ↦ 0}, []⟩`, with whatever has to be added.
        translate: |-
          {a ↦ @0} ⊢ ⟨if true then var x = 42; function f() = x + 1 endif; var y = 7, {@0 ↦ 0}⟩ ⇒ ?

      - id: out-of-scope
        title: After the block
        prompt: Could the function simply be called by its name, once its block has ended?
        hints:
          - Which environment does an `if` give back?
        targets: leaked-names
        predict: if true then var x = 42; function f() = x + 1 endif; print f()

      - id: return-closure
        title: Another way out?
        prompt: >-
          A closure is *denotable*: a name can stand for it. To be returned or passed it would have
          to be *expressible*, as numbers and booleans are.
        hints:
          - Declaring `g` is no trouble. What does its body evaluate to?
        predict: function f() = 1; function g() = f; print g()

  - title: Procedures and effects
    exercises:
      - id: procedure
        title: Call a procedure
        targets: call-not-freed
        help: guided
        points: 2
        language: blocks-effects
        prompt: >-
          A procedure's body is a command, and so is its call, which gives no value. In this
          language a parameter gets a location of its own. Watch it come and go.
        derive: '{} ⊢ ⟨procedure p(x) = print x; p(42), {}⟩ ⇒ ?'

      - id: procedure-value
        title: A procedure in an expression
        language: blocks-effects
        prompt: What keeps procedures and functions apart is which rule can call them.
        hints:
          - '`print` needs a value. Look at the side condition of `call`.'
        predict: procedure p(x) = print x; print p(42)

      - id: countdown
        title: Write a procedure
        points: 2
        language: blocks-effects
        prompt: >-
          `countdown(n)` prints $n$, $n - 1$ and so on down to 1. A procedure's body is one command,
          or several between `begin` and `end`.
        hints:
          - A procedure does not see its own name, so use `while … do … done`.
          - The parameter has a location, and can be assigned to.
        write: the procedure countdown
        cases:
          - { run: $answer; countdown(3), expect: '3, 2, 1' }
          - { run: $answer; countdown(1), expect: '1' }
          - { run: $answer; countdown(0); print 9, expect: '9' }
        solution: procedure countdown(n) = while n > 0 do print n; n <- n - 1 done

      - id: stateful
        title: A closure with state
        targets: stale-store
        language: blocks-effects
        prompt: >-
          Now an assignment is also an expression, which gives the value assigned. So a function's
          body can change a variable that its closure holds.
        hints:
          - >-
            Both calls reach the same location, and the second starts from the store that the first
            leaves.
        predict: var x = 0; function inc() = x <- x + 1; inc(); inc(); print x

      - id: threading
        title: An expression changes the store
        targets: lost-effect
        points: 3
        language: blocks-effects
        prompt: >-
          This is the price of stateful functions: each rule for expressions must hand the store on
          from premise to premise.
        hints:
          - In which store is the right operand looked up?
        derive: '{x ↦ @0} ⊢ ⟨(x <- 5) + x, {@0 ↦ 0}⟩ ⇓ ?'

      - id: order
        title: Addition no longer commutes
        targets: lost-effect
        points: 2
        language: blocks-effects
        prompt: With effects in expressions, the order of the operands can be seen from outside.
        hints:
          - Keep track of `x` after every operand, from left to right.
        predict: |-
          var x = 0; function inc() = x <- x + 1; print x + inc(); x <- 0; print inc() + x

      - id: accumulator
        title: A running total
        points: 2
        language: blocks-effects
        prompt: >-
          `add(n)` adds `n` to a total that starts at 0, and gives the new total. Declare the
          variable that it needs, and then the function.
        hints:
          - The variable has to outlive each call, so it can't be a parameter.
        write: the function add, with its variable
        cases:
          - { run: $answer; print add(5), expect: '5' }
          - { run: $answer; print add(2); print add(3); print add(10), expect: '2, 5, 15' }
        solution: var total = 0; function add(n) = total <- total + n

  - title: What is passed
    exercises:
      - id: by-reference
        title: A copy, or the variable itself
        points: 2
        language: blocks-effects
        prompt: >-
          By value, a parameter gets a new location with a copy in it. By reference, a variable that
          is passed shares its location with the parameter.
        hints:
          - >-
            In the second call the argument is not a variable, so it has no location to share.
        under: [blocks-effects, blocks-byref]
        targets: by-reference
        predict: |-
          var a = 1; procedure bump(x) = x <- x + 1; bump(a); print a; bump(a + 0); print a

      - id: passing
        title: Passing, rule by rule
        points: 2
        language: blocks-byref
        prompt: >-
          The judgment with $\Rrightarrow$ takes a list of arguments to the locations of the
          parameters. One of these needs a new location, and one does not.
        hints:
          - >-
            The arguments are taken from the left, one rule for each, and one more for the empty
            list.
        derive: '{a ↦ @0} ⊢ ⟨(a, 7), {@0 ↦ 1}⟩ ⇛ ?'

      - id: swap
        title: Swap
        points: 2
        language: blocks-byref
        prompt: By reference, a procedure can exchange the values of its caller's variables.
        hints:
          - The first assignment destroys a value that you still need.
        write: the procedure swap
        cases:
          - run: var a = 1; var b = 2; $answer; swap(a, b); print a; print b
            expect: 2, 1
          - run: var c = true; var d = 5; $answer; swap(c, d); print c; print d
            expect: 5, true
          - { run: 'var a = 3; $answer; swap(a, a); print a', expect: '3' }
        solution: procedure swap(x, y) = begin var t = x; x <- y; y <- t end

  - title: On your own
    exercises:
      - id: own-lexical
        title: Lexical scope, from the declaration
        targets: dynamic-scope
        help: on-request
        points: 4
        prompt: >-
          From here on, steps are checked only when you ask. Make the closure, hide `x`, and call.
        derive: '{x ↦ @0} ⊢ ⟨function f() = x; var x = 100; print f(), {@0 ↦ 10}⟩ ⇒ ?'

      - id: own-alias
        title: Two names for one location
        help: on-request
        points: 2
        language: blocks-effects
        prompt: The same variable is passed for both parameters.
        under: [blocks-effects, blocks-byref]
        targets: by-reference
        predict: |-
          var a = 1; procedure p(x, y) = begin x <- x + 1; y <- y * 10; print x end; p(a, a); print a

      - id: own-loop
        title: A function in a loop
        targets: dynamic-scope
        help: on-request
        points: 2
        prompt: The body of the loop declares an `x` of its own in each round.
        under: [blocks, blocks-dynamic]
        predict: |-
          var x = 0; var i = 1; function f() = x + i; while i < 3 do var x = 10 * i; print f(); i <- i + 1 done; print f()
