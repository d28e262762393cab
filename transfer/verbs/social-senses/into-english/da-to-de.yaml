# French verbs of speech, thought and dealings whose neighbours choose the translation.
format: 1

rules:
  - en: "(x / about.prep)"
    fr: "(x / de.prep)"
    mainly: fr-en
    cost: -1
    if_fr: "(v / connaître.v|savoir.v :ARG2 (y / rien.pron|tout.pron :ARG1-of x))"
  - en: "(x / debate.v :ARG2 y)"
    fr: "(x / débattre.v :ARG1-of (p / sur.prep :ARG2 y))"
    mainly: fr-en
    cost: -1.5
    unless_fr: "(x :ARG2 o1)"
  - en: "(x / decide_on.v)"
    fr: "(x / décider.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG2 (o1 / nom.n|date.n|lieu.n|plan.n|prix.n|heure.n|sujet.n|couleur.n|titre.n))"
  - en: "(x / act_up.v)"
    fr: "(x / déconner.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG1 (s1 / *.n))"
    unless_fr: "(x :ARG1 (s1 :class human|animal))"
  - en: "(x / find_out.v)"
    fr: "(x / découvrir.v :ARG2 (y / ce.pron))"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG2 (o1 :form weak))"
  - en: "(x / find_out.v)"
    fr: "(x / découvrir.v :ARG2 (y / il.pron))"
    mainly: fr-en
    cost: -1
    if_fr: "(u1 / avoir_l'intention.v|aller_faire.v|vouloir.v|devoir.v|finir_par.v :ARG2 x)"
  - en: "(x / ask_for.v)"
    fr: "(x / demander.v)"
    mainly: fr-en
    cost: -1
    if_fr: ["(x :ARG2 (o1 / quoi.pron|tout.pron))", "(o1 :rel x)", "(x :tense past)"]
    unless_fr: ["(x :ARG3 r1)", "(u1 / savoir.v :ARG2 x)", "(w / faire.v :ARG2 o1)"]
  - en: "(x / ask_for_of.v :ARG2 y :ARG3 r)"
    fr: "(x / demander.v :ARG2 y :ARG3 r)"
    mainly: fr-en
    cost: -1.3
    if_fr: "(x :ARG2 (o1 / *.n))"
    unless_fr:
      - "(x :ARG2 (o1 / heure.n|chemin.n|nom.n|prix.n|question.n|âge.n|raison.n|direction.n|\
        adresse.n|chose.n|faveur.n|service.n|temps.n|semaine.n|jour.n|mois.n|an.n|année.n|\
        effort.n|minute.n))"
      - "(x :ARG1 (s1 / ce.pron|ceci.pron))"
      - "(r / se.pron)"
  - en: "(x / ask_for_of.v :ARG2 y :ARG3 r)"
    fr: "(x / demander.v :ARG2 y :ARG1-of (p / à.prep :ARG2 r))"
    mainly: fr-en
    cost: -1.8
    if_fr: ["(x :ARG2 (o1 / *.n))", "(r :class human)"]
    unless_fr:
      - "(x :ARG3 r1)"
      - "(x :ARG2 (o1 / heure.n|chemin.n|nom.n|prix.n|question.n|âge.n|raison.n|direction.n|\
        adresse.n|chose.n|faveur.n|service.n))"
  - en: "(x / ask.v :ARG2 r)"
    fr: "(x / demander.v :ARG2 (y / ce.pron|il.pron) :ARG3 r)"
    mainly: fr-en
    cost: -1.5
    if_fr:
      - "(y :class pronoun)"
      - "(r / je.pron|tu.pron|vous.pron|nous.pron|il.pron|elle.pron|ils.pron|elles.pron)"
      - "(y / il.pron)"
    unless_fr: "(r / se.pron)"
  - en: "(x / ask.v :ARG2 r)"
    fr: "(x / demander.v :ARG2 (y / ce.pron) :ARG3 r)"
    mainly: fr-en
    cost: -1.5
    if_fr:
      - "(x :ARG2 (o1 :form weak))"
      - "(r / je.pron|tu.pron|vous.pron|nous.pron|il.pron|elle.pron|ils.pron|elles.pron)"
  - en: "(x / ask_for.v :ARG2 (y / it.pron))"
    fr: "(x / demander.v :ARG2 (y / il.pron))"
    mainly: fr-en
    cost: -1
    if_fr: "(x :tense past)"
    unless_fr: "(x :ARG3 r1)"
  - en: "(x / take.v)"
    fr: "(x / demander.v)"
    mainly: fr-en
    cost: -1.5
    if_fr:
      - "(x :ARG1 (s1 / ce.pron|ceci.pron|travail.n|projet.n))"
      - "(x :ARG3 r1)"
      - "(x :ARG2 (o1 / temps.n|semaine.n|jour.n|mois.n|an.n|année.n|heure.n|minute.n))"
  - en: "(x / apologize_to.v :ARG2 y)"
    fr: "(x / demander_pardon.v :ARG1-of (p / à.prep :ARG2 y))"
    mainly: fr-en
    cost: -2
    unless_fr: "(x :ARG2 o1)"
  - en: "(x / apologize_to.v)"
    fr: "(x / demander_pardon.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG2 (o1 :class human|pronoun))"
    unless_fr: "(x :ARG3 r1)"
  - en: "(x / ask_for.v)"
    fr: "(x / demander_à.v)"
    mainly: fr-en
    cost: -1
    if_fr:
      - "(x :ARG2 (o1 / je.pron|tu.pron|vous.pron|nous.pron))"
      - "(n1 :rel x)"
      - "(x :tense present)"
    unless_fr: "(x :ARG1-of m1)"
  - en: "(x / spend.v :ARG3 (y :det mass))"
    fr: "(x / dépenser.v :ARG1-of (p / en.prep :ARG2 (y :det none)))"
    mainly: fr-en
    cost: -1.5
    if_fr: ["(x :ARG2 o1)", "(y :number sg)"]
    unless_fr: "(x :ARG3 r1)"
  - en: "(x / spend.v :ARG3 (y :det indef :number pl))"
    fr: "(x / dépenser.v :ARG1-of (p / en.prep :ARG2 (y :det none :number pl)))"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG2 o1)"
    unless_fr: "(x :ARG3 r1)"
  - en: "(x / intrude.v)"
    fr: "(x / déranger.v)"
    mainly: fr-en
    cost: -1
    if_fr: "(x :ARG1 (s1 :class human))"
    unless_fr: ["(x :ARG2 o1)", "(x :voice passive)"]
  - en: "(x / hate.v :ARG2 (y / it.pron) :ARG1-of (p / when.conj :ARG2 (v :tense present)))"
    fr: "(x / détester.v :ARG2 v)"
    mainly: fr-en
    cost: -1
    if_fr: ["(x :tense present)", "(x :ARG1 s)", "(v / *.v :ARG1 k)"]
    unless_fr: ["(v :ARG1 s)", "(v :tense t)"]
  - en: "(x / have_to.v :ARG2 (v / do.v :ARG1 s :ARG2 y))"
    fr: "(x / devoir_argent.v :ARG1 s :ARG2 y)"
    mainly: fr-en
    cost: -2
    if_fr: ["(x :ARG2 (o1 / quoi.pron))", "(w / faire.v :ARG2 y)"]
    unless_fr: "(x :ARG3 r1)"
  - en: "(x / have_to.v :ARG2 (v / do_so.v :ARG1 s))"
    fr: "(x / devoir_argent.v :ARG1 s :ARG2 (y / il.pron|ce.pron))"
    mainly: fr-en
    cost: -2
    if_fr: "(u1 / si.conj :ARG2 x)"
    unless_fr: "(x :ARG3 r1)"
