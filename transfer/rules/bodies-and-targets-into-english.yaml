# Prepositions before a body part, a target or a cause, into English.
format: 1

rules:
  - en: "(x / at.prep)"
    fr: "(x / à.prep)"
    mainly: fr-en
    cost: -1.3
    if_fr:
      - "(v / lancer.v|jeter.v :ARG1-of x)"
      - "(v :ARG2 (o / pierre.n|caillou.n|boule_de_neige.n|œuf.n|tomate.n|regard.n))"
  - en: "(x / on.prep)"
    fr: "(x / à.prep)"
    mainly: fr-en
    cost: -1.2
    if_fr:
      - "(v / mordre.v|piquer.v|ampoule.n :ARG1-of x)"
      - "(x :ARG2 (y / jambe.n|bras.n|main.n|pied.n|doigt.n))"
  - en: "(x / on.prep)"
    fr: "(x / à.prep)"
    mainly: fr-en
    cost: -1.2
    if_fr:
      - "(v / avoir.v :ARG1-of x :ARG2 (o / ampoule.n|bleu.n|cicatrice.n|bouton.n|tache.n))"
      - "(x :ARG2 (y / jambe.n|bras.n|main.n|pied.n|doigt.n|visage.n|genou.n))"
  - en: "(x / in.prep)"
    fr: "(x / à.prep)"
    mainly: fr-en
    cost: -1.2
    if_fr:
      - "(v / faire.v :ARG1-of x)"
      - "(v :ARG2 (o / quoi.pron))"
      - "(x :ARG2 (y :class place))"
    unless_fr: "(y :number n)"
  - en: "(x / in.prep)"
    fr: "(x / de.prep)"
    mainly: fr-en
    cost: -1.3
    if_fr:
      - "(v / sourd.adj|aveugle.adj :ARG1-of x)"
      - "(x :ARG2 (y / oreille.n|œil.n))"
  - en: "(x / of.prep)"
    fr: "(x / de.prep)"
    mainly: fr-en
    cost: -1.5
    if_fr:
      - "(x :ARG2 (y / qualité.n))"
      - "(x :tense t)"
  - en: "(x / from.prep)"
    fr: "(x / de.prep)"
    mainly: fr-en
    cost: -1.3
    if_fr:
      - "(v / préserver.v|câlin.n|baiser.n|mot.n|signe.n :ARG1-of x)"
      - "(x :ARG2 (y :class human|pronoun))"
  - {en: "(x / from.prep)", fr: "(x / de.prep)", mainly: fr-en, cost: -1.3,
     if_fr: "(v / préserver.v :ARG1-of x)"}
  - {en: "(x / with.prep)", fr: "(x / chez.prep)", mainly: fr-en, cost: -2.2,
     if_fr: "(v / aller.v :polarity - :ARG1 (s / quoi.pron|quelque_chose.pron) :ARG1-of x)"}
  - {en: "(x / with.prep)", fr: "(x / à.prep)", mainly: fr-en, cost: -1.3,
     if_fr: "(v / rien.pron :ARG1-of x :ARG1-of (a / mal.adj))"}
  - {en: "(x / with.prep)", fr: "(x / à.prep)", mainly: fr-en, cost: -1.3,
     if_fr: "(w / il_y_a.v :ARG1-of x :ARG2 (v / rien.pron :ARG1-of (a / mal.adj)))"}
  - {en: "(x / to.prep)", fr: "(x / à.prep)", mainly: fr-en, cost: -1.2,
     if_fr: "(v / faire_la_navette.v :ARG1-of x)"}
  - en: "(x / to.prep)"
    fr: "(x / en.prep)"
    mainly: fr-en
    cost: -1.2
    if_fr:
      - "(v / retourner.v :ARG1-of x)"
      - "(x :ARG2 (y / pays.n))"
  - en: "(x / by.prep)"
    fr: "(x / pour.prep)"
    mainly: fr-en
    cost: -1.2
    if_fr:
      - "(v / finir.v|terminer.v|rendre.v :ARG1-of x)"
      - "(x :ARG2 (y / demain.adv|lundi.n|mardi.n|mercredi.n|jeudi.n|vendredi.n|ce_soir.adv))"
  - {en: "(x / through.prep)", fr: "(x / à_travers.prep)", mainly: fr-en, cost: -1.2,
     if_fr: "(v / voir.v|regarder.v :ARG1-of x)"}
  - en: "(x / to.prep)"
    fr: "(x / jusque.prep)"
    mainly: fr-en
    cost: -1.3
    if_fr:
      - "(v / grimper.v|monter.v|compter.v :ARG1-of x)"
      - "(x :ARG2 (y / *.num|*0|*1|*2|*3|*4|*5|*6|*7|*8|*9))"
  - en: "(x / on.prep)"
    fr: "(x / avec.prep)"
    mainly: fr-en
    cost: -1.2
    if_fr:
      - "(v / avoir.v :ARG1-of x :ARG2 (o / argent.n|aspirine.n|monnaie.n|stylo.n|liquide.n))"
      - "(x :ARG2 (y :class pronoun))"
  - en: "(x / away.adv :measure y)"
    fr: "(x / à.prep :ARG2 y)"
    mainly: fr-en
    cost: -1.3
    if_fr:
      - "(y / pâté_de_maisons.n|rue.n|kilomètre.n|mètre.n|minute.n)"
      - "(y :count n)"
      - "(v / vivre.v|habiter.v :ARG1-of x)"
    unless_fr: "(y :ARG1-of m)"
  - en: "(x / friend.n :number pl :det indef)"
    fr: "(x / ami.n|amie.n :number sg :det none)"
    mainly: fr-en
    cost: -1.2
    if_fr: "(v / être.v :ARG2 x :ARG1-of (p / avec.prep))"
  - en: "(x / friend.n :number pl :det indef)"
    fr: "(x / ami.n|amie.n :number sg :det none)"
    mainly: fr-en
    cost: -1.2
    if_fr: "(x :ARG1-of (p / avec.prep))"
