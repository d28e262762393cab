# French verbs whose sense turns on their neighbours: everyday doings.
format: 1

verbs:
  cook:
    - fr: cuire
      mainly: fr-en
      cost: -0.5
      unless_fr: "(x :ARG2 (y / pain.n|gâteau.n|tarte.n|biscuit.n))"
  dress:
    - {fr: s'habiller, mainly: fr-en, cost: -0.8, if_fr: "(x :ARG1-of (p / comme.prep|en.prep))"}
    - fr: s'habiller
      mainly: fr-en
      cost: -0.8
      if_fr: "(x :ARG1-of (m / ainsi.adv|comment.adv|bien.adv|chaudement.adv|mal.adv))"
  experience:
    - fr: vivre
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / expérience.n|aventure.n|moment.n|situation.n|guerre.n|événement.n|\
        chose.n))"
  go become:
    - fr: devenir
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / fou.adj|dingue.adj|sourd.adj|aveugle.adj|chauve.adj|cinglé.adj))"
  grow up:
    - fr: grandir
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1 (s :class human|pronoun))"
      unless_fr: "(s / ce.pron)"
  live in: {fr: habiter, mainly: fr-en, cost: -0.5, if_fr: "(x :ARG2 y)"}
  marry: {fr: se marier, mainly: fr-en, cost: -0.8, if_fr: "(x :ARG2 y)"}
  play:
    - fr: jouer à
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / baseball.n|basket.n|basket-ball.n|football.n|foot.n|tennis.n|golf.n|\
        hockey.n|volley.n|volley-ball.n|rugby.n|badminton.n|cricket.n|échecs.n|échec.n|carte.n|\
        dame.n|poker.n|jeu.n|jeu_vidéo.n|ping-pong.n|cache-cache.n|billard.n|ballon.n|loto.n|\
        balle.n))"
    - fr: jouer de
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / guitare.n|piano.n|violon.n|flûte.n|batterie.n|trompette.n|\
        violoncelle.n|saxophone.n|clarinette.n|harpe.n|harmonica.n|orgue.n|banjo.n|trombone.n|\
        accordéon.n|basse.n|instrument.n|tambour.n|hautbois.n))"
    - fr: jouer à
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / guitare.n|piano.n|violon.n|flûte.n|batterie.n|trompette.n|\
        violoncelle.n|saxophone.n|clarinette.n|harpe.n|harmonica.n|orgue.n|banjo.n|trombone.n|\
        accordéon.n|basse.n|instrument.n|tambour.n|hautbois.n))"
    - fr: jouer à
      mainly: fr-en
      cost: 0
      unless_fr:
        - "(x :ARG2 (y / baseball.n|basket.n|basket-ball.n|football.n|foot.n|tennis.n|golf.n|\
          hockey.n|volley.n|volley-ball.n|rugby.n|badminton.n|cricket.n|échecs.n|échec.n|carte.n|\
          dame.n|poker.n|jeu.n|jeu_vidéo.n|ping-pong.n|cache-cache.n|billard.n|ballon.n|loto.n|\
          balle.n))"
        - "(x :ARG2 (y / guitare.n|piano.n|violon.n|flûte.n|batterie.n|trompette.n|violoncelle.n|\
          saxophone.n|clarinette.n|harpe.n|harmonica.n|orgue.n|banjo.n|trombone.n|accordéon.n|\
          basse.n|instrument.n|tambour.n|hautbois.n))"
        - "(x :ARG2 (y :class time))"
        - "(x :ARG2 (y :class place))"
        - "(x :ARG2 (y :class human))"
  turn:
    - {fr: se changer, mainly: fr-en, cost: -0.8, if_fr: "(x :ARG1-of (p / en.prep))"}
    - {fr: se transformer, mainly: fr-en, cost: -0.8, if_fr: "(x :ARG1-of (p / en.prep))"}
  turn become:
    - fr: devenir
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG2 (y / rouge.adj|vert.adj|noir.adj|bleu.adj|jaune.adj|blanc.adj|gris.adj|\
        pâle.adj))"
