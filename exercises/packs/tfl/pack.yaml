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
  - title: Variables
    exercises:
      - id: brackets
        title: Every bracket
        prompt: A `λ` reaches as far right as it can, and application groups to the left.
        brackets: λf. f 1 λx. x + 2 * 3
      - id: free
        title: Free variables
        free: (λx. x + y) (λy. x y) z
      - id: bound
        title: Bound variables
        bound: λx. y (λz. x) z
      - id: closed
        title: Closed or not
        closed: (λx. λy. x y) (λz. y)
      - id: occurrences
        title: Free occurrences
        prompt: One name can be free in one place and bound in another.
        free-occurrences: (λx. x y) x (λy. y x)
      - id: links
        title: Which binder?
        links: λx. (λx. x y) (λy. x y)
      - id: to-nameless
        title: Without names
        to-nameless: λf. λx. f (λy. y x) x
      - id: from-nameless
        title: With names again
        from-nameless: λa. λb. b (λc. a c)
  - title: Substitution
    exercises:
      - id: substitute
        title: One clause at a time
        help: guided
        steps: true
        substitute: '[0/x](x + y)'
      - id: substitute-shadowed
        title: A binder of the same name
        prompt: Give the result, or go there step by step.
        substitute: '[1/x](x + (λx. x) x)'
      - id: substitute-capture
        title: Avoid the capture
        steps: true
        prompt: Go step by step. The `y` that goes in is free, and must stay so.
        substitute: '[y/x]λy. y x'
      - id: simultaneous
        title: Two at once
        substitute: '[y/x, x/y](x y (λx. y))'
  - title: α-equivalence
    exercises:
      - id: alpha-identity
        title: Two names for one function
        prompt: Prove that the terms are α-equivalent, or point at where they differ.
        alpha: λx. x ~ λy. y
      - id: alpha-swap
        title: Swapped names
        prompt: Prove that the terms are α-equivalent, or point at where they differ.
        alpha: λx. λy. x y ~ λy. λx. y x
      - id: alpha-free
        title: One name, two roles
        prompt: Prove that the terms are α-equivalent, or point at where they differ.
        alpha: λx. y x ~ λy. y y
