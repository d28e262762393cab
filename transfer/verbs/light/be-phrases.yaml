# Set phrases after "be", into French.
format: 1

verbs:
  at his wit's end.adj: {fr: être à bout, mainly: en-fr, cost: -3}
  at my wit's end.adj: {fr: être à bout, mainly: en-fr, cost: -3}
  at the end of her patience.adj: {fr: être à bout de patience, mainly: en-fr, cost: -3}
  at the end of his patience.adj: {fr: être à bout de patience, mainly: en-fr, cost: -3}
  at the end of my patience.adj: {fr: être à bout de patience, cost: {en-fr: -3, fr-en: -1.5}}
  at the end of my rope.adj: {fr: être à bout, mainly: en-fr, cost: -3}
  in a great mood.adj: {fr: être de très bonne humeur, cost: {en-fr: -3, fr-en: -1.5}}
  in a state of shock.adj: {fr: être en état de choc, cost: {en-fr: -3, fr-en: -1.5}}
  in shock.adj: {fr: être en état de choc, mainly: en-fr, cost: -3}
  on a date.adj: {fr: avoir un rendez-vous galant, cost: {en-fr: -2, fr-en: 0}}
  on her lunch break.adj: {fr: être en pause déjeuner, mainly: en-fr, cost: -3}
  on his lunch break.adj: {fr: être en pause déjeuner, mainly: en-fr, cost: -3}
  on my lunch break.adj: {fr: être en pause déjeuner, cost: {en-fr: -3, fr-en: 2}}
  out of the office.adj: {fr: absent.adj, mainly: en-fr, cost: -2}
  up against the wall.adj: {fr: être dos au mur, cost: {en-fr: -3, fr-en: -1.5}}
  up to no good.adj: {fr: préparer un mauvais coup, cost: {en-fr: -3, fr-en: -1.5}}
  up to something.adj: {fr: manigancer quelque chose, cost: {en-fr: -3, fr-en: 0}}

rules:
  - en: "(x / in.prep :ARG1 s :ARG2 (y / danger.n :det mass :number sg :ARG2 (v :ARG1 (o / \
      one.pron))))"
    fr: "(x / risquer.v :ARG2 (v :ARG1 s))"
    mainly: en-fr
    cost: -3
    if_en: "(x :tense t)"
  - en: "(x / in.prep :ARG1 s :ARG2 (y / danger.n :det mass :number sg :ARG2 (v :ARG2 (o / \
      one.pron))))"
    fr: "(x / risquer.v :ARG2 (v :ARG2 s))"
    mainly: en-fr
    cost: -3
    if_en: "(x :tense t)"
  - en: "(x / for.prep :ARG1 (w / what.pron) :ARG2 y)"
    fr: "(x / il_y_a.v :ARG2 (w / quoi.pron) :ARG1-of (p / pour.prep :ARG2 y))"
    mainly: en-fr
    cost: -3
    if_en: ["(y / dinner.n|lunch.n|breakfast.n|supper.n|dessert.n)", "(x :tense t)"]
  - en: "(x / in.prep :tense past :ARG1 (w / what.pron) :ARG2 y)"
    fr: "(x / il_y_a.v :tense past :aspect imperfective :ARG2 (w / quoi.pron) :ARG1-of (p / \
      dans.prep :ARG2 y))"
    mainly: en-fr
    cost: -2
    if_en: ["(x :mood question)", "(y / *.n)"]
  - en: "(x / about.prep :ARG1 (s / this.pron|that.pron))"
    fr: "(x / s'agir.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :polarity - :tense t)"
  - en: "(x / about.prep :ARG2 (y / size.n :det def :number sg))"
    fr: "(x / avoir.v :ARG1-of (m / à_peu_près.adv) :ARG2 (y / taille.n :det def :number sg))"
    mainly: en-fr
    cost: -4
    if_en: "(x :tense t)"
  - en: "(x / after.prep)"
    fr: "(x / chercher.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :tense t :ARG1 (s :class human|pronoun) :ARG2 (y / job.n))"
  - en: "(p / participial.prep)"
    fr: "(p / à_faire.prep)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x / up.adj :ARG1-of (m / all_night.adv) :ARG1-of p)"
  - en: "(x / on_tv.adv :perfect +)"
    fr: "(x / passer.v :perfect + :ARG1-of (p / à.prep :ARG2 (y / télévision.n :det def :number \
      sg)))"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG1 (s :class human|pronoun))"
  - en: "(x / about.prep :tense present :ARG1 (s / that.pron) :ARG2 (i / it.pron))"
    fr: "(x / être.v :tense present :ARG1 (s / ce.pron) :ARG2 (i / tout.pron))"
    mainly: en-fr
    cost: -3
    unless_en: ["(x :polarity -)", "(x :mood question)"]
  - en: "(x / on.prep :ARG2 (y / floor.n))"
    fr: "(x / à.prep :ARG2 (y / étage.n))"
    mainly: en-fr
    cost: -2
    if_en: "(y :ARG1-of (a / right.adj|wrong.adj|same.adj|next.adj|top.adj))"
  - en: "(x / in.prep :ARG2 (y / seat.n))"
    fr: "(x / sur.prep :ARG2 (y / siège.n))"
    mainly: en-fr
    cost: -1.5
    if_en: "(y :compound c)"
