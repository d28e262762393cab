% ---- Parsing ----
%
%   ?- parse([the, cats, sleep]).           prints every reading, cheapest first
%   ?- parse(lattice(End, Arcs)).           the same, for words with lexemes
%
% An arc is word(From, To, Word, Cost) or lexeme(From, To, Lexeme), and a lexeme is
% lexeme(Category, Lemma, Concepts, Hints, Features, Cost), with one concept or none.

:- dynamic word/4, sentence_end/1.

parse(Input) :- print_answers(Input).

% Each arc becomes a clause: of word/4, or of its lexical category.
load(lattice(End, Arcs)) :-
    !,
    retractall(word(_, _, _, _)),
    retractall(sentence_end(_)),
    forall(lexical(Category, _), forget(Category/4)),
    assertz(sentence_end(End)),
    forall(nth1(Number, Arcs, Arc), add_arc(Arc, Number)),
    forall(guard(Test, Symbols), add_guard(Test, Symbols, [end(End)|Arcs])).
load(Words) :-
    length(Words, End),
    findall(word(From, To, Word, 0),
            ( nth1(To, Words, Written), format(atom(Word), '~w', [Written]), From is To - 1 ),
            Arcs),
    load(lattice(End, Arcs)).

add_arc(word(From, To, Word, Cost), Number) :-
    assertz(word(From, To, Word, step(arc(Number), Cost, [word(Word)]))).
add_arc(lexeme(From, To, lexeme(Category, Lemma, Concepts, Hints, Features, Cost)), Number) :-
    (   lexeme_structure(Category, Features, Structure, Node, Choices)
    ->  lexeme_facts(Concepts, Hints, Node, Facts),
        Head =.. [Category, From, To, Structure, step(arc(Number), Cost, [word(Lemma)|Facts])],
        assertz((Head :- Choices))
    ;   true
    ).

lexeme_facts([], _, _, []).
lexeme_facts([Concept], Hints, Node, [fact(Node, /, Concept)|Facts]) :-
    maplist(lexeme_hint(Node), Hints, Facts).

lexeme_hint(Node, Label-Value, hint(Node, Label, Value)).

add_guard(Test, Symbols, Arcs) :-
    forget(Test/1),
    findall(From,
            ( member(Arc, Arcs), offers(Arc, From, Symbol), memberchk(Symbol, Symbols) ),
            All),
    sort(All, Positions),
    forall(( member(From, Positions), Fact =.. [Test, From] ), assertz(Fact)).

offers(end(End), End, '[]').
offers(word(From, _, Word, _), From, Word).
offers(lexeme(From, _, Lexeme), From, Symbol) :- category_symbol(Lexeme, Symbol).

% answer(-Answer) is nondet: each derivation of the loaded input, from the first start symbol.
answer(answer(Cost, Events)) :-
    once(clause(start(Category, _, _, _), _)),
    sentence_end(End),
    b_setval(unconsumed, 0),
    start(Category, 0, End, Derivation),
    events(Derivation, 0, Cost, Events, []).
