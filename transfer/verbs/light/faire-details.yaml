# "Faire" and "prendre" with an adverb or a fixed object, into English.
format: 1

verbs:
  catch out: {fr: prendre en défaut, cost: {fr-en: -3, en-fr: -1.5}}
  get to know you better:
    - {fr: faire davantage votre connaissance, cost: {fr-en: -3, en-fr: 2}}
    - {fr: faire davantage ta connaissance, mainly: fr-en, cost: -3}
    - {fr: faire plus ample connaissance, mainly: fr-en, cost: -3}
  lead: {fr: prendre la tête de, mainly: fr-en, cost: -2.5}
  take in hand: {fr: prendre en main, cost: {fr-en: -1, en-fr: 2}}

rules:
  - en: "(x :ARG2 y)"
    fr: "(x :ARG2 y)"
    mainly: fr-en
    cost: 5
    required: fr-en
    if_fr:
      - "(x / faire.v :ARG1 (i / il.pron))"
      - "(y / chaleur.n|froid.n|vent.n|soleil.n|brouillard.n|degré.n)"
  - en: "(a :tense t :ARG1 (y / heat.n :det def :number sg))"
    fr: "(x / faire_température.v :tense t :ARG2 (y / chaleur.n :det indef :number sg :ARG1-of a))"
    mainly: fr-en
    cost: -3
    if_fr: "(a / *.adj)"
    unless_fr: "(x :aspect imperfective)"
  - en: "(a :tense past :ARG1 (y / heat.n :det def :number sg))"
    fr: "(x / faire_température.v :tense past :aspect imperfective :ARG2 (y / chaleur.n :det \
      indef :number sg :ARG1-of a))"
    mainly: fr-en
    cost: -3
    if_fr: "(a / *.adj)"
  - en: "(x / race.v)"
    fr: "(x / faire_la_course.v)"
    mainly: fr-en
    cost: -3
  - en: "(x / have.v)"
    fr: "(x / faire.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG2 (y / séjour.n|rêve_éveillé.n|rêve.n))"
  - en: "(x / do.v :ARG2 (y / push-up.n))"
    fr: "(x / faire.v :ARG2 (y / pompe.n))"
    mainly: fr-en
    cost: -3
    if_fr: "(y :number pl)"
  - en: "(x / run.v :ARG2 y)"
    fr: "(x / faire.v :ARG2 (v / courir.v :ARG1 y))"
    mainly: fr-en
    cost: -3
    if_fr: "(y / doigt.n|main.n)"
  - en: "(x / run.v :ARG2 y :ARG1-of m)"
    fr: "(x / faire.v :ARG2 (v / courir.v :ARG1 y :ARG1-of m))"
    mainly: fr-en
    cost: -3.5
    if_fr: "(y / doigt.n|main.n)"
  - en: "(x / make.v :ARG2 (v / turn.v :ARG1 y))"
    fr: "(x / faire.v :ARG2 (v / tourner.v :ARG1 y))"
    mainly: fr-en
    cost: -3
    if_fr: "(y / monde.n)"
  - en: "(x / get_help.v :mood imperative :ARG1 (s / you.pron))"
    fr: "(x / aider.v :mood imperative :ARG2 (s / tu.pron|vous.pron))"
    mainly: fr-en
    cost: -3
    if_fr: "(x :voice passive)"
  - en: "(x / unclear.adj)"
    fr: "(x / se_faire_comprendre.v :ARG1-of (m / mal.adv))"
    mainly: fr-en
    cost: -4
  - en: "(x / get.v)"
    fr: "(x / se_faire_faire.v)"
    mainly: fr-en
    cost: -2.5
    if_fr: "(x :ARG2 (y / tatouage.n|piercing.n|massage.n|vaccin.n))"
  - en: "(x / kid.v :ARG2 o)"
    fr: "(x / faire.v :ARG2 (v / marcher.v :ARG1 o))"
    mainly: fr-en
    cost: -2.5
    if_fr: ["(o / je.pron|tu.pron|nous.pron|vous.pron)", "(x :tense present)"]
    unless_fr: "(v :ARG1-of m)"
  - en: "(x / take.v :ARG2 (y :ARG1-of (a / wrong.adj)))"
    fr: "(x / prendre.v :ARG2 (y :ARG1-of (a / mauvais.adj)))"
    mainly: fr-en
    cost: -1.5
    if_fr: "(y :det def)"
    unless_fr: "(y / habitude.n|nouvelle.n|décision.n)"
  - en: "(x / catch.v)"
    fr: "(x / prendre.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG2 (y :class human|pronoun) :ARG1-of (m / à_faire.prep))"
  - en: "(x / catch.v :tense past)"
    fr: "(x / avoir.v :tense past)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG2 (y / train.n|bus.n|avion.n|vol.n|métro.n :det def))"
    unless_fr: "(x :aspect imperfective)"
  - en: "(x / take_time_off.v)"
    fr: "(x / prendre_congé.v)"
    mainly: fr-en
    cost: -2.5
    unless_fr: ["(x :ARG2 y)", "(x :form literary)"]
  - en: "(x / leave.v)"
    fr: "(x / prendre_congé.v)"
    mainly: fr-en
    cost: -2.5
    if_fr: "(x :form literary)"
    unless_fr: "(x :ARG2 y)"
