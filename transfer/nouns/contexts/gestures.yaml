# Senses that the context chooses: gestures.
format: 1

nouns:
  bite:
    - fr: bouchée
      mainly: en-fr
      cost: -0.5
      if_en: "(y / take.v|have.v|want.v|eat.v|try.v :ARG2 x)"
    - {fr: bouchée, mainly: en-fr, cost: -1.5, if_en: "(x :quant (y / another.det))"}
    - fr: bouchée
      mainly: en-fr
      cost: -2.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / apple.n|cake.n|sandwich.n|food.n|bread.n)))"
    - fr: piqûre
      mainly: en-fr
      cost: -3.5
      if_en: "(x :compound (y / bug.n|flea.n|spider.n|tick.n))"
  catch:
    - {fr: prise, mainly: fr-en, cost: -0.5, if_fr: "(y / beau.adj|bon.adj|gros.adj :ARG1 x)"}
    - {fr: prise, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / jour.n)))"}
  drive:
    - {fr: route, mainly: en-fr, cost: -0.5, if_en: "(x :poss (y :class time))"}
    - {fr: route, mainly: en-fr, cost: -1.5, if_en: "(x :measure y)"}
    - {fr: tour, mainly: en-fr, cost: -2.5, if_en: "(y / go_for.v|take.v :ARG2 x)"}
    - {fr: tour, mainly: en-fr, cost: -3.5, if_en: "(y / for.prep :ARG2 x)"}
    - {fr: lecteur, mainly: en-fr, cost: -4.5, if_en: "(x :compound (y / disk.n|dvd.n|cd.n))"}
  glance:
    - {fr: regard, mainly: fr-en, cost: -0.5, if_fr: "(y / jeter.v|lancer.v|échanger.v :ARG2 x)"}
  hearing:
    - {fr: audience, mainly: en-fr, cost: -0.5, if_en: "(x :det indef)"}
    - {fr: audience, mainly: en-fr, cost: -1.5, if_en: "(x :compound (y / court.n))"}
    - {fr: audience, mainly: en-fr, cost: -2.5, if_en: "(y / public.adj|preliminary.adj :ARG1 x)"}
    - {fr: audience, mainly: en-fr, cost: -3.5, if_en: "(y / attend.v|hold.v|postpone.v :ARG2 x)"}
  hold:
    - {fr: prise, mainly: fr-en, cost: -0.5, if_fr: "(x :compound (y / judo.n|catch.n))"}
    - fr: prise
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / judo.n|catch.n)))"
    - {fr: prise, mainly: fr-en, cost: -0.5, if_fr: "(y / lâcher.v :ARG2 x)"}
  look:
    - fr: coup d'œil
      mainly: en-fr
      cost: -0.5
      if_en: ["(y / take.v|have.v :ARG2 x)", "(x :det indef)"]
    - {fr: coup d'œil, mainly: en-fr, cost: -1.5, if_en: "(y / quick.adj :ARG1 x)"}
    - fr: air
      mainly: en-fr
      cost: -2.5
      if_en:
        - "(x :ARG1-of (p1 / of.prep :ARG2 (y1 / surprise.n|horror.n|despair.n|disgust.n|fear.n)))"
        - "(x :det def)"
    - {fr: air, mainly: en-fr, cost: -3.5, if_en: "(x :ARG1-of (p / on.prep :ARG2 (y / face.n)))"}
    - fr: air
      mainly: en-fr
      cost: -4.5
      if_en: "(y / puzzled.adj|worried.adj|surprised.adj|sad.adj|serious.adj|innocent.adj|\
        guilty.adj|confused.adj|frightened.adj|tired.adj :ARG1 x)"
      unless_en: "(y2 / give.v :ARG2 x)"
    - {fr: look, mainly: en-fr, cost: -5.5, if_en: "(y / new.adj :ARG1 x)"}
    - fr: aspect
      mainly: en-fr
      cost: -6.5
      if_en:
        - "(x :ARG1-of (p1 / of.prep :ARG2 (y1 / sky.n|house.n|thing.n|building.n|place.n|\
          food.n)))"
        - "(x :det def)"
  march:
    - {fr: marche, mainly: fr-en, cost: -0.5, if_fr: "(y / militaire.adj :ARG1 x)"}
    - {fr: marche, mainly: fr-en, cost: -0.5, if_fr: "(x :compound (y / protestation.n))"}
    - fr: marche
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / protestation.n)))"
  outlet:
    - {fr: prise, mainly: fr-en, cost: -0.5, if_fr: "(y / électrique.adj :ARG1 x)"}
    - {fr: prise, mainly: fr-en, cost: -0.5, if_fr: "(x :compound (y / courant.n))"}
    - fr: prise
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / courant.n)))"
    - fr: prise
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / brancher.v :ARG1-of (p / dans.prep|sur.prep :ARG2 x))"
    - {fr: prise, mainly: fr-en, cost: -0.5, if_fr: "(y / chercher.v|trouver.v :ARG2 x)"}
  pace:
    - {fr: rythme, mainly: fr-en, cost: -0.5, if_fr: ["(y1 / à.prep :ARG2 x)", "(x :poss y)"]}
    - fr: rythme
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / suivre.v|ralentir.v|accélérer.v|tenir.v|maintenir.v :ARG2 x)"
    - {fr: rythme, mainly: fr-en, cost: -0.5, if_fr: "(y / rapide.adj|lent.adj :ARG1 x)"}
    - fr: rythme
      mainly: fr-en
      cost: -0.5
      if_fr: ["(x :quant (y / ce.det))", "(y1 / à.prep :ARG2 x)"]
    - {fr: rythme, mainly: fr-en, cost: -0.5, if_fr: "(y / garder.v :ARG2 x)"}
  run:
    - {fr: point, mainly: en-fr, cost: -0.5, if_en: "(x :compound (y / home.n))"}
    - {fr: point, mainly: en-fr, cost: -1.5, if_en: "(y / score.v :ARG2 x)"}
    - {fr: jogging, mainly: en-fr, cost: -2.5, if_en: "(y / go_for.v :ARG2 x)"}
    - {fr: jogging, mainly: en-fr, cost: -3.5, if_en: "(y / for.prep :ARG2 x)"}
    - {fr: jogging, mainly: en-fr, cost: -4.5, if_en: "(x :compound (y / morning.n))"}
    - fr: jogging
      mainly: en-fr
      cost: -5.5
      if_en: ["(y1 / enjoy.v|finish.v :ARG2 x)", "(x :poss y)"]
  sight:
    - fr: spectacle
      mainly: en-fr
      cost: -0.5
      if_en: ["(x :ARG1-of (y1 / *.adj))", "(x :det indef)"]
    - {fr: spectacle, mainly: en-fr, cost: -1.5, if_en: "(x :quant (y / which.det))"}
    - fr: vue
      mainly: en-fr
      cost: -3.2
      if_en: "(y / in.prep|at.prep|out_of.prep|on.prep :ARG2 x)"
    - {fr: vue, mainly: en-fr, cost: -4.2, if_en: "(y / lose.v|catch.v|regain.v|stand.v :ARG2 x)"}
    - {fr: vue, mainly: en-fr, cost: -5.2, if_en: "(x :ARG1-of (y / of.prep))"}
    - {fr: regard, mainly: fr-en, cost: -0.5, if_fr: "(y / premier.adj :ARG1 x)"}
  step:
    - {fr: marche, mainly: fr-en, cost: -0.5, if_fr: "(x :number pl)"}
    - fr: marche
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / rater.v|manquer.v|monter.v|descendre.v|gravir.v :ARG2 x)"
    - {fr: marche, mainly: fr-en, cost: -0.5, if_fr: "(y / dernier.adj|premier.adj :ARG1 x)"}
    - fr: marche
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / escalier.n)))"
    - {fr: marche, mainly: fr-en, cost: -0.5, if_fr: "(y / sur.prep :ARG2 x)"}
  walking:
    - fr: marche
      mainly: fr-en
      cost: -0.5
      if_fr: ["(y2 / aimer.v|adorer.v|préférer.v|pratiquer.v :ARG2 x)", "(x :det def :number sg)"]
    - fr: marche
      mainly: fr-en
      cost: -0.5
      if_fr: ["(y2 / être.v :ARG1 x)", "(x :det def :number sg)"]
      unless_fr: "(x :ARG1-of y4)"
    - {fr: marche, mainly: fr-en, cost: -0.5, if_fr: "(y :compound x)"}

