format: 1
id: imp
title: IMP with functions
description: >-
  Binding, de Bruijn indices and substitution, then functions in a language with a store: by value,
  by name, by need and under full β. The terms and rules follow the lecture slides "Functions" for
  the language IMP.
language: imp-cbv
sections:
  - title: Functions and their types
    exercises:
      - id: add-one-type
        title: The type of add-one
        help: guided
        prompt: >-
          A function states the type of its parameter. Its body is typed with that parameter in the
          context $\Gamma$.
        targets: body-type
        derive: '⊢ (fn x : int ⇒ x + 1) : ?'

      - id: add-one
        title: A first call
        help: guided
        prompt: >-
          A configuration $\langle E, s \rangle$ is an expression with a store, which is empty here.
          A call steps to the function's body, with the argument for the parameter.
        reduce: '(fn x : int ⇒ x + 1) 7'

      - id: curried-type
        title: A function that gives a function
        help: guided
        points: 2
        prompt: Each `fn` adds one variable to the context, and one arrow to the type.
        targets: body-type
        derive: '⊢ (fn y : int ⇒ (fn x : int ⇒ x + y)) : ?'

      - id: partial-call
        title: One argument of two
        prompt: >-
          A `fn` is a value, so a program can end with one. Write it in full, with the type of its
          parameter.
        hints:
          - Only the outer `fn` is used up. What becomes of its parameter in the body?
        predict: '(fn y : int ⇒ (fn x : int ⇒ x + y)) 1'

      - id: twice-type
        title: A parameter that is a function
        points: 3
        prompt: >-
          Here `x` has a function type, so it can be applied. Finish the typing. The arrow groups to
          the right, so a function type on its left needs brackets.
        hints:
          - "`ty-app` asks for the function's type first, and the context has it."
        complete: |-
          ⊢ (fn x : int → int ⇒ (fn y : int ⇒ x (x y))) : ? by ty-fn {
            x : int → int ⊢ (fn y : int ⇒ x (x y)) : ? by ty-fn {
              x : int → int, y : int ⊢ x (x y) : ?
            }
          }

      - id: twice-step
        title: Pass a function
        points: 2
        prompt: The argument is a value already. Derive the one step that this call takes.
        hints:
          - >-
            The argument's own `x` is bound inside it, and has nothing to do with the parameter `x`.
          - Each copy of the argument needs its brackets.
        derive: '⟨(fn x : int → int ⇒ (fn y : int ⇒ x (x y))) (fn x : int ⇒ x + 1), {}⟩ → ?'

      - id: twice-result
        title: Add one, twice
        prompt: >-
          Now give that function its second argument. The next sections supply what it takes to
          justify your answer.
        predict: '((fn x : int → int ⇒ (fn y : int ⇒ x (x y))) (fn z : int ⇒ z + 1)) 7'

  - title: Binding
    exercises:
      - id: constant
        title: Nothing to bind
        prompt: >-
          An expression is closed if its set of free names, $\mathrm{fv}(E)$, is empty. It need not
          have a `fn` in it.
        closed: '17'

      - id: sum
        title: No binder in sight
        prompt: >-
          An operator binds nothing: $\mathrm{fv}(E_1 + E_2) = \mathrm{fv}(E_1) \cup
          \mathrm{fv}(E_2)$.
        free: x + y

      - id: parameter
        title: A parameter and its use
        prompt: A `fn` takes its parameter out of the set that its body gives.
        closed: 'fn x : int ⇒ x + 2'

      - id: one-free
        title: One bound, one not
        prompt: >-
          Being inside a `fn` is not enough to be bound. It has to be a `fn` for that name.
        links: 'fn x : int ⇒ x + z'

      - id: occurrences
        title: One name in two places
        prompt: >-
          It is occurrences that are free or bound. Go outwards from each, and look for a `fn` with
          its name.
        hints:
          - The two uses of `x` do not get the same answer.
        free-occurrences: 'if y then 2 + x else ((fn x : int ⇒ x + 2) z)'

      - id: both-bound
        title: Two uses of a parameter
        prompt: One binder can have any number of occurrences that point to it.
        links: 'fn z : int ⇒ z + z'

      - id: shadowing
        title: Shadowing
        prompt: >-
          When two `fn`s around an occurrence have its name, the nearer one hides the other.
        links: 'fn x : int ⇒ (fn x : int ⇒ x + 1)'

      - id: drill-free
        title: 'Drill: fv'
        prompt: >-
          A random expression. Work out $\mathrm{fv}$ from the leaves upwards. A location is not a
          variable.
        free: '(fn x : int ⇒ x + $E1) (fn y : int ⇒ z + $E2)'
        generate: { size: 4 }

  - title: Alpha conversion
    exercises:
      - id: alpha-rename
        title: Rename a parameter
        help: guided
        points: 2
        prompt: >-
          Nobody outside a function can tell what its parameter is called. Prove it for these two,
          by renaming both to one name.
        alpha: '(fn x : int ⇒ x + 2) ~ (fn y : int ⇒ y + 2)'

      - id: alpha-free
        title: Rename beside a free name
        points: 2
        prompt: >-
          A renaming is allowed if it leaves every link from an occurrence to its binder as it was.
        hints:
          - Which name must you not choose as the common one?
        alpha: '(fn x : int ⇒ x + z) ~ (fn y : int ⇒ y + z)'

      - id: alpha-clash
        title: Rename to z
        prompt: >-
          The same again, with `z` as the new name. Prove it, or point at a place that differs.
        hints:
          - Draw the links on both sides, and count them.
        alpha: '(fn y : int ⇒ y + z) ~ (fn z : int ⇒ z + z)'

      - id: alpha-unshadow
        title: Rename a shadow away
        points: 3
        prompt: >-
          Renaming can give two binders of one name a name each. Does the occurrence keep its binder
          here?
        hints:
          - Take the outer pair first. On the left, nothing refers to the outer binder.
        alpha: '(fn x : int ⇒ (fn x : int ⇒ x + 2)) ~ (fn y : int ⇒ (fn z : int ⇒ z + 2))'

      - id: alpha-order
        title: Same body, other binders
        prompt: The two bodies are the same text. Decide whether the functions are the same.
        hints:
          - Which of the two arguments does each function use?
        alpha: '(fn y : int ⇒ (fn z : int ⇒ z + 2)) ~ (fn z : int ⇒ (fn y : int ⇒ z + 2))'

  - title: De Bruijn indices
    exercises:
      - id: index-free
        title: A pointer for a name
        prompt: >-
          Write `•` (typed `_`) for each binder's name, and for each bound occurrence `v0`, `v1`, …:
          the number of other `fn`s on the way up to its binder. So `fn x : int ⇒ x` is `fn • : int
          ⇒ v0`. A free variable keeps its name.
        to-nameless: 'fn x : int ⇒ x + z'

      - id: index-inner
        title: The nearer binder
        prompt: >-
          α-equivalent expressions have one and the same nameless form, so shadowing leaves no trace
          in it.
        hints:
          - How many `fn`s lie between the occurrence and its own?
        to-nameless: 'fn x : int ⇒ (fn x : int ⇒ x + 2)'

      - id: index-outer
        title: The farther binder
        prompt: Choose names so that the occurrence finds the binder that its index points to.
        hints:
          - Could the two parameters have the same name here?
        from-nameless: 'fn z : int ⇒ (fn y : int ⇒ z + 2)'

      - id: index-call
        title: A number is not an index
        prompt: >-
          Application is a node of the syntax tree like any other. It binds nothing, and is not
          counted.
        to-nameless: '(fn x : int ⇒ x) 7'

      - id: application-tree
        title: The shape of two calls
        prompt: '`z y y` has two application nodes. Show which is inside which.'
        hints:
          - '`z` takes an `int`, and gives a function that takes another.'
        targets: bracketing
        brackets: z y y

      - id: index-two
        title: Two binders, three pointers
        points: 2
        prompt: Each occurrence is counted from where it stands.
        hints:
          - The applications in the body add nothing to any count.
        to-nameless: 'fn z : int → int → int ⇒ (fn y : int ⇒ z y y)'

  - title: Substitution
    exercises:
      - id: substitute-all
        title: Every free occurrence
        help: guided
        prompt: >-
          $\{E/x\}E'$ is $E'$ with $E$ for each free $x$. Push the substitution down to the leaves.
        steps: true
        targets: missed-occurrence
        substitute: '{3/x}(x ≥ x)'

      - id: substitute-bound
        title: Only the free ones
        prompt: Give the result. A substitution does no evaluation, so the call stays a call.
        hints:
          - One `x` is a use of the parameter, and one is not.
        targets: shadowing
        substitute: '{3/x}((fn x : int ⇒ x + y) x)'

      - id: substitute-clash
        title: A binder in the way
        points: 2
        prompt: >-
          A substitution may go under `fn y` only if `y` is not free in what goes in. Give the
          result.
        hints:
          - Take a variant of the function for which the condition holds.
        targets: capture
        substitute: '{y + 2/x}(fn y : int ⇒ x + y)'

      - id: substitute-alpha
        title: Convert first, then go under
        points: 3
        prompt: >-
          Now justify that result, clause by clause. Begin with `alpha`, which puts a variant in
          place of the function, and do without `rename`.
        hints:
          - In the first step only the parameter and its use change.
        rules: [alpha, under, cong, hit, miss]
        steps: true
        targets: capture
        solution: |-
          {y + 2/x}(fn y : int ⇒ x + y)
          = {y + 2/x}(fn z : int ⇒ x + z) by alpha
          = fn z : int ⇒ {y + 2/x}(x + z) by under
          = fn z : int ⇒ {y + 2/x}x + {y + 2/x}z by cong
          = fn z : int ⇒ (y + 2) + {y + 2/x}z by hit
          = fn z : int ⇒ (y + 2) + z by miss
        substitute: '{y + 2/x}(fn y : int ⇒ x + y)'

      - id: simultaneous
        title: All at one stroke
        points: 2
        prompt: >-
          A simultaneous substitution looks each variable up once, and leaves alone what it puts in.
          It passes through commands as it does through operators.
        hints:
          - '`!l` has no variable in it.'
          - Mark the occurrences of both names before you change any.
        targets: sequential
        substitute: '{y/x, 1/y}(while x ≥ !l do (l := !l + y; if true then skip else f x))'

      - id: simultaneous-binder
        title: Clear of the whole range
        points: 2
        prompt: >-
          To go under a `fn`, its parameter must be free in none of the expressions that go in.
        hints:
          - Join the free names of both expressions, and look for the parameter among them.
        targets: capture
        substitute: '{1/x, z + 1/y}(fn z : int ⇒ x + y + z)'

  - title: Call by value
    exercises:
      - id: value-effects
        title: The argument's effect comes first
        help: guided
        points: 2
        prompt: >-
          By value, the function is reduced first, then the argument, and then the call is made.
          Watch the order in which the two assignments reach the store.
        targets: by-name
        reduce: '⟨(fn x : unit ⇒ (l := 1); x) (l := 2), {l ↦ 0}⟩'

      - id: value-step
        title: Why that step?
        points: 2
        prompt: >-
          Each step of a reduction has a derivation. `app1` and `app2` lead down to the place where
          the work is done.
        hints:
          - The whole is an application to `5`. Is its function a value yet?
        targets: by-name
        derive: '⟨(fn x : int ⇒ (fn y : int ⇒ x + y)) (3 + 4) 5, {}⟩ → ?'

      - id: value-curried
        title: One call after another
        points: 2
        prompt: Now take that program to its end.
        hints:
          - The first call has to be finished before `5` is looked at.
        targets: by-name
        reduce: '(fn x : int ⇒ (fn y : int ⇒ x + y)) (3 + 4) 5'

      - id: value-body
        title: When is 1 + 2 worked out?
        points: 2
        prompt: >-
          The argument has a sum in it that needs no variable. See when the rules get to it.
        hints:
          - Look at the grammar of values. Is the argument one?
        targets: under-fn
        reduce: '(fn f : int → int ⇒ f 3) (fn x : int ⇒ (1 + 2) + x)'

      - id: value-order
        title: Out of turn
        prompt: This derivation claims a step that the rules by value do not allow.
        hints:
          - In a rule, the letter $v$ stands only for a value.
        find-error: |-
          ⟨l := (fn x : int ⇒ fn y : int ⇒ y) 1 (2 + 3), {l ↦ 0}⟩ → ⟨l := (fn x : int ⇒ fn y : int ⇒ y) 1 5, {l ↦ 0}⟩ by assign2 {
            ⟨(fn x : int ⇒ fn y : int ⇒ y) 1 (2 + 3), {l ↦ 0}⟩ → ⟨(fn x : int ⇒ fn y : int ⇒ y) 1 5, {l ↦ 0}⟩ by app2 {
              ⟨2 + 3, {l ↦ 0}⟩ → ⟨5, {l ↦ 0}⟩ by op+ {}
            }
          }

      - id: loop-variable
        title: A function that reads a loop's counter
        points: 2
        prompt: >-
          In C♯, delegates that are made in a `for` loop share its counter. Here is the same puzzle:
          a function is made while the counter `l` is 0, and is called after the loop.
        hints:
          - Does the function hold a number, or the means to fetch one?
          - What is in `l` when the test first fails?
        predict: |-
          ⟨(fn f : unit → int ⇒ (while 10 ≥ !l do l := !l + 1); f skip) (fn u : unit ⇒ !l), {l ↦ 0}⟩

      - id: loop-snapshot
        title: Take a snapshot
        points: 3
        prompt: >-
          Mend that surprise. Your expression gives a function of type `unit → int`, which returns
          what `l` held when the function was made, whatever is stored there later.
        hints:
          - '`!l` has to be evaluated outside the body of the function that you give.'
          - By value, an argument is evaluated before it goes into a body.
        write: an expression that remembers the contents of l
        cases:
          - run: '⟨(fn f : unit → int ⇒ l := 11; f skip) ($answer), {l ↦ 0}⟩'
            expect: 0, l = 11
          - run: '⟨(fn f : unit → int ⇒ l := 11; f skip + f skip) ($answer), {l ↦ 4}⟩'
            expect: 8, l = 11
        solution: '(fn n : int ⇒ fn u : unit ⇒ n) !l'

      - id: drill-reduce
        title: 'Drill: steps with a store'
        points: 2
        prompt: >-
          A call, with random numbers. Finish with the argument before you go into the body.
        targets: by-name
        reduce: '⟨(fn x : int ⇒ l := x + $n1) (if !l ≥ $n2 then $n3 else !l), {l ↦ $n4}⟩'
        generate: { size: 1 }

  - title: Call by name and by need
    exercises:
      - id: name-effects
        title: The argument's effect comes last
        help: guided
        points: 2
        language: imp-cbn
        prompt: >-
          By name, the argument goes into the body as it stands. You ran this program by value, and
          it left 1 in `l`.
        targets: by-value
        reduce: '⟨(fn x : unit ⇒ (l := 1); x) (l := 2), {l ↦ 0}⟩'

      - id: name-step
        title: No rule for the argument
        points: 2
        language: imp-cbn
        prompt: >-
          By name there are two rules for application, and not three. Derive this program's first
          step.
        hints:
          - '`CBN-app` leads to the function. What does `CBN-fn` ask of an argument?'
        targets: by-value
        derive: '⟨(fn x : int ⇒ (fn y : int ⇒ x + y)) (3 + 4) 5, {}⟩ → ?'

      - id: name-unused
        title: Never needed
        language: imp-cbn
        prompt: >-
          What becomes of an effect that is passed to a function which ignores its parameter?
        hints:
          - Substitute first. What is left of the argument?
        targets: by-value
        reduce: '⟨(fn x : unit ⇒ skip) (l := 2), {l ↦ 0}⟩'

      - id: name-repeated
        title: Needed two times
        points: 2
        prompt: >-
          Each evaluation of this argument adds one to `l`, so the store counts them. By need, an
          argument is evaluated at its first use, and its value is kept.
        hints:
          - By name, write out the body after the substitution.
        under: [imp-cbv, imp-cbn, imp-need]
        targets: by-name
        predict: '⟨(fn x : unit ⇒ x; x) (l := !l + 1), {l ↦ 0}⟩'

      - id: need-cell
        title: Share the work
        help: guided
        points: 3
        language: imp-need
        prompt: >-
          By need, the argument waits in a cell, `#1`, which both uses point to. Count how many
          times `2 + 2` is worked out.
        targets: by-name
        reduce: '(fn x : int ⇒ x + x) (2 + 2)'

      - id: three-ways
        title: Three strategies, three results
        points: 3
        prompt: >-
          The argument reads `l`, and the body changes `l` before each use. For each strategy, ask
          when the reading is done.
        hints:
          - By need is like by name until the first use is over.
        under: [imp-cbv, imp-cbn, imp-need]
        targets: by-name
        predict: '⟨(fn x : int ⇒ (l := 1; x) + (l := 10; x)) !l, {l ↦ 0}⟩'

  - title: Full beta and normal order
    exercises:
      - id: beta-body
        title: A step inside a function
        help: guided
        language: imp-beta
        prompt: >-
          Full β may reduce anywhere in an application, and in the body of a function that nobody
          has called.
        derive: '⟨fn x : int ⇒ 2 + 2, {}⟩ → ?'

      - id: beta-argument
        title: The short way round
        points: 2
        language: imp-beta
        prompt: >-
          This program has several reductions under full β. Find the one of three steps, which needs
          neither `op1` nor `op2`.
        hints:
          - Work that is done before it is copied is done once.
        rules: [beta-app2, beta-fn1, op+]
        solution: |-
          ⟨(fn x : int ⇒ x + x) (2 + 2), {}⟩
          → ⟨(fn x : int ⇒ x + x) 4, {}⟩
          → ⟨4 + 4, {}⟩
          → ⟨8, {}⟩
          value
        reduce: '(fn x : int ⇒ x + x) (2 + 2)'

      - id: beta-call
        title: The long way round
        points: 2
        language: imp-beta
        prompt: >-
          Now make the call first: `beta-app2` is not allowed. The paths part, and meet again.
        hints:
          - After the call there are two redexes, and either may go next.
        rules: [beta-fn1, op1, op2, op+]
        reduce: '(fn x : int ⇒ x + x) (2 + 2)'

      - id: beta-right
        title: Right operand first
        language: imp-beta
        prompt: >-
          This edge of the same reduction graph is one that no left-to-right strategy takes. Derive
          it.
        hints:
          - Compare `op2` here with `op2` by value. What has it stopped asking for?
        derive: ⟨(2 + 2) + (2 + 2), {}⟩ → ⟨(2 + 2) + 4, {}⟩

      - id: normal-order
        title: Leftmost, outermost
        points: 2
        language: imp-normal
        prompt: >-
          Normal order picks one path through full β: of the redexes that are inside no other, the
          leftmost. Unlike call by name, it goes on into the body of a result.
        hints:
          - There are three redexes at the start. Which holds the other two?
        targets: by-value
        reduce: '(fn x : int ⇒ (fn y : int ⇒ x + (1 + 2))) (2 + 2)'

  - title: On your own
    exercises:
      - id: own-twice
        title: Add one twice, with reasons
        help: on-request
        points: 4
        prompt: >-
          From here on, steps are checked only when you ask. Reduce by value the program whose
          result you predicted at the start.
        targets: by-name
        reduce: '((fn x : int → int ⇒ (fn y : int ⇒ x (x y))) (fn z : int ⇒ z + 1)) 7'

      - id: own-big-step
        title: The whole run in one derivation
        help: on-request
        points: 4
        prompt: >-
          A big step goes straight to the value and the final store. Each premise starts from the
          store that the one before it leaves.
        targets: by-name
        derive: '⟨(fn x : unit ⇒ (l := 1); x) (l := 2), {l ↦ 0}⟩ ⇓ ?'

      - id: own-detector
        title: Tell the strategies apart
        help: on-request
        points: 3
        language: imp-cbn
        prompt: >-
          This runs by name. Your function has a parameter of type `unit`, and gives `skip`. It must
          make its argument's effect happen three times, which no function can do by value.
        write: a function that runs a command three times
        cases:
          - { run: '⟨($answer) (l := !l + 1), {l ↦ 0}⟩', expect: 'skip, l = 3' }
          - { run: '⟨($answer) (l := !l + !l), {l ↦ 1}⟩', expect: 'skip, l = 8' }
        solution: 'fn c : unit ⇒ c; c; c'
