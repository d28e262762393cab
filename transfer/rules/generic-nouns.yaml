# French nouns whose article names the whole of a thing, so that English has none.
format: 1

rules:
  # Colors.
  - en: "(x :det mass)"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.6
    if_fr: "(x / bleu.n|rouge.n|vert.n|jaune.n|blanc.n|violet.n|marron.n|gris.n|rose_couleur.n \
      :number sg)"
    unless_fr:
      - "(v / préférer.v|prendre.v|choisir.v|vouloir.v|acheter.v :ARG2 x)"
      - "(x :ARG1-of m)"
      - "(x :rel r)"

  # Animals are spoken of as kinds, in a question too.
  - en: "(x :det indef)"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.35
    if_fr:
      - "(x :class animal :number pl)"
      - "(v :ARG1 x)"
    unless_fr:
      - "(x :rel r)"
      - "(x :ARG1-of (p / *.prep))"
      - "(x :count n)"
      - "(x :whole w)"
      - "(v :tense past)"
      - "(v :tense future)"
      - "(v / *.prep|*.adv)"
      - "(v :progressive +)"
  - en: "(x :det indef)"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.4
    if_fr: "(v / croire_à.v|apprécier.v|grimper_à.v|grimper.v|attirer.v|effrayer.v|\
      traiter_de.v|se_débarrasser.v|éviter.v|collectionner.v :ARG2 (x / fantôme.n|miracle.n|\
      fée.n|extraterrestre.n|ovni.n|rat.n|chat.n|chien.n|araignée.n|serpent.n|insecte.n|\
      moustique.n|arbre.n|nombre.n|surprise.n|foule.n|conflit.n|ennui.n|habitude.n|sucrerie.n \
      :number pl))"
    unless_fr:
      - "(x :rel r)"
      - "(x :ARG1-of (p / *.prep))"
      - "(x :count n)"
      - "(x :whole w)"
  - en: "(x :det mass)"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.4
    if_fr:
      - "(x / simplicité.n|complexité.n|prudence.n|divorce.n|fatigue.n|doute.n|\
        pratique.n|progrès.n|désir.n|obscurité.n|sexe.n :number sg)"
      - "(v :tense present :ARG1 x)"
    unless_fr:
      - "(x :rel r)"
      - "(x :ARG1-of m)"
      - "(x :compound y)"
      - "(x :ARG2 y)"

  # "The price of gas".
  - en: "(x :det mass)"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.4
    if_fr: "(n / prix.n|coût.n|goût.n|odeur.n|valeur.n|importance.n|consommation.n|production.n \
      :ARG1-of (p / de.prep :ARG2 (x / essence.n|pétrole.n|or.n|riz.n|pain.n|lait.n|café.n|thé.n|\
      viande.n|sucre.n|sel.n|blé.n|électricité.n|gaz.n|ail.n|sang.n|poisson.n|vin.n|bière.n \
      :number sg)))"
    unless_fr:
      - "(x :rel r)"
      - "(x :ARG1-of m)"
  - en: "(x :det mass)"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.4
    if_fr: "(v / exposer.v|habitué.adj|sensible.adj :ARG3 (x / danger.n|chaleur.n|\
      froid.n|lumière.n :number sg))"
    unless_fr:
      - "(x :rel r)"
      - "(x :ARG1-of m)"

  # What is offered or asked for is "some".
  - en: "(x :quant (d / some.det))"
    fr: "(x :det mass)"
    mainly: fr-en
    cost: -0.2
    if_fr: "(v / prendre.v|apporter.v|acheter.v|donner.v|reprendre.v|servir.v|ajouter.v|\
      chercher.v :mood imperative :ARG2 x)"
    unless_fr:
      - "(v :polarity -)"
      - "(x / temps.n|recul.n|plaisir.n)"
  - en: "(x :quant (d / some.det))"
    fr: "(x :det mass)"
    mainly: fr-en
    cost: -0.2
    if_fr: "(v / vouloir.v|désirer.v :mood question :ARG2 x)"
    unless_fr:
      - "(v :polarity -)"
      - "(x :ARG1-of a)"

  # "What others think".
  - en: "(x :det indef)"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.4
    if_fr:
      - "(x / celui.n :number pl :ARG1-of (a / autre.adj))"
      - "(v / penser.v|dire.v|penser_de.v :ARG1 x :tense present)"
  - en: "(x :det indef)"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.4
    if_fr:
      - "(x / celui.n :number pl :ARG1-of (a / autre.adj))"
      - "(v / dépendre.v|compter_sur.v|penser_à.v :ARG2 x)"
  - en: "(x :det indef)"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.4
    if_fr: "(v / croire_à.v :ARG2 (x :number pl))"
    unless_fr:
      - "(x :rel r)"
      - "(x :ARG1-of (p / *.prep))"
  - en: "(x :det indef)"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.4
    if_fr: "(v / intéresser.v|attirer.v|fasciner.v :voice passive :ARG1 (x :number pl))"
    unless_fr:
      - "(x :rel r)"
      - "(x :ARG1-of (p / *.prep))"
  - en: "(x :det mass)"
    fr: "(x :det def)"
    mainly: fr-en
    cost: -0.4
    if_fr: "(v / avoir_peur.v|craindre.v|aimer.v|détester.v|accro.adj|éviter.v|résister.v :ARG2 \
      (x / changement.n|danger.n|échec.n|conflit.n|risque.n|rejet.n|malbouffe.n :number sg))"
    unless_fr:
      - "(x :rel r)"
      - "(x :ARG1-of m)"
