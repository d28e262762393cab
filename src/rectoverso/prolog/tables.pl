% ---- Tables ----
%
% SWI-Prolog's own tabling would merge equal answers, and cannot suspend a goal that holds
% constraints. Here calls that need one another, found by Tarjan's method, are solved again and
% again from their last answers until none has more. Constraints are stored as lists of goals.

:- dynamic complete/1, unfinished/2, answer_count/2, stored/4.

clear_tables :-
    maplist(forget, [complete/1, unfinished/2, answer_count/2, stored/4]),
    nb_setval(oldest_needed, 0).

% memo(+General, ?Goal): General is Goal with only its position and its key.
memo(General, Goal) :-
    copy_term(General, Key, Constraints),
    include(is_choice, Constraints, Choices),
    b_getval(unconsumed, Before),
    variant_sha1(Key-Choices-Before, Table),
    fill(Table, Key-Choices),
    stored(Table, Answer, Delayed, After),
    b_setval(unconsumed, After),
    Goal = Answer,
    maplist(call, Delayed).

is_choice(one_of(_, _)).

fill(Table, _) :- complete(Table), !.
fill(Table, _) :- unfinished(Table, Age), !, need(Age).
fill(Table, Call) :-
    flag(tables, Age, Age + 1),
    asserta(unfinished(Table, Age)),
    nb_getval(oldest_needed, Callers),
    rounds(Table, Call, Age, Oldest),
    nb_setval(oldest_needed, Callers),
    (   Oldest < Age
    ->  need(Oldest)
    ;   forall(take_unfinished(Age, Finished), assertz(complete(Finished)))
    ).

need(Age) :-
    nb_getval(oldest_needed, Oldest),
    ( Age < Oldest -> nb_setval(oldest_needed, Age) ; true ).

rounds(Table, Call, Age, Oldest) :-
    Younger is Age + 1,
    nb_setval(oldest_needed, Younger),
    get_flag(growth, Before),
    solve(Table, Call),
    nb_getval(oldest_needed, Needed),
    (   Needed == Age, \+ get_flag(growth, Before)
    ->  forall(take_unfinished(Younger, _), true),
        rounds(Table, Call, Age, Oldest)
    ;   Oldest = Needed
    ).

take_unfinished(Least, Table) :-
    unfinished(Table, Age),
    ( Age < Least -> !, fail ; retract(unfinished(Table, Age)) ).

solve(Table, Goal-Choices) :-
    findall(stored(Table, Answer, Delayed, After),
            ( maplist(call, Choices), Goal,
              b_getval(unconsumed, After), copy_term(Goal, Answer, Delayed) ),
            Answers),
    length(Answers, Count),
    ( retract(answer_count(Table, Earlier)) -> true ; Earlier = 0 ),
    assertz(answer_count(Table, Count)),
    (   Count == Earlier
    ->  true
    ;   flag(growth, Growth, Growth + 1),
        retractall(stored(Table, _, _, _)),
        maplist(assertz, Answers)
    ).
