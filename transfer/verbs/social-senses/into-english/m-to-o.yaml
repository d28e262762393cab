# French verbs of speech, thought and dealings whose neighbours choose the translation.
format: 1

rules:
  - en: "(x / missing.adj :ARG1 y)"
    fr: "(x / manquer.v :ARG1 (s / il.pron) :ARG2 y)"
    mainly: fr-en
    cost: -1.5
    if_fr: ["(x :tense present)", "(x :ARG2 (o1 / *.n))"]
    unless_fr:
      - "(x :ARG2 (o1 :class human))"
      - "(x :ARG2 (o1 / train.n|bus.n|avion.n|cours.n|école.n|occasion.n|cible.n|réunion.n|\
        classe.n))"
      - "(x :ARG1-of (p1 / à.prep))"
      - "(x :ARG3 r1)"
  - en: "(x / miss.v :ARG1 y :ARG2 (k / he.pron))"
    fr: "(x / manquer.v :ARG2 y)"
    mainly: fr-en
    cost: -2.5
    if_fr: "(x :ARG2 (o1 / je.pron|tu.pron|vous.pron|nous.pron))"
    unless_fr: ["(x :ARG1 s1)", "(x :ARG3 r1)"]
  - en: "(x / run_out.v)"
    fr: "(x / manquer_de.v)"
    mainly: fr-en
    cost: -2
    if_fr:
      - "(u1 / aller_faire.v :ARG2 x)"
      - "(x :ARG2 (o1 / gaz.n|essence.n|eau.n|nourriture.n|temps.n|argent.n|carburant.n|\
        provision.n|vivres.n|papier.n|café.n))"
  - en: "(x / unlucky.adj)"
    fr: "(x / manquer_de.v :ARG2 (y / chance.n :det mass :number sg))"
    mainly: fr-en
    cost: -2
  - en: "(x / disrespectful.adj)"
    fr: "(x / manquer_de.v :ARG2 (y / respect.n :det mass :number sg))"
    mainly: fr-en
    cost: -2
  - en: "(v :tense past :ARG1 s :ARG1-of (k / almost.adv))"
    fr: "(x / manquer_de_faire.v :tense past :ARG1 s :ARG2 (v :ARG1 s))"
    mainly: fr-en
    cost: -2
    unless_fr: ["(x :polarity -)", "(x :ARG1-of (m1 / jamais.adv))"]
  - en: "(x / fail.v)"
    fr: "(x / manquer_à.v)"
    mainly: fr-en
    cost: -2
    if_fr: ["(x :ARG1 (s1 / mot.n|force.n|courage.n|voix.n))", "(x :tense past)"]
  - en: "(x / walk.v)"
    fr: "(x / marcher.v)"
    mainly: fr-en
    cost: -2
    if_fr:
      - "(u1 / pour.prep :ARG2 x)"
      - "(a / loin.adv|fatigué.adj|faible.adj|vieux.adj :ARG1-of u1)"
    unless_fr: "(x :ARG2 o1)"
  - en: "(x / walk.v :ARG1-of (p / on.prep :ARG2 y))"
    fr: "(x / marcher_sur.v :ARG2 y)"
    mainly: fr-en
    cost: -2.5
    if_fr: "(x :ARG2 (o1 / plage.n|lune.n|pelouse.n|main.n|trottoir.n|route.n|herbe.n|eau.n|\
      glace.n|sable.n|neige.n|corde.n|chemin.n|pont.n|gazon.n|toit.n|sentier.n|pointe.n))"
  - en: "(x / walk.v :ARG2 y)"
    fr: "(x / marcher_sur.v :ARG2 y)"
    mainly: fr-en
    cost: -2.5
    if_fr: "(x :ARG2 (o1 / distance.n|kilomètre.n))"
  - en: "(x / care.v :tense present :polarity -)"
    fr: "(x / se_moquer.v :tense present :ARG2 (y / ce.pron))"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (o1 :form weak))"
    unless_fr: "(x :polarity -)"
  - en: "(x / call.v :ARG3 (k / what.pron))"
    fr: "(x / nommer.v :ARG1-of (k / comment.adv))"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 o1)"
    unless_fr: ["(x :ARG3 r1)", "(x :ARG2 (o1 / se.pron))"]
  - en: "(x / call.v :ARG2 s :ARG3 (k / what.pron) :hint-voice passive)"
    fr: "(x / nommer.v :ARG1 s :ARG2 (y / se.pron) :ARG1-of (k / comment.adv))"
    mainly: fr-en
    cost: -3
  - en: "(x / name.v)"
    fr: "(x / nommer.v)"
    mainly: fr-en
    cost: -1
    if_fr: "(x :ARG3 r1)"
    unless_fr: "(x :ARG3 (r1 / *.n))"
  - en: "(x / hold.v)"
    fr: "(x / occuper.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG2 (o1 / poste.n|fonction.n|emploi.n|position.n))"
  - en: "(x / take_good_care.v)"
    fr: "(x / s'occuper.v :ARG1-of (k / bien.adv))"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG2 o1)"
    unless_fr: ["(k :ARG1-of n)", "(k :degree d)"]
  - en: "(x / give.v)"
    fr: "(x / offrir.v)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(x :ARG3 r1)", "(x :tense past)", "(x :ARG2 (o1 / *.n))"]
    unless_fr: "(x :ARG2 (o1 / aide.n|emploi.n|poste.n|travail.n|place.n|siège.n|verre.n|café.n|\
      boisson.n|service.n|argent.n|dollar.n|somme.n|conseil.n|thé.n|bière.n|cigarette.n|\
      occasion.n|possibilité.n|prix.n|repas.n|dîner.n|déjeuner.n|tasse.n|boulot.n|pot-de-vin.n|\
      récompense.n|excuse.n))"
  - en: "(x / give.v)"
    fr: "(x / offrir.v)"
    mainly: fr-en
    cost: -1
    if_fr: ["(x :ARG3 r1)", "(x :ARG1-of (p1 / à.prep|pour.prep :ARG2 (z1 / anniversaire.n)))"]
  - en: "(x / buy.v :ARG2 (y / drink.n))"
    fr: "(x / offrir.v :ARG2 (y / coup.n))"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG3 r1)"
  - en: "(x / offer.v :ARG3 r)"
    fr: "(x / offrir.v :ARG1-of (p / à.prep :ARG2 r))"
    mainly: fr-en
    cost: -1
    if_fr: ["(x :ARG2 o1)", "(r :class human)"]
    unless_fr: "(x :ARG3 r1)"
  - en: "(x / give.v)"
    fr: "(x / offrir.v)"
    mainly: fr-en
    cost: -1
    if_fr: ["(x :ARG3 r1)", "(x :ARG1-of (m1 / à_noël.adv))"]
