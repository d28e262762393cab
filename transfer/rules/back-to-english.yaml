# The way back to English from each choice that the other rules make by context. These
# let a translation be verified, and are chosen only where nothing cheaper can be generated.
format: 1

rules:
  - {en: "(p / on.prep)", fr: "(p / temps.prep)", only: fr-en, cost: 3}
  - {en: "(p / in.prep)", fr: "(p / en.prep)", only: fr-en, cost: 3}
  - en: "(p / in.prep :ARG2 (y :det def))"
    fr: "(p / en.prep :ARG2 (y :det none))"
    only: fr-en
    cost: 3
  - en: "(p / in.prep :ARG2 (y :det mass))"
    fr: "(p / en.prep :ARG2 (y :det none))"
    only: fr-en
    cost: 3
  - {en: "(p / for.prep)", fr: "(p / pendant.prep)", only: fr-en, cost: 3}
  - {en: "(p / in.prep)", fr: "(p / en_durée.prep)", only: fr-en, cost: 3}
  - en: "(x :number pl :count n :quant (d / every.det))"
    fr: "(x :number pl :count n :det def :whole (d / tout.det))"
    only: fr-en
    cost: 3
  - en: "(x :compound y)"
    fr: "(x :ARG1-of (p / de.prep :ARG2 (y :det def)))"
    only: fr-en
    cost: 3
  - {en: "(p / by.prep)", fr: "(p / d'ici.prep)", only: fr-en, cost: 3}
  - {en: "(y :det none :whole w)", fr: "(y :det def :whole w)", only: fr-en, cost: 2.5}
  - {en: "(y / day.n)", fr: "(y / journée.n)", only: fr-en, cost: 3}
  - {en: "(a / past.adj)", fr: "(a / dernier.adj)", only: fr-en, cost: 3}
  - {en: "(y :det none)", fr: "(y :det def)", only: fr-en, cost: 2.5}
  - {en: "(y / morning.n)", fr: "(y / matinée.n)", only: fr-en, cost: 3}
  - {en: "(y / evening.n)", fr: "(y / soirée.n)", only: fr-en, cost: 3}
  - {en: "(y / year.n)", fr: "(y / année.n)", only: fr-en, cost: 3}
  - {en: "(y / year.n)", fr: "(y / an.n)", only: fr-en, cost: 3}
  - {en: "(y / time.n)", fr: "(y / moment.n)", only: fr-en, cost: 3}
  - en: "(p / for.prep :ARG2 (y / time.n :det indef :number sg :ARG1-of (l / long.adj \
        :ARG1-of m)))"
    fr: "(p / longtemps.adv :ARG1-of m)"
    only: fr-en
    cost: 3
  - {en: "(y / time.n)", fr: "(y / fois.n)", only: fr-en, cost: 3}
  - en: "(y / time.n :quant (q / last.det))"
    fr: "(y / fois.n :det def :ARG1-of (q / dernier.adj))"
    only: fr-en
    cost: 3
  - {en: "(p :ARG2 n)", fr: "(p :ARG2 (y / horloge.n :count n))", only: fr-en, cost: 3}
  - {en: "(p :ARG2 n)", fr: "(p :ARG2 (y / an.n :number pl :count n))", only: fr-en, cost: 3}
  - en: "(x / be.v :ARG2 n)"
    fr: "(x / avoir.v :ARG2 (y / an.n :number pl :count n))"
    only: fr-en
    cost: 3
  - {en: "(x / old.adj :measure y)", fr: "(x / âgé.adj :measure y)", only: fr-en, cost: 3}
  - {en: "(p / to.prep)", fr: "(p / dans.prep)", only: fr-en, cost: 3}
  - en: "(p / at.prep :ARG2 (h / one_thing.n :number sg :poss y))"
    fr: "(p / chez.prep :ARG2 y)"
    only: fr-en
    cost: 3
  - en: "(p / to.prep :ARG2 (h / one_thing.n :number sg :poss y))"
    fr: "(p / chez.prep :ARG2 y)"
    only: fr-en
    cost: 3
  - {en: "(p / on.prep)", fr: "(p / à.prep)", only: fr-en, cost: 3}
  - {en: "(p / out_of.prep)", fr: "(p / de.prep)", only: fr-en, cost: 3}
  - {en: "(p / at.prep)", fr: "(p / dans.prep)", only: fr-en, cost: 3}
  - en: "(p / on.prep :ARG2 (y / floor.n))"
    fr: "(p / à.prep :ARG2 (y / étage.n))"
    only: fr-en
    cost: 3
  - {en: "(p / to.prep)", fr: "(p / en.prep)", only: fr-en, cost: 3}
  - {en: "(p / on.prep)", fr: "(p / en.prep)", only: fr-en, cost: 3}
  - en: "(p / into.prep :ARG2 (y :det mass))"
    fr: "(p / en.prep :ARG2 (y :det none))"
    only: fr-en
    cost: 3
  - en: "(p / with.prep :ARG2 (y :det mass))"
    fr: "(p / avec.prep :ARG2 (y :det none))"
    only: fr-en
    cost: 3
  - en: "(p / as.prep :ARG2 (y :det indef))"
    fr: "(p / en_tant_que.prep :ARG2 (y :det none))"
    only: fr-en
    cost: 3
  - {en: "(p / as.prep)", fr: "(p / comme.prep)", only: fr-en, cost: 3}
  - {en: "(p / by.prep)", fr: "(p / en_faisant.prep)", only: fr-en, cost: 3}
  - {en: "(p / participial.prep)", fr: "(p / en_faisant.prep)", only: fr-en, cost: 3}
  - {en: "(p / about.prep)", fr: "(p / pour.prep)", only: fr-en, cost: 3}
  - {en: "(x / he.pron)", fr: "(x / ce.pron)", only: fr-en, cost: 3}
  - {en: "(x / she.pron)", fr: "(x / ce.pron)", only: fr-en, cost: 3}
  - {en: "(x / you.pron :number pl)", fr: "(x / vous.pron)", only: fr-en, cost: 3}
  - {en: "(x / you.pron :number pl)", fr: "(x / vous.pron :number pl)", only: fr-en, cost: 3}
  - {en: "(x / you.pron)", fr: "(x / vous.pron :number pl)", only: fr-en, cost: 3}
  - en: "(v :ARG1 (x :whole (d / not_all.det)))"
    fr: "(v :polarity - :ARG1 x :ARG1-of (d / tous_flottant.adv))"
    only: fr-en
    cost: 3
  - en: "(x / one_thing.n :det def :number sg)"
    fr: "(x / chose.n :det def :number sg)"
    only: fr-en
    cost: 3
  - en: "(x / be.v :ARG2 (o / one_thing.n :number pl :poss y))"
    fr: "(x / à.prep :ARG2 y)"
    only: fr-en
    cost: 3
  - en: "(x :det indef :number sg :ARG1-of (p / belonging_to.prep :ARG2 y))"
    fr: "(u / un.num :of (x :number pl :poss y))"
    only: fr-en
    cost: 3
  - en: "(v :ARG1 (x :whole (d / all.det)))"
    fr: "(v :ARG1 x :ARG1-of (d / tous_flottant.adv))"
    only: fr-en
    cost: 3
  - en: "(v :ARG2 (x :whole (d / all.det)))"
    fr: "(v :ARG2 x :ARG1-of (d / tous_flottant.adv))"
    only: fr-en
    cost: 3
  - en: "(v :ARG1 (x :whole (d / both.det)))"
    fr: "(v :ARG1 x :ARG1-of (d / tous_les_deux.adv))"
    only: fr-en
    cost: 3
  - en: "(v :ARG2 (x :whole (d / both.det)))"
    fr: "(v :ARG2 x :ARG1-of (d / tous_les_deux.adv))"
    only: fr-en
    cost: 3
  - {en: "(x / it.pron :whole (d / all.det))", fr: "(x / tout.pron)", only: fr-en, cost: 3}
  - en: "(v :ARG1 (x / it.pron) :ARG1-of (d / all_floating.adv))"
    fr: "(v :ARG1 (x / tout.pron))"
    only: fr-en
    cost: 3
  - en: "(v :ARG1 (x / that.pron) :ARG1-of (d / all_floating.adv))"
    fr: "(v :ARG1 (x / ce.pron :whole (d / tout.det)))"
    only: fr-en
    cost: 3
  - en: "(v :ARG1 (x / this.pron) :ARG1-of (d / all_floating.adv))"
    fr: "(v :ARG1 (x / ce.pron :whole (d / tout.det)))"
    only: fr-en
    cost: 3
  - {en: "(x / you.pron)", fr: "(x / vous.pron)", only: fr-en, cost: 3}
  - en: "(v :ARG1 (x / and.conj :paired +))"
    fr: "(v :ARG1 (x / et.conj) :ARG1-of (d / tous_les_deux.adv))"
    only: fr-en
    cost: 3
  - {en: "(v :ARG2 (x :poss y))", fr: "(v :ARG2 (x :det def) :owner y)", only: fr-en, cost: 2.5}
  - en: "(v :ARG2 (x :poss (y / i.pron)))"
    fr: "(v :ARG2 (x :det def) :owner (y / se.pron))"
    only: fr-en
    cost: 3
  - en: "(v :ARG2 (x :poss (y / you.pron)))"
    fr: "(v :ARG2 (x :det def) :owner (y / se.pron))"
    only: fr-en
    cost: 3
  - en: "(v :ARG2 (x :poss (y / he.pron)))"
    fr: "(v :ARG2 (x :det def) :owner (y / se.pron))"
    only: fr-en
    cost: 3
  - en: "(v :ARG2 (x :poss (y / she.pron)))"
    fr: "(v :ARG2 (x :det def) :owner (y / se.pron))"
    only: fr-en
    cost: 3
  - en: "(v :ARG2 (x :poss (y / we.pron)))"
    fr: "(v :ARG2 (x :det def) :owner (y / se.pron))"
    only: fr-en
    cost: 3
  - en: "(v :ARG2 (x :poss (y / they.pron)))"
    fr: "(v :ARG2 (x :det def) :owner (y / se.pron))"
    only: fr-en
    cost: 3
  - {en: "(x :poss (y / i.pron))", fr: "(x :det def)", only: fr-en, cost: 3}
  - {en: "(x :poss (y / you.pron))", fr: "(x :det def)", only: fr-en, cost: 3}
  - {en: "(x :poss (y / he.pron))", fr: "(x :det def)", only: fr-en, cost: 3}
  - {en: "(x :poss (y / she.pron))", fr: "(x :det def)", only: fr-en, cost: 3}
  - {en: "(x :poss (y / we.pron))", fr: "(x :det def)", only: fr-en, cost: 3}
  - {en: "(x :poss (y / they.pron))", fr: "(x :det def)", only: fr-en, cost: 3}
  - en: "(x / what_about.v :ARG2 v)"
    fr: "(x / et_si.v :ARG2 (v :tense past :aspect imperfective))"
    only: fr-en
    cost: 3
  - {en: "(x / maybe.adv)", fr: "(x / peut_être_que.adv)", only: fr-en, cost: 3}
  - {en: "(x / perhaps.adv)", fr: "(x / peut_être_que.adv)", only: fr-en, cost: 3}
  - {en: "(x / so_that.conj)", fr: "(x / pour_que.conj)", only: fr-en, cost: 3}
  - {en: "(c :tense conditional)", fr: "(c :tense present)", only: fr-en, cost: 2.5}
  - {en: "(c :tense past)", fr: "(c :tense present)", only: fr-en, cost: 2.5}
  - en: "(a :ARG1-of (x / how_very.adv))"
    fr: "(a :ARG1-of (x / comme_exclamatif.adv) :tense present :ARG1 (c / ce.pron))"
    only: fr-en
    cost: 3
  - {en: "(x :ARG2 v)", fr: "(x :ARG2 (v :perfect +))", only: fr-en, cost: 2.5}
  - {en: "(s / you.pron)", fr: "(s / vous.pron)", only: fr-en, cost: 3}
  - {en: "(x :det indef)", fr: "(x :det def)", only: fr-en, cost: 2.5}
  - {en: "(x :det mass)", fr: "(x :det def)", only: fr-en, cost: 2.5}
  - {en: "(x :det mass)", fr: "(x :det indef)", only: fr-en, cost: 2.5}
  - en: "(x :det def :ARG1-of (w / whole.adj))"
    fr: "(x :det def :whole (w / tout.det))"
    only: fr-en
    cost: 3
  - en: "(x :det def :ARG1-of (w / entire.adj))"
    fr: "(x :det def :whole (w / tout.det))"
    only: fr-en
    cost: 3
  - {en: "(x / people.n)", fr: "(x / personne.n)", only: fr-en, cost: 3}
  - en: "(x :compound y)"
    fr: "(x :ARG1-of (p / en.prep :ARG2 (y :det none)))"
    only: fr-en
    cost: 3
  - {en: "(m / long.adv)", fr: "(m / longtemps.adv)", only: fr-en, cost: 3}
  - {en: "(m / soon.adv)", fr: "(m / vite.adv)", only: fr-en, cost: 3}
  - {en: "(m / soon.adv)", fr: "(m / tôt.adv)", only: fr-en, cost: 3}
  - {en: "(a / great.adj)", fr: "(a / grand.adj)", only: fr-en, cost: 3}
