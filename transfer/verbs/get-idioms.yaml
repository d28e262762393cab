# Fixed phrases with "get", and the French that they answer.
format: 1

verbs:
  get:
    - {fr: sortir, mainly: en-fr, cost: -2, if_en: "(x :ARG2 y :ARG1-of (p / out_of.prep))"}
    - fr: emmener
      mainly: en-fr
      cost: -2.6
      if_en: "(x :ARG2 (y / i.pron|you.pron|he.pron|she.pron|we.pron|they.pron) :ARG1-of (p / \
          to.prep))"
    - {fr: mettre, mainly: en-fr, cost: -3.5, if_en: "(x :ARG2 y :ARG1-of (p / into.prep))"}
  get a breath of fresh air: {fr: prendre l'air, mainly: en-fr, cost: -1.2}
  get a chance: {fr: avoir l'occasion, mainly: en-fr, cost: -1.2}
  get a divorce: {fr: divorcer, mainly: en-fr, cost: -1.2}
  get a glimpse: {fr: apercevoir, mainly: en-fr, cost: -1.2}
  get a good night's sleep: {fr: passer une bonne nuit, mainly: en-fr, cost: -1.2}
  get a grip: {fr: se ressaisir, mainly: en-fr, cost: -1.2}
  get a hold of yourself: {fr: se ressaisir, mainly: en-fr, cost: -1.2}
  get a little sleep: {fr: dormir, mainly: en-fr, cost: -1.2}
  get a look: {fr: voir, mainly: en-fr, cost: -1.2}
  get a tan: {fr: bronzer, mainly: en-fr, cost: -1.2}
  get a tattoo: {fr: se faire tatouer, cost: -1.2}
  get an early start: {fr: partir tôt, mainly: en-fr, cost: -1.2}
  get any sleep: {fr: dormir, mainly: en-fr, cost: -1.2}
  get around to: {fr: trouver le temps, mainly: en-fr, cost: -0.3}
  get away with it: {fr: s'en tirer, cost: {en-fr: -1.2, fr-en: -0.3}}
  get back at: {fr: se venger, mainly: en-fr, cost: -0.3}
  get back home: {fr: rentrer, mainly: en-fr, cost: -1.2}
  get back to sleep: {fr: se rendormir, mainly: en-fr, cost: -1.2}
  get back to work:
    - {fr: se remettre au travail, cost: -1.2}
    - {fr: reprendre le travail, mainly: fr-en, cost: -1.2}
  get back together: {fr: se remettre ensemble, cost: -1.2}
  get beaten up: {fr: se faire tabasser, cost: -1.2}
  get bitten: {fr: se faire mordre, cost: -1.2}
  get caught:
    - {fr: se faire attraper, mainly: fr-en, cost: -1.2}
    - {fr: se faire choper, mainly: fr-en, cost: -1.2}
    - {fr: se faire pincer, mainly: fr-en, cost: -1.2}
  get cheated: {fr: se faire avoir, mainly: en-fr, cost: -1.2}
  get cold feet: {fr: se dégonfler, mainly: en-fr, cost: -1.2}
  get comfortable: {fr: se mettre à l'aise, cost: -1.2}
  get down to: {fr: se mettre à, mainly: en-fr, cost: -0.3}
  get down to business: {fr: se mettre au travail, mainly: en-fr, cost: -1.2}
  get down to work: {fr: se mettre au travail, mainly: en-fr, cost: -1.2}
  get dumped: {fr: se faire larguer, cost: -1.2}
  get fired:
    - {fr: se faire licencier, mainly: fr-en, cost: -1.2}
    - {fr: se faire renvoyer, mainly: fr-en, cost: -1.2}
  get fit: {fr: se mettre en forme, mainly: en-fr, cost: -1.2}
  get fooled: {fr: se faire avoir, mainly: en-fr, cost: -1.2}
  get fresh air: {fr: prendre l'air, mainly: en-fr, cost: -1.2}
  get hired: {fr: se faire embaucher, cost: -1.2}
  get in bed: {fr: se mettre au lit, mainly: en-fr, cost: -1.2}
  get in line: {fr: faire la queue, mainly: en-fr, cost: -1.2}
  get in shape: {fr: se mettre en forme, cost: -1.2}
  get into a fight: {fr: se battre, mainly: en-fr, cost: -1.2}
  get into an argument: {fr: se disputer, mainly: en-fr, cost: -1.2}
  get into bed: {fr: se mettre au lit, mainly: en-fr, cost: -1.2}
  get into shape: {fr: se mettre en forme, mainly: en-fr, cost: -1.2}
  get into the habit: {fr: prendre l'habitude, cost: -1.2}
  get it over with: {fr: en finir, mainly: en-fr, cost: -1.2}
  get it right: {fr: réussir, mainly: en-fr, cost: -1.2}
  get it wrong: {fr: se tromper, mainly: en-fr, cost: -1.2}
  get laid off: {fr: se faire licencier, mainly: en-fr, cost: -1.2}
  get lonely: {fr: se sentir seul, mainly: en-fr, cost: -1.2}
  get mugged: {fr: se faire agresser, cost: -1.2}
  get noticed: {fr: se faire remarquer, cost: -1.2}
  get off the phone: {fr: raccrocher, mainly: en-fr, cost: -1.2}
  get off work: {fr: finir le travail, mainly: en-fr, cost: -1.2}
  get on well: {fr: s'entendre, mainly: en-fr, cost: -1.2}
  get on with: {fr: continuer, mainly: en-fr, cost: -0.3}
  get one thing straight: {fr: mettre les choses au clair, mainly: en-fr, cost: -1.2}
  get out of: {fr: sortir quelqu'un de, mainly: en-fr, cost: -1}
  get out of control: {fr: dégénérer, mainly: en-fr, cost: -1.2}
  get out of hand: {fr: dégénérer, mainly: en-fr, cost: -1.2}
  get out of here: {fr: sortir d'ici, cost: -1.2}
  get out of jail: {fr: sortir de prison, mainly: en-fr, cost: -1.2}
  get out of prison: {fr: sortir de prison, cost: -1.2}
  get out of there: {fr: sortir de là, cost: -1.2}
  get out of trouble: {fr: s'en sortir, mainly: en-fr, cost: -1.2}
  get over it: {fr: s'en remettre, cost: {en-fr: -1.2, fr-en: -0.3}}
  get punished: {fr: se faire punir, mainly: fr-en, cost: -1.2}
  get right to the point: {fr: aller droit au but, mainly: en-fr, cost: -1.2}
  get ripped off:
    - {fr: se faire avoir, cost: -1.2}
    - {fr: se faire arnaquer, mainly: fr-en, cost: -1.2}
    - {fr: se laisser avoir, mainly: fr-en, cost: -1.2}
  get run over:
    - {fr: se faire écraser, cost: -1.2}
    - {fr: se faire renverser, mainly: fr-en, cost: -1.2}
  get scolded: {fr: se faire gronder, cost: -1.2}
  get shot: {fr: se faire tirer dessus, cost: -1.2}
  get some air: {fr: prendre l'air, mainly: en-fr, cost: -1.2}
  get some fresh air: {fr: prendre l'air, cost: -1.2}
  get someone in trouble: {fr: attirer des ennuis, mainly: en-fr, cost: -0.3}
  get someone into trouble: {fr: attirer des ennuis, mainly: en-fr, cost: -0.3}
  get something out: {fr: sortir, mainly: en-fr, cost: -0.3}
  get straight to the point: {fr: aller droit au but, mainly: en-fr, cost: -1.2}
  get stuck: {fr: rester coincé, mainly: en-fr, cost: -1.2}
  get stung: {fr: se faire piquer, cost: -1.2}
  get tested: {fr: se faire dépister, cost: -1.2}
  get the better: {fr: avoir le dessus, cost: -1.2}
  get the chance: {fr: avoir l'occasion, mainly: en-fr, cost: -1.2}
  get the hang: {fr: prendre le coup, mainly: en-fr, cost: -1.2}
  get the hint: {fr: comprendre, mainly: en-fr, cost: -1.2}
  get the opportunity: {fr: avoir l'occasion, mainly: en-fr, cost: -1.2}
  get the picture: {fr: comprendre, mainly: en-fr, cost: -1.2}
  get the upper hand: {fr: avoir le dessus, mainly: en-fr, cost: -1.2}
  get the wrong idea:
    - {fr: se faire des idées, cost: -1.2}
    - {fr: se faire d'idées, cost: {en-fr: -2.6, fr-en: -1.2}, if_en: "(x :polarity -)"}
  get the wrong impression:
    - {fr: se faire des idées, mainly: en-fr, cost: -1.2}
    - {fr: se faire d'idées, mainly: en-fr, cost: -2.6, if_en: "(x :polarity -)"}
  get things straight: {fr: mettre les choses au clair, mainly: en-fr, cost: -1.2}
  get this over with: {fr: en finir, mainly: en-fr, cost: -1.2}
  get this straight: {fr: mettre les choses au clair, mainly: en-fr, cost: -1.2}
  get to bed: {fr: se coucher, mainly: en-fr, cost: -1.2}
  get to see: {fr: avoir l'occasion, mainly: en-fr}
  get to the bottom: {fr: tirer au clair, mainly: en-fr, cost: -1.2}
  get tricked: {fr: se faire avoir, mainly: en-fr, cost: -1.2}
  get used to it: {fr: s'y faire, mainly: fr-en, cost: -0.3}
  get wind: {fr: avoir vent, cost: -1.2}
  get wrong: {fr: comprendre de travers, mainly: en-fr, cost: -1.5, if_en: "(x :ARG2 y)"}
  get yelled at:
    - {fr: se faire gronder, cost: -1.2}
    - {fr: se faire engueuler, mainly: fr-en, cost: -1.2}

rules:
  - en: "(x / get_enough_sleep.v)"
    fr: "(x / dormir.v :ARG1-of (m / assez.adv))"
    mainly: en-fr
    cost: -1.5
  - en: "(x / get_much_sleep.v|get_a_lot_of_sleep.v|get_plenty_of_sleep.v)"
    fr: "(x / dormir.v :ARG1-of (m / beaucoup.adv))"
    mainly: en-fr
    cost: -1.5
  - en: "(x / get_a_good_look.v)"
    fr: "(x / voir.v :ARG1-of (m / bien.adv))"
    mainly: en-fr
    cost: -1.5
  - en: "(x / get.v :ARG2 (y / point.n :det def :number sg))"
    fr: "(x / comprendre.v)"
    mainly: en-fr
    cost: -2
    unless_en: "(y :ARG1-of m)"
  - en: "(x / get.v :ARG2 (y / point.n))"
    fr: "(x / comprendre.v :ARG2 (y / sens.n))"
    mainly: en-fr
    cost: -1.6
    if_en: "(y :ARG1-of (o / of.prep))"
  - en: "(x / get.v :ARG2 (y / idea.n))"
    fr: "(x / trouver.v :ARG2 (y / idée.n))"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG1-of (m / where.adv))"
