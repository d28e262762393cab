# French verbs of speech, thought and dealings whose neighbours choose the translation.
format: 1

rules:
  - en: "(x / die_down.v)"
    fr: "(x / se_calmer.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG1 (s1 / vent.n|tempête.n|orage.n|bruit.n|feu.n))"
  - en: "(x / get.v)"
    fr: "(x / capter.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG2 (o1 / attention.n|chaîne.n|signal.n|station.n))"
  - en: "(x / give_way.v)"
    fr: "(x / céder.v|céder_à.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG1 (s1 / sol.n|pont.n|plancher.n|toit.n|barrage.n|digue.n|corde.n|branche.n|\
      mur.n|glace.n|plafond.n|jambe.n|genou.n))"
    unless_fr: "(x :ARG2 o1)"
  - en: "(x / look_up.v)"
    fr: "(x / chercher.v|rechercher.v)"
    mainly: fr-en
    cost: -1
    if_fr:
      - "(x :ARG2 o1)"
      - "(x :ARG1-of (p1 / dans.prep :ARG2 (z1 / dictionnaire.n|annuaire.n|encyclopédie.n)))"
  - en: "(x / name.v)"
    fr: "(x / citer.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG2 (o1 / nom.n))"
  - en: "(x / collaborate.v :ARG1-of (p / on.prep))"
    fr: "(x / collaborer.v :ARG1-of (p / à.prep))"
    mainly: fr-en
    cost: -1
  - en: "(x / in_charge.adj :tense present)"
    fr: "(x / commander.v :tense present)"
    mainly: fr-en
    cost: -1
    if_fr: "(x :ARG1 (s1 / qui.pron))"
    unless_fr: ["(x :ARG2 o1)", "(x :ARG3 r1)"]
  - en: "(x / understand.v :ARG2 z :ARG1-of (p / at_all.adv))"
    fr: "(x / comprendre.v :ARG2 (y / rien.pron) :ARG1-of (p / à.prep :ARG2 z))"
    mainly: fr-en
    cost: -1.5
    if_fr: "(z / quoi.pron)"
  - en: "(x / misunderstand.v :ARG2 y :hint-voice passive)"
    fr: "(x / compris.adj :ARG1 y :ARG1-of (k / mal.adv))"
    mainly: fr-en
    cost: -2
  - en: "(x / count.v)"
    fr: "(x / compter.v)"
    mainly: fr-en
    cost: -1
    if_fr: ["(x :ARG1 (s1 / ce.pron|ceci.pron))", "(x :polarity -)"]
    unless_fr:
      - "(x :ARG2 o1)"
      - "(x :ARG1-of (p1 / pour.prep))"
      - "(x :ARG1-of (m1 / vraiment.adv|beaucoup.adv))"
  - en: "(x / plan.v)"
    fr: "(x / compter_faire.v)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(x :polarity -)"
  - en: "(x / conduct.v)"
    fr: "(x / conduire.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG2 (o1 / électricité.n|chaleur.n|courant.n|expérience.n|enquête.n|étude.n|\
      orchestre.n|entretien.n))"
  - en: "(x / lead.v)"
    fr: "(x / conduire.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG2 (o1 / mission.n|homme.n|troupe.n|armée.n|expédition.n|délégation.n|groupe.n))"
    unless_fr: "(x :ARG1-of (p1 / à.prep))"
  - en: "(x / take.v)"
    fr: "(x / conduire.v)"
    mainly: fr-en
    cost: -1.5
    if_fr:
      - "(x :ARG1-of (p1 / à.prep :ARG2 (z1 / chef.n|maître.n|patron.n|dirigeant.n)))"
      - "(x :mood imperative)"
  - en: "(x / lead.v :ARG1 s :ARG3 y :ARG2 (v :ARG1 y))"
    fr: "(x / conduire.v :ARG2 y :ARG1-of (p / à_faire.prep :ARG2 (v :ARG1 s)) :ARG1 s)"
    mainly: fr-en
    cost: -2
  - en: "(x / know.v)"
    fr: "(x / connaître.v)"
    mainly: fr-en
    cost: -2.6
    if_fr: ["(x :ARG2 (o1 / problème.n))", "(o1 :poss k)"]
  - en: "(x / see.v)"
    fr: "(x / connaître.v)"
    mainly: fr-en
    cost: -2.6
    if_fr: ["(x :ARG1 (s1 / année.n|siècle.n|décennie.n|époque.n))", "(x :tense past)"]
  - en: "(x / spend.v :ARG2 y :ARG1-of (p / participial.prep :ARG2 v))"
    fr: "(x / consacrer.v :ARG2 y :ARG1-of (p / à_faire.prep :ARG2 v))"
    mainly: fr-en
    cost: -1.5
  - en: "(x / spare.v)"
    fr: "(x / consacrer.v)"
    mainly: fr-en
    cost: -1.5
    if_fr:
      - "(x :ARG3 (r1 :class human|pronoun))"
      - "(x :ARG2 (o1 / minute.n|instant.n|moment.n|seconde.n))"
      - "(u1 / pouvoir.v :ARG2 x)"
  - en: "(x / make.v)"
    fr: "(x / consentir.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG2 (o1 / sacrifice.n|effort.n))"
  - en: "(x / make.v :ARG2 (y :det indef :number pl))"
    fr: "(x / consentir.v :ARG1-of (p / de.prep :ARG2 (y :det def :number pl)))"
    mainly: fr-en
    cost: -2
    if_fr: "(y / sacrifice.n|effort.n)"
  - en: "(x / consider.v :ARG2 y :ARG3 z)"
    fr: "(x / considérer.v :ARG2 y :ARG1-of (p / comme.prep :ARG2 z))"
    mainly: fr-en
    cost: -1.5
    if_fr: "(z / *.n)"
  - en: "(x / regard.v :ARG2 y :ARG3 z)"
    fr: "(x / considérer.v :ARG2 y :ARG1-of (p / comme.prep :ARG2 z))"
    mainly: fr-en
    cost: -1
    unless_fr: "(z / *.n|*.adj)"
  - en: "(x / regard.v :ARG2 y :ARG3 z)"
    fr: "(x / considérer.v :ARG2 y :ARG3 z)"
    mainly: fr-en
    cost: -1
    unless_fr: "(z / *.n|*.adj)"
  - en: "(x / check.v)"
    fr: "(x / contrôler.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG2 (o1 / œil.n|billet.n|passeport.n|frein.n|pneu.n|bagage.n|identité.n|vue.n|\
      tension.n|papier.n|niveau.n|huile.n|résultat.n))"
  - en: "(x / fine.adj)"
    fr: "(x / convenir.v)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(x :ARG1 s1)"
    unless_fr:
      - "(x :ARG2 o1)"
      - "(x :ARG3 r1)"
      - "(x :mood question)"
      - "(x :ARG1-of (p1 / à.prep))"
      - "(x :polarity -)"
      - "(x :ARG1 (s1 / je.pron|tu.pron|vous.pron|nous.pron))"
      - "(x :ARG2 (o1 / *.v|*.adj|*.prep))"
  - en: "(x / work.v)"
    fr: "(x / convenir.v)"
    mainly: fr-en
    cost: -1.2
    if_fr: ["(x :polarity -)", "(x :ARG1 (s1 / lundi.n|date.n|heure.n|horaire.n|demain.adv))"]
    unless_fr: "(x :ARG2 o1)"
  - en: "(x / suitable.adj :ARG1-of (p / for.prep :ARG2 y))"
    fr: "(x / convenir.v :ARG1-of (p / à.prep :ARG2 y))"
    mainly: fr-en
    cost: -1
    if_fr: "(y / *.n)"
    unless_fr: "(x :ARG2 o1)"
  - en: "(x / arrange.v)"
    fr: "(x / convenir_de.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG2 (o1 / rendez-vous.n|rencontre.n|réunion.n))"
