# Distances, ages, and someone's home or place after a preposition.
format: 1

rules:
  - en: "(p / at_distance.prep :ARG2 (x :ARG1-of (q / from.prep)))"
    fr: "(p / à.prep :ARG2 (x :ARG1-of (q / de.prep)))"
    mainly: en-fr
    cost: -1.5
    if_en: "(x / mile.n|kilometer.n|meter.n|foot.n|yard.n|block.n|step.n|minute.n|hour.n)"
    unless_en: "(v / walk.v|run.v|drive.v|travel.v|swim.v|take.v|spend.v :ARG1-of p)"
  - en: "(p / at_distance.prep :ARG2 (x :ARG1-of (q / from.prep)))"
    fr: "(p / à.prep :ARG2 (x :ARG1-of (q / de.prep)))"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x / mile.n|kilomètre.n|mètre.n|pas.n|rue.n|minute.n|heure.n)"
    unless_fr: "(x :det def)"
  - {en: "(p / at_distance.prep :ARG2 x)", fr: "(p / à.prep :ARG2 x)", mainly: en-fr, cost: -1.5,
     if_en: "(x / mile.n|kilometer.n|meter.n|foot.n|yard.n|block.n|step.n|minute.n|hour.n)",
     unless_en: "(x :ARG1-of (q / from.prep))",
     if_fr: "(x / mile.n|kilomètre.n|mètre.n)"}
  - {en: "(p / at_distance.prep :ARG2 x)", fr: "(p / à.prep :ARG2 x)", mainly: fr-en, cost: -0.2,
     if_fr: "(x / mile.n|kilomètre.n|mètre.n :count n)",
     unless_fr: ["(x :ARG1-of m)", "(x :rate r)"]}

  # An age, an hour and a month.
  - en: "(p / at.prep :ARG2 (a / age.n :det def :number sg :ARG1-of (o / of.prep :ARG2 n)))"
    fr: "(p / à.prep :ARG2 (a / an.n :number pl :count n))"
    mainly: fr-en
    cost: -1.2
  - {en: "(x / at.prep)", fr: "(x / à.prep)", mainly: fr-en, cost: -1,
     if_fr: "(x :ARG2 (y / horloge.n))",
     unless_fr: [
       "(v :ARG1-of x :ARG1-of (q / de.prep))",
       "(v / remettre.v|reporter.v|fixer.v|repousser.v :ARG1-of x)"]}
  - {en: "(x / to.prep)", fr: "(x / à.prep)", mainly: fr-en, cost: -1.5,
     if_fr: [
       "(x :ARG2 (y / horloge.n))",
       "(v :ARG1-of x :ARG1-of (q / de.prep :ARG2 (h / horloge.n|midi.adv|*.num|*0|*1|*2|*3|*4|\
         *5|*6|*7|*8|*9)))"]}
  - {en: "(y / clock.n)", fr: "(y / horloge.n)", mainly: fr-en, cost: -1.5,
     if_fr: "(v :ARG1-of (p / de.prep :ARG2 y) :ARG1-of (q / à.prep|jusque.prep))"}
  - {en: "(x / in.prep)", fr: "(x / à.prep)", mainly: fr-en, cost: -1,
     if_fr: "(x :ARG2 (y / mois.n :det def))"}
  - {en: "(x / in.prep)", fr: "(x / depuis.prep)", mainly: en-fr, cost: -1,
     if_en: "(x :ARG2 (y / year.n|month.n|week.n|day.n :det indef :number pl))",
     unless_en: "(y :count n)"}
  - en: "(p / for.prep :ARG2 (y / time.n :det indef :number sg :ARG1-of (l / long.adj)))"
    fr: "(p / longtemps.adv)"
    mainly: en-fr
    cost: -1.5
    unless_en: "(v :perfect + :ARG1-of p)"
  - en: "(v :tense present :perfect + :ARG1-of (x / for_some_time.adv|for_a_while.adv|\
        for_quite_some_time.adv|for_quite_a_while.adv))"
    fr: "(v :tense present :ARG1-of (x / depuis_un_certain_temps.adv))"
    mainly: en-fr
    cost: -1.5
    unless_en: "(v :polarity -)"
  - en: "(v :tense present :perfect + :ARG1-of (x / for_some_time.adv))"
    fr: "(v :tense present|past :ARG1-of (x / depuis_un_certain_temps.adv|\
        depuis_quelque_temps.adv|depuis_un_moment.adv|depuis_un_bon_moment.adv))"
    mainly: fr-en
    cost: -1.5
    unless_fr: ["(v :aspect imperfective)", "(v :perfect +)"]

  # Someone's home, place and side.
  - {en: "(x / house.n :number sg :poss y)", fr: "(x / chez.prep :ARG2 y)", mainly: fr-en, cost: -1,
     if_fr: "(p / *.prep :ARG2 x)"}
  - en: "(x / house.n|home.n|place.n :number sg :poss y)"
    fr: "(x / chez.prep :ARG2 y)"
    mainly: en-fr
    cost: -0.15
    if_en: "(p / near.prep|close_to.prep|far_from.prep|next_to.prep :ARG2 x)"
    unless_en: "(x :ARG1-of m)"
  - en: "(p / at_home.adv)"
    fr: "(p / chez.prep :ARG2 (y / il.pron|ils.pron|elles.pron))"
    mainly: fr-en
    cost: -1
    if_fr: "(p :tense t :ARG1 s)"
    unless_fr: "(s / je.pron|tu.pron|nous.pron|vous.pron|on.pron|elle.pron)"
  - en: "(x / instead_of.prep :ARG2 y)"
    fr: "(x / à.prep :ARG2 (n / place.n :number sg :poss y))"
    mainly: en-fr
    cost: -1
    if_en: "(y / i.pron|you.pron|he.pron|she.pron|we.pron)"
  - en: "(x / on_behalf_of.prep :ARG2 y)"
    fr: "(x / en.prep :ARG2 (n / nom.n :number sg :poss y))"
    mainly: en-fr
    cost: -1
    if_en: "(y :class pronoun)"
  - en: "(x / be.v :ARG2 (y / fault.n))"
    fr: "(x / de.prep :ARG2 (y / faute.n))"
    mainly: fr-en
    cost: -1.5
    if_fr: ["(x :tense t)", "(y :poss z)"]
  - {en: "(x / for.prep)", fr: "(x / de_la_part_de.prep)", mainly: fr-en, cost: -0.6,
     if_fr: ["(v / dire.v|saluer.v|remercier.v|embrasser.v :ARG1-of x)", "(v :mood imperative)"]}
  - en: "(x / by.prep :ARG2 (y / means.n :number pl :ARG1-of (o / own.adj)))"
    fr: "(x / par.prep :ARG2 (y / moyen.n :number pl :ARG1-of (o / propre_à_soi.adj)))"
    mainly: fr-en
    cost: -1

  # A role.
  - en: "(x / like.prep :ARG2 (y :det indef))"
    fr: "(x / en.prep :ARG2 (y :det none))"
    mainly: fr-en
    cost: -1.2
    if_fr: ["(v / agir.v|se_conduire.v|se_comporter.v|traiter.v :ARG1-of x)", "(y :class human)"]
  - en: "(x / as.prep :ARG2 (y :det indef))"
    fr: "(x / en.prep :ARG2 (y :det none))"
    mainly: fr-en
    cost: -1.2
    if_fr: ["(v / se_déguiser.v|déguiser.v|s'habiller.v :ARG1-of x)", "(y :class human|animal)"]
  - en: "(x / in.prep :ARG2 (y :det mass|indef))"
    fr: "(x / en.prep :ARG2 (y :det none))"
    mainly: en-fr
    cost: -2
    if_en: "(v / dress.v|dressed.adj|get_dressed.v|paint.v :ARG1-of x)"
    unless_en: "(y :det indef :number sg)"
  - {en: "(x / in.prep)", fr: "(x / à.prep)", mainly: en-fr, cost: -0.8,
     if_en: ["(x :ARG2 (y / ear.n))", "(v / whisper.v :ARG1-of x)"]}
  - {en: "(x / in.prep)", fr: "(x / sur.prep)", mainly: en-fr, cost: -0.7,
     if_en: ["(x :ARG2 (y / chair.n))", "(v / sit.v|sit_down.v|seated.adj :ARG1-of x)"]}
  - {en: "(x / with.prep)", fr: "(x / par.prep)", mainly: en-fr, cost: -0.8,
     if_en: "(v / begin.v|start.v|end.v|finish.v :ARG1-of x)",
     unless_en: "(x :ARG2 (y :class human|pronoun))"}
  - {en: "(x / with.prep)", fr: "(x / de.prep)", mainly: en-fr, cost: -0.2,
     if_en: "(x :ARG2 (y / voice.n))"}
  - {en: "(x / on.prep)", fr: "(x / à.prep)", mainly: en-fr, cost: -0.6,
     if_en: ["(v / cheat.v :ARG1-of x)", "(x :ARG2 (y / exam.n|test.n))"]}
