# Fixed phrases with "get", and the French that they answer.
format: 1

verbs:
  get:
    - fr: sortir
      mainly: en-fr
      cost: -2
      if_en: "(x :ARG2 y :ARG1-of (p / out_of.prep))"
      unless_en:
        - "(y / much.det|something.pron|anything.pron|nothing.pron|what.pron)"
        - "(x :tense present :perfect +)"
    - fr: tirer
      mainly: en-fr
      cost: -3
      if_en: "(x :ARG2 (y / much.det|something.pron|anything.pron|nothing.pron|what.pron) \
        :ARG1-of (p / out_of.prep))"
      unless_en: "(x :tense present :perfect +)"
    - fr: emmener
      mainly: en-fr
      cost: -3.6
      if_en: "(x :ARG2 (y / i.pron|you.pron|he.pron|she.pron|we.pron|they.pron) :ARG1-of (p / \
        to.prep))"
      unless_en: "(x :tense present :perfect +)"
    - fr: mettre
      mainly: en-fr
      cost: -4.5
      if_en: "(x :ARG2 y :ARG1-of (p / into.prep))"
      unless_en: "(x :tense present :perfect +)"
  get a breath of fresh air: {fr: prendre l'air, mainly: en-fr, cost: -2}
  get a chance: {fr: avoir l'occasion, mainly: en-fr, cost: -2}
  get a cold: {fr: attraper un rhume, mainly: en-fr, cost: -2}
  get a divorce: {fr: divorcer, mainly: en-fr, cost: -2}
  get a glimpse: {fr: apercevoir, mainly: en-fr, cost: -2}
  get a good night's sleep: {fr: passer une bonne nuit, mainly: en-fr, cost: -2}
  get a grip: {fr: se ressaisir, mainly: en-fr, cost: -2}
  get a hold of yourself: {fr: se ressaisir, mainly: en-fr, cost: -2}
  get a little sleep: {fr: dormir, mainly: en-fr, cost: -2}
  get a look: {fr: voir, mainly: en-fr, cost: -2}
  get a sunburn:
    - {fr: prendre un coup de soleil, cost: -2}
    - {fr: attraper un coup de soleil, mainly: fr-en, cost: -2}
  get a suntan: {fr: bronzer, mainly: en-fr, cost: -2}
  get a tan: {fr: bronzer, mainly: en-fr, cost: -2}
  get a tattoo: {fr: se faire tatouer, cost: -2}
  get ahead of myself: {fr: s'emballer, mainly: en-fr, cost: -2}
  get ahead of ourselves: {fr: s'emballer, mainly: en-fr, cost: -2}
  get ahead of yourself: {fr: s'emballer, mainly: en-fr, cost: -2}
  get an early start: {fr: partir tôt, mainly: en-fr, cost: -2}
  get any sleep: {fr: dormir, mainly: en-fr, cost: -2}
  get around to: {fr: trouver le temps, mainly: en-fr, cost: -0.3}
  get away with it: {fr: s'en tirer, cost: {en-fr: -2, fr-en: -0.3}}
  get back: {fr: récupérer, mainly: en-fr, cost: -1, if_en: "(x :ARG2 y)"}
  get back at: {fr: se venger, mainly: en-fr, cost: -0.3}
  get back home: {fr: rentrer, mainly: en-fr, cost: -2}
  get back in: {fr: rentrer, mainly: en-fr, cost: -2}
  get back inside: {fr: rentrer, mainly: en-fr, cost: -2}
  get back to:
    - fr: recontacter
      mainly: en-fr
      cost: -1.2
      if_en: "(x :ARG2 (y / he.pron|i.pron|she.pron|they.pron|we.pron|you.pron))"
    - fr: revenir à
      mainly: en-fr
      cost: -2.2
      if_en: "(x :ARG2 (y / point.n|question.n|story.n|subject.n|topic.n))"
  get back to sleep: {fr: se rendormir, mainly: en-fr, cost: -2}
  get back to work:
    - {fr: se remettre au travail, cost: -2}
    - {fr: reprendre le travail, mainly: fr-en, cost: -2}
  get back together: {fr: se remettre ensemble, cost: -2}
  get back up: {fr: se relever, mainly: en-fr, cost: -2}
  get beaten up: {fr: se faire tabasser, cost: -2}
  get better and better: {fr: s'améliorer, mainly: en-fr, cost: -2}
  get bitten: {fr: se faire mordre, cost: {en-fr: -1.2, fr-en: -2}}
  get caught:
    - {fr: se faire attraper, mainly: fr-en, cost: -2}
    - {fr: se faire choper, mainly: fr-en, cost: -2}
    - {fr: se faire pincer, mainly: fr-en, cost: -2}
    - fr: se coincer
      mainly: en-fr
      cost: -4.5
      if_en: "(x :ARG1 (y / dress.n|finger.n|foot.n|hair.n|lace.n|shoelace.n|sleeve.n|zipper.n))"
  get cheated: {fr: se faire avoir, mainly: en-fr, cost: -1.2}
  get cold feet: {fr: se dégonfler, mainly: en-fr, cost: -2}
  get comfortable: {fr: se mettre à l'aise, cost: {en-fr: -1.2, fr-en: -2}}
  get darker: {fr: s'assombrir, mainly: en-fr, cost: -1.2}
  get dinner ready: {fr: préparer le dîner, mainly: en-fr, cost: -2}
  get down here: {fr: descendre, mainly: en-fr, cost: -2}
  get down to: {fr: se mettre à, mainly: en-fr, cost: -0.3}
  get down to business: {fr: se mettre au travail, mainly: en-fr, cost: -2}
  get down to work: {fr: se mettre au travail, mainly: en-fr, cost: -2}
  get dumped: {fr: se faire larguer, cost: {en-fr: -1.2, fr-en: -2}}
  get fatter: {fr: grossir, mainly: en-fr, cost: -1.2}
  get fired:
    - {fr: se faire licencier, mainly: fr-en, cost: -2}
    - {fr: se faire renvoyer, mainly: fr-en, cost: -2}
  get fit: {fr: se mettre en forme, mainly: en-fr, cost: -1.2}
  get fooled: {fr: se faire avoir, mainly: en-fr, cost: -1.2}
  get fresh air: {fr: prendre l'air, mainly: en-fr, cost: -2}
  get hired: {fr: se faire embaucher, cost: {en-fr: -1.2, fr-en: -2}}
  get in bed: {fr: se mettre au lit, mainly: en-fr, cost: -2}
  get in here: {fr: entrer, mainly: en-fr, cost: -2}
  get in line: {fr: faire la queue, mainly: en-fr, cost: -2}
  get in shape: {fr: se mettre en forme, cost: -2}
  get in the way of: {fr: gêner, mainly: en-fr, cost: -2}
  get in there: {fr: entrer, mainly: en-fr, cost: -2}
  get into a fight: {fr: se battre, mainly: en-fr, cost: -2}
  get into an argument: {fr: se disputer, mainly: en-fr, cost: -2}
  get into bed: {fr: se mettre au lit, mainly: en-fr, cost: -2}
  get into shape: {fr: se mettre en forme, mainly: en-fr, cost: -2}
  get into the habit: {fr: prendre l'habitude, cost: {en-fr: -2, fr-en: -1.2}}
  get it over with: {fr: en finir, mainly: en-fr, cost: -2}
  get it right: {fr: réussir, mainly: en-fr, cost: -2}
  get it wrong: {fr: se tromper, mainly: en-fr, cost: -2}
  get laid off: {fr: se faire licencier, mainly: en-fr, cost: -2}
  get lonely: {fr: se sentir seul, mainly: en-fr, cost: -1.2}
  get lost: {fr: se perdre, mainly: en-fr, cost: -1}
  get louder: {fr: s'amplifier, mainly: en-fr, cost: -1.2}
  get married again: {fr: se remarier, mainly: en-fr, cost: -2}
  get me wrong: {fr: se méprendre, mainly: en-fr, cost: -2}
  get mugged: {fr: se faire agresser, cost: {en-fr: -1.2, fr-en: -2}}
  get noticed: {fr: se faire remarquer, cost: {en-fr: -1.2, fr-en: -2}}
  get off duty: {fr: finir le travail, mainly: en-fr, cost: -2}
  get off easy: {fr: s'en tirer à bon compte, mainly: en-fr, cost: -2}
  get off lightly: {fr: s'en tirer à bon compte, mainly: en-fr, cost: -2}
  get off the phone: {fr: raccrocher, mainly: en-fr, cost: -2}
  get off work: {fr: finir le travail, mainly: en-fr, cost: -2}
  get on board: {fr: monter à bord, mainly: en-fr, cost: -2}
  get on the phone: {fr: prendre le téléphone, mainly: en-fr, cost: -2}
  get on well: {fr: s'entendre, mainly: en-fr, cost: -2}
  get on with: {fr: continuer, mainly: en-fr, cost: -0.3}
  get one thing straight: {fr: mettre les choses au clair, mainly: en-fr, cost: -2}
  get out of: {fr: sortir quelqu'un de, mainly: en-fr, cost: -1}
  get out of control: {fr: dégénérer, mainly: en-fr, cost: -2}
  get out of hand: {fr: dégénérer, mainly: en-fr, cost: -2}
  get out of here: {fr: sortir d'ici, cost: {en-fr: -2, fr-en: -1.2}}
  get out of jail: {fr: sortir de prison, mainly: en-fr, cost: -2}
  get out of my sight: {fr: disparaître de ma vue, mainly: en-fr, cost: -2}
  get out of my way: {fr: s'écarter, mainly: en-fr, cost: -2}
  get out of our way: {fr: s'écarter, mainly: en-fr, cost: -2}
  get out of prison: {fr: sortir de prison, cost: -2}
  get out of there: {fr: sortir de là, cost: -2}
  get out of trouble: {fr: s'en sortir, mainly: en-fr, cost: -2}
  get over here: {fr: venir ici, mainly: en-fr, cost: -2}
  get over it: {fr: s'en remettre, cost: {en-fr: -2, fr-en: -0.3}}
  get over there: {fr: aller là-bas, mainly: en-fr, cost: -2}
  get punished: {fr: se faire punir, mainly: fr-en, cost: -2}
  get right to the point: {fr: aller droit au but, mainly: en-fr, cost: -2}
  get ripped off:
    - {fr: se faire avoir, cost: -2}
    - {fr: se faire arnaquer, mainly: fr-en, cost: -2}
    - {fr: se laisser avoir, mainly: fr-en, cost: -2}
  get run over:
    - {fr: se faire écraser, cost: -2}
    - {fr: se faire renverser, mainly: fr-en, cost: -2}
  get scolded: {fr: se faire gronder, cost: {en-fr: -1.2, fr-en: -2}}
  get serious: {fr: passer aux choses sérieuses, mainly: en-fr, cost: -1.2}
  get shot: {fr: se faire tirer dessus, cost: {en-fr: -1.2, fr-en: -2}}
  get smaller: {fr: rétrécir, mainly: en-fr, cost: -1.2}
  get some air: {fr: prendre l'air, mainly: en-fr, cost: -2}
  get some fresh air: {fr: prendre l'air, cost: {en-fr: -2, fr-en: -1.2}}
  get someone back home: {fr: ramener à la maison, mainly: en-fr, cost: -0.3}
  get someone drunk: {fr: soûler, mainly: en-fr, cost: -0.3}
  get someone home: {fr: ramener à la maison, mainly: en-fr, cost: -0.3}
  get someone in trouble: {fr: attirer des ennuis, mainly: en-fr, cost: -0.3}
  get someone into trouble: {fr: attirer des ennuis, mainly: en-fr, cost: -0.3}
  get something dirty: {fr: salir, mainly: en-fr, cost: -0.3}
  get something down: {fr: descendre, mainly: en-fr, cost: -0.3}
  get something out: {fr: sortir, mainly: en-fr, cost: -0.3}
  get something ready: {fr: préparer, mainly: en-fr, cost: -0.3}
  get something right: {fr: réussir, mainly: en-fr, cost: -0.6}
  get something started: {fr: démarrer, mainly: en-fr, cost: -0.3}
  get something straight: {fr: mettre au clair, mainly: en-fr, cost: -0.3}
  get something wet: {fr: mouiller, mainly: en-fr, cost: -0.3}
  get something wrong: {fr: se tromper sur, mainly: en-fr, cost: -1.8, if_en: "(x :ARG2 (y / *.n))"}
  get straight to the point: {fr: aller droit au but, mainly: en-fr, cost: -2}
  get stronger: {fr: se renforcer, mainly: en-fr, cost: -1.2}
  get stung: {fr: se faire piquer, cost: {en-fr: -1.2, fr-en: -2}}
  get supper ready: {fr: préparer le dîner, mainly: en-fr, cost: -2}
  get taller: {fr: grandir, mainly: en-fr, cost: -1.2}
  get tested: {fr: se faire dépister, cost: {en-fr: -1.2, fr-en: -2}}
  get the better: {fr: avoir le dessus, mainly: en-fr, cost: -2}
  get the chance: {fr: avoir l'occasion, mainly: en-fr, cost: -2}
  get the hang: {fr: prendre le coup, mainly: en-fr, cost: -2}
  get the hint: {fr: comprendre, mainly: en-fr, cost: -2}
  get the opportunity: {fr: avoir l'occasion, mainly: en-fr, cost: -2}
  get the picture: {fr: comprendre, mainly: en-fr, cost: -2}
  get the upper hand: {fr: avoir le dessus, cost: -2}
  get the wrong idea:
    - {fr: se faire des idées, cost: -2}
    - {fr: se faire d'idées, cost: {en-fr: -3.4, fr-en: -2}, if_en: "(x :polarity -)"}
  get the wrong impression:
    - {fr: se faire des idées, mainly: en-fr, cost: -2}
    - {fr: se faire d'idées, mainly: en-fr, cost: -3.4, if_en: "(x :polarity -)"}
  get things straight: {fr: mettre les choses au clair, cost: -2}
  get thinner: {fr: maigrir, mainly: en-fr, cost: -1.2}
  get this over with: {fr: en finir, mainly: en-fr, cost: -2}
  get this straight: {fr: mettre les choses au clair, mainly: en-fr, cost: -2}
  get to bed: {fr: se coucher, mainly: en-fr, cost: -2}
  get to class: {fr: arriver en cours, mainly: en-fr, cost: -2}
  get to heaven: {fr: aller au paradis, mainly: en-fr, cost: -2}
  get to her feet: {fr: se lever, mainly: en-fr, cost: -2}
  get to his feet: {fr: se lever, mainly: en-fr, cost: -2}
  get to know: {fr: apprendre à connaître, mainly: en-fr, cost: -1.6}
  get to my feet: {fr: se lever, mainly: en-fr, cost: -2}
  get to school: {fr: arriver à l'école, mainly: en-fr, cost: -2}
  get to the bottom: {fr: tirer au clair, mainly: en-fr, cost: -2}
  get to your feet: {fr: se lever, mainly: en-fr, cost: -2}
  get together: {fr: se retrouver, mainly: en-fr, cost: -0.6}
  get together with: {fr: voir, mainly: en-fr, cost: -1.5}
  get tricked: {fr: se faire avoir, mainly: en-fr, cost: -1.2}
  get up there: {fr: monter, mainly: en-fr, cost: -2}
  get used: {fr: s'habituer, mainly: en-fr, cost: -1}
  get used to it: {fr: s'y faire, mainly: fr-en, cost: -0.3}
  get wet: {fr: se mouiller, mainly: en-fr, cost: -1}
  get wind: {fr: avoir vent, cost: -1.2}
  get worse and worse: {fr: empirer, mainly: en-fr, cost: -2}
  get wrong: {fr: comprendre de travers, mainly: en-fr, cost: -1.5, if_en: "(x :ARG2 y)"}
  get yelled at:
    - {fr: se faire gronder, cost: -2}
    - {fr: se faire engueuler, mainly: fr-en, cost: -2}
