#lang racket/base
;; TFL as a Redex judgment, written for speed: no contract, one rule for each form, and subterms
;; that are not matched against the grammar again. Usage: racket tfl.rkt PROGRAM
(require json redex/reduction-semantics)

(define-language tfl
  (t ::= integer boolean x (lam x t) (app t t) (if t t t) (eq t t) (add t t) (sub t t))
  (x ::= variable-not-otherwise-mentioned)
  #:binding-forms (lam x t #:refers-to x))

(define (lambda-term? term) (and (pair? term) (eq? (car term) 'lam)))

(define-judgment-form tfl
  #:mode (gives I O)
  [(gives integer integer)]
  [(gives any any)
   (side-condition ,(lambda-term? (term any)))]
  [(gives (app any_callee any_argument) any_value)
   (gives any_callee (lam any_name any_body))
   (gives any_argument any_given)
   (gives (substitute any_body any_name any_given) any_value)]
  [(gives (if any_test any_then any_else) any_value)
   (gives any_test boolean)
   (gives ,(if (term boolean) (term any_then) (term any_else)) any_value)]
  [(gives (eq any_left any_right) ,(= (term integer_1) (term integer_2)))
   (gives any_left integer_1) (gives any_right integer_2)]
  [(gives (add any_left any_right) ,(+ (term integer_1) (term integer_2)))
   (gives any_left integer_1) (gives any_right integer_2)]
  [(gives (sub any_left any_right) ,(- (term integer_1) (term integer_2)))
   (gives any_left integer_1) (gives any_right integer_2)])

(define (count root) (apply + 1 (map count (derivation-subs root))))

(define program (read (open-input-string (vector-ref (current-command-line-arguments) 0))))
(define start (current-inexact-milliseconds))
(define root (car (build-derivations (gives ,program any))))
(write-json (hasheq 'seconds (/ (- (current-inexact-milliseconds) start) 1000)
                    'result (caddr (derivation-term root))
                    'inferences (count root)))
