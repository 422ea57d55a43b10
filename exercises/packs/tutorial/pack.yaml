format: 1
id: tutorial
title: Tutorial
description: >-
  Ten minutes with Bigstep: build a derivation, read one, substitute, reduce and predict. No course
  is assumed.
language: tfl
sections:
  - title: Derivations
    exercises:
      - id: first-rule
        title: Your first rule
        help: guided
        prompt: >-
          The judgment $t \Downarrow v$ says that the term $t$ evaluates to the value $v$, and `?`
          marks what is still to be found. Click the rule `enum`, on the right, which says that a
          number evaluates to itself.
        derive: 7 ⇓ ?

      - id: premises
        title: Premises become goals
        help: guided
        prompt: >-
          A rule's conclusion holds if its premises, above the line, do. Apply `plus`: click it, or
          type its name and press Enter. Its two premises become new goals, and you are done when no
          goal is left.
        hints:
          - You have met each of the new goals before, in the first exercise.
        derive: 1 + 2 ⇓ ?

      - id: own-result
        title: Type a result
        prompt: >-
          Now every rule is offered, and results that take thought are left to you: click the `?`
          and type. Try a wrong product first, to see what Bigstep says. Nothing is lost by a
          mistake.
        hints:
          - The rule to apply is the one whose conclusion has the same shape as the goal.
        derive: 6 * 7 ⇓ ?

      - id: finish
        title: Finish a derivation
        points: 2
        prompt: >-
          This derivation of a call has been started. The last premise of `eapp` is $[v_2/x]t
          \Downarrow v$: the function's body, with the argument in place of the parameter. Type that
          term, and derive it.
        hints:
          - >-
            The body is what follows `λx.`, and the second premise gives the argument's value.
          - No `x` and no `λ` should be left in the third premise.
        targets: missed-occurrence
        complete: |-
          (λx. x + 1) 4 ⇓ ? by eapp {
            λx. x + 1 ⇓ λx. x + 1 by elam {};
            4 ⇓ 4 by enum {};
            ? ⇓ ?
          }

      - id: spot
        title: Spot the slip
        prompt: >-
          Each step must follow from the steps just above it, by the rule that it names. One step
          here does not. Pick it.
        hints:
          - Take each line on trust, and ask only whether the line below it follows.
        find-error: |-
          2 * (3 + 4) ⇓ 16 by times {
            2 ⇓ 2 by enum {};
            3 + 4 ⇓ 8 by plus {
              3 ⇓ 3 by enum {};
              4 ⇓ 4 by enum {}
            }
          }

  - title: Variables and steps
    exercises:
      - id: free
        title: Who is free?
        prompt: >-
          `λx.` binds each `x` in its body. An occurrence of a variable that no `λ` binds is *free*.
        hints:
          - The body of this `λ` ends at the closing bracket.
        free-occurrences: (λx. x + y) x

      - id: substitute
        title: Push a substitution in
        help: guided
        prompt: >-
          $[5/x]t$ is $t$ with 5 in place of each free $x$. Click a substitution to move it one step
          inwards, until none is left.
        steps: true
        substitute: '[5/x](x * y)'

      - id: reduce
        title: One step after another
        help: guided
        language: fun-cbv
        prompt: >-
          A small step, $a \to a'$, does one piece of the work. Click the part that goes next, which
          here is the argument before the call. When no step is left, say how the reduction ends.
        hints:
          - A number is a value.
        targets: by-name
        reduce: (λx. x + 1) (2 * 3)

  - title: Programs
    exercises:
      - id: predict
        title: One program, two meanings
        language: fun-cbv
        prompt: >-
          The argument `2 3` applies a number as if it were a function, so evaluating it gets stuck.
          *By value*, an argument is evaluated before the call. *By name*, it is evaluated only
          where the body uses it.
        hints:
          - Does the body use `x`?
        under: [fun-cbv, fun-cbn]
        predict: (λx. 1) (2 3)

      - id: write
        title: Write a function
        prompt: >-
          Type `\` to get `λ`. Your function is run on a few arguments, and you are told of the
          first that goes wrong. After this, choose the pack for your course.
        hints:
          - '`λx. x + 1` is the function that adds one.'
        write: a function that doubles a number
        cases:
          - { run: ($answer) 3, expect: '6' }
          - { run: ($answer) 0, expect: '0' }
          - { run: ($answer) 21, expect: '42' }
        solution: λx. x + x
