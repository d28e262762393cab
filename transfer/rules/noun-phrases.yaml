# Nouns that become another part of speech.
format: 1

rules:
  # Une heure de retard, an hour late.
  - en: "(v / be.v :ARG2 y :ARG1-of (l / late.adv))"
    fr: "(v / avoir.v :ARG2 (y :compound (r / retard.n :number sg)))"
    mainly: fr-en
    cost: -1.5
    if_fr: "(y :class time)"
  - en: "(v / be.v :ARG2 y :ARG1-of (l / early.adv))"
    fr: "(v / avoir.v :ARG2 (y :compound (r / avance.n :number sg)))"
    mainly: fr-en
    cost: -1.5
    if_fr: "(y :class time)"

  # The hair that someone has cut is their own.
  - en: "(x :poss (y / i.pron))"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.7
    if_fr:
      - "(c / couper.v|teindre.v|coiffer.v :ARG2 (x / cheveux.n|cheveu.n))"
      - "(v :ARG1 (s / je.pron))"
    unless_fr: ["(c :owner o)", "(x :ARG1-of m)"]
  - en: "(x :poss (y / you.pron))"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.7
    if_fr:
      - "(c / couper.v|teindre.v|coiffer.v :ARG2 (x / cheveux.n|cheveu.n))"
      - "(v :ARG1 (s / tu.pron|vous.pron))"
    unless_fr: ["(c :owner o)", "(x :ARG1-of m)"]
  - en: "(x :poss (y / he.pron))"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.7
    if_fr:
      - "(c / couper.v|teindre.v|coiffer.v :ARG2 (x / cheveux.n|cheveu.n))"
      - "(v :ARG1 (s / il.pron))"
    unless_fr: ["(c :owner o)", "(x :ARG1-of m)"]
  - en: "(x :poss (y / she.pron))"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.7
    if_fr:
      - "(c / couper.v|teindre.v|coiffer.v :ARG2 (x / cheveux.n|cheveu.n))"
      - "(v :ARG1 (s / elle.pron))"
    unless_fr: ["(c :owner o)", "(x :ARG1-of m)"]

  # These multiword nouns are worn, like the words that they begin with.
  - en: "(v / wear.v)"
    fr: "(v / porter.v)"
    mainly: fr-en
    cost: -1.2
    if_fr: "(v :ARG2 (x / lunettes_de_soleil.n|lunettes_de_lecture.n|lunettes_de_protection.n|\
      chapeau_de_cow-boy.n|robe_de_soirée.n|robe_de_mariée.n|bague_de_fiançailles.n|\
      bague_en_diamant.n|masque_à_gaz.n|chemise_de_nuit.n|robe_de_chambre.n|\
      ceinture_de_sécurité.n|gilet_de_sauvetage.n))"
