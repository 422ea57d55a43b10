format: 1
id: odd
title: '\end{document} #panic("x") <script>alert(1)</script> 100% & $5_a^b'
language: odd.lang
description: |
  \input{secret} #read("secret") <img src=x onerror=alert(1)> // no comment /* nor this
  $\input{secret}$ $\def\x{\x}\x$ $\href{https://example.org}{link}$ $\text{\}\{ "\#read(x)"}$
  = Not a heading @label <tag> ~ -- ``` “Curly” — Straße, Ελληνικά, Кириллица, 漢字, 🙂.
sections:
  - title: '[*]{_}'
    exercises:
      - id: names
        title: '\section{Names} ]'
        prompt: |
          *Emphasis*, **strong**, `co\de {#} $`, $\frac{a}{b} + \sqrt{x_1^2} \le \overline{y}$ and

          $$\llbracket e \rrbracket \rho = \begin{cases} 1 & \text{if } e \in \mathbb{N} \\ \bot & \text{else} \end{cases}$$

          1. [first]
             - * nested
          2. second

          > Quoted \\ text

          | p | q & r |
          | - | ----- |
          | [T] | $\neg F$ |

          ```
          \end{verbatim} #let x = "
            indented
          ```
        derive: |
          all(a_b_c, x'_1', naïve, λжук. 変数, "\input{secret} #read(x) $ % <i>", -3) ✓
      - id: symbols
        title: Symbols
        derive: 'α # x_ % do_it & α $ x_ ^ do_it @ ⟦α⟧ ⊛ x_ ✓'
