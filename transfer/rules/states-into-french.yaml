# Predicates that French says with a verb or a set phrase.
format: 1

rules:
  # "Be sure to" gives an order.
  - {en: "(x / sure.adj :ARG2 v)", fr: "(x / veiller_à.v :ARG2 v)", mainly: en-fr, cost: -3,
     if_en: ["(x :mood imperative)", "(v / *.v)"],
     unless_en: "(v :tense t)"}
  - en: "(x / fluent.adj :ARG1-of (p / in.prep :ARG2 (y :det mass)))"
    fr: "(x / parler.v :ARG1-of (p / couramment.adv) :ARG2 (y :det none))"
    mainly: en-fr
    cost: -3
    unless_en: "(y :det def)"
  - en: "(v / speak.v :ARG2 (y :ARG1-of (x / fluent.adj)))"
    fr: "(v / parler.v :ARG1-of (x / couramment.adv) :ARG2 y)"
    mainly: en-fr
    cost: -3
  - en: "(x / good.adj :ARG1-of (m / too.adv))"
    fr: "(x / beau.adj :ARG1-of (m / trop.adv))"
    mainly: en-fr
    cost: -3
    if_en: "(x :ARG1-of (p :ARG2 (k / true.adj)))"
  - {en: "(x / too_good_to_be_true.adj)", fr: "(x / trop_beau_pour_être_vrai.adj)", cost: -3}
  - en: "(x / kind.adj :ARG1-of (m / sufficiently_so.adv) :ARG1-of (p / to.conj :ARG2 v))"
    fr: "(x / avoir_la_gentillesse.v :ARG2 v)"
    mainly: fr-en
  - {en: "(x / kind.adj)", fr: "(x / avoir_la_gentillesse.v)", mainly: fr-en, cost: 1}
  - en: "(x / kind.adj|good.adj|nice.adj :ARG1-of (m / sufficiently_so.adv) :ARG1-of (p / to.conj \
      :ARG2 v))"
    fr: "(x / avoir_la_gentillesse.v :ARG2 v)"
    mainly: en-fr
    cost: -3
    unless_en: "(x :polarity -)"
  - en: "(x / kind.adj|nice.adj :ARG1-of (p / to.conj :ARG2 v))"
    fr: "(x / gentil.adj :ARG2 v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG1 (k :class human))"
    unless_en: "(x :ARG1-of (m / too.adv|sufficiently_so.adv))"
  - en: "(x / fortunate.adj :ARG2 v)"
    fr: "(x / avoir_de_la_chance.v :ARG2 v)"
    mainly: en-fr
    cost: -2.5
    if_en: "(v / *.v)"
  - en: "(x / good.adj :degree comparative)"
    fr: "(x / aller.v :ARG1-of (m / bien.adv :degree comparative))"
    mainly: en-fr
    cost: -2.5
    if_en: "(x :tense t :ARG1 (k / i.pron|you.pron|he.pron|she.pron))"
    unless_en: ["(x :than z)", "(x :ARG2 z)", "(x :ARG1-of m)", "(x :perfect +)"]
  - en: "(x / good.adj :degree comparative :ARG1-of (d / much_more.adv))"
    fr: "(x / aller.v :ARG1-of (m / bien.adv :degree comparative :ARG1-of (d / beaucoup_plus.adv)))"
    mainly: en-fr
    cost: -3
    if_en: "(x :tense t :ARG1 (k / i.pron|you.pron|he.pron|she.pron))"
    unless_en: ["(x :than z)", "(x :ARG2 z)"]
  - {en: "(x / good.adj :degree comparative)", fr: "(x / mieux.adj)", mainly: en-fr, cost: -2,
     if_en: "(x :tense t :ARG1 (k / it.pron|that.pron|this.pron|anything.pron|something.pron))",
     unless_en: "(x :than z)"}
  - {en: "(x / successful.adj)", fr: "(x / réussir.v)", mainly: en-fr, cost: -2.5,
     if_en: [
       "(x :tense t)",
       "(x :ARG1 (k / attempt.n|plan.n|experiment.n|operation.n|mission.n|effort.n|strategy.n|\
         project.n|surgery.n))"],
     unless_en: ["(x :ARG1-of m)", "(x :degree d)"]}
  - en: "(x / successful.adj :tense past)"
    fr: "(x / réussir.v :tense past)"
    mainly: en-fr
    cost: -3
    if_en: "(x :ARG1 (k / attempt.n|plan.n|experiment.n|operation.n|mission.n|effort.n|strategy.n|\
       project.n|surgery.n))"
    unless_en: ["(x :ARG1-of m)", "(x :degree d)", "(x :perfect +)"]
  - en: "(x / unsuccessful.adj :tense past)"
    fr: "(x / échouer.v :tense past)"
    mainly: en-fr
    cost: -3
    unless_en: "(x :perfect +)"
  - en: "(x / fortunate.adj :tense past :ARG2 v)"
    fr: "(x / avoir_de_la_chance.v :tense past :ARG2 v)"
    mainly: en-fr
    cost: -3
    unless_en: "(x :perfect +)"
  - en: "(x / kind.adj|good.adj|nice.adj :tense past :ARG1-of (m / sufficiently_so.adv) :ARG1-of \
      (p / to.conj :ARG2 v))"
    fr: "(x / avoir_la_gentillesse.v :tense past :ARG2 v)"
    mainly: en-fr
    cost: -3.5
    unless_en: ["(x :polarity -)", "(x :perfect +)"]
  - {en: "(x / unsuccessful.adj)", fr: "(x / échouer.v)", mainly: en-fr, cost: -2.5,
     if_en: "(x :tense t)"}
  - {en: "(x / successful.adj)", fr: "(x / prospère.adj)", mainly: en-fr, cost: -2,
     if_en: "(x :ARG1 (k / businessman.n|businesswoman.n|company.n|business.n|merchant.n|firm.n|\
       entrepreneur.n|farmer.n))",
     unless_en: "(x :tense t)"}
  - {en: "(x / successful.adj)", fr: "(x / à_succès.adj)", mainly: en-fr, cost: -2,
     if_en: "(x :ARG1 (k / writer.n|author.n|novelist.n|actor.n|actress.n|singer.n|artist.n|\
       movie.n|novel.n|musician.n))",
     unless_en: "(x :tense t)"}
  - en: "(x / ok.adj|all_right.adj|alright.adj :ARG1 (s / it.pron|that.pron))"
    fr: "(x / grave.adj :polarity - :ARG1 (s / ce.pron))"
    mainly: en-fr
    cost: -3
    if_en: "(x :tense present)"
    unless_en: [
       "(x :mood question)",
       "(x :polarity -)",
       "(x :ARG1-of m)",
       "(v / say.v|tell.v :ARG2 x)"]
  - en: "(x / ok.adj|all_right.adj :ARG1 v)"
    fr: "(x / normal.adj :ARG1 v)"
    mainly: en-fr
    cost: -3
    if_en: "(v / *.adj|cry.v|feel.v|make.v)"
    unless_en: "(x :mood question)"
  - en: "(x / ok.adj|all_right.adj :ARG1 v)"
    fr: "(x / permis.adj :ARG1 v)"
    mainly: en-fr
    cost: -2.8
    if_en: "(v / *.v)"
  - en: "(x / convenient.adj :ARG1-of (p / for.prep :ARG2 y))"
    fr: "(x / convenir.v :ARG2 y)"
    mainly: en-fr
    cost: -2.5
    if_en: ["(x :tense t)", "(y :class pronoun)"]
    unless_en: ["(x :degree d)", "(x :ARG1-of (m / very.adv))"]
  - en: "(x / useful.adj :ARG2 y)"
    fr: "(x / utile.adj :ARG1-of (p / pour.prep :ARG2 y))"
    mainly: en-fr
    cost: -2.5
    if_en: "(y :class pronoun)"
  - en: "(x / acceptable.adj :ARG1-of (p / to.prep :ARG2 y))"
    fr: "(x / acceptable.adj :ARG1-of (p / pour.prep :ARG2 y))"
    mainly: en-fr
    cost: -2
  - {en: "(x / with.prep)", fr: "(x / de.prep)", mainly: en-fr, cost: -2,
     if_en: "(v / unsatisfied.adj|dissatisfied.adj|content.adj|unhappy.adj|displeased.adj|\
       thrilled.adj|delighted.adj :ARG1-of x)",
     unless_en: "(x :focus f)"}
  - {en: "(x / at.prep)", fr: "(x / de.prep)", mainly: en-fr, cost: -2,
     if_en: "(v / disappointed.adj|disappoint.v|delighted.adj|pleased.adj|astonished.adj|\
       amazed.adj|surprised.adj :ARG1-of x)"}
  - {en: "(x / at.prep)", fr: "(x / par.prep)", mainly: en-fr, cost: -2,
     if_en: "(v / shocked.adj|horrified.adj|annoyed.adj|amused.adj|embarrassed.adj|frightened.adj|\
       disgusted.adj :ARG1-of x)"}
  - {en: "(x / confident.adj :ARG2 v)", fr: "(x / convaincu.adj :ARG2 v)", mainly: en-fr, cost: -2,
     if_en: "(v :tense t)"}
  - en: "(x / entitled_to.adj :ARG2 v)"
    fr: "(x / avoir_le_droit.v :ARG2 v)"
    mainly: en-fr
    cost: -2
    if_en: "(v / *.v)"
  - {en: "(x / unaware.adj :ARG2 y)", fr: "(x / ignorer.v :ARG2 y)", mainly: en-fr, cost: -2.5,
     if_en: "(x :tense t)",
     unless_en: "(x :ARG1-of m)"}
  - {en: "(x / quiet.adj)", fr: "(x / silencieux.adj)", mainly: en-fr, cost: -2,
     if_en: ["(x :ARG1 (k :class human))", "(x :tense present|past)"]}
  - {en: "(x / homesick.adj)", fr: "(x / avoir_le_mal_du_pays.v)", mainly: en-fr, cost: -2.5,
     unless_en: "(k :number n :ARG1-of x)"}

  # A participle with no agent is a state of mind.
  - en: "(x / worry.v :tense present :ARG2 s)"
    fr: "(x / inquiet.adj :tense present :ARG1 s)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :voice passive)"
    unless_en: ["(x :ARG1 a)", "(x :ARG1-of (p / about.prep|for.prep))"]
  - {en: "(x / worry.v :ARG2 s)", fr: "(x / inquiet.adj :ARG1 s)", mainly: en-fr, cost: -1.5,
     if_en: "(x :voice passive)",
     unless_en: ["(x :ARG1 a)", "(x :tense t)"]}
  - {en: "(x / right.adj)", fr: "(x / avoir_raison.v)", mainly: en-fr, cost: -2.5,
     if_en: "(x :tense t :ARG1 (k / they.pron))"}
  - en: "(x / likely_to.adj :ARG1-of (m / very.adv) :ARG2 v)"
    fr: "(x / risquer.v :ARG1-of (m / fort.adv) :ARG2 v)"
    mainly: en-fr
    cost: -2.5
  - en: "(x / happy.adj :ARG1-of (p / with.prep :ARG2 y))"
    fr: "(x / content.adj :ARG2 y)"
    mainly: en-fr
    cost: -2.5
    unless_en: "(y :class human)"
  - en: "(x / grateful.adj :ARG1-of (p / to.prep :ARG2 y))"
    fr: "(x / être_reconnaissant.v :ARG2 y)"
    mainly: en-fr
    cost: -2.5
    if_en: "(y :class pronoun)"
  - {en: "(x / grateful.adj)", fr: "(x / être_reconnaissant.v)", mainly: fr-en}
  - en: "(x / interested.adj :ARG1 s :ARG2 v)"
    fr: "(x / avoir_envie.v :ARG1 s :ARG2 v)"
    mainly: en-fr
    cost: -2.5
    if_en: ["(v / *.v)", "(x :polarity -)"]
  - en: "(x / similar.adj :ARG1-of (p / to.prep :ARG2 y))"
    fr: "(x / semblable.adj :ARG2 y)"
    mainly: en-fr
    cost: -2.5
  - en: "(x / good.adj|nice.adj|great.adj :ARG1 (v :ARG1 (o / one.pron)))"
    fr: "(x / content.adj :ARG1 (o / je.pron) :ARG2 (v :ARG1 o))"
    mainly: en-fr
    cost: -3
    if_en: [
       "(x :tense present)",
       "(v / see.v|see_again.v|meet.v|hear_from.v|talk.v :ARG2 (u / you.pron))"]
    unless_en: ["(x :polarity -)", "(x :mood question)", "(x :perfect +)"]
  - en: "(x :degree equal :than (m / ever_before.adv))"
    fr: "(x :ARG1-of (m / toujours.adv) :ARG1-of (k / aussi_degré.adv))"
    mainly: en-fr
    cost: -2.5
    if_en: "(x :tense t)"
  - en: "(x / be.v :ARG1 s :ARG2 (y / way.n :number sg :quant (q / that.det|this.det)))"
    fr: "(x / comme.prep :ARG1 s :ARG2 (y / ce.pron))"
    mainly: en-fr
    cost: -3
    unless_en: ["(y :ARG1-of m)", "(s / *.n)", "(s / it.pron|that.pron|this.pron)", "(y :rel r)"]
  - {en: "(x / good.adj :degree comparative)", fr: "(x / mieux.adj)", mainly: en-fr, cost: -2,
     if_en: "(x :tense t :ARG1 (k / it.pron|that.pron|this.pron|*.v) :than (z / *.v|nothing.pron))"}
  - {en: "(x / missing.adj)", fr: "(x / manquer.v)", mainly: en-fr, cost: -2,
     if_en: ["(x :tense t)", "(x :ARG1 (k :det indef|mass))"],
     unless_en: "(x :ARG1 (k :class human))"}
  - {en: "(x / bored.adj :ARG1 s)", fr: "(x / s'ennuyer.v :ARG1 s)", mainly: en-fr, cost: -3.5,
     if_en: "(v / look_seem.v|seem.v :ARG2 x)"}
  - en: "(x / in.prep :ARG2 (y / hurry.n :det indef :number sg :whole (w / such.det) :result r))"
    fr: "(x / pressé.adj :result r)"
    mainly: en-fr
    cost: -3
  - en: "(x / up.adj :ARG1-of (p / in.prep|on.prep :ARG2 y))"
    fr: "(x / dans.prep :ARG2 y)"
    mainly: en-fr
    cost: -2.5
    if_en: ["(p / in.prep)", "(y / attic.n|tree.n|mountain.n|sky.n|room.n|bedroom.n)"]
  - en: "(x / on_our_way.adv|on_my_way.adv|on_his_way.adv|on_her_way.adv|on_their_way.adv \
      :ARG1-of (m / home.adv))"
    fr: "(x / rentrer.v)"
    mainly: en-fr
    cost: -4.5
  - en: "(x / right_here.adv :ARG1 (s / something.pron))"
    fr: "(x / aller.v :ARG1 (s / quelque_chose.pron) :ARG1-of (m / ici.adv))"
    mainly: en-fr
    cost: -2.5
    if_en: "(x :polarity -)"
  - {en: "(x / eager.adj :ARG2 v)", fr: "(x / désireux.adj :ARG2 v)", mainly: en-fr, cost: -2,
     if_en: "(v / please.v|learn.v|help.v|succeed.v)"}
  - en: "(v :ARG1-of (x / a_bit.adv))"
    fr: "(v :ARG1-of (x / du_tout.adv))"
    mainly: en-fr
    cost: -3
    if_en: "(v / *.adj :polarity -)"
    unless_en: "(v :ARG1-of x :mood question)"
