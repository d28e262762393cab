# Question words, and questions that the two languages ask differently.
format: 1

pronouns:
  which: lequel
  how much: combien

adverbs:
  how long: {fr: "combien de temps, pendant combien de temps", cost: -1}
  for how long: {fr: pendant combien de temps, mainly: en-fr}
  since when: depuis quand
  until when: jusqu'à quand
  how many times: combien de fois
  how often: à quelle fréquence
  what time: {fr: à quelle heure, cost: {fr-en: -2}}
  how far:
    - à quelle distance
    - {fr: jusqu'où, cost: {fr-en: -1}}
    - {fr: jusqu'où, mainly: en-fr, cost: -2.5, if_en: "(v / go.v|get.v|walk.v|run.v :ARG1-of x)"}
  how much longer: {fr: combien de temps encore, cost: -1}
  which way: {fr: "de quel côté, par où", cost: -1}
  where else: {fr: où d'autre, cost: -1}
  how else: {fr: comment autrement, cost: -1}
  for what purpose: {fr: dans quel but, cost: -1}
  why: {fr: pour quelle raison, cost: {en-fr: 2, fr-en: -1}}
  how: {fr: "de quelle manière, en quoi", cost: {en-fr: 2, fr-en: -1}}
  in what way: {fr: en quoi, cost: {en-fr: -1, fr-en: 1.5}}
  around what time: {fr: vers quelle heure, cost: -1}
  by when: {fr: pour quand, cost: -1}
  how fast: à quelle vitesse
  to what degree, how much degree: à quel point

verbs:
  be what time: {fr: être quelle heure, cost: -2}
  have any idea: {fr: savoir, mainly: en-fr, cost: -1}
  be whose: être à qui

rules:
  - en: "(x / old.adj :ARG1-of (m / to_what_degree.adv))"
    fr: "(x / avoir.v :ARG2 (m / quel_âge.pron))"
    cost: -3
  - en: "(x / tall.adj|high.adj :ARG1-of (m / to_what_degree.adv))"
    fr: "(x / mesurer.v :ARG2 (m / combien.pron))"
    cost: -2
  - en: "(x / be.v :ARG2 (m / how_much.pron))"
    fr: "(x / coûter.v :ARG2 (m / combien.pron))"
    cost: {en-fr: -2, fr-en: 0.5}
  - en: "(x / how.adv :ARG1 s)"
    fr: "(x / aller.v :ARG1 s :ARG1-of (m / comment.adv))"
    cost: -1
    if_en: ["(x :tense present)", "(s :class human)"]
    if_fr: "(x :tense present)"
    unless_fr: "(x :ARG1-of (p / *.prep))"
  - en: "(x / like.prep :ARG2 (w / what.pron))"
    fr: "(x / comment.adv)"
    cost: {en-fr: -2, fr-en: 3}
    if_en: "(x :tense t)"
    if_fr: "(x :tense t)"
  - en: "(x :tense present :perfect + :ARG1-of (m / how_long.adv))"
    fr: "(x :tense present :ARG1-of (m / depuis_combien_de_temps.adv))"
    cost: -2
  - en: "(x / what_if.conj :ARG2 (c :tense present))"
    fr: "(x / et_si.conj :ARG2 (c :tense past :aspect imperfective))"
  - {en: "(x / what_if.conj)", fr: "(x / et_si.conj)", cost: 0.5}
  - en: "(x :poss (y / who.pron))"
    fr: "(x :det def :ARG1-of (p / de.prep :ARG2 (y / qui.pron)))"
    cost: -0.5
  - en: "(x / feel.v)"
    fr: "(x / se_sentir.v)"
    mainly: en-fr
    cost: -1
    if_en: "(x :ARG2 (a / how.adv))"

  # Not to be sure where, or to have no idea where, is not to know.
  - en: "(x / sure.adj)"
    fr: "(x / savoir.v)"
    cost: {en-fr: -0.5, fr-en: 3}
    if_en: "(x :ARG2 (c :mood question))"
    if_fr: "(x :ARG2 (c :mood question))"
  - en: "(x / have_no_idea.v)"
    fr: "(x / savoir.v :polarity - :ARG1-of (m / du_tout.adv))"
    cost: {en-fr: -1, fr-en: 3}
  - en: "(x / long.adj :tense present :perfect + :ARG1 (i / it.pron)
      :ARG1-of (m / to_what_degree.adv))"
    fr: "(x / faire.v :tense present :ARG1 (i / ce.pron)
      :ARG2 (t / temps.n :number sg :quant (m / combien.det)))"
    cost: -2
  - en: "(x / think.v :ARG2 (w / what.pron))"
    fr: "(x / penser_de.v :ARG2 (w / quoi.pron) :ARG3 (c / ce.pron :hint-form weak))"
    cost: {en-fr: -0.3, fr-en: -1}
    if_en: "(x :mood question)"
    if_fr: "(c :form weak)"
    unless_en: ["(x :progressive +)", "(x :ARG1-of (p / *.prep))"]

  # English asks with an adjective where French asks for a measure.
  - en: "(x / big.adj|large.adj :ARG1 s :ARG1-of (m / to_what_degree.adv))"
    fr: "(x / être.v :ARG2 (m / quoi.pron)
      :ARG1 (n / taille.n :det def :number sg :ARG1-of (p / de.prep :ARG2 s)))"
    cost: {en-fr: -2, fr-en: 0.5}
    unless_en: "(s :class pronoun)"
  - en: "(x / deep.adj :ARG1 s :ARG1-of (m / to_what_degree.adv))"
    fr: "(x / être.v :ARG2 (m / quoi.pron)
      :ARG1 (n / profondeur.n :det def :number sg :ARG1-of (p / de.prep :ARG2 s)))"
    cost: {en-fr: -2, fr-en: 0.5}
    unless_en: "(s :class pronoun)"
  - en: "(x / wide.adj :ARG1 s :ARG1-of (m / to_what_degree.adv))"
    fr: "(x / être.v :ARG2 (m / quoi.pron)
      :ARG1 (n / largeur.n :det def :number sg :ARG1-of (p / de.prep :ARG2 s)))"
    cost: {en-fr: -2, fr-en: 0.5}
    unless_en: "(s :class pronoun)"
  - en: "(x / long.adj :ARG1 s :ARG1-of (m / to_what_degree.adv))"
    fr: "(x / être.v :ARG2 (m / quoi.pron)
      :ARG1 (n / longueur.n :det def :number sg :ARG1-of (p / de.prep :ARG2 s)))"
    cost: {en-fr: -2, fr-en: 0.5}
    unless_en: "(s :class pronoun)"
  - en: "(x / heavy.adj :ARG1-of (m / to_what_degree.adv))"
    fr: "(x / peser.v :ARG2 (m / combien.pron))"
    cost: {en-fr: -2, fr-en: 2}
  - en: "(x / long.adj :ARG1-of (m / to_what_degree.adv))"
    fr: "(x / durer.v :ARG1-of (m / combien_de_temps.adv))"
    cost: {en-fr: -3, fr-en: 2}
    if_en: "(x :ARG1 (s / *.n|*.pron))"
    unless_en: ["(x :perfect +)",
      "(x :ARG1 (s / bridge.n|river.n|rope.n|road.n|tunnel.n|table.n|wall.n|hair.n|boat.n|ship.n))"]

  - en: "(x / like.prep :ARG1 (w / weather.n :det def :number sg) :ARG2 (q / what.pron))"
    fr: "(x / faire_quel_temps.v)"
    cost: -4
  - en: "(x / how.adv :ARG1 (w / weather.n :det def :number sg))"
    fr: "(x / faire_quel_temps.v)"
    cost: {en-fr: -3, fr-en: -2}

  # "Qu'y a-t-il de si drôle ?"
  - en: "(a :tense present :mood question :ARG1 (w / what.pron))"
    fr: "(x / il_y_a.v :tense present :mood question :ARG2 (w / quoi.pron :ARG1-of a))"
    cost: {en-fr: -0.5, fr-en: -2}
    if_en: "(a / *.adj :ARG1-of (m / so.adv))"
    unless_fr: "(a / autre.adj)"

  # "What did you do that for?"
  - en: "(x :ARG1-of (p / for.prep :ARG2 (w / what.pron)))"
    fr: "(x :ARG1-of (p / pourquoi.adv))"
    cost: {en-fr: -1, fr-en: 3}
    if_en: "(x / do.v|come.v|want.v|say.v|buy.v|cry.v|laugh.v|go.v|here.adv)"

  # A subject cannot leave a French clause, so one asks for an opinion: "selon vous, qui...".
  - en: "(t / think.v :tense present :mood question :ARG1 y :ARG2 c)"
    fr: "(c :mood question :ARG1-of (p / selon.prep :hint-position front :ARG2 y))"
    mainly: en-fr
    cost: -1
    if_en: "(c :ARG1 (w / who.pron|what.pron))"
    unless_en: "(c :mood question)"

  # "Pourquoi n'allons-nous pas nager ?" is a suggestion, and not the future.
  - en: "(x / go.v :ARG1 s :ARG1-of (p / to.conj :ARG2 (v :ARG1 s)))"
    fr: "(x / aller_faire.v :ARG2 (v :ARG1 s))"
    mainly: fr-en
    cost: -1
    if_fr: "(x :polarity - :ARG1-of (m / pourquoi.adv))"
  - en: "(x :tense present)"
    fr: "(x :tense present)"
    mainly: fr-en
    cost: -1
    if_fr: "(x :polarity - :ARG1 (s / nous.pron|tu.pron|vous.pron) :ARG1-of (m / pourquoi.adv))"
  - en: "(x :tense present)"
    fr: "(x :tense present)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG1 (s / quoi.pron) :ARG1-of (m / si.conj|quand.conj|lorsque.conj))"

  # "How long did it take you?" asks for an amount of time, and nobody is taken anywhere.
  - en: "(x / take.v)"
    fr: "(x / falloir.v)"
    mainly: en-fr
    cost: -4
    if_en: "(x :ARG2 (t / time.n :quant (d / how_many.det)))"
    unless_en: "(x :ARG1 s)"

  # "What is in the box?" asks what there is.
  - en: "(p :tense present :mood question :ARG1 (w / what.pron))"
    fr: "(x / il_y_a.v :tense present :mood question :ARG2 (w / quoi.pron) :ARG1-of p)"
    cost: -1
    if_en: "(p / in.prep|inside.prep|under.prep|behind.prep)"
    if_fr: "(p / dans.prep|sous.prep|derrière.prep|à_l'intérieur_de.prep)"

  # "Il y a" is hardly ever "he has there".
  - en: "(x :ARG1 s)"
    fr: "(x :ARG1 s)"
    mainly: fr-en
    cost: 5
    required: fr-en
    if_fr: "(x / avoir.v :ARG1 (s / il.pron) :ARG1-of (m / y.adv))"

  # What is supposed is in the imperfect.
  - en: "(c :tense past)"
    fr: "(c :tense past :aspect imperfective)"
    mainly: en-fr
    cost: -1
    if_en: "(x / what_if.v|what_if.conj :ARG2 c)"
    unless_en: "(c :perfect +)"
