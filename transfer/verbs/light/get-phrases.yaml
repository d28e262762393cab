# Set phrases with "get", into French.
format: 1

verbs:
  get a headache: {fr: avoir mal à la tête, mainly: en-fr, cost: -2}
  get a kick: {fr: prendre plaisir, mainly: en-fr, cost: -2}
  get a stomachache: {fr: avoir mal au ventre, mainly: en-fr, cost: -2}
  get along without: {fr: se passer de, mainly: en-fr, cost: -2}
  get back into: {fr: remonter dans, cost: {en-fr: -1.5, fr-en: 0}}
  get back to basics: {fr: revenir à l'essentiel, cost: {en-fr: -2, fr-en: -1.5}}
  get back to doing: {fr: se remettre à faire, cost: {en-fr: -2, fr-en: 0}}
  get back together with: {fr: se remettre avec, cost: {en-fr: -3, fr-en: -1.5}}
  get enough rest: {fr: se reposer suffisamment, cost: {en-fr: -2, fr-en: 2}}
  get her ears pierced: {fr: se faire percer les oreilles, mainly: en-fr, cost: -3}
  get her feet wet: {fr: se mouiller les pieds, mainly: en-fr, cost: -3}
  get her hair cut: {fr: se faire couper les cheveux, mainly: en-fr, cost: -3}
  get her hands dirty: {fr: se salir les mains, mainly: en-fr, cost: -3}
  get her mind off: {fr: oublier, mainly: en-fr, cost: -3}
  get his feet wet: {fr: se mouiller les pieds, mainly: en-fr, cost: -3}
  get his hair cut: {fr: se faire couper les cheveux, mainly: en-fr, cost: -3}
  get his hands dirty: {fr: se salir les mains, mainly: en-fr, cost: -3}
  get his mind off: {fr: oublier, mainly: en-fr, cost: -3}
  get in a lot of trouble: {fr: s'attirer beaucoup d'ennuis, mainly: en-fr, cost: -2}
  get into a lot of trouble: {fr: s'attirer beaucoup d'ennuis, mainly: en-fr, cost: -2}
  get into so much trouble: {fr: s'attirer beaucoup d'ennuis, cost: {en-fr: -2, fr-en: -1.5}}
  get me started: {fr: lancer le sujet, cost: {en-fr: -2, fr-en: 2}}
  get my ears pierced: {fr: se faire percer les oreilles, mainly: en-fr, cost: -3}
  get my feet wet: {fr: se mouiller les pieds, mainly: en-fr, cost: -3}
  get my hair cut: {fr: se faire couper les cheveux, mainly: en-fr, cost: -3}
  get my hands dirty: {fr: se salir les mains, mainly: en-fr, cost: -3}
  get my mind off: {fr: oublier, mainly: en-fr, cost: -3}
  get off my back: {fr: arrêter de m'embêter, cost: {en-fr: -2, fr-en: -1.5}}
  get off my case: {fr: arrêter de m'embêter, mainly: en-fr, cost: -2}
  get on with it: {fr: s'y mettre, mainly: en-fr, cost: -2}
  get our hands dirty: {fr: se salir les mains, mainly: en-fr, cost: -3}
  get out a lot: {fr: sortir souvent, mainly: en-fr, cost: -2}
  get out much: {fr: sortir souvent, cost: {en-fr: -2, fr-en: 2}}
  get paid a lot: {fr: gagner beaucoup d'argent, cost: {en-fr: -3, fr-en: 2}}
  get past: {fr: passer, mainly: en-fr, cost: -1}
  get ready for bed: {fr: se préparer à aller au lit, cost: {en-fr: -2, fr-en: -1.5}}
  get sick of: {fr: se lasser, mainly: en-fr, cost: -2}
  get so carried away: {fr: s'emballer, mainly: en-fr, cost: -3}
  get so excited: {fr: s'emballer, mainly: en-fr, cost: -3}
  get so lucky: {fr: avoir autant de chance, mainly: en-fr, cost: -3}
  get so wet: {fr: se mouiller, mainly: en-fr, cost: -2}
  get some food: {fr: chercher à manger, cost: {en-fr: -1, fr-en: 1}}
  get something off: {fr: enlever, mainly: en-fr, cost: 4}
  get that carried away: {fr: s'emballer, mainly: en-fr, cost: -3}
  get that lucky: {fr: avoir autant de chance, cost: {en-fr: -3, fr-en: 0}}
  get the blues: {fr: avoir le cafard, mainly: en-fr, cost: -2}
  get the door: {fr: aller ouvrir, cost: {en-fr: -1.5, fr-en: 0}}
  get the hang of it: {fr: prendre le coup de main, mainly: en-fr, cost: -3}
  get the hang of things: {fr: prendre le coup de main, cost: {en-fr: -3, fr-en: -1.5}}
  get their hands dirty: {fr: se salir les mains, mainly: en-fr, cost: -3}
  get this lucky: {fr: avoir autant de chance, mainly: en-fr, cost: -3}
  get to be: {fr: devenir, mainly: en-fr, cost: -1}
  get too carried away: {fr: s'emballer, mainly: en-fr, cost: -3}
  get too comfortable: {fr: se mettre trop à l'aise, cost: {en-fr: -2, fr-en: -1.5}}
  get your ears pierced: {fr: se faire percer les oreilles, cost: {en-fr: -3, fr-en: 1}}
  get your feet wet: {fr: se mouiller les pieds, cost: {en-fr: -3, fr-en: 2}}
  get your hair cut: {fr: se faire couper les cheveux, mainly: en-fr, cost: -3}
  get your hands dirty: {fr: se salir les mains, cost: {en-fr: -3, fr-en: 2}}
  get your mind off: {fr: oublier, mainly: en-fr, cost: -3}
  have her ears pierced: {fr: se faire percer les oreilles, mainly: en-fr, cost: -3}
  have my ears pierced: {fr: se faire percer les oreilles, mainly: en-fr, cost: -3}

rules:
  - en: "(x :ARG1-of t)"
    fr: "(x :ARG1-of t)"
    mainly: en-fr
    cost: 5
    required: en-fr
    if_en: ["(x / get_the_door.v)", "(t / to.conj)"]
  - en: "(x / get_something_off.v)"
    fr: "(x / enlever.v)"
    mainly: en-fr
    cost: -1
    if_en: "(x :ARG2 (y / glove.n|shoe.n|boot.n|coat.n|ring.n|lid.n|cap.n|hat.n|shirt.n|sock.n|\
      stain.n|clothes.n|jacket.n|top.n|paint.n|hand.n|foot.n|mask.n|helmet.n|handcuff.n|this.pron|\
      it.pron))"
    unless_en: "(y / it.pron|this.pron)"
  - en: "(x / get_across.v)"
    fr: "(x / traverser.v)"
    mainly: en-fr
    cost: -3
    if_en: "(x :ARG2 (y / river.n|street.n|road.n|bridge.n|border.n|lake.n|desert.n|ocean.n|sea.n|\
      town.n|field.n|room.n))"
