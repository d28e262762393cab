# The way back to French from each choice that the other rules make by context. These
# let a translation be verified, and are chosen only where nothing cheaper can be generated.
format: 1

rules:
  - {en: "(p / on.prep)", fr: "(p / temps.prep)", only: en-fr, cost: 3}
  - {en: "(p / in.prep)", fr: "(p / en.prep)", only: en-fr, cost: 3}
  - {en: "(p / for.prep)", fr: "(p / pendant.prep)", only: en-fr, cost: 3}
  - {en: "(p / for.prep)", fr: "(p / durant.prep)", only: en-fr, cost: 3}
  - {en: "(p / time.prep)", fr: "(p / pendant.prep)", only: en-fr, cost: 3}
  - {en: "(p / time.prep)", fr: "(p / durant.prep)", only: en-fr, cost: 3}
  - {en: "(p / for.prep)", fr: "(p / temps.prep)", only: en-fr, cost: 3}
  - {en: "(p / in.prep)", fr: "(p / en_durée.prep)", only: en-fr, cost: 3}
  - {en: "(p / to.prep)", fr: "(p / jusque.prep)", only: en-fr, cost: 3}
  - en: "(x :number pl :count n :quant (d / every.det))"
    fr: "(x :number pl :count n :det def :whole (d / tout.det))"
    only: en-fr
    cost: 3
  - en: "(c :tense present :perfect + :ARG1-of (p / for.prep :ARG2 y))"
    fr: "(f / faire.v :tense present :ARG1 (s / ce.pron) :ARG2 (y :rel (c :tense present \
        :ARG1-of (p / temps.prep :ARG2 y))))"
    only: en-fr
    cost: 3
  - en: "(f / be.v :tense present :perfect + :ARG1 (s / it.pron) :ARG2 y \
        :ARG1-of (p / since.conj :ARG2 c))"
    fr: "(f / faire.v :tense present :ARG1 (s / ce.pron) :ARG2 (y :rel (c \
        :ARG1-of (p / temps.prep :ARG2 y))))"
    only: en-fr
    cost: 3
  - {en: "(p / from.prep)", fr: "(p / à_partir_de.prep)", only: en-fr, cost: 3}
  - {en: "(p / from.prep)", fr: "(p / dès.prep)", only: en-fr, cost: 3}
  - {en: "(y :det none :whole w)", fr: "(y :det def :whole w)", only: en-fr, cost: 2.5}
  - {en: "(y / clock.n)", fr: "(y / horloge.n)", only: en-fr, cost: 3}
  - {en: "(x / be.v)", fr: "(x / de.prep)", only: en-fr, cost: 3}
  - en: "(x / time.n :det indef :number sg :ARG1-of (l / long.adj :ARG1-of (m / very.adv)))"
    fr: "(x / très_longtemps.adv)"
    only: en-fr
    cost: 3
  - {en: "(p / to.prep)", fr: "(p / dans.prep)", only: en-fr, cost: 3}
  - {en: "(p / to.prep)", fr: "(p / à.prep)", only: en-fr, cost: 3}
  - {en: "(p / into.prep)", fr: "(p / dans.prep)", only: en-fr, cost: 3}
  - {en: "(p / home.adv)", fr: "(p / à_la_maison.adv)", only: en-fr, cost: 3}
  - {en: "(p / home.adv)", fr: "(p / chez.prep :ARG2 (y / je.pron))", only: en-fr, cost: 3}
  - {en: "(p / at_home.adv)", fr: "(p / chez.prep :ARG2 (y / je.pron))", only: en-fr, cost: 3}
  - {en: "(p / home.adv)", fr: "(p / chez.prep :ARG2 (y / tu.pron))", only: en-fr, cost: 3}
  - {en: "(p / at_home.adv)", fr: "(p / chez.prep :ARG2 (y / tu.pron))", only: en-fr, cost: 3}
  - {en: "(p / home.adv)", fr: "(p / chez.prep :ARG2 (y / elle.pron))", only: en-fr, cost: 3}
  - {en: "(p / at_home.adv)", fr: "(p / chez.prep :ARG2 (y / elle.pron))", only: en-fr, cost: 3}
  - {en: "(p / home.adv)", fr: "(p / chez.prep :ARG2 (y / nous.pron))", only: en-fr, cost: 3}
  - {en: "(p / at_home.adv)", fr: "(p / chez.prep :ARG2 (y / nous.pron))", only: en-fr, cost: 3}
  - {en: "(p / home.adv)", fr: "(p / chez.prep :ARG2 (y / vous.pron))", only: en-fr, cost: 3}
  - {en: "(p / at_home.adv)", fr: "(p / chez.prep :ARG2 (y / vous.pron))", only: en-fr, cost: 3}
  - {en: "(p / home.adv)", fr: "(p / chez.prep :ARG2 (y / ils.pron))", only: en-fr, cost: 3}
  - {en: "(p / at_home.adv)", fr: "(p / chez.prep :ARG2 (y / ils.pron))", only: en-fr, cost: 3}
  - en: "(v / go_home.v)"
    fr: "(v / rentrer.v :ARG1-of (p / à_la_maison.adv))"
    only: en-fr
    cost: 3
  - {en: "(p / home.adv)", fr: "(p / chez.prep :ARG2 (y / il.pron))", only: en-fr, cost: 3}
  - {en: "(p / from.prep)", fr: "(p / de.prep)", only: en-fr, cost: 3}
  - {en: "(p / with.prep)", fr: "(p / de.prep)", only: en-fr, cost: 3}
  - {en: "(p / about.prep)", fr: "(p / de.prep)", only: en-fr, cost: 3}
  - {en: "(p / by.prep)", fr: "(p / de.prep)", only: en-fr, cost: 3}
  - {en: "(p / from.prep)", fr: "(p / en_provenance_de.prep)", only: en-fr, cost: 3}
  - {en: "(p / from.prep)", fr: "(p / de_la_part_de.prep)", only: en-fr, cost: 3}
  - {en: "(p / during.prep)", fr: "(p / au_cours_de.prep)", only: en-fr, cost: 3}
  - {en: "(p / around.prep)", fr: "(p / aux_alentours_de.prep)", only: en-fr, cost: 3}
  - {en: "(p / instead_of.prep)", fr: "(p / à_la_place_de.prep)", only: en-fr, cost: 3}
  - {en: "(p / in.prep)", fr: "(p / de.prep)", only: en-fr, cost: 3}
  - {en: "(p / through.prep)", fr: "(p / par.prep)", only: en-fr, cost: 3}
  - {en: "(y :det none)", fr: "(y :det def)", only: en-fr, cost: 2.5}
  - {en: "(p / to.prep)", fr: "(p / en.prep)", only: en-fr, cost: 3}
  - {en: "(p / on.prep)", fr: "(p / en.prep)", only: en-fr, cost: 3}
  - {en: "(p / into.prep)", fr: "(p / en.prep)", only: en-fr, cost: 3}
  - {en: "(y :det mass)", fr: "(y :det none)", only: en-fr, cost: 2.5}
  - {en: "(y :det indef)", fr: "(y :det none)", only: en-fr, cost: 2.5}
  - {en: "(p / participial.prep)", fr: "(p / à_faire.prep)", only: en-fr, cost: 3}
  - {en: "(x / she.pron)", fr: "(x / il.pron)", only: en-fr, cost: 3}
  - {en: "(x / it.pron)", fr: "(x / il.pron)", only: en-fr, cost: 3}
  - {en: "(x / it.pron)", fr: "(x / elle.pron)", only: en-fr, cost: 3}
  - {en: "(x / he.pron)", fr: "(x / il.pron)", only: en-fr, cost: 3}
  - {en: "(x / that.pron)", fr: "(x / ce.pron)", only: en-fr, cost: 3}
  - {en: "(x / this.pron)", fr: "(x / ce.pron)", only: en-fr, cost: 3}
  - {en: "(x / we.pron)", fr: "(x / on.pron)", only: en-fr, cost: 3}
  - {en: "(x / you.pron)", fr: "(x / on.pron)", only: en-fr, cost: 3}
  - {en: "(x / you.pron)", fr: "(x / vous.pron :number pl)", only: en-fr, cost: 3}
  - {en: "(p / belonging_to.prep)", fr: "(p / à.prep)", only: en-fr, cost: 3}
  - {en: "(x / something.pron)", fr: "(x / quelque_chose.pron)", only: en-fr, cost: 3}
  - en: "(v :ARG2 (x :whole (d / all.det)))"
    fr: "(v :ARG2 x :ARG1-of (d / tous_flottant.adv))"
    only: en-fr
    cost: 3
  - en: "(v :ARG2 (x :whole (d / both.det)))"
    fr: "(v :ARG2 x :ARG1-of (d / tous_les_deux.adv))"
    only: en-fr
    cost: 3
  - {en: "(v :ARG2 (x :poss y))", fr: "(v :ARG2 (x :det def) :owner y)", only: en-fr, cost: 2.5}
  - en: "(v :ARG2 (x :poss (y / i.pron)))"
    fr: "(v :ARG2 (x :det def) :owner (y / se.pron))"
    only: en-fr
    cost: 3
  - en: "(v :ARG2 (x :poss (y / you.pron)))"
    fr: "(v :ARG2 (x :det def) :owner (y / se.pron))"
    only: en-fr
    cost: 3
  - en: "(v :ARG2 (x :poss (y / she.pron)))"
    fr: "(v :ARG2 (x :det def) :owner (y / se.pron))"
    only: en-fr
    cost: 3
  - en: "(v :ARG2 (x :poss (y / we.pron)))"
    fr: "(v :ARG2 (x :det def) :owner (y / se.pron))"
    only: en-fr
    cost: 3
  - en: "(v :ARG2 (x :poss (y / they.pron)))"
    fr: "(v :ARG2 (x :det def) :owner (y / se.pron))"
    only: en-fr
    cost: 3
  - en: "(v :ARG2 (x :poss (y / he.pron)))"
    fr: "(v :ARG2 (x :det def) :owner (y / se.pron))"
    only: en-fr
    cost: 3
  - {en: "(x :poss (y / i.pron))", fr: "(x :det def)", only: en-fr, cost: 3}
  - {en: "(x :poss (y / you.pron))", fr: "(x :det def)", only: en-fr, cost: 3}
  - {en: "(x :poss (y / he.pron))", fr: "(x :det def)", only: en-fr, cost: 3}
  - {en: "(x :poss (y / she.pron))", fr: "(x :det def)", only: en-fr, cost: 3}
  - {en: "(x :poss (y / we.pron))", fr: "(x :det def)", only: en-fr, cost: 3}
  - {en: "(x :poss (y / they.pron))", fr: "(x :det def)", only: en-fr, cost: 3}
  - {en: "(x / maybe_first.adv)", fr: "(x / peut-être.adv)", only: en-fr, cost: 3}
  - {en: "(x / sir.n)", fr: "(x / monsieur.n)", only: en-fr, cost: 3}
  - {en: "(x / not_only.conj)", fr: "(x / non_seulement.conj)", only: en-fr, cost: 3}
  - {en: "(x :ARG2 v)", fr: "(x :ARG2 (v :perfect +))", only: en-fr, cost: 2.5}
  - {en: "(x :det indef :number pl)", fr: "(x :det def :number pl)", only: en-fr, cost: 2.5}
  - {en: "(x :det indef)", fr: "(x :det def)", only: en-fr, cost: 2.5}
  - {en: "(x :det mass)", fr: "(x :det def)", only: en-fr, cost: 2.5}
  - {en: "(x :poss y)", fr: "(x :det def :ARG1-of (p / de.prep :ARG2 y))", only: en-fr, cost: 3}
  - en: "(x :compound y)"
    fr: "(x :ARG1-of (p / de.prep :ARG2 (y :det indef)))"
    only: en-fr
    cost: 3
  - en: "(x :compound y)"
    fr: "(x :ARG1-of (p / de.prep :ARG2 (y :det mass)))"
    only: en-fr
    cost: 3
  - en: "(x :compound y)"
    fr: "(x :ARG1-of (p / de.prep :ARG2 (y :det none)))"
    only: en-fr
    cost: 3
  - {en: "(x :compound y)", fr: "(x :ARG1-of (p / de.prep :ARG2 y))", only: en-fr, cost: 3}
  - en: "(x :ARG1-of (p / of.prep :ARG2 (y :det indef)))"
    fr: "(x :compound y)"
    only: en-fr
    cost: 3
  - en: "(x :ARG1-of (p / of.prep :ARG2 (y :det mass)))"
    fr: "(x :compound y)"
    only: en-fr
    cost: 3
  - en: "(x :compound y)"
    fr: "(x :ARG1-of (p / en.prep :ARG2 (y :det none)))"
    only: en-fr
    cost: 3
  - {en: "(m / so.adv)", fr: "(m / aussi_degré.adv)", only: en-fr, cost: 3}
  - {en: "(m / sufficiently_so.adv)", fr: "(m / assez.adv)", only: en-fr, cost: 3}
  - {en: "(m / sufficiently_so.adv)", fr: "(m / suffisamment.adv)", only: en-fr, cost: 3}
  - {en: "(m / long.adv)", fr: "(m / longtemps.adv)", only: en-fr, cost: 3}
  - {en: "(m / fast.adv)", fr: "(m / vite.adv)", only: en-fr, cost: 3}
  - {en: "(m / close.adv)", fr: "(m / près.adv)", only: en-fr, cost: 3}
  - {en: "(a :degree comparative)", fr: "(a :degree superlative)", only: en-fr, cost: 2.5}
  - {en: "(m / too.adv)", fr: "(m / trop.adv)", only: en-fr, cost: 3}
  - {en: "(m / too.adv)", fr: "(m / trop_quantité.adv)", only: en-fr, cost: 3}
