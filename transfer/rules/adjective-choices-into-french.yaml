# Adjectives and adverbs that their head decides, into French.
format: 1

rules:
  - {en: "(x / terrible.adj)", fr: "(x / très_mauvais.adj)", mainly: en-fr, cost: -1.3,
     if_en: "(x :ARG1 (k / dancer.n|singer.n|cook.n|driver.n|student.n|player.n|liar.n|\
       teacher.n|swimmer.n|actor.n))"}
  - en: "(x / cool.adj)"
    fr: "(x / cool.adj)"
    mainly: en-fr
    cost: -1.3
    if_en:
      - "(x :ARG1 (k / apartment.n|house.n|room.n|place.n|car.n|bike.n|hat.n|jacket.n|shirt.n|\
        game.n|movie.n|song.n))"
      - "(w / look.v :ARG2 x)"
  - en: "(x / sore.adj)"
    fr: "(x / fâché.adj)"
    mainly: en-fr
    cost: -1.5
    if_en:
      - "(x :ARG1 (k :class human))"
      - "(x :ARG1-of (p / at.prep))"
  - en: "(x / dead.adj)"
    fr: "(x / défunt.adj)"
    mainly: en-fr
    cost: -1
    if_en:
      - "(x :ARG1 (k / mother.n|father.n|husband.n|wife.n))"
      - "(k :poss z)"
    unless_en: "(x :tense t)"
  - {en: "(x / accurate.adj)", fr: "(x / correct.adj)", mainly: en-fr, cost: -1,
     if_en: "(x :ARG1 (k / sentence.n|translation.n))"}
  - {en: "(x / unlikely.adj)", fr: "(x / invraisemblable.adj)", mainly: en-fr, cost: -1.2,
     if_en: "(x :ARG1 (k / story.n|excuse.n|tale.n))"}
  - {en: "(x / steep.adj)", fr: "(x / escarpé.adj)", mainly: en-fr, cost: -1.2,
     if_en: "(x :ARG1 (k / mountain.n|cliff.n|path.n))"}
  - {en: "(x / dull.adj)", fr: "(x / monotone.adj)", mainly: en-fr, cost: -1.3,
     if_en: "(c / and.conj :op1 x :op2 (b / boring.adj))"}
  - {en: "(x / due.adj)", fr: "(x / attendu.adj)", mainly: en-fr, cost: -1.3,
     if_en: "(x :ARG1 (k / train.n|bus.n|plane.n|flight.n|baby.n))"}
  - en: "(x / close.adj)"
    fr: "(x / proche.adj)"
    mainly: en-fr
    cost: -1
    if_en:
      - "(x :ARG1 (k :class human))"
      - "(x :ARG2 (y / family.n|parent.n|mother.n|father.n|sister.n|brother.n))"
  - {en: "(x / nervous.adj)", fr: "(x / nerveux.adj)", mainly: en-fr, cost: -0.4,
     if_en: "(x :ARG1 (k :class human))"}
  - en: "(x / large.adj)"
    fr: "(x / grand.adj)"
    mainly: en-fr
    cost: -1.5
    if_en:
      - "(x :ARG1 (k / crowd.n))"
      - "(k :number pl)"
