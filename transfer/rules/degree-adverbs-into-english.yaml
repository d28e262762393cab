# Degrees, comparatives and adverbs of focus, into English.
format: 1

rules:
  - en: "(v / get_become.v :progressive + :ARG2 (x / hot.adj :degree comparative :ARG1 (i / \
      it.pron)))"
    fr: "(v / faire_chaud.v :ARG1-of (x / de_plus_en_plus.adv))"
    mainly: fr-en
    cost: -2.5
  - en: "(v / get_become.v :progressive + :ARG2 (x / cold.adj :degree comparative :ARG1 (i / \
      it.pron)))"
    fr: "(v / faire_froid.v :ARG1-of (x / de_plus_en_plus.adv))"
    mainly: fr-en
    cost: -2.5
  - en: "(v :ARG1-of (x / the_earliest.adv))"
    fr: "(v :ARG1-of (b / beaucoup.adv :degree superlative) :ARG1-of (x / tôt.adv))"
    mainly: fr-en
    cost: -3
  - {en: "(x / the_earliest.adv)", fr: "(x / le_plus_tôt.adv)", mainly: en-fr}
  - en: "(x / that_long.adv)"
    fr: "(x / longtemps.adv :ARG1-of (m / aussi_degré.adv))"
    mainly: en-fr
  - {en: "(x / that_degree.adv)", fr: "(x / aussi_degré.adv)", mainly: en-fr}
  - en: "(x / that_long.adv)"
    fr: "(x / longtemps.adv :ARG1-of (m / aussi_degré.adv|si.adv))"
    mainly: fr-en
    cost: -2
    if_fr: "(n :polarity - :ARG2 (v :ARG1-of x))"
  - en: "(x / that_long.adv)"
    fr: "(x / longtemps.adv :ARG1-of (m / aussi_degré.adv|si.adv))"
    mainly: fr-en
    cost: -2
    if_fr: "(v :ARG1-of x :polarity -)"
  - {en: "(x / that_degree.adv)", fr: "(x / aussi_degré.adv)", mainly: fr-en, cost: -3.5,
     if_fr: "(v / *.adj :ARG1-of x :polarity -)",
     unless_fr: "(v :ARG1-of x :mood imperative)"}
  - {en: "(x / that_degree.adv)", fr: "(x / aussi_degré.adv)", mainly: fr-en, cost: -3.5,
     if_fr: "(v / *.adj :ARG1-of x :mood question)",
     unless_fr: "(v :ARG1-of (w / pourquoi.adv|comment.adv|toujours.adv))"}
  - en: "(v :ARG1-of (n / only.adv) :ARG1-of (y / once.adv))"
    fr: "(v :ARG1-of (n / ne_que.adv) :ARG2 (y / fois.n :det indef :number sg))"
    mainly: fr-en
    cost: -3
    unless_fr: "(y :ARG1-of m)"
  - en: "(v / come.v :ARG1-of (x / any_closer.adv))"
    fr: "(v / s'approcher.v :ARG1-of (x / beaucoup.adv :degree comparative))"
    mainly: fr-en
    cost: -2.5
    if_fr: "(v :ARG1-of x :polarity -)"
  - {en: "(x / any_closer.adv)", fr: "(x / près.adv :degree comparative)", mainly: en-fr}
  - en: "(v :ARG1-of (x / any_longer.adv))"
    fr: "(v :ARG1-of (x / beaucoup.adv :degree comparative))"
    mainly: fr-en
    cost: -2.5
    if_fr: "(m :polarity - :ARG2 (v / attendre.v|rester.v|patienter.v))"
    unless_fr: "(x :than z)"
  - en: "(v / have_plenty_of_time.v)"
    fr: "(v / avoir_le_temps.v :ARG1-of (x / largement.adv|amplement.adv))"
    mainly: fr-en
    cost: -2.5
    unless_fr: "(v :ARG1-of x :ARG2 y)"
  - en: "(x / have_plenty_of_time.v)"
    fr: "(x / avoir_le_temps.v :ARG1-of (m / largement.adv))"
    mainly: en-fr
  - en: "(v / have_plenty_of_time.v :ARG2 y)"
    fr: "(v / avoir_le_temps.v :ARG1-of (x / largement.adv|amplement.adv) :ARG2 y)"
    mainly: fr-en
    cost: -4
  - en: "(v / more_than_enough.adj)"
    fr: "(v / suffire.v :ARG1-of (x / largement.adv|amplement.adv))"
    mainly: fr-en
    cost: -2.5
  - en: "(v / take.v :ARG1-of (x / far_too_long.adv))"
    fr: "(v / prendre_trop_de_temps.v :ARG1-of (x / bien.adv|beaucoup.adv))"
    mainly: fr-en
    cost: -2.5
  - en: "(x / far_too_long.adv)"
    fr: "(x / bien_trop_longtemps.adv|beaucoup_trop_longtemps.adv)"
    mainly: fr-en
    cost: -2.5
  - {en: "(x / fast.adv)", fr: "(x / vite.adv)", mainly: fr-en, cost: -2,
     if_fr: [
       "(v / apprendre.v|apprendre_à.v|comprendre.v|grandir.v :ARG1-of x)",
       "(v :ARG1-of x :tense present)"]}
  - {en: "(x / still.adv :scope wide)", fr: "(x / toujours.adv)", mainly: fr-en, cost: -2.5,
     if_fr: "(v / ignorer.v :ARG1-of x)",
     unless_fr: "(v :ARG2 (o / conseil.n|avertissement.n|je.pron|tu.pron|il.pron|elle.pron|\
       nous.pron|vous.pron|ils.pron|elles.pron|on.pron))"}
  - en: "(v :ARG1-of (x / before.adv) :ARG1-of (n / never.adv))"
    fr: "(v :ARG1-of (x / encore.adv) :ARG1-of (n / jamais.adv))"
    mainly: fr-en
    cost: -2.5
  - en: "(v :ARG1-of (b / before.adv))"
    fr: "(v :ARG1-of (x / déjà.adv) :ARG1-of (b / auparavant.adv|avant.adv))"
    mainly: fr-en
    cost: -2.5
    unless_fr: "(v :ARG1-of x :mood question)"
  - {en: "(v)", fr: "(v :ARG1-of (x / déjà.adv))", mainly: fr-en, cost: -2.5,
     if_fr: "(v :ARG1-of (w / combien_de_fois.adv))"}
  - {en: "(x / yet.adv)", fr: "(x / déjà.adv)", mainly: fr-en, cost: -2,
     if_fr: [
       "(v :ARG1-of x :mood question :tense past)",
       "(v / souper.v|dîner.v|déjeuner.v|petit-déjeuner.v :ARG1-of x)"]}
  - {en: "(x / ever.adv)", fr: "(x / déjà.adv)", mainly: fr-en, cost: -2,
     if_fr: [
       "(v :ARG1-of x :mood question :tense past :voice passive)",
       "(v :ARG2 (s :class human))"],
     unless_fr: "(v / payer.v|servir.v|informer.v|inviter.v|présenter.v|prévenir.v :ARG1-of x)"}
  - en: "(x :degree equal :than (m / ever_before.adv))"
    fr: "(x :ARG1-of (k / aussi_degré.adv) :ARG1-of (m / toujours.adv))"
    mainly: fr-en
    cost: -2.5
    if_fr: "(x / *.adj :tense t)"
    unless_fr: ["(x :mood question)", "(x :polarity -)"]
  - en: "(v / thank.v :ARG1-of (x / very_much.adv))"
    fr: "(v / remercier.v :ARG1-of (x / beaucoup.adv))"
    mainly: fr-en
    cost: -2.5
  - en: "(v / misspell.v)"
    fr: "(v / épeler.v|orthographier.v :ARG1-of (x / mal.adv))"
    mainly: fr-en
    cost: -2.5
  - en: "(x / begin.v :ARG1-of (w / where.adv))"
    fr: "(x / commencer.v :ARG1-of (w / par_où.adv))"
    mainly: fr-en
    cost: -2.5
  - {en: "(v :aside (x / well.intj))", fr: "(v :ARG1-of (x / bien.adv))", mainly: fr-en, cost: -2,
     if_fr: "(x :position front)"}
  - en: "(y :ARG1-of (a :ARG1-of (b / really.adv)))"
    fr: "(y :ARG1-of (b / bien.adj) :ARG1-of a)"
    mainly: fr-en
    cost: -2.5
    if_fr: "(a / chaud.adj|frais.adj|froid.adj|fort.adj|mûr.adj|propre.adj)"
