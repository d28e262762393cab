# Fixed phrases with "se faire", "se mettre", "se rendre" and "s'en".
format: 1

verbs:
  behave: {fr: se tenir bien, mainly: fr-en, cost: -2}
  catch up: {fr: se mettre à jour, mainly: fr-en, cost: -2}
  clear up: {fr: mettre au clair, mainly: fr-en, cost: -2}
  come to blows: {fr: en venir aux mains, cost: -2}
  come to the point: {fr: en venir au fait, cost: -2}
  commit suicide: {fr: se donner la mort, mainly: fr-en, cost: -2}
  drive: {fr: se rendre en voiture, mainly: fr-en, cost: -2}
  drop:
    - fr: laisser tomber
      mainly: fr-en
      cost: -2
      if_fr: "(x :ARG2 y)"
      unless_fr: "(y :class human|pronoun)"
    - fr: laisser tomber
      mainly: fr-en
      cost: -1.5
      if_fr: "(x :ARG2 (y / il.pron|elle.pron|ce.pron|ils.pron))"
  face the facts: {fr: se rendre à l'évidence, cost: -2}
  fine.adj: {fr: se porter bien, mainly: fr-en, cost: -2}
  fly: {fr: se rendre en avion, mainly: fr-en, cost: -2}
  get angry:
    - {fr: se mettre en rogne, mainly: fr-en, cost: -2}
    - {fr: se mettre en boule, mainly: fr-en, cost: -2}
  get bored: {fr: se faire chier, mainly: fr-en, cost: -2}
  get going:
    - {fr: se mettre en marche, mainly: fr-en, cost: -2}
    - {fr: se mettre en chemin, mainly: fr-en, cost: -2}
  get hurt: {fr: se faire du mal, mainly: fr-en, cost: -2}
  get in trouble:
    - {fr: se mettre dans les ennuis, mainly: fr-en, cost: -2}
    - {fr: se mettre dans le pétrin, mainly: fr-en, cost: -2}
  get old:
    - {fr: se faire vieux, mainly: fr-en, cost: -2}
    - {fr: se faire vieille, mainly: fr-en, cost: -2}
  get out: {fr: se sortir, mainly: fr-en, cost: -0.3}
  get started: {fr: s'y mettre, mainly: fr-en, cost: -0.3}
  get used: {fr: se faire à, mainly: fr-en, cost: -0.3}
  give up: {fr: laisser tomber, mainly: fr-en, cost: -1.5, unless_fr: "(x :ARG2 y)"}
  glad.adj:
    - {fr: se faire un plaisir, mainly: fr-en, cost: -2}
    - {fr: se faire une joie, mainly: fr-en, cost: -2}
  grow a beard: {fr: se laisser pousser la barbe, cost: -2}
  have a good night's sleep: {fr: passer une bonne nuit de sommeil, mainly: fr-en, cost: -2}
  hold hands:
    - {fr: se tenir la main, cost: {en-fr: -1.2, fr-en: -2}}
    - {fr: se tenir par la main, mainly: fr-en, cost: -2}
  keep a low profile:
    - {fr: faire profil bas, cost: -2}
    - {fr: se faire discret, mainly: fr-en, cost: -2}
  kneel: {fr: se mettre à genoux, mainly: fr-en, cost: -2}
  know a lot: {fr: s'y connaître, mainly: fr-en, cost: -0.3}
  leave:
    - {fr: laisser, mainly: fr-en, cost: -1, if_fr: "(x :ARG2 (a / *.adj|*.prep))"}
    - fr: laisser
      mainly: fr-en
      cost: -1.5
      if_fr: "(x :ARG2 (a / allumer.v|ouvrir.v|fermer.v|éteindre.v|déverrouiller.v :voice \
        passive))"
  leave it at that: {fr: en rester là, cost: -2}
  let down:
    - fr: laisser tomber
      mainly: fr-en
      cost: -2
      if_fr: "(x :ARG2 (y / je.pron|tu.pron|nous.pron|vous.pron))"
    - {fr: laisser tomber, mainly: fr-en, cost: -2, if_fr: "(x :ARG2 (y :class human))"}
  let it happen: {fr: se laisser faire, mainly: fr-en, cost: -2}
  line up: {fr: se mettre en rang, mainly: fr-en, cost: -2}
  make friends:
    - {fr: se faire des amis, cost: {en-fr: -1.2, fr-en: -2}}
    - {fr: se faire d'amis, cost: {en-fr: -2.6, fr-en: -2}, if_en: "(x :polarity -)"}
  make money: {fr: se faire de l'argent, mainly: fr-en, cost: -2}
  pose as: {fr: se faire passer, cost: {en-fr: -0.3, fr-en: -2}}
  run for office: {fr: se porter candidat, cost: -2}
  sit down to eat: {fr: se mettre à table, cost: -2}
  stand: {fr: se tenir debout, mainly: fr-en, cost: -2}
  stand up: {fr: se mettre debout, mainly: fr-en, cost: -2}
  stand up straight: {fr: se tenir droit, cost: -2}
  stay away:
    - {fr: se tenir à distance, mainly: fr-en, cost: -2}
    - {fr: se tenir éloigné, mainly: fr-en, cost: -2}
    - {fr: se tenir loin, mainly: fr-en, cost: -2}
    - {fr: rester loin, mainly: fr-en, cost: -1.2}
    - {fr: rester éloigné, mainly: fr-en, cost: -1.2}
  stick to:
    - {fr: s'en tenir, mainly: fr-en, cost: -0.3}
    - fr: se tenir à
      mainly: fr-en
      cost: -1
      if_fr: "(x :ARG2 (y / budget.n|ce.pron|décision.n|horaire.n|plan.n|règle.n|régime.n))"
  strip:
    - {fr: se mettre à poil, mainly: fr-en, cost: -2}
    - {fr: se mettre tout nu, mainly: fr-en, cost: -2}
  surrender: {fr: se rendre à l'ennemi, mainly: fr-en, cost: -0.6, unless_fr: "(x :ARG1-of m)"}
  take shelter: {fr: se mettre à l'abri, mainly: fr-en, cost: -2}
  try hard:
    - {fr: se donner du mal, mainly: fr-en, cost: -2}
    - {fr: se donner beaucoup de mal, mainly: fr-en, cost: -2}
  volunteer:
    - {fr: se porter volontaire, mainly: fr-en, cost: -2}
    - {fr: se porter volontaires, mainly: fr-en, cost: -2}
  vouch: {fr: se porter garant, mainly: fr-en, cost: -2}
  walk: {fr: se rendre à pied, mainly: fr-en, cost: -1.5}
  worry:
    - {fr: se faire du souci, mainly: fr-en, cost: -2}
    - {fr: se faire de souci, mainly: fr-en, cost: -2}
    - {fr: se faire des soucis, mainly: fr-en, cost: -2}
    - {fr: se faire de soucis, mainly: fr-en, cost: -2}
    - {fr: se faire du mauvais sang, mainly: fr-en, cost: -2}
    - {fr: se faire de la bile, mainly: fr-en, cost: -2}
    - {fr: se faire de bile, mainly: fr-en, cost: -2}
  worthwhile.adj:
    - {fr: en valoir la peine, mainly: fr-en, cost: -2}
    - {fr: en valoir le coup, mainly: fr-en, cost: -2}

rules:
  - en: "(x / do.v :progressive + :ARG1-of (w / how.adv))"
    fr: "(x / se_porter.v :ARG1-of (w / comment.adv))"
    mainly: fr-en
    cost: -2.5
  - en: "(x / happen_to.v :ARG1 y :ARG2 o)"
    fr: "(x / arriver_impersonnel.v :ARG2 y :ARG3 o)"
    mainly: fr-en
    cost: -1.5
  - en: "(x / happen.v :ARG1 y)"
    fr: "(x / arriver_impersonnel.v :ARG2 y)"
    mainly: fr-en
    cost: -1
    if_fr: "(y / quelque_chose.pron|rien.pron|accident.n|quoi.pron)"
    unless_fr: "(x :ARG3 o)"
  - en: "(x / leave.v :ARG2 (y / note.n))"
    fr: "(x / laisser.v :ARG2 (y / mot.n))"
    cost: -1.6
  - en: "(x / put.v :ARG2 (s / self.pron) :ARG1-of (i / in.prep :ARG2 (y / shoe.n :number pl \
    :poss p)))"
    fr: "(x / mettre.v :ARG2 (s / se.pron) :ARG1-of (i / à.prep :ARG2 (y / place.n :number sg \
      :poss p)))"
    cost: -3
  - en: "(x / put.v :ARG2 (s / self.pron) :ARG1-of (i / in.prep :ARG2 (y / place.n :number sg \
    :poss p)))"
    fr: "(x / mettre.v :ARG2 (s / se.pron) :ARG1-of (i / à_la_place_de.prep :ARG2 p))"
    mainly: fr-en
    cost: -3
