# Verbs that change their arguments or prepositions: everyday doings.
format: 1

rules:
  - en: "(p / like.prep)"
    fr: "(p / en.prep)"
    mainly: fr-en
    cost: -0.7
    if_fr: "(v / agir.v|se_conduire.v|se_comporter.v|traiter.v :ARG1-of p)"
  - en: "(x / behave.v :ARG1-of (p / in_person.prep :ARG2 (y / self.pron)))"
    fr: "(x / se_tenir_bien.v)"
    mainly: en-fr
    cost: -2
  - en: "(p / for.prep)"
    fr: "(p / à.prep)"
    mainly: fr-en
    cost: -0.7
    if_fr:
      - "(v / acheter.v|préparer.v|cuisiner.v|confectionner.v|trouver.v|chanter.v|construire.v|\
        tricoter.v|commander.v|réserver.v|dessiner.v|fabriquer.v :ARG1-of p)"
      - "(p :ARG2 (y :class human))"
  - en: "(x / finish.v :tense present :ARG2 s)"
    fr: "(x / finir.v :tense past :ARG1 s)"
    mainly: en-fr
    cost: -1.5
    if_en: ["(x :voice passive)", "(s / i.pron|you.pron|we.pron)"]
    unless_en: "(x :ARG1 a)"
  - en: "(x / pay.v :ARG2 (a / attention.n :det mass :number sg :quant (q / no.det|any.det)))"
    fr: "(x / faire_attention.v)"
    mainly: en-fr
    cost: -2
  - en: "(p / on.prep)"
    fr: "(p / pour.prep)"
    mainly: en-fr
    cost: -0.7
    if_en:
      - "(v / spend.v :ARG1-of p)"
      - "(p :ARG2 (y / coat.n|jacket.n|shirt.n|dress.n|hat.n|shoe.n|sock.n|glove.n|sweater.n|\
        pants.n|skirt.n|tie.n|clothes.n|boot.n|glasses.n|suit.n|uniform.n|book.n|food.n|car.n|\
        gift.n|present.n|toy.n|education.n|rent.n))"
  - en: "(y :poss (p / i.pron|you.pron|he.pron|she.pron|we.pron|they.pron))"
    fr: "(y :det def)"
    mainly: en-fr
    cost: -1
    if_en: "(v / lose.v :ARG2 (y / balance.n|life.n|memory.n|sight.n|voice.n|appetite.n|\
      eyesight.n))"
  - en: "(x / watch.v :ARG2 (y / step.n :number sg :poss (p / you.pron)))"
    fr: "(x / faire_attention.v)"
    mainly: en-fr
    cost: -1
  - en: "(x / hurt.v :ARG2 (y / feeling.n :number pl :poss a))"
    fr: "(x / blesser.v :ARG2 a)"
    mainly: en-fr
    cost: -1
  - en: "(x / kill.v :ARG2 (y / self.pron|herself.pron))"
    fr: "(x / se_suicider.v)"
    mainly: en-fr
    cost: -0.5
  - en: "(x / clear.v :ARG2 (y / throat.n :number sg :poss (p / i.pron|you.pron|he.pron|she.pron|\
      we.pron|they.pron)))"
    fr: "(x / se_racler_la_gorge.v)"
    mainly: en-fr
    cost: -1
  - en: "(p / into.prep)"
    fr: "(p / en.prep)"
    mainly: fr-en
    cost: -0.7
    if_fr: "(v / se_changer.v|se_transformer.v|transformer.v|changer.v|diviser.v|se_diviser.v|\
      convertir.v|couper.v|découper.v :ARG1-of p)"
