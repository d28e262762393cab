# Figurative phrases with "avoir", "être", "prendre" and "falloir", into English.
format: 1

verbs:
  able.adj: {fr: être à même, mainly: fr-en, cost: -2}
  agree with me: {fr: être de mon avis, cost: {fr-en: -3, en-fr: 3}}
  agree with you:
    - {fr: être de ton avis, cost: {fr-en: -3, en-fr: 3}}
    - {fr: être de votre avis, mainly: fr-en, cost: -3}
  annoy: {fr: prendre la tête de quelqu'un, mainly: fr-en, cost: -2.5}
  back off:
    - {fr: prendre ses distances, mainly: fr-en, cost: -3}
    - {fr: prendre mes distances, mainly: fr-en, cost: -3}
  daydream: {fr: être dans la lune, mainly: fr-en, cost: -2}
  deserve pity: {fr: être à plaindre, cost: {fr-en: -2, en-fr: 2}}
  draw a blank: {fr: avoir un trou de mémoire, mainly: fr-en, cost: -3}
  exhausted.adj:
    - {fr: être à bout, mainly: fr-en, cost: -2}
    - {fr: être à bout de forces, mainly: fr-en, cost: -2}
    - {fr: être à bout de force, mainly: fr-en, cost: -2}
  have a bad reputation: {fr: avoir mauvaise réputation, cost: {fr-en: -2, en-fr: -1}}
  have a clear conscience: {fr: avoir bonne conscience, mainly: fr-en, cost: -2}
  have a good reputation: {fr: avoir bonne réputation, cost: {fr-en: -2, en-fr: -1}}
  have a guilty conscience: {fr: avoir mauvaise conscience, cost: {fr-en: -2, en-fr: -1.5}}
  have a lot to do: {fr: avoir du pain sur la planche, mainly: fr-en, cost: -3}
  have enough to live on: {fr: avoir de quoi vivre, cost: {fr-en: -2, en-fr: -1.5}}
  in great shape.adj:
    - {fr: avoir la pêche, cost: {fr-en: -2, en-fr: 0}}
    - {fr: avoir la forme, mainly: fr-en, cost: -2}
  in high spirits.adj: {fr: avoir le moral, mainly: fr-en, cost: -2}
  in the way.adj: {fr: être de trop, cost: {fr-en: -2, en-fr: -1.5}}
  kind-hearted.adj: {fr: avoir bon cœur, mainly: fr-en, cost: -2}
  need a minute: {fr: en avoir pour une minute, cost: {fr-en: -3, en-fr: 3}}
  on edge.adj: {fr: être à bout de nerfs, mainly: fr-en, cost: -2}
  right to.adj: {fr: avoir raison de, cost: {fr-en: -2, en-fr: 0}}
  run away:
    - {fr: prendre ses jambes à son cou, mainly: fr-en, cost: -3}
    - {fr: prendre mes jambes à mon cou, mainly: fr-en, cost: -3}
    - {fr: prendre leurs jambes à leur cou, mainly: fr-en, cost: -3}
    - {fr: prendre la poudre d'escampette, mainly: fr-en, cost: -3}
  sunbathe: {fr: prendre le soleil, mainly: fr-en, cost: -2.5}
  too lazy.adj: {fr: avoir la flemme, cost: {fr-en: -2, en-fr: 2}}
  turn left: {fr: prendre à gauche, mainly: fr-en, cost: -2}
  turn right: {fr: prendre à droite, mainly: fr-en, cost: -2}
  walk out: {fr: prendre la porte, mainly: fr-en, cost: -1.5}
  well-connected.adj: {fr: avoir le bras long, cost: {fr-en: -3, en-fr: -1.5}}
  worry: {fr: se prendre la tête, mainly: fr-en, cost: -3}
  wrong to.adj: {fr: avoir tort de, cost: {fr-en: -2, en-fr: 0}}

rules:
  - en: "(x / have_the_impression.v :tense present :ARG2 (v :tense present :hint-subject same))"
    fr: "(x / avoir_le_sentiment_de.v :tense present :ARG2 v)"
    mainly: fr-en
    cost: -3.5
    if_fr: "(v / *.v|*.adj|*.prep|*.adv)"
  - en: "(x / have_the_impression.v :tense past :ARG2 (v :tense past :hint-subject same))"
    fr: "(x / avoir_le_sentiment_de.v :tense past :ARG2 v)"
    mainly: fr-en
    cost: -3.5
    if_fr: "(v / *.v|*.adj|*.prep|*.adv)"
  - en: "(x / wrong.adj :ARG1 (w / what.pron) :ARG1-of (p / with.prep :ARG2 s))"
    fr: "(x / avoir.v :ARG1 s :ARG2 (w / quoi.pron))"
    mainly: fr-en
    cost: -1.5
    if_fr: ["(x :tense present :mood question)", "(s / tu.pron|il.pron|elle.pron)"]
    unless_fr: ["(x :ARG1-of m)", "(w :ARG1-of m)", "(w :task t)", "(v :ARG2 x)"]
  - en: "(x / get.v :tense future)"
    fr: "(x / avoir.v :tense future)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG2 (y / je.pron|tu.pron|vous.pron|nous.pron))"
    unless_fr: "(x :ARG1-of m)"
  - en: "(x / busy.adj)"
    fr: "(x / pris.adj)"
    mainly: fr-en
    cost: -2
    if_fr:
      - "(x :ARG1 (s / je.pron|tu.pron|vous.pron|nous.pron) :tense t)"
      - "(x :ARG1-of (m / ce_soir.adv|demain.adv|aujourd'hui.adv))"
  - en: "(x / have.v)"
    fr: "(x / prendre.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(v / aller_faire.v :ARG2 (x :ARG1 (s / je.pron) :ARG2 (y / poisson.n|poulet.n|steak.n|\
      soupe.n|salade.n|menu.n|pizza.n|omelette.n|café.n|thé.n|bière.n)))"
  - en: "(x / have_to.v :tense past :ARG2 (v :ARG1 (o / we.pron)))"
    fr: "(x / falloir.v :tense past :ARG2 (v :ARG1 (o / on.pron)))"
    mainly: fr-en
    cost: -1
    unless_fr: ["(x :aspect imperfective)", "(x :polarity -)", "(x :mood question)"]
  - en: "(x / done.adj :tense present :ARG1 s :ARG1-of (w / participial.prep :ARG2 (v :ARG1 s)))"
    fr: "(x / finir.v :tense past :ARG2 (v :ARG1 s))"
    mainly: en-fr
    cost: -6
    if_en: "(s :class human|pronoun)"
