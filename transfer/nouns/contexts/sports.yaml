# Senses that the context chooses: sports.
format: 1

nouns:
  bat:
    - fr: batte
      mainly: en-fr
      cost: -0.5
      if_en: "(x :compound (y / baseball.n|cricket.n|aluminum.n|metal.n))"
    - fr: batte
      mainly: en-fr
      cost: -1.5
      if_en: "(y / swing.v|grab.v|hold.v|buy.v|borrow.v|use.v|break.v :ARG2 x)"
    - {fr: batte, mainly: en-fr, cost: -2.5, if_en: "(y / with.prep :ARG2 x)"}
    - {fr: batte, mainly: en-fr, cost: -3.5, if_en: "(x :poss y)"}
    - {fr: batte, mainly: en-fr, cost: -4.5, if_en: "(y / wooden.adj :ARG1 x)"}
    - {fr: batte, mainly: en-fr, cost: -5.5, if_en: "(c :op1 x :op2 (y / ball.n|glove.n))"}
  bowl:
    - {fr: coupe, mainly: fr-en, cost: -0.5, if_fr: "(x :compound (y / fruit.n))"}
    - fr: coupe
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / fruit.n)))"
  coach:
    - fr: autocar
      mainly: en-fr
      cost: -0.5
      if_en: "(y / travel.v|go.v :ARG1-of (p / by.prep :ARG2 x))"
  competition:
    - fr: concurrence
      mainly: en-fr
      cost: -0.5
      if_en: "(y / fierce.adj|stiff.adj|tough.adj|intense.adj|foreign.adj|unfair.adj|keen.adj|\
        free.adj|global.adj :ARG1 x)"
    - {fr: concurrence, mainly: en-fr, cost: -1.5, if_en: "(x :det mass)"}
    - fr: concurrence
      mainly: en-fr
      cost: -2.5
      if_en: ["(y1 / beat.v|eliminate.v|face.v|crush.v :ARG2 x)", "(x :det def)"]
    - fr: concurrence
      mainly: en-fr
      cost: -3.5
      if_en: "(x :ARG1-of (p / between.prep|among.prep :ARG2 (y / company.n|firm.n|store.n)))"
    - fr: concours
      mainly: en-fr
      cost: -4.5
      if_en: "(x :compound (y / piano.n|speech.n|photo.n|music.n|dance.n|writing.n|beauty.n|\
        cooking.n|singing.n))"
    - {fr: concours, mainly: en-fr, cost: -5.5, if_en: "(y / enter.v :ARG2 x)"}
  cut: {fr: coupe, mainly: fr-en, cost: -0.5, if_fr: "(y / budgétaire.adj :ARG1 x)"}
  glass:
    - {fr: coupe, mainly: fr-en, cost: -0.5, if_fr: "(x :compound (y / champagne.n|vin.n))"}
    - fr: coupe
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / champagne.n|vin.n)))"
  gym: {fr: gymnastique, mainly: en-fr, cost: -0.5, if_en: "(y / class.n|lesson.n :compound x)"}
  haircut:
    - {fr: coupe, mainly: fr-en, cost: -0.5, if_fr: "(y / nouveau.adj|court.adj|joli.adj :ARG1 x)"}
    - fr: coupe
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :poss y)"
      unless_fr:
        - "(x :compound (y2 / champagne.n|vin.n))"
        - "(x :ARG1-of (p2 / de.prep :ARG2 (y2 / champagne.n|vin.n)))"
  lane:
    - {fr: voie, mainly: fr-en, cost: -0.5, if_fr: "(x :compound (y / gauche.n|droite.n|bus.n))"}
    - fr: voie
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / gauche.n|droite.n|bus.n)))"
    - {fr: voie, mainly: fr-en, cost: -0.5, if_fr: "(y / rapide.adj :ARG1 x)"}
  pitcher:
    - fr: pichet
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / water.n|beer.n|milk.n|lemonade.n|juice.n|\
        wine.n)))"
    - {fr: pichet, mainly: en-fr, cost: -1.5, if_en: "(x :compound (y / water.n))"}
  racket:
    - {fr: vacarme, mainly: en-fr, cost: -0.5, if_en: "(y / make.v|hear.v|stop.v :ARG2 x)"}
    - fr: vacarme
      mainly: en-fr
      cost: -1.5
      if_en: ["(x :quant (y / that.det))", "(x :whole y1)"]
    - {fr: vacarme, mainly: en-fr, cost: -2.5, if_en: "(y / terrible.adj|awful.adj :ARG1 x)"}
  swimming: {fr: nage, mainly: fr-en, cost: -0.5, if_fr: "(x :det def)"}
  track:
    - {fr: voie, mainly: en-fr, cost: -0.5, if_en: "(x :compound (y / railway.n))"}
    - fr: voie
      mainly: en-fr
      cost: -1.5
      if_en: ["(y / on.prep :ARG2 x)", "(y1 / right.adj|wrong.adj :ARG1 x)"]
    - {fr: voie, mainly: en-fr, cost: -2.5, if_en: "(x :label y)"}
    - fr: voie
      mainly: en-fr
      cost: -3.5
      if_en: ["(y2 / cross.v :ARG2 x)", "(x :number pl :det def)"]
    - {fr: voie, mainly: en-fr, cost: -4.5, if_en: "(y / number.n :compound x)"}
    - {fr: trace, mainly: en-fr, cost: -5.5, if_en: "(x :number pl :poss y1)"}
    - fr: trace
      mainly: en-fr
      cost: -6.5
      if_en: "(x :compound (y / tire.n|animal.n|bear.n|deer.n))"
    - fr: trace
      mainly: en-fr
      cost: -7.5
      if_en: "(y / lose.v|keep.v|cover.v|leave.v|follow.v :ARG2 x)"
    - fr: trace
      mainly: en-fr
      cost: -8.5
      if_en: "(x :ARG1-of (p / in.prep :ARG2 (y / snow.n|sand.n|mud.n)))"
    - fr: morceau
      mainly: en-fr
      cost: -9.5
      if_en: "(x :ARG1-of (p / on.prep :ARG2 (y / album.n|cd.n)))"
    - {fr: morceau, mainly: en-fr, cost: -10.5, if_en: "(y / favorite.adj :ARG1 x)"}
    - {fr: voie, mainly: fr-en, cost: -0.5, if_fr: "(y / bon.adj|mauvais.adj :ARG1 x)"}
    - {fr: voie, mainly: fr-en, cost: -0.5, if_fr: "(x :compound (y / chemin_de_fer.n))"}
    - fr: voie
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / chemin_de_fer.n)))"
    - {fr: voie, mainly: fr-en, cost: -0.5, if_fr: "(y / traverser.v :ARG2 x)"}
