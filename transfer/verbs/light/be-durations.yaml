# "Be" with a length of time, a distance or a topic, into French.
format: 1

rules:
  - en: "(x / long.adj :tense past :ARG1 s :ARG1-of (m / to_what_degree.adv))"
    fr: "(x / rester.v :tense past :ARG1 s :ARG1-of (m / combien_de_temps.adv))"
    mainly: en-fr
    cost: -5
    if_en: "(s / i.pron|you.pron|he.pron|she.pron|we.pron|they.pron)"
  - en: "(x / be.v :ARG2 y :ARG1-of (l / late.adv))"
    fr: "(x / en_retard.adj :ARG1-of (l / de.prep :ARG2 y))"
    mainly: en-fr
    cost: -3
    if_en: "(y / second.n|minute.n|hour.n|day.n|week.n|month.n|year.n|century.n)"
  - en: "(x / be.v :ARG2 y :ARG1-of (l / early.adv))"
    fr: "(x / en_avance.adj :ARG1-of (l / de.prep :ARG2 y))"
    mainly: en-fr
    cost: -3
    if_en: "(y / second.n|minute.n|hour.n|day.n|week.n|month.n|year.n|century.n)"
  - en: "(x / be.v :ARG2 y)"
    fr: "(x / à.prep :ARG2 y)"
    mainly: en-fr
    cost: -2
    if_en:
      - "(y / meter.n|kilometer.n|mile.n|foot.n :count n)"
      - "(x :ARG1-of (p / above.prep|below.prep|from.prep))"
  - en: "(x / about.prep :tense present :ARG1 (s / that.pron|this.pron :whole (a / all.det)) \
      :ARG2 (w / what.pron))"
    fr: "(x / s'agir.v :tense present :ARG2 (w / quoi.pron))"
    mainly: en-fr
    cost: -3
  - en: "(x / about.prep :ARG1 (s / that.pron|this.pron) :ARG2 (w / what.pron))"
    fr: "(x / s'agir.v :ARG2 (w / quoi.pron))"
    mainly: en-fr
    cost: -2
  - en: "(x / about.prep :ARG1 (s / it.pron) :ARG1-of (a / all_floating.adv))"
    fr: "(x / s'agir.v)"
    mainly: en-fr
    cost: -2
  - en: "(x / about.prep :ARG2 (y :det mass))"
    fr: "(x / être.v :ARG2 (q / question.n :det indef :number sg :ARG1-of (d / de.prep :ARG2 (y \
      :det none))))"
    mainly: en-fr
    cost: -2
    if_en: "(x :tense t :ARG1 (s / everything.pron|life.n|happiness.n|success.n|love.n|business.n|\
      politics.n))"
  - en: "(x / light.adj :ARG1 (i / it.pron))"
    fr: "(x / faire_jour.v)"
    mainly: en-fr
    cost: -3
    if_en: "(x :ARG1-of (m / outside.adv|out.adv|still.adv|already.adv))"
  - en: "(x / out.adv :tense present)"
    fr: "(x / absent.adj :tense present)"
    mainly: en-fr
    cost: -1
    if_en: "(x :ARG1 (s / he.pron|she.pron))"
    unless_en: "(x :ARG1-of (w / with.prep))"
  - en: "(x / out.adv :tense past)"
    fr: "(x / sortir.v :tense past :perfect +)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG1 (s :class human|pronoun) :ARG1-of (c / when.conj))"
  - en: "(x / wrong.adj :ARG1 y :ARG1-of (w / with.prep :ARG2 z))"
    fr: "(x / aller.v :polarity - :ARG1 y :ARG1-of (w / chez.prep :ARG2 z))"
    mainly: en-fr
    cost: -3.5
    if_en:
      - "(y / something.pron)"
      - "(z / i.pron|you.pron|he.pron|she.pron|we.pron)"
      - "(x :tense t)"
    unless_en: "(x :polarity -)"
  - en: "(x / get_done.v :ARG2 (v / do.v|finish.v|complete.v :ARG2 o :ARG1-of m))"
    fr: "(x / terminer.v :ARG2 o :ARG1-of m)"
    mainly: en-fr
    cost: -3.5
    unless_en: ["(o / hair.n|nail.n :poss w)", "(o / something.pron|anything.pron|nothing.pron)"]
  - en: "(x / get_done.v :ARG2 (v / do.v|finish.v|complete.v :ARG2 o :ARG1 d))"
    fr: "(x / terminer.v :ARG2 o :ARG1-of (p / d'ici.prep :ARG2 d))"
    mainly: en-fr
    cost: -3.5
    if_en: "(d :class time)"
  - en: "(x / have_done.v :tense future :ARG2 (v / do.v|finish.v :ARG2 o :ARG1-of m))"
    fr: "(x / terminer.v :tense future :perfect + :ARG2 o :ARG1-of m)"
    mainly: en-fr
    cost: -3.5
    if_en: "(o / it.pron|this.pron|that.pron)"
  - en: "(x :ARG2 y)"
    fr: "(x :ARG2 y)"
    mainly: en-fr
    cost: 5
    required: en-fr
    if_en: ["(x / get_something_together.v)", "(y / time.n|day.n|week.n|weekend.n|month.n|year.n)"]
  - en: "(x / get_out_of.v :ARG2 (y / much.det) :ARG3 z)"
    fr: "(x / tirer.v :ARG2 (y / grand-chose.pron) :ARG1-of (p / de.prep :ARG2 z))"
    mainly: en-fr
    cost: -2
    if_en: "(x :polarity -)"
  - en: "(x / have.v)"
    fr: "(x / faire.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (y / break.n))"
    unless_en: "(x :tense present|past)"
  - en: "(x / do_very_well.v :progressive +)"
    fr: "(x / aller.v :ARG1-of (m / bien.adv :ARG1-of (t / très.adv)))"
    mainly: en-fr
    cost: -3
    if_en: "(x :polarity - :ARG1 (s / wife.n|husband.n|mother.n|father.n|grandmother.n|\
      grandfather.n|patient.n))"
  - en: "(x / get_better.v)"
    fr: "(x / aller.v :ARG1-of (m / bien.adv :degree comparative))"
    mainly: en-fr
    cost: -2.5
    if_en: ["(x :ARG1 (s :class human))", "(v / seem.v|hope.v|start.v|begin.v :ARG2 x)"]
    unless_en: "(x :ARG1-of (p / at.prep|in.prep))"
  - en: "(x / have.v)"
    fr: "(x / avoir.v)"
    mainly: en-fr
    cost: -1
    if_en: "(x :tense past :ARG2 (y / hair.n|eye.n|wing.n|schedule.n|rain.n|snow.n|beard.n|leg.n|\
      tooth.n|child.n|friend.n|dog.n|cat.n))"
  - en: "(v / go_shopping.v)"
    fr: "(a / aller_faire.v :ARG2 (v / faire_les_courses.v|faire_des_courses.v|\
      faire_du_shopping.v|faire_les_magasins.v))"
    mainly: fr-en
    cost: -4
    unless_fr: "(a :tense t)"
  - en: "(v / go_for_a_walk.v)"
    fr: "(a / aller_faire.v :ARG2 (v / faire_un_tour.v|faire_une_promenade.v|faire_une_balade.v))"
    mainly: fr-en
    cost: -4
    unless_fr: "(a :tense t)"
