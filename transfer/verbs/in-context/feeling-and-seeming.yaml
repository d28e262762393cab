# Verbs that change their arguments or prepositions: feeling and seeming.
format: 1

rules:
  - en: "(x / feel.v :tense t :ARG2 a)"
    fr: "(a :tense t)"
    mainly: en-fr
    cost: -1
    if_en: "(a / cold.adj|hot.adj|warm.adj|hungry.adj|thirsty.adj|sleepy.adj|afraid.adj|\
      ashamed.adj|dizzy.adj|sure.adj)"
  - en: "(x / feel.v :ARG2 (a / good.adj|great.adj|nice.adj :ARG1 s))"
    fr: "(x / faire_du_bien.v :ARG1 s)"
    mainly: en-fr
    cost: -1.5
    if_en: "(s / it.pron|this.pron|that.pron)"
  - en: "(x / feel.v :ARG2 (a / good.adj|well.adj|fine.adj :ARG1 s))"
    fr: "(x / se_sentir.v :ARG1 s :ARG1-of (a / bien.adv))"
    mainly: en-fr
    cost: -1
    if_en: "(s :class human|pronoun)"
  - en: "(x / feel.v :ARG2 (a / bad.adj|terrible.adj|awful.adj|horrible.adj :ARG1 s))"
    fr: "(x / se_sentir.v :ARG1 s :ARG1-of (a / mal.adv))"
    mainly: en-fr
    cost: -1
  - en: "(x / feel.v :ARG1-of (h / how.adv) :ARG1-of (p / about.prep :ARG2 y))"
    fr: "(x / penser_de.v :ARG2 (h / quoi.pron) :ARG3 y)"
    mainly: en-fr
    cost: -2
  - en: "(x / feel_free.v)"
    fr: "(x / hésiter.v :polarity -)"
    mainly: en-fr
    cost: -1.5
    unless_en: "(x :polarity -)"
  - en: "(x / taste_seem.v :ARG2 (a :ARG1 s))"
    fr: "(x / avoir.v :ARG1 s :ARG2 (g / goût.n :det indef :number sg :ARG1-of a))"
    mainly: en-fr
    cost: -1
    unless_en: "(a :degree d)"
  - en: "(x / feel.v :ARG2 (a / hungry.adj :ARG1 s))"
    fr: "(x / avoir_faim.v :ARG1 s)"
    mainly: en-fr
    cost: -1
  - en: "(x / feel.v :ARG2 (a / thirsty.adj :ARG1 s))"
    fr: "(x / avoir_soif.v :ARG1 s)"
    mainly: en-fr
    cost: -1
  - en: "(x / feel.v :ARG2 (a / cold.adj :ARG1 s))"
    fr: "(x / avoir_froid.v :ARG1 s)"
    mainly: en-fr
    cost: -1
    unless_en: "(s / it.pron)"
  - en: "(x / feel.v :ARG2 (a / hot.adj|warm.adj :ARG1 s))"
    fr: "(x / avoir_chaud.v :ARG1 s)"
    mainly: en-fr
    cost: -1
    unless_en: "(s / it.pron)"
  - en: "(x / feel.v :ARG2 (a / sleepy.adj :ARG1 s))"
    fr: "(x / avoir_sommeil.v :ARG1 s)"
    mainly: en-fr
    cost: -1
  - en: "(x / feel.v :ARG2 (a / ashamed.adj :ARG1 s))"
    fr: "(x / avoir_honte.v :ARG1 s)"
    mainly: en-fr
    cost: -1
