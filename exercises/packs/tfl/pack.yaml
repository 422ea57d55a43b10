format: 1
id: tfl
title: Tiny Functional Language
language: tfl
sections:
  - title: Big-step
    exercises:
      - id: numbers
        title: Numbers
        help: guided
        prompt: Pick a rule for each goal. Here only the rules that fit are offered, and results are filled in.
        derive: 1 + 2 * 3 ⇓ ?
      - id: if
        title: Choose a branch
        help: guided
        prompt: Two rules conclude an `if`. Think ahead to what the test will give.
        derive: if 2 = 3 then 10 else 20 ⇓ ?
      - id: apply
        title: Apply a function
        prompt: From now on every rule is offered, and what takes thought is yours to type.
        derive: (λx. x + 1) 2 ⇓ ?
      - id: argument
        title: The argument comes first
        prompt: What goes in for `x` is a value.
        derive: (λx. x * x) (1 + 2) ⇓ ?
      - id: two-arguments
        title: Two arguments
        prompt: Application groups to the left, so the function is itself an application.
        derive: (λx. λy. x - y) 5 3 ⇓ ?
      - id: shadowing
        title: An inner binder
        prompt: Which `x` belongs to which `λ`?
        derive: (λx. (λx. x + 1) (x * 2)) 3 ⇓ ?
      - id: higher-order
        title: A function as an argument
        prompt: A `λ` is a value, and can be put in for a variable like any other.
        derive: (λf. f (f 1)) (λn. n + n) ⇓ ?
      - id: capture
        title: Capture
        prompt: The argument has a free `y`, and it must stay free.
        derive: (λx. λy. x) (λz. y) ⇓ ?
