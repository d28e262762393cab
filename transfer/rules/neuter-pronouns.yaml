# The neuter "le", "y" and "en", which English often leaves out, and the subject "ce".
format: 1

rules:
  - en: "(v)"
    fr: "(v :ARG2 (x / il.pron))"
    mainly: fr-en
    cost: -0.6
    if_fr: "(v / savoir.v|ignorer.v|deviner.v)"
    unless_fr:
      - "(v :voice passive)"
      - "(v / ignorer.v :tense past)"
      - "(v / ignorer.v :mood imperative)"
      - "(m :ARG2 (v / ignorer.v))"
      - "(v :ARG1-of (m / par_cœur.adv))"
      - "(v / deviner.v :tense t)"
      - "(v :ARG3 y)"
  - en: "(v / know.v :tense present :polarity -)"
    fr: "(v / ignorer.v :tense present :ARG2 (x / il.pron))"
    mainly: fr-en
    cost: -0.6
    if_fr: "(v :ARG1 (s / je.pron|nous.pron))"
    unless_fr: "(v :polarity -)"
  - en: "(v / ask.v :ARG2 y)"
    fr: "(v / demander.v :ARG2 (x / il.pron) :ARG3 y)"
    mainly: fr-en
    cost: -0.9
    if_fr: "(y :class pronoun)"
    unless_fr: "(v :voice passive)"
  - en: "(v)"
    fr: "(v :ARG2 (x / il.pron))"
    mainly: fr-en
    cost: -0.9
    if_fr:
      - "(a :than v)"
      - "(v / vouloir.v|souhaiter.v|désirer.v|admettre.v|penser.v|croire.v|dire.v|imaginer.v|\
        espérer.v|prétendre.v|prévoir.v|supposer.v|craindre.v|mériter.v)"
  - en: "(v)"
    fr: "(v :ARG2 (x / ce.pron))"
    mainly: fr-en
    cost: -1.6
    if_fr:
      - "(a :than m)"
      - "(m :ARG2 v)"
      - "(v / penser.v|croire.v|dire.v|admettre.v)"
      - "(x :form weak)"
  - en: "(v / want.v :ARG1 s :ARG2 (x / do_so.v :ARG1 s))"
    fr: "(v / vouloir.v|souhaiter.v|désirer.v :ARG1 s :ARG2 (x / il.pron))"
    mainly: fr-en
    cost: -0.9
    if_fr: "(c / si.conj|même_si.conj|à_moins_que.conj|quand.conj|lorsque.conj|tant_que.conj :ARG2 \
        v)"
    unless_fr:
      - "(v :voice passive)"
      - "(w / prendre.v|avoir.v|acheter.v|donner.v|garder.v|vendre.v)"
  - en: "(x / it.pron)"
    fr: "(x / ce.pron)"
    mainly: fr-en
    cost: -1.3
    if_fr: ["(v / croire.v :ARG2 x)", "(x :form weak)"]
    unless_fr: "(v :tense present :ARG1 (s / je.pron))"
  - en: "(v / do_so.v)"
    fr: "(v / faire.v :ARG2 (x / il.pron))"
    mainly: fr-en
    cost: -1.3
    if_fr: "(c / comme.conj :ARG2 v)"
  - en: "(v :ARG2 (x / it.pron))"
    fr: "(v :ARG1-of (x / y.adv))"
    mainly: fr-en
    cost: -0.7
    if_fr: "(v / répondre.v)"
    unless_fr: "(v :ARG2 o)"
  - en: "(v)"
    fr: "(v :ARG1-of (x / y.adv))"
    mainly: fr-en
    cost: -0.7
    if_fr: "(v / comprendre.v|capter.v|piger.v|connaître.v|pouvoir.v :ARG2 (o / rien.pron|\
        quelque_chose.pron|grand-chose.pron))"
  - en: "(v / interested.adj :ARG2 (x / it.pron))"
    fr: "(v / intéressé.adj :ARG1-of (x / y.adv))"
    mainly: fr-en
    cost: -0.7
  - en: "(n)"
    fr: "(n :ARG1-of (p / de.prep :ARG2 (x / ce.pron)))"
    mainly: fr-en
    cost: -0.7
    if_fr:
      - "(n / audace.n|cran.n|courage.n|force.n|temps.n|moyen.n|droit.n|conséquence.n|dépense.n|\
        prix.n|occasion.n|intention.n|envie.n|capacité.n|pouvoir.n|peine.n|effort.n :det def)"
      - "(x :form weak)"
  - en: "(x / some.det)"
    fr: "(x / en.pron)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(v :ARG2 x :tense future)"
    unless_fr: ["(v :polarity -)", "(v :ARG1-of (m / jamais.adv|plus_temps.adv))"]
  - en: "(x / go.v)"
    fr: "(x / aller_à_lieu.v :ARG2 (y / ce.pron))"
    mainly: fr-en
    cost: 1.5
    if_fr: "(y :form weak)"

  # "Ce" is "it" where it points at nothing.
  - en: "(x / it.pron)"
    fr: "(x / ce.pron)"
    mainly: fr-en
    cost: -0.7
    if_fr: "(v / prendre.v|coûter.v :ARG1 x :ARG2 (y :class time|unit))"
    unless_fr: "(y :ARG2 z)"
  - en: "(x / it.pron)"
    fr: "(x / ce.pron)"
    mainly: fr-en
    cost: -0.7
    if_fr: "(v / prendre.v :ARG1 x :ARG2 (y / temps.n))"
    unless_fr: "(y :ARG2 z)"
  - en: "(x / it.pron)"
    fr: "(x / ce.pron)"
    mainly: fr-en
    cost: -0.7
    if_fr: "(v :ARG1 x :tense t :ARG1-of (m / toujours.adv|souvent.adv|parfois.adv|\
        tout_de_même.adv|quand_même.adv|généralement.adv))"
    unless_fr: "(v :ARG2 (y :ARG2 z))"
  - en: "(x / it.pron)"
    fr: "(x / ce.pron)"
    mainly: fr-en
    cost: -0.7
    if_fr: "(v / être.v :ARG1 x :ARG2 (y / tour.n|saison.n|âge.n|fin.n|faute.n|parole.n))"
  - en: "(x / it.pron)"
    fr: "(x / ce.pron)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(v / dans.prep|sur.prep|sous.prep|derrière.prep|devant.prep|près_de.prep|\
        à_côté_de.prep :ARG1 x :tense t)"
  - en: "(x / it.pron)"
    fr: "(x / ce.pron)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(v / *.adj :ARG1 x :tense t :ARG1-of (c / si.conj|quand.conj))"
  - en: "(x / it.pron)"
    fr: "(x / ce.pron)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(c / si.conj|quand.conj|lorsque.conj :ARG2 (v / *.adj :ARG1 x))"
    unless_fr: "(v / vrai.adj|exact.adj)"
  - en: "(v / be.v :ARG1 (x / that.pron) :ARG2 (y / all.det))"
    fr: "(v / être.v :ARG1 (x / ce.pron) :ARG2 (y / tout.pron))"
    mainly: fr-en
    cost: -0.9
    unless_fr: "(y :rel r)"
  - en: "(v :ARG1 d)"
    fr: "(v :ARG1 (x / ce.pron) :ARG1-of d)"
    mainly: fr-en
    cost: -1
    if_fr:
      - "(v / être.v :ARG2 (y / anniversaire.n|fête.n|jour.n|lundi.n|mardi.n|mercredi.n|jeudi.n|\
        vendredi.n|samedi.n|dimanche.n))"
      - "(d / aujourd'hui.adv|demain.adv|hier.adv)"

  # "Ce" is a person before a word for one.
  - en: "(x / he.pron)"
    fr: "(x / ce.pron)"
    mainly: fr-en
    cost: -0.7
    if_fr: "(v / être.v :ARG1 x :ARG2 (u / un.num :of (y :class human :masculine +)))"
  - en: "(x / she.pron)"
    fr: "(x / ce.pron)"
    mainly: fr-en
    cost: -0.7
    if_fr: "(v / être.v :ARG1 x :ARG2 (u / un.num :of (y :class human :gender fem)))"
    unless_fr: "(y :masculine +)"
  - en: "(x / he.pron)"
    fr: "(x / ce.pron)"
    mainly: fr-en
    cost: -0.7
    if_fr: "(v / être.v :ARG1 x :ARG2 (y / quelqu'un.pron :rel r))"
  - en: "(x / he.pron)"
    fr: "(x / ce.pron)"
    mainly: fr-en
    cost: -0.7
    if_fr: "(v / être.v :ARG1 x :ARG2 (y / type.n :det indef :ARG1-of (a / *.adj)))"
    unless_fr: ["(y :compound z)", "(y :ARG1-of (p / de.prep))"]
  - en: "(x / he.pron)"
    fr: "(x / ce.pron)"
    mainly: fr-en
    cost: -0.7
    if_fr: "(v / être.v :ARG1 x :ARG2 (c / et.conj :op1 (y :class human :masculine + :det indef \
        :number sg)))"
  - en: "(x / he.pron)"
    fr: "(x / ce.pron)"
    mainly: fr-en
    cost: -0.7
    if_fr: "(v / être.v :ARG1 x :ARG2 (y :class human :masculine + :number sg :poss z :ARG1-of (a \
        :degree superlative)))"
  - en: "(x / she.pron)"
    fr: "(x / ce.pron)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(v / être.v :ARG1 x :ARG2 (y :determiner fem :class human))"
    unless_fr: "(y / personne.n|victime.n|vedette.n|star.n)"
  - en: "(x / he.pron)"
    fr: "(x / ce.pron)"
    mainly: fr-en
    cost: -0.7
    if_fr: "(v / être.v :ARG1 x :ARG2 (y / celui.n :det def :number sg :task t))"
    unless_fr: "(t :ARG2 y)"

  # "Il est certain que" is impersonal.
  - en: "(v / certain.adj :ARG1 c)"
    fr: "(v / certain.adj :ARG1 (x / il.pron) :ARG2 c)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(c :tense t)", "(v :tense present)"]
  - en: "(v / be_so.v)"
    fr: "(v / être.v :ARG2 (x / il.pron))"
    mainly: fr-en
    cost: -1
    if_fr: "(v :ARG1 s)"

  # "Ce qu'il faut faire" is what must be done.
  - en: "(v :hint-voice passive)"
    fr: "(v :ARG1 (x / on.pron))"
    mainly: fr-en
    cost: -0.6
    if_fr: "(q / quoi.pron :rel (f / falloir.v :ARG2 (v / faire.v :ARG2 q)))"
  - en: "(v)"
    fr: "(v :ARG2 (x / en.pron))"
    mainly: fr-en
    cost: -0.8
    if_fr: "(v / savoir.v)"
