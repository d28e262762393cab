# Adverbs that a neighbour chooses, into English.
format: 1

rules:
  - {en: "(x / at_night.adv)", fr: "(x / de_nuit.adv)", mainly: fr-en, cost: -1,
     if_fr: "(v / travailler.v|conduire.v|voyager.v|étudier.v|sortir.v :ARG1-of x)"}
  - {en: "(x / during_the_day.adv)", fr: "(x / de_jour.adv)", mainly: fr-en, cost: -1,
     if_fr: "(v / travailler.v|dormir.v|conduire.v|voyager.v :ARG1-of x)"}
  - {en: "(x / still.adv)", fr: "(x / encore.adv)", mainly: fr-en, cost: -0.9,
     if_fr: "(v / essayer.v|chercher.v|attendre.v|vivre.v|habiter.v|dormir.v|travailler.v \
       :tense present :ARG1-of x)"}
  - {en: "(x / still.adv)", fr: "(x / toujours.adv)", mainly: fr-en, cost: -0.9,
     if_fr: "(v / dépendre.v|attendre.v|chercher.v|habiter.v|vivre.v :tense present :ARG1-of x)"}
  - {en: "(x / already.adv)", fr: "(x / déjà.adv)", mainly: fr-en, cost: -0.9,
     if_fr: "(v / laver.v|nettoyer.v|finir.v|terminer.v|déjeuner.v|dîner.v|commencer.v|\
       décider.v|payer.v|choisir.v|commander.v :ARG1-of x :mood question)",
     unless_fr: "(v :ARG2 (o :det indef|mass))"}
  - {en: "(x / already.adv)", fr: "(x / déjà.adv)", mainly: fr-en, cost: -0.9,
     if_fr: "(v / manger.v :ARG1-of x :mood question)",
     unless_fr: "(v :ARG2 (o :det indef|mass))"}
  - {en: "(x / all_the_way_through.adv)", fr: "(x / en_entier.adv)", mainly: fr-en, cost: -1,
     if_fr: "(v / lire.v|regarder.v|écouter.v|voir.v :ARG1-of x)"}
  - en: "(x / from.prep :ARG2 (y / school.n :det mass :number sg))"
    fr: "(x / de.prep :ARG2 (y / école.n :det def :number sg))"
    mainly: fr-en
    cost: -1.5
    if_fr: "(v / absent.adj|s'absenter.v|rentrer.v|revenir.v|renvoyer.v|exclure.v|absence.n \
      :ARG1-of x)"
  - en: "(x / from.prep :ARG2 (y / work.n :det mass :number sg))"
    fr: "(x / de.prep :ARG2 (y / travail.n :det def :number sg))"
    mainly: fr-en
    cost: -1.5
    if_fr: "(v / absent.adj|s'absenter.v|rentrer.v|revenir.v :ARG1-of x)"
  - en: "(x / absent.adj :ARG2 (y / school.n :det none :number sg))"
    fr: "(x / absent.adj :ARG2 (y / école.n :det def :number sg))"
    mainly: fr-en
    cost: -1.5
  - en: "(x / absent.adj :ARG2 (y / work.n :det mass :number sg))"
    fr: "(x / absent.adj :ARG2 (y / travail.n :det def :number sg))"
    mainly: fr-en
    cost: -1.5
  - {en: "(x / by_hand.adv)", fr: "(x / à_la_main.adv)", mainly: fr-en, cost: -0.8,
     if_fr: "(v / confectionner.v|faire.v|fabriquer.v|écrire.v|coudre.v|laver.v|tricoter.v|\
       peindre.v :ARG1-of x)"}
  - en: "(x / for_a_long_time.adv)"
    fr: "(x / de.prep :ARG2 (y / longtemps.adv))"
    mainly: fr-en
    cost: 0
