% ---- Choices of atoms ----

one_of(Term, Atoms) :-
    (   nonvar(Term)
    ->  memberchk(Term, Atoms)
    ;   get_attr(Term, choice, Earlier)
    ->  (   Earlier == Atoms
        ->  true
        ;   intersection(Earlier, Atoms, Common),
            ( Common = [Atom] -> Term = Atom ; Common = [_|_], put_attr(Term, choice, Common) )
        )
    ;   put_attr(Term, choice, Atoms)
    ).

choice:attr_unify_hook(Atoms, Other) :- one_of(Other, Atoms).
choice:attribute_goals(Term, [one_of(Term, Atoms)|Goals], Goals) :- get_attr(Term, choice, Atoms).

% A choice that has to be written becomes its first value that can stand.
decide(Term) :-
    (   get_attr(Term, choice, Atoms)
    ->  ( values(_, Order), subset(Atoms, Order) -> true ; msort(Atoms, Order) ),
        once(member(Term, Order))
    ;   true
    ).

% ---- Lexemes ----

% Features is a list of Label-Values. Choices is the goal that limits those with several values.
lexeme_structure(Category, Features, Structure, Node, Choices) :-
    lexical(Category, Functor),
    layout(Functor, Labels),
    foldl(lexeme_value(Features, Node), Labels, Values, true, Choices),
    compound_name_arguments(Structure, Functor, Values).

lexeme_value(Features, Node, Label, Value, Choices0, Choices) :-
    ( Label == sem -> Value = Node ; true ),
    (   memberchk(Label-Atoms, Features)
    ->  ( Atoms = [Value] -> Choices = Choices0 ; Choices = (one_of(Value, Atoms), Choices0) )
    ;   Choices = Choices0
    ).

category_symbol(Lexeme, Symbol) :-
    arg(1, Lexeme, Category),
    atomic_list_concat([<, Category, >], Symbol).

forget(Name/Arity) :- functor(Head, Name, Arity), retractall(Head).

% ---- Reading a derivation ----

% events(+Item, +Cost0, -Cost)//: its words and facts in order. A goal still frozen has none.
events(Item, Cost0, Cost, Events, Rest) :-
    (   var(Item)
    ->  Cost = Cost0, Events = Rest
    ;   item(Item, Cost0, Cost, Events, Rest)
    ).

item(phrase(_, Own, Items), Cost0, Cost) --> { Cost1 is Cost0 + Own }, items(Items, Cost1, Cost).
item(step(_, Own, Items), Cost0, Cost) --> { Cost1 is Cost0 + Own }, items(Items, Cost1, Cost).
item(delayed(_, Item), Cost0, Cost) --> events(Item, Cost0, Cost).
item(consumed(_, _), Cost, Cost) --> [].
item(root(Node, Structure), Cost, Cost) --> [root(Node, Structure)].
item(word(Word), Cost, Cost) --> { decide(Word) }, [word(Word)].
item(fact(Node, Label, Value), Cost, Cost) --> { decide(Label) }, [fact(Node, Label, Value)].
item(hint(Node, Label, Value), Cost, Cost) --> { decide(Label) }, [hint(Node, Label, Value)].
item(lexeme(Lemma, Structure), Cost, Cost) -->
    { term_attvars(Structure, Open), maplist(decide, Open) },
    [lexeme(Lemma, Structure)].

items([], Cost, Cost) --> [].
items([Item|Items], Cost0, Cost) --> events(Item, Cost0, Cost1), items(Items, Cost1, Cost).

% ---- Answers ----

% answers(+Input, -Answers): each answer(Cost, Events), cheapest first.
answers(Input, Answers) :-
    load(Input),
    clear_tables,
    findall(Answer, answer(Answer), Found),
    sort(1, @=<, Found, Answers).

% Each variable becomes open(Number, Atoms), and each structure features(Pairs).
readable(Events, Readable) :-
    ( acyclic_term(Events) -> true ; domain_error(structure_without_a_cycle, answer) ),
    term_variables(Events, Variables),
    copy_term_nat(Variables-Events, Copies-Copy),
    foldl(name_variable, Variables, Copies, 1, _),
    mapsubterms(with_labels, Copy, Readable).

name_variable(Variable, open(Number, Atoms), Number, Next) :-
    ( get_attr(Variable, choice, Atoms) -> true ; Atoms = [] ),
    Next is Number + 1.

with_labels(Structure, features(Pairs)) :-
    compound(Structure),
    compound_name_arguments(Structure, Functor, Arguments),
    layout(Functor, Labels),
    mapsubterms(with_labels, Arguments, Values),
    pairs_keys_values(Pairs, Labels, Values).

print_answers(Input) :-
    answers(Input, Answers),
    forall(member(answer(Cost, Events), Answers), print_answer(Cost, Events)),
    length(Answers, Count),
    format('~d in all~n', [Count]).

print_answer(Cost, Events) :-
    readable(Events, Readable),
    findall(Word, ( member(Event, Readable), spelling(Event, Word) ), Words),
    format('~3d  ~w~n', [Cost, Words]),
    forall(( member(Event, Readable), Event \= word(_) ), format('    ~q~n', [Event])).

spelling(word(Word), Word).
spelling(lexeme(Lemma, _), Lemma).

% ---- Many inputs, for a program to read ----

% Reads inputs until the end, and writes a line of JSON for each: its CPU time and its answers, or
% null if it takes more inferences than the limit. Only a second search is timed, with no limit.
batch(Limit, Timed) :-
    set_stream(user_input, encoding(utf8)),
    set_stream(user_output, encoding(utf8)),
    prompt(_, ''),
    repeat,
    read(Input),
    (   Input == end_of_file
    ->  !
    ;   once(report(Input, Limit, Timed)), nl, fail
    ).

report(Input, Limit, Timed) :-
    load(Input),
    clear_tables,
    catch(call_with_inference_limit(findall(Answer, answer(Answer), Answers), Limit, Outcome),
          error(resource_error(_), _),
          Outcome = inference_limit_exceeded),
    (   Outcome == inference_limit_exceeded
    ->  write(null)
    ;   ( Timed == true -> search_time(Seconds) ; Seconds = 0 ),
        maplist(readable, Answers, Readable),
        json([Seconds, Readable])
    ).

search_time(Seconds) :-
    clear_tables,
    garbage_collect,
    statistics(cputime, Before),
    findall(Answer, answer(Answer), _),
    statistics(cputime, After),
    Seconds is After - Before.

% A compound term is written as the list of its name and arguments.
json(Number) :- number(Number), !, write(Number).
json([]) :- !, write([]).
json([First|Rest]) :-
    !,
    write('['), json(First), forall(member(Term, Rest), ( write(','), json(Term) )), write(']').
json(Atom) :-
    atom(Atom),
    !,
    atom_codes(Atom, Codes),
    write('"'), maplist(json_character, Codes), write('"').
json(Compound) :- Compound =.. Parts, json(Parts).

json_character(Code) :-
    (   ( Code < 32 ; Code == 34 ; Code == 92 )
    ->  format('\\u~|~`0t~16r~4+', [Code])
    ;   put_code(Code)
    ).
