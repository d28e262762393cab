# English pronouns.
format: 1

pronouns:
  I:
    is: personal human pn=s1
    forms: {I: case=nom, me: case=acc, my: case=poss, mine: case=possession}
  you:
    is: personal human pn=s2
    forms: {you: case=nom|acc, your: case=poss, yours: case=possession}
  he: {is: personal human male, forms: {he: case=nom, him: case=acc, his: case=poss|possession}}
  she:
    is: personal human female
    forms: {she: case=nom, her: case=acc|poss, hers: case=possession}
  it: {is: personal thing, forms: {it: case=nom|acc, its: case=poss}, cost: 0.1}
  we:
    is: personal human pn=p1
    forms: {we: case=nom, us: case=acc, our: case=poss, ours: case=possession}
  they:
    is: personal kind=human|thing pn=p3
    forms: {they: case=nom, them: case=acc, their: case=poss, theirs: case=possession}
  one: {is: human, forms: {one: case=nom, one's: case=poss}, cost: 2}
  this: {is: thing case=nom|acc pronoun=yes, cost: 0.5}
  that: {is: thing case=nom|acc pronoun=yes, cost: 0.5}
  someone: {is: human case=nom|acc|indefinite, also: [somebody]}
  something: thing case=nom|acc|indefinite
  everyone: {is: human case=nom|acc|indefinite, also: [everybody]}
  everything: thing case=nom|acc|indefinite
  not everyone: {is: human case=nom, also: [not everybody]}
  not everything: thing case=nom
  everything else: thing case=nom|acc
  everyone else: {is: human case=nom|acc, also: [everybody else]}

nouns:
  one (thing): countable=prop kind=human|thing

question pronouns:
  who: {forms: {who: case=nom, whom: case=acc}}
  what: case=nom|acc

question adverbs:
  where: where attach=verb|predicate
  when: when
  why: slot=clause
  how: manner
