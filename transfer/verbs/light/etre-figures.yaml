# More phrases with "être" and "avoir", into English.
format: 1

verbs:
  able.adj: {fr: être de taille, mainly: fr-en, cost: -2}
  confident.adj: {fr: avoir de l'assurance, mainly: fr-en, cost: -2.5}
  disagree: {fr: être d'une opinion différente, mainly: fr-en, cost: -3}
  good company.adj:
    - {fr: être de bonne compagnie, cost: {fr-en: -3, en-fr: 2}}
    - {fr: être de très bonne compagnie, mainly: fr-en, cost: -3}
  have a sense of humor:
    - {fr: avoir de l'humour, cost: {fr-en: -2.5, en-fr: -1}}
    - {fr: avoir d'humour, mainly: fr-en, cost: -2.5}
  have priority: {fr: avoir la priorité, cost: {fr-en: -2.5, en-fr: -1.5}}
  have the makings: {fr: avoir la carrure, mainly: fr-en, cost: -3}
  in training.adj: {fr: être en formation, cost: {fr-en: -2, en-fr: -1.5}}
  quick-witted.adj: {fr: avoir l'esprit vif, cost: {fr-en: -3, en-fr: -1.5}}
  speak: {fr: être à l'appareil, mainly: fr-en, cost: -3}
  unlucky.adj:
    - {fr: avoir la poisse, mainly: fr-en, cost: -2}
    - {fr: avoir la scoumoune, mainly: fr-en, cost: -2}
    - {fr: avoir la guigne, mainly: fr-en, cost: -2}

rules:
  - en: "(x / look_for.v :tense present :progressive +)"
    fr: "(x / être_à_la_recherche.v :tense present)"
    mainly: fr-en
    cost: -3
  - en: "(x / look_for.v :tense past :progressive +)"
    fr: "(x / être_à_la_recherche.v :tense past :aspect imperfective)"
    mainly: fr-en
    cost: -3
  - en: "(x / have_anything_to_do.v :polarity - :ARG1 s :ARG2 (r / it.pron))"
    fr: "(x / y.adv :polarity - :ARG1 s :ARG1-of (p / pour.prep :ARG2 (r / rien.pron)))"
    mainly: fr-en
    cost: -4
  - en: "(x / have_anything_to_do.v :polarity - :ARG1 s :ARG2 (r / it.pron))"
    fr: "(x / y.adv :polarity - :ARG1 s :ARG1-of (r / pour_rien.adv))"
    mainly: fr-en
    cost: -4
  - en: "(x / have.v :ARG2 (y :det indef :number sg :ARG1-of a))"
    fr: "(x / avoir.v :ARG2 (y :det def :number sg :ARG1-of a))"
    mainly: fr-en
    cost: -1.5
    if_fr:
      - "(y / torse.n|mâchoire.n|visage.n|nez.n|menton.n|front.n|voix.n|taille.n|bouche.n|cou.n|\
        teint.n|ventre.n|esprit.n|regard.n)"
      - "(a / *.adj)"
    unless_fr: ["(a / même.adj|plein.adj|bouché.adj)", "(a :degree d)"]
  - en: "(p / in.prep :tense t :ARG1 (y :poss s) :ARG2 (z / cast.n :det indef :number sg))"
    fr: "(x / avoir.v :tense t :ARG1 s :ARG2 (y :det def) :ARG1-of (p / dans.prep :ARG2 (z / \
      plâtre.n :det def :number sg)))"
    mainly: fr-en
    cost: -4
    if_fr: "(s / je.pron|tu.pron|il.pron|elle.pron|nous.pron|vous.pron|ils.pron|elles.pron)"
    unless_fr: "(x :aspect imperfective)"
  - en: "(x / feel_like.v :ARG2 (c / it.pron))"
    fr: "(x / avoir.v :ARG2 (y / cœur.n :det def :number sg :ARG1-of (p / de.prep :ARG2 (c / \
      ce.pron))))"
    mainly: fr-en
    cost: -3
    if_fr: "(x :polarity -)"
  - en: "(x / about.prep :mood question :ARG1 (s / it.pron) :ARG2 (y / what.pron))"
    fr: "(x / à.prep :mood question :ARG1 (s / ce.pron) :ARG2 (y / sujet.n :number sg :quant (q / \
      quel.det)))"
    mainly: fr-en
    cost: -4
  - en: "(x / be.v :ARG1 v :ARG2 (y / human_nature.n :det mass :number sg))"
    fr: "(x / dans.prep :ARG1 (s / il.pron) :ARG2 (y / nature.n :det def :number sg :ARG1-of (a / \
      humain.adj) :ARG2 v))"
    mainly: fr-en
    cost: -4
  - en: "(x / do.v)"
    fr: "(x / faire.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG2 (y / devoirs.n))"
  - en: "(x / deep.adj :ARG1-of (y / to_what_degree.adv))"
    fr: "(x / avoir.v :ARG2 (y / profondeur.n :number sg :quant (q / quel.det)))"
    mainly: fr-en
    cost: -3
  - en: "(x / high.adj :ARG1-of (y / to_what_degree.adv))"
    fr: "(x / avoir.v :ARG2 (y / hauteur.n :number sg :quant (q / quel.det)))"
    mainly: fr-en
    cost: -3
  - en: "(x / tall.adj :ARG1 s :ARG1-of (y / to_what_degree.adv))"
    fr: "(x / faire.v :ARG1 (y / taille.n :number sg :quant (q / quel.det)) :ARG2 s)"
    mainly: fr-en
    cost: -4
    if_fr: "(s :class human)"
