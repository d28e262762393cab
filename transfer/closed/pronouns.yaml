# Pronouns and question words.
format: 1

pronouns:
  I: je
  you: [{fr: vous, formality: formal}, {fr: tu, formality: informal}]
  he: il
  she: elle
  it:
    - {fr: ce, unless_en: ["(v :ARG2 x)", "(v :poss x)"]}
    - {fr: il, mainly: en-fr}
    - {fr: elle, mainly: en-fr, cost: 1}
    - {fr: ce, mainly: en-fr, cost: -3, if_en: "(p / *.prep :ARG2 x)"}
  we:
    - nous
    - {fr: "on", if_fr: "(v :ARG1 x :tense t)", cost: {en-fr: 2, fr-en: -0.1}}
  they: [ils, {fr: elles, cost: {en-fr: 2}}]
  one:
    - fr: "on"
      unless_en: "(c :op1 (v :ARG1 x) :op2 (w :ARG1 (y / one_thing.n :ARG1-of (a / other.adj))))"
  this: [ceci, {fr: ce, cost: {en-fr: -2, fr-en: 0.2}}]
  that: {fr: ce, cost: {fr-en: 0.1}}
  someone: quelqu'un
  something: quelque chose
  everyone: tout le monde
  everything: tout
  everything else: tout le reste
  everyone else: tous les autres
  who: qui
  what: quoi

nouns:
  one thing: celui

adverbs:
  where: où
  when: quand
  why: pourquoi
  how: comment
