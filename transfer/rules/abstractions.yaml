# Infinitives after a noun, and the articles of languages and abstractions.
format: 1

rules:
  # An infinitive after a noun seldom means that something is given to the noun.
  - en: "(x :task v)"
    fr: "(x :task v)"
    mainly: en-fr
    cost: 1.5
    required: en-fr
    if_en: "(x :poss y)"
  - en: "(x :rel r)"
    fr: "(x :rel r)"
    mainly: en-fr
    cost: 1
    required: en-fr
    if_en: "(r / have_done.v)"
  - en: "(x :rel r)"
    fr: "(x :rel r)"
    mainly: en-fr
    cost: 1.5
    required: en-fr
    if_en: "(v / spend.v|waste.v :ARG2 x)"
    unless_en: "(r :tense t)"
  - en: "(x :task v)"
    fr: "(x :task v)"
    mainly: en-fr
    cost: 2
    required: en-fr
    if_en: "(v :ARG3 y)"
    unless_en: "(v / tell.v|say.v|ask.v|give.v|show.v|offer.v :ARG2 x)"

  # Languages and abstractions are definite in French.
  - en: "(x :det mass)"
    fr: "(x :det none)"
    cost: {en-fr: -1.5, fr-en: 0}
    if_en: "(v / speak.v :ARG2 (x / french.n|english.n|japanese.n|chinese.n|german.n|spanish.n|\
        italian.n|russian.n|portuguese.n|arabic.n|korean.n|latin.n|greek.n|dutch.n|esperanto.n))"
    if_fr: "(v / parler.v :ARG2 x)"
  - en: "(x :det mass)"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -1
    if_en: "(x / french.n|english.n|japanese.n|chinese.n|german.n|spanish.n|italian.n|russian.n|\
        portuguese.n|arabic.n|korean.n|latin.n|greek.n|dutch.n|esperanto.n)"
    unless_en: "(p / of.prep :ARG2 x)"
  - en: "(x :det mass)"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -1
    if_fr: "(x / français.n|anglais.n|japonais.n|chinois.n|allemand.n|espagnol.n|italien.n|\
        russe.n|portugais.n|arabe.n|coréen.n|latin.n|grec.n|néerlandais.n|espéranto.n)"
    unless_fr: ["(x :rel r)", "(x :ARG1-of (p / *.prep))"]
  - en: "(x :det indef)"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(x / gens.n|chose.n :number pl)"
    unless_fr: ["(x :rel r)", "(x :ARG1-of m)", "(x :whole w)"]
  - en: "(x :det indef)"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -0.5
    if_en: "(x / people.n)"
    unless_en: ["(v / there_be.v :ARG2 x)", "(x :rel r)", "(p / of.prep :ARG2 x)"]
  - en: "(x :det indef|mass)"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -0.5
    if_en: "(p / about.prep|against.prep|for.prep|like.prep :ARG2 x)"
    unless_en: ["(x :det indef :number sg)", "(x :class time)"]
  - en: "(x :det indef|mass)"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -0.5
    if_en: "(a :than x)"
    unless_en: "(x :det indef :number sg)"

  # Both things that "prefer" compares are whole kinds.
  - en: "(x :det indef|mass)"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -1
    if_en: "(v / prefer.v :ARG3 x)"
    unless_en: "(x :det indef :number sg)"
  - en: "(x :det indef)"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(v / préférer.v :ARG3 (x :number pl))"
    unless_fr: "(x / celui.n)"
  - en: "(x :det mass)"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(v / préférer.v :ARG3 (x :number sg))"
    unless_fr: "(x / celui.n)"

  # Games have no article in English.
  - en: "(x :det indef|mass)"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -0.5
    if_en: "(v / play.v :ARG2 x)"
    unless_en: ["(x :det indef :number sg)", "(x / music.n|game.n|song.n|trick.n)"]
  - en: "(x :det mass)"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(v / jouer_à.v :ARG2 x)"
    unless_fr: "(x / piano.n|guitare.n|violon.n|jeu.n)"
  - en: "(x :det indef)"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.4
    if_fr: "(v / jouer_à.v :ARG2 (x :number pl))"

  # A noun with its own infinitive is definite in French: le temps de lire.
  - en: "(x :det mass)"
    fr: "(x :det def)"
    cost: -0.5
    if_en: "(x :ARG2 v)"
    if_fr: "(x / temps.n|permission.n :ARG2 v)"
