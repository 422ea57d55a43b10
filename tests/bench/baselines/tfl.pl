% TFL's big-step rules as Prolog clauses, which build the derivation. Programs are closed, so
% nothing is renamed, and no premise is tried twice. Usage: swipl -O tfl.pl PROGRAM
:- initialization(main, main).

derive(app(Callee, Argument), Value, by(eapp, app(Callee, Argument), Value, [D1, D2, D3])) :- !,
    derive(Callee, lam(Name, Body), D1),
    derive(Argument, Given, D2),
    replace(Body, Name, Given, Instance),
    derive(Instance, Value, D3).
derive(if(Test, Then, Else), Value, by(eif, if(Test, Then, Else), Value, [D1, D2])) :- !,
    derive(Test, Truth, D1),
    branch(Truth, Then, Else, Chosen),
    derive(Chosen, Value, D2).
derive(eq(Left, Right), Truth, by(eeq, eq(Left, Right), Truth, Premises)) :- !,
    operands(Left, Right, M, N, Premises),
    ( M =:= N -> Truth = true ; Truth = false ).
derive(add(Left, Right), Sum, by(plus, add(Left, Right), Sum, Premises)) :- !,
    operands(Left, Right, M, N, Premises),
    Sum is M + N.
derive(sub(Left, Right), Rest, by(minus, sub(Left, Right), Rest, Premises)) :- !,
    operands(Left, Right, M, N, Premises),
    Rest is M - N.
derive(lam(Name, Body), Value, by(elam, Value, Value, [])) :- !,
    Value = lam(Name, Body).
derive(N, N, by(enum, N, N, [])) :- integer(N).

operands(Left, Right, M, N, [D1, D2]) :- derive(Left, M, D1), derive(Right, N, D2).

branch(true, Then, _, Then).
branch(false, _, Else, Else).

replace(lam(Bound, A), Name, By, lam(Bound, A1)) :- !,
    ( Bound == Name -> A1 = A ; replace(A, Name, By, A1) ).
replace(app(A, B), Name, By, app(A1, B1)) :- !, replace(A, Name, By, A1), replace(B, Name, By, B1).
replace(eq(A, B), Name, By, eq(A1, B1)) :- !, replace(A, Name, By, A1), replace(B, Name, By, B1).
replace(add(A, B), Name, By, add(A1, B1)) :- !, replace(A, Name, By, A1), replace(B, Name, By, B1).
replace(sub(A, B), Name, By, sub(A1, B1)) :- !, replace(A, Name, By, A1), replace(B, Name, By, B1).
replace(if(A, B, C), Name, By, if(A1, B1, C1)) :- !,
    replace(A, Name, By, A1), replace(B, Name, By, B1), replace(C, Name, By, C1).
replace(Leaf, Name, By, Result) :- ( Leaf == Name -> Result = By ; Result = Leaf ).

count(by(_, _, _, Premises), Before, After) :- Next is Before + 1, foldl(count, Premises, Next, After).

main([Text]) :-
    term_to_atom(Program, Text),
    get_time(Start), derive(Program, Value, Derivation), get_time(End),
    Seconds is End - Start,
    count(Derivation, 0, Inferences),
    format('{"seconds": ~6f, "result": ~w, "inferences": ~w}~n', [Seconds, Value, Inferences]).
