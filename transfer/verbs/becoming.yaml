# English and French verbs: becoming.
format: 1

verbs:
  become: devenir
  become again: {fr: redevenir, cost: {en-fr: -0.3}}
  come true: {fr: se réaliser, cost: {en-fr: -1.5, fr-en: -0.3}}
  fall apart: [{fr: s'effondrer, cost: {fr-en: 0.7}}, {fr: tomber en morceaux, cost: {fr-en: -1.5}}]
  fall become:
    - tomber devenir
    - fr: tomber devenir
      if_en: "(x :ARG2 (y / in_love.adj))"
      if_fr: "(x :ARG2 (y / amoureux.adj))"
      cost: {en-fr: -2, fr-en: -1}
  fall behind: {fr: prendre du retard, cost: {en-fr: -0.3, fr-en: -1.5}}
  fall silent: {fr: se taire, cost: {en-fr: -1.5, fr-en: 1.7}}
  get acquainted:
    - {fr: faire connaissance, cost: {en-fr: -1.5, fr-en: 1}}
    - {fr: se familiariser, cost: {en-fr: -1.5, fr-en: -0.3}}
    - {fr: faire connaissance ensemble, cost: {en-fr: -1.5, fr-en: 1}}
  get across: {fr: faire passer, cost: {en-fr: -0.3}}
  get angry: {fr: "se mettre en colère, se fâcher, s'énerver", cost: {en-fr: -1.5, fr-en: -0.3}}
  get arrested: {fr: se faire arrêter, cost: -1.5}
  get at: {fr: insinuer, cost: {en-fr: -0.3, fr-en: 2}}
  get become:
    - {fr: devenir, cost: {fr-en: 1}}
    - fr: tomber devenir
      if_en: "(x :ARG2 (y / ill.adj|pregnant.adj|sick.adj))"
      if_fr: "(x :ARG2 (y / enceinte.adj|malade.adj))"
      cost: {en-fr: -2, fr-en: -1}
  get better:
    - {fr: aller mieux, cost: {en-fr: -1.5}}
    - {fr: s'améliorer, cost: {en-fr: -1.5, fr-en: 0.7}}
  get bigger: {fr: "grossir, grandir", cost: {en-fr: -1.5, fr-en: 2}}
  get bored: {fr: s'ennuyer, cost: {en-fr: -1.5, fr-en: -0.3}}
  get burned: {fr: se brûler, cost: {en-fr: -1.5, fr-en: -0.3}}
  get carried away: {fr: "s'emporter, se laisser emporter", cost: {en-fr: -1.5, fr-en: -0.3}}
  get caught: {fr: se faire prendre, cost: -1.5}
  get changed: {fr: se changer, cost: {en-fr: -1.5, fr-en: 1.7}}
  get cold:
    - {fr: refroidir, cost: {en-fr: -1.5}}
    - {fr: se refroidir, cost: {en-fr: -1.5, fr-en: -0.3}}
  get colder: {fr: se refroidir, cost: {en-fr: -1.5, fr-en: 0.7}}
  get complicated: {fr: se compliquer, cost: {en-fr: -1.5, fr-en: -0.3}}
  get confused: {fr: s'embrouiller, cost: {en-fr: -1.5, fr-en: -0.3}}
  get dirty: {fr: se salir, cost: {en-fr: -1.5, fr-en: -0.3}}
  get discouraged: {fr: se décourager, cost: {en-fr: -1.5, fr-en: 0.7}}
  get divorced: {fr: divorcer, cost: {en-fr: -1.5, fr-en: 1}}
  get dressed: {fr: s'habiller, cost: {en-fr: -1.5, fr-en: -0.3}}
  get drunk: {fr: "se soûler, s'enivrer", cost: {en-fr: -1.5, fr-en: -0.3}}
  get elected: {fr: se faire élire, cost: -1.5}
  get engaged: {fr: se fiancer, cost: {en-fr: -1.5, fr-en: -0.3}}
  get even, get revenge: {fr: se venger, cost: {en-fr: -0.3, fr-en: 0.7}}
  get excited: {fr: "s'exciter, s'emballer", cost: {en-fr: -1.5, fr-en: -0.3}}
  get exercise: {fr: faire de l'exercice, cost: {en-fr: -0.3, fr-en: 1.7}}
  get fat: {fr: grossir, cost: {en-fr: -1.5}}
  get fired: {fr: se faire virer, cost: -1.5}
  get going:
    - {fr: se mettre en route, cost: {en-fr: -1.5, fr-en: 0.7}}
    - {fr: partir, mainly: en-fr, cost: -1.5}
  get hit: {fr: se faire frapper, cost: {en-fr: -0.3, fr-en: -1.5}}
  get hurt, get injured: {fr: "se blesser, se faire mal", cost: {en-fr: -1.5, fr-en: -0.3}}
  get impatient: {fr: s'impatienter, cost: {en-fr: -1.5, fr-en: 0.7}}
  get interested: {fr: s'intéresser, cost: {en-fr: -1.5, fr-en: 0.7}}
  get involved:
    - {fr: s'impliquer, cost: {en-fr: -1.5, fr-en: -0.3}}
    - {fr: se mêler, cost: {en-fr: -1.5, fr-en: 0.7}}
  get killed: {fr: se faire tuer, cost: -1.5}
  get longer:
    - {fr: s'allonger, cost: {en-fr: -1.5, fr-en: 1.7}}
    - {fr: rallonger, cost: {en-fr: -1.5, fr-en: 1}}
  get lost: {fr: "se perdre, s'égarer", cost: -0.3}
  get lucky: {fr: avoir de la chance, cost: -1.5}
  get mad:
    - {fr: "se mettre en colère, se fâcher", cost: {en-fr: -1.5, fr-en: 0.7}}
    - {fr: s'énerver, cost: {en-fr: -1.5, fr-en: 1.7}}
  get nervous: {fr: s'énerver, cost: {en-fr: -1.5, fr-en: 1.7}}
  get old, grow old, get older: {fr: vieillir, cost: {en-fr: -1.5}}
  get organized: {fr: s'organiser, cost: {en-fr: -1.5, fr-en: -0.3}}
  get paid: {fr: se faire payer, cost: -1.5}
  get ready: {fr: se préparer, cost: {en-fr: -1.5, fr-en: -0.3}}
  get rich: {fr: s'enrichir, cost: {en-fr: -1.5, fr-en: -0.3}}
  get robbed: {fr: se faire voler, cost: {en-fr: -1.5, fr-en: -0.3}}
  get scared, get frightened:
    - {fr: prendre peur, cost: -1.5}
    - {fr: s'effrayer, cost: {en-fr: -1.5, fr-en: -0.3}}
  get shorter: {fr: raccourcir, cost: {en-fr: -1.5, fr-en: 1}}
  get soaked: {fr: se faire tremper, cost: -1.5}
  get started: {fr: commencer, cost: {en-fr: -1.5, fr-en: 2}}
  get the impression: {fr: avoir l'impression, cost: {en-fr: -1.5, fr-en: 1.7}}
  get thin: {fr: maigrir, cost: {en-fr: -1.5, fr-en: 1}}
  get tired: {fr: "se fatiguer, se lasser", cost: {en-fr: -1.5, fr-en: -0.3}}
  get to the point: {fr: aller droit au but, cost: -1.5}
  get undressed: {fr: se déshabiller, cost: {en-fr: -1.5, fr-en: 0.7}}
  get upset:
    - {fr: s'énerver, cost: {en-fr: -1.5, fr-en: 0.7}}
    - {fr: se fâcher, cost: {en-fr: -1.5, fr-en: 1.7}}
  get used, get accustomed: {fr: s'habituer, cost: -0.3}
  get vaccinated: {fr: se faire vacciner, cost: -1.5}
  get warm, get warmer: {fr: se réchauffer, cost: {en-fr: -1.5, fr-en: 0.7}}
  get well:
    - {fr: se rétablir, cost: {en-fr: -0.3, fr-en: 0.7}}
    - {fr: guérir, cost: {en-fr: -0.3, fr-en: 2}}
  get wet: {fr: se mouiller, cost: -0.3}
  get worried: {fr: s'inquiéter, cost: {en-fr: -1.5, fr-en: 0.7}}
  get worse:
    - {fr: empirer, cost: {en-fr: -1.5}}
    - {fr: s'aggraver, cost: {en-fr: -1.5, fr-en: -0.3}}
  get wrong: {fr: se tromper, cost: {en-fr: -0.3, fr-en: 1.7}}
  go bad:
    - {fr: se gâter, cost: {en-fr: -1.5, fr-en: -0.3}}
    - {fr: pourrir, cost: {en-fr: -1.5, fr-en: 1}}
  go bankrupt: {fr: faire faillite, cost: -1.5}
  go become:
    - {fr: devenir, mainly: en-fr}
    - fr: devenir
      if_en: "(x :ARG2 (y / bald.adj|blind.adj|crazy.adj|deaf.adj|insane.adj|mad.adj|nuts.adj))"
      mainly: en-fr
      cost: -2
  go wrong: [{fr: aller de travers, cost: -1.5}, {fr: tourner mal, cost: -1.5}]
  grow become: {fr: devenir, cost: {fr-en: 2}}
  grow up: {fr: grandir, cost: {fr-en: 1}}
