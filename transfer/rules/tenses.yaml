# The perfect and the recent past. French has no present perfect.
format: 1

rules:
  # The present perfect.
  - en: "(x :tense present :perfect +)"
    fr: "(x :tense past)"
    cost: {fr-en: 0.5}
    required: en-fr
    unless_fr:
      - "(x :aspect imperfective)"
      - "(x :perfect +)"
      - "(x :form literary)"
      - "(x / mourir.v|naître.v|assister.v)"
      - "(x / voir.v|entendre.v :ARG2 (v / *.v))"
      - "(x :ARG1-of (m / hier.adv|hier_soir.adv|quand.adv|quand.conj|lorsque.conj|il_y_a.prep))"
      - "(x :ARG1-of (p / temps.prep :ARG2 (y :quant (q / dernier.det))))"
  - en: "(x :tense present :perfect +)"
    fr: "(x :tense past)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(x :ARG1-of (m / déjà.adv|jamais.adv|toujours.adv|jamais_positif.adv|\
      ces_derniers_temps.adv|jusqu'à_présent.adv|jusqu'ici.adv|dernièrement.adv|depuis_que.conj))"
    unless_fr:
      - "(x :aspect imperfective)"
      - "(x :perfect +)"
      - "(x / dire.v|imaginer.v|penser.v|promettre.v|croire.v|prétendre.v :ARG2 c \
        :ARG1-of (n / jamais.adv))"
      - "(x / vouloir.v|savoir.v|revoir.v|rêver.v|apprendre.v|venir_à_l'esprit.v|se_pointer.v \
        :ARG1-of (n / jamais.adv))"
      - "(x / savoir.v :ARG2 (c :tense conditional))"
      - "(w / mais.conj :op1 (v :tense past) :op2 x)"
      - "(x :ARG1-of (w / quand.conj|lorsque.conj))"
      - "(x :form literary)"

  - en: "(x :tense present :perfect +)"
    fr: "(x :tense past)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(x :polarity - :ARG1-of (m / encore.adv))"
    unless_fr: ["(x :aspect imperfective)", "(x :perfect +)"]

  # What began in the past and goes on is in the present with "depuis".
  - en: "(x :tense present :perfect + :ARG1-of (p / for.prep))"
    fr: "(x :tense present :ARG1-of (p / depuis.prep))"
    cost: -2
    if_en: "(p :ARG2 (y :class time))"
    if_fr: "(p :ARG2 (y :class time))"
    unless_en: "(x :polarity -)"
    unless_fr: ["(y :det def|none)", "(y :quant (q / ce.det|dernier.det))", "(y :poss z)"]
  - en: "(x :tense present :perfect + :ARG1-of (p / since.prep))"
    fr: "(x :tense present :ARG1-of (p / depuis.prep))"
    cost: -1
    if_en: "(x / *.adj|*.prep|*.adv|be.v|there_be.v|live.v|work.v|have.v|know.v|want.v|wait.v|\
      study.v|rain.v|play.v|teach.v|love.v|own.v|exist.v)"
    unless_en: "(x :polarity -)"
  - en: "(x :tense present :perfect + :progressive + :ARG1-of (p / since.prep))"
    fr: "(x :tense present :ARG1-of (p / depuis.prep))"
    cost: -1.2
    if_fr: "(x / *.v)"
    unless_fr: ["(x :class state)", "(x / être.v|il_y_a.v)"]
  - en: "(x :tense present :perfect + :progressive + :ARG1-of (p / for.prep))"
    fr: "(x :tense present :ARG1-of (p / depuis.prep))"
    mainly: fr-en
    cost: -2.2
    if_fr: ["(x / *.v)", "(p :ARG2 (y :class time))"]
    unless_fr:
      - "(x :class state)"
      - "(x / être.v|il_y_a.v)"
      - "(y :det def|none)"
      - "(y :quant (q / ce.det|dernier.det))"
      - "(y :poss z)"
  - en: "(x :tense present :perfect +)"
    fr: "(x :tense present)"
    cost: -1
    if_en:
      - "(x :ARG1-of (w / since.conj :ARG2 (c :tense past)))"
      - "(x / *.adj|*.prep|*.adv|be.v|live.v|work.v|have.v|know.v|want.v|play.v|love.v)"
    unless_en: "(x :polarity -)"
    if_fr: "(x :ARG1-of (w / depuis_que.conj))"
  - en: "(x :tense present :perfect + :progressive +)"
    fr: "(x :tense present)"
    mainly: en-fr
    cost: -1
    if_en: "(x :ARG1-of (w / since.conj|lately.adv))"
  - en: "(x :tense present :perfect + :polarity - :ARG1-of (p / for.prep))"
    fr: "(x :tense present :ARG1-of (m / plus_temps.adv) :ARG1-of (p / depuis.prep))"
    mainly: fr-en
    cost: -3
    if_fr: "(p :ARG2 (y :class time))"
    unless_fr: ["(y :det def)", "(y :poss z)", "(y :quant (q / ce.det))"]

  # An event that is over happened so long ago.
  - en: "(x :tense past :ARG1-of (p / ago.prep))"
    fr: "(x :tense past :ARG1-of (p / depuis.prep))"
    mainly: fr-en
    cost: -2.8
    if_fr:
      - "(x / *.v)"
      - "(p :ARG2 (y / an.n|année.n|mois.n|semaine.n|jour.n|heure.n|minute.n))"
    unless_fr:
      - "(x :polarity -)"
      - "(x :perfect +)"
      - "(x :aspect imperfective)"
      - "(x :class state)"
      - "(x / être.v|travailler.v|vivre.v|attendre.v|changer.v|faire.v|grandir.v|augmenter.v|\
        baisser.v|grossir.v|maigrir.v|vieillir.v|progresser.v|s'améliorer.v)"
      - "(x :ARG1-of (m / jamais.adv|plus_temps.adv))"
      - "(y :det def)"
      - "(y :poss z)"
      - "(y :quant (q / ce.det))"
      - "(y :det indef :number pl)"
      - "(y :ARG1-of (a / dernier.adj))"
  - en: "(x :tense present :perfect + :ARG1-of (p / for.prep|in.prep))"
    fr: "(x :tense past :ARG1-of (p / depuis.prep))"
    cost: -2
    if_en: ["(x :polarity -)", "(p :ARG2 (y :class time))"]
    if_fr: "(p :ARG2 (y :class time))"
    unless_fr: ["(x :aspect imperfective)", "(x :perfect +)", "(y :det def|none)",
      "(y :quant (q / ce.det|dernier.det))", "(y :poss z)"]
  - en: "(x :tense present :perfect +)"
    fr: "(x :tense past)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(x :ARG1-of (p / depuis.prep))"
    unless_fr:
      - "(x :aspect imperfective)"
      - "(x :perfect +)"
      - "(p :ARG2 (y :class place))"
      - "(p :ARG2 (y / toit.n|fenêtre.n|balcon.n|ordinateur.n|téléphone.n|voiture.n|lit.n))"

  - en: "(x :tense past :perfect + :ARG1-of (p / for.prep))"
    fr: "(x :tense past :aspect imperfective :ARG1-of (p / depuis.prep))"
    cost: -2
    if_en: "(p :ARG2 (y :class time))"
    if_fr: "(p :ARG2 (y :class time))"

  - en: "(x :tense present :perfect + :ARG1-of (m / for_a_long_time.adv))"
    fr: "(x :tense present :ARG1-of (m / depuis_longtemps.adv))"
    cost: -2
    unless_en: "(x :polarity -)"
  - en: "(x :tense present :perfect + :ARG1-of (m / for_a_long_time.adv))"
    fr: "(x :tense past :ARG1-of (m / depuis_longtemps.adv))"
    cost: -1.5
    unless_fr: ["(x :aspect imperfective)", "(x :perfect +)"]
  - en: "(m / for_a_long_time.adv)"
    fr: "(m / depuis_longtemps.adv)"
    cost: {en-fr: 3}

  # A habit of the past.
  - en: "(u / used_to.v :tense past :ARG2 x)"
    fr: "(x :tense past :aspect imperfective)"
    cost: {fr-en: 3}
  - en: "(u / used_to.v :tense past :ARG2 x)"
    fr: "(x :tense past :aspect imperfective)"
    mainly: fr-en
    cost: -0.3
    if_fr:
      - "(x / *.v :ARG1-of (w / quand.conj|lorsque.conj :ARG2 (c :aspect imperfective)))"
      - "(c / jeune.adj|petit.adj|être.v)"
    unless_fr: ["(x :polarity -)", "(x :mood question)", "(x :class state)", "(x / être.v)"]
  - en: "(u / used_to.v :tense past :polarity - :ARG2 x)"
    fr: "(x :tense past :aspect imperfective :polarity -)"
    mainly: en-fr
  - en: "(u / used_to.v :tense past :mood question :ARG2 x)"
    fr: "(x :tense past :aspect imperfective :mood question)"
    mainly: en-fr
  - en: "(u / used_to.v :tense past :ARG2 x :ARG1-of m)"
    fr: "(x :tense past :aspect imperfective :ARG1-of m)"
    mainly: en-fr
  - en: "(u / used_to.v :tense past :ARG2 x)"
    fr: "(x :tense past :aspect imperfective :ARG1-of (m / autrefois.adv))"
    cost: {en-fr: 3}

  # The recent past.
  - en: "(x :tense present :perfect + :ARG1-of (j / just.adv))"
    fr: "(v / venir_de.v :tense present :ARG2 x)"
    cost: -1
  - en: "(x :tense past :perfect + :ARG1-of (j / just.adv))"
    fr: "(v / venir_de.v :tense past :aspect imperfective :ARG2 x)"
    cost: -1
  - en: "(x :tense past :ARG1-of (j / just.adv))"
    fr: "(v / venir_de.v :tense present :ARG2 x)"
    cost: {en-fr: -0.5, fr-en: -1.1}
    unless_en: ["(x :perfect +)", "(x :progressive +)", "(x :class state)", "(x :polarity -)",
      "(x / be_about_to.v|be_going_to.v|*.adj|be.v|keep_on.v|keep_on_doing.v|can.v)"]
  - en: "(x :tense past :mood question :ARG1-of (j / just.adv))"
    fr: "(v / venir_de.v :tense present :mood question :ARG2 x)"
    cost: {en-fr: -0.5, fr-en: -1.1}
    unless_en: ["(x :perfect +)", "(x :progressive +)", "(x :class state)", "(x :polarity -)",
      "(x :ARG1-of (w / why.adv))"]
  - en: "(x :tense past :polarity - :mood question :ARG1-of (j / just.adv))"
    fr: "(v / venir_de.v :tense present :polarity - :mood question :ARG2 x)"
    mainly: fr-en
    cost: -1.1
  - en: "(x :tense past :ARG1-of (j / just.adv))"
    fr: "(v / venir_de.v :tense present :ARG2 x :ARG1-of (j / juste.adv))"
    mainly: fr-en
    cost: -1.3

  # "J'ai failli tomber."
  - en: "(x :tense past :ARG1-of (m / almost.adv|nearly.adv))"
    fr: "(v / faillir.v :tense past :ARG2 x)"
    cost: -1
    if_en: "(x / *.v)"
    unless_en: ["(x :class state)", "(x / be.v|finish.v)", "(x :perfect +)", "(x :progressive +)"]

  # "Have you ever been to Paris?"
  - en: "(x / go.v :tense present :perfect + :hint-form visit)"
    fr: "(x / aller.v :tense past)"
    mainly: fr-en
    cost: -0.6
    if_fr: "(x :ARG1-of (m / déjà.adv|jamais.adv|jamais_positif.adv))"
    unless_fr: ["(x :aspect imperfective)", "(x :perfect +)"]

  # What is done and has left its mark.
  - en: "(x :tense present :perfect +)"
    fr: "(x :tense past)"
    mainly: fr-en
    cost: -0.1
    if_fr: "(x / finir.v|terminer.v|changer.v|grandir.v|disparaître.v|décider.v :mood question)"
    unless_fr: ["(x :aspect imperfective)", "(x :perfect +)", "(x :ARG1-of m)"]

  # "C'est la première fois que je viens."
  - en: "(x :tense present :perfect +)"
    fr: "(x :tense present)"
    cost: -1
    if_en: "(v / be.v :tense present :ARG2 (n / time.n :rel x :ARG1-of (a / first.adj|second.adj)))"
    if_fr: "(v / être.v :ARG2 (n / fois.n :rel x :ARG1-of (a / premier.adj|deuxième.adj)))"
  - en: "(x / be_about_to.v :ARG1-of (j / just.adv))"
    fr: "(x / être_sur_le_point.v :ARG1-of (j / justement.adv))"
    cost: -0.5
  - en: "(x / have.v :tense past :ARG1-of (j / just.adv))"
    fr: "(v / venir_de.v :tense present :ARG2 (x / avoir.v))"
    mainly: en-fr
    cost: -1
    if_en: "(x :ARG2 (y / baby.n|idea.n|accident.n|argument.n|thought.n|nightmare.n))"

  # "Aller faire" has no subjunctive.
  - en: "(x / be_going_to.v :tense present :ARG2 v)"
    fr: "(v :tense future)"
    mainly: en-fr
    cost: 1
    unless_en:
      - "(x :polarity -)"
      - "(x :mood question)"
  - en: "(x / be_going_to.v :tense present :polarity - :ARG2 v)"
    fr: "(v :tense future :polarity -)"
    mainly: en-fr
    cost: 1
    if_en: "(w :ARG2 x)"
  - en: "(x / be_going_to.v :tense present :ARG2 v)"
    fr: "(v :tense future)"
    mainly: en-fr
    cost: -0.5
    if_en: "(w / seem.v :ARG2 x)"
  - en: "(x / be_going_to.v :tense past :ARG2 v)"
    fr: "(v :tense conditional)"
    mainly: en-fr
    cost: 1
    if_en: "(w :ARG2 x)"
  - en: "(x / be_going_to.v :tense present :ARG2 v)"
    fr: "(v :tense future)"
    mainly: en-fr
    cost: -1.5
    if_en: "(w / afraid.adj|glad.adj|happy.adj|sorry.adj|surprised.adj|fear.v|doubt.v|\
      although.conj :ARG2 x)"
    unless_en: "(x :polarity -)"
