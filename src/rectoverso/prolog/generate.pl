% ---- Generating ----
%
%   ?- generate([fact(0, /, sleep), fact(0, 'ARG1', 1), fact(1, /, cat)]).
%   ?- generate(form(Facts, Hints, Lexemes)).
%
% Both print every sentence, cheapest first. Nodes are integers, and the root is 0. A hint is
% hint(Node, Label, Value). A lexeme is lexeme(Category, Lemma, Concepts, Hints, Features, Cost),
% with one concept or none.
%
% Each fact has a bit. The bits still unconsumed are threaded through a backtrackable variable,
% and not through arguments, so that a frozen goal can consume facts whenever it wakes.

:- dynamic form_fact/5, form_hint/3, all_facts/1, has_repeated_role/0.

generate(Input) :- print_answers(Input).

fact(Node, Label, Value, consumed(Bit, Outer)) :-
    form_fact(Node, Label, Value, Bit, Outer),
    consume(Bit).

consume(Bit) :-
    b_getval(unconsumed, Before),
    Before /\ Bit =\= 0,
    After is Before - Bit,
    b_setval(unconsumed, After).

hint(Node, Label, Value, step(hint, Cost, [])) :-
    (   ground(Node-Label-Value), form_hint(Node, Label, Value)
    ->  Cost = -500
    ;   Cost = 1000
    ).

delay_phrase(Awaited, Alarm, Goal) :-
    freeze(Alarm, Goal),
    ring_after(Awaited, Alarm).

ring_after([], ring).
ring_after([Term|Terms], Alarm) :- freeze(Term, ring_after(Terms, Alarm)).

load(form(Facts, Hints, Lexemes)) :-
    !,
    maplist(forget, [form_fact/5, form_hint/3, all_facts/1, has_repeated_role/0]),
    forall(lexical(Category, _), forget(Category/2)),
    length(Facts, Count),
    All is (1 << Count) - 1,
    assertz(all_facts(All)),
    forall(nth0(Index, Facts, Fact), add_fact(Fact, Index, Facts)),
    forall(member(hint(Node, Label, Value), Hints), assertz(form_hint(Node, Label, Value))),
    forall(nth1(Number, Lexemes, Lexeme), add_lexeme(Lexeme, Number)),
    findall(Symbol, offers(Facts, Lexemes, Symbol), Offered),
    forall(guard(Test, _), forget(Test/0)),
    forall(( guard(Test, Symbols), subset(Symbols, Offered) ), assertz(Test)).
load(Facts) :-
    load(form(Facts, [], [])).

% Outer has the bits of the node's later edges with the same role.
add_fact(fact(Node, Label, Value), Index, Facts) :-
    Bit is 1 << Index,
    findall(Other,
            ( integer(Value), nth0(Later, Facts, fact(Node, Label, End)),
              integer(End), Later > Index, Other is 1 << Later ),
            Others),
    sum_list(Others, Outer),
    ( Outer > 0 -> assertz(has_repeated_role) ; true ),
    assertz(form_fact(Node, Label, Value, Bit, Outer)).

% A lexeme becomes a clause of its category, for each node that has its concept.
add_lexeme(lexeme(Category, Lemma, Concepts, _, Features, Cost), Number) :-
    Head =.. [Category, Structure, step(lexeme(Number, Bit), Cost, [lexeme(Lemma, Structure)])],
    forall(( lexeme_structure(Category, Features, Structure, Node, Choices),
             expresses(Concepts, Node, Bit, Goal) ),
           assertz((Head :- Goal, Choices))).

expresses([], _, 0, true).
expresses([Concept], Node, Bit, consume(Bit)) :- form_fact(Node, /, Concept, Bit, _).

offers(Facts, _, Symbol) :- member(fact(_, Label, Value), Facts), member(Symbol, [Label, Value]).
offers(_, Lexemes, Symbol) :- member(Lexeme, Lexemes), category_symbol(Lexeme, Symbol).

% answer(-Answer) is nondet: each derivation that consumes every fact of the loaded form.
answer(answer(Cost, Events)) :-
    once(clause(start(Category, _, _), _)),
    all_facts(All),
    b_setval(unconsumed, All),
    start(Category, 0, Derivation),
    ( has_delayed_phrases -> wake(Derivation) ; true ),
    b_getval(unconsumed, 0),
    ( has_repeated_role -> disorder(Derivation, _, 0, _, 0, Penalty) ; Penalty = 0 ),
    events(Derivation, Penalty, Cost, Events, []).

% A sentence cannot do without its words, so each phrase that is still frozen has to run.
wake(Derivation) :-
    (   sub_term(Part, Derivation), nonvar(Part), Part = delayed(Alarm, _), var(Alarm)
    ->  Alarm = ring,
        wake(Derivation)
    ;   true
    ).

% disorder(+Item, ?Own, +Bits0, -Bits, +Cost0, -Cost): an edge costs 50 if the phrase that
% consumes it holds an edge that should lie further out. Own is the open list of its edges.
disorder(Item, _, Bits, Bits, Cost, Cost) :- var(Item), !.
disorder(phrase(_, _, Items), _, Bits0, Bits, Cost0, Cost) :-
    !,
    disorder(Items, Own, 0, Inside, Cost0, Cost1),
    once(length(Own, _)),
    aggregate_all(count, ( member(_-Outer, Own), Outer /\ Inside =\= 0 ), Count),
    Cost is Cost1 + 50 * Count,
    Bits is Bits0 \/ Inside.
disorder([Item|Items], Own, Bits0, Bits, Cost0, Cost) :-
    !,
    disorder(Item, Own, Bits0, Bits1, Cost0, Cost1),
    disorder(Items, Own, Bits1, Bits, Cost1, Cost).
disorder(consumed(Bit, Outer), Own, Bits0, Bits, Cost, Cost) :-
    !,
    ( Outer > 0 -> memberchk(Bit-Outer, Own) ; true ),
    Bits is Bits0 \/ Bit.
disorder(Item, Own, Bits0, Bits, Cost0, Cost) :-
    ( Item = step(_, _, Inner) ; Item = delayed(_, Inner) ),
    !,
    disorder(Inner, Own, Bits0, Bits, Cost0, Cost).
disorder(_, _, Bits, Bits, Cost, Cost).