rules:
  - en: "(x / look.n :number pl)"
    fr: "(x / physique_corps.n :number sg)"
    mainly: en-fr
    cost: -1.2
    if_en: "(x :poss y)"
  - en: "(x / look.n :number pl)"
    fr: "(x / physique_corps.n :number sg)"
    mainly: en-fr
    cost: -1.2
    if_en: "(y / good.adj :ARG1 x)"
    unless_en: "(y2 / give.v :ARG2 x)"
  - en: "(x / sight.n :number pl)"
    fr: "(x / site.n :number pl)"
    mainly: en-fr
    cost: -0.5
    if_en: "(y / see.v|visit.v|show.v :ARG2 x)"
  - en: "(x / laughter.n :number sg)"
    fr: "(x / rire.n :number pl)"
    mainly: en-fr
    cost: -0.5
    if_en: ["(y1 / hear.v :ARG2 x)", "(x :det mass)"]
  - en: "(x / laughter.n :number sg :det mass)"
    fr: "(x / rire.n :number pl :det indef)"
    mainly: en-fr
    cost: -0.5
    if_en: ["(y1 / hear.v :ARG2 x)", "(x :det mass)"]
  - en: "(x / laughter.n :number sg)"
    fr: "(x / rire.n :number pl)"
    mainly: en-fr
    cost: -0.5
    if_en: ["(y1 / fill.v :ARG1 x)", "(x :det def)"]
  - en: "(x / laughter.n :number sg :det mass)"
    fr: "(x / rire.n :number pl :det indef)"
    mainly: en-fr
    cost: -0.5
    if_en: ["(y1 / fill.v :ARG1 x)", "(x :det def)"]
  - en: "(x / laughter.n :number sg)"
    fr: "(x / rire.n :number pl)"
    mainly: fr-en
    cost: -0.5
    unless_fr: "(x :count y1)"
  - en: "(x / laughter.n :number sg :det mass)"
    fr: "(x / rire.n :number pl :det indef)"
    mainly: fr-en
    cost: -0.5
    unless_fr: "(x :count y1)"
  - en: "(x / eye.n :number pl)"
    fr: "(x / regard.n :number sg)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(y / détourner.v|baisser.v|lever.v :ARG2 x)"
