# Verbs whose translation turns on their neighbours, or changes them: dealings.
format: 1

rules:
  - en: "(x / struggle.v)"
    fr: "(x / peiner.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG2 (y / *.v))"
  - en: "(x / waste.v)"
    fr: "(x / perdre.v)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(x :ARG2 (y / heure.n|journée.n|matinée.n|minute.n|après-midi.n|soirée.n|année.n|\
      semaine.n|seconde.n|instant.n))"
  - en: "(x / lose_sight.v :ARG2 y)"
    fr: "(x / perdre.v :ARG2 y :ARG1-of (p / de_vue.adv))"
    mainly: fr-en
    cost: -3
  - en: "(x / perform.v)"
    fr: "(x / pratiquer.v)"
    mainly: fr-en
    cost: -2.2
    if_fr: "(x :ARG2 (y / autopsie.n|opération.n|intervention.n|avortement.n|examen.n))"
  - en: "(x / get.v)"
    fr: "(x / recueillir.v)"
    mainly: fr-en
    cost: -2.2
    if_fr: "(x :ARG2 (y / attention.n|vote.n|voix.n|soutien.n))"
  - en: "(x / blame.v :ARG2 o)"
    fr: "(x / rejeter.v :ARG2 (y / faute.n :det def :number sg) :ARG1-of (p / sur.prep :ARG2 o))"
    mainly: fr-en
    cost: -2.5
  - en: "(x / fill_out.v)"
    fr: "(x / remplir.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG2 (y / formulaire.n|questionnaire.n|fiche.n|demande.n))"
  - en: "(x / play.v)"
    fr: "(x / remplir.v)"
    mainly: fr-en
    cost: -2.2
    if_fr: "(x :ARG2 (y / rôle.n))"
  - en: "(x / fulfill.v)"
    fr: "(x / remplir.v)"
    mainly: fr-en
    cost: -2.2
    if_fr: "(x :ARG2 (y / devoir.n|obligation.n|mission.n|promesse.n|condition.n|fonction.n))"
  - en: "(x / surrender.v)"
    fr: "(x / se_rendre.v)"
    mainly: fr-en
    cost: -1.5
    unless_fr: ["(x :ARG2 y)", "(x :ARG1-of m)", "(y :rel x)", "(x :mood question)"]
  - en: "(x / surrender.v)"
    fr: "(x / se_rendre.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(u / pouvoir.v|vouloir.v|devoir.v|aller_faire.v :ARG2 x)"
    unless_fr: ["(x :ARG2 y)", "(x :ARG1-of m)"]
  - en: "(x / drive_crazy.v :ARG2 y)"
    fr: "(x / rendre_adjectif.v :ARG2 (a / fou.adj|dingue.adj|cinglé.adj :ARG1 y))"
    mainly: fr-en
    cost: -2.5
    unless_fr: ["(a :ARG1-of m)", "(a :ARG2 z)"]
  - en: "(x / help_myself.v)"
    fr: "(x / se_servir.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG1 (s / je.pron))"
    unless_fr: "(x :ARG2 y)"
  - en: "(x / help_yourself.v)"
    fr: "(x / se_servir.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG1 (s / tu.pron|vous.pron))"
    unless_fr: "(x :ARG2 y)"
  - en: "(x / help_himself.v)"
    fr: "(x / se_servir.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG1 (s / il.pron))"
    unless_fr: "(x :ARG2 y)"
  - en: "(x / help_herself.v)"
    fr: "(x / se_servir.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG1 (s / elle.pron))"
    unless_fr: "(x :ARG2 y)"
  - en: "(x / pat.v)"
    fr: "(x / taper_sur.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (y / dos.n|épaule.n))"
  - en: "(x / pay.v)"
    fr: "(x / verser.v)"
    mainly: fr-en
    cost: -2.2
    if_fr: "(x :ARG2 (y / argent.n|somme.n|salaire.n|acompte.n|pension.n|caution.n|dollar.n|\
      euro.n|loyer.n))"
