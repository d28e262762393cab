# English verbs of speech, thought and dealings whose neighbours choose the translation.
format: 1

rules:
  - en: "(x / manage.v)"
    fr: "(x / parvenir.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG2 (o1 / pass.v|succeed.v))"
  - en: "(x / manage.v :ARG2 (y / it.pron))"
    fr: "(x / se_débrouiller.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :tense future)"
  - en: "(x / manage_to.v)"
    fr: "(x / parvenir.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG2 (o1 / pass.v|succeed.v))"
  - en: "(x / mean.v)"
    fr: "(x / penser.v)"
    mainly: en-fr
    cost: -1.5
    if_en:
      - "(x :ARG2 (o1 / that.pron))"
      - "(x :ARG1 (s1 :class human))"
      - "(x :ARG1-of (m1 / really.adv))"
    unless_en: "(x :ARG1-of (p1 / by.prep))"
  - en: "(x / mean.v)"
    fr: "(x / penser.v)"
    mainly: en-fr
    cost: -1.5
    if_en: ["(x :ARG2 (y / what.pron :rel (v / say.v)))", "(x :ARG1 (s1 :class human))"]
  - en: "(x / mean.v)"
    fr: "(x / parler_de.v)"
    mainly: en-fr
    cost: -1
    if_en: ["(x :ARG2 (o1 :class human))", "(x :ARG1 (s1 :class human))"]
    unless_en: "(x :ARG3 r1)"
  - en: "(x / mean.v :ARG2 (y / harm.n :number sg :quant (d / no.det|any.det)))"
    fr: "(x / penser_à_mal.v)"
    mainly: en-fr
    cost: -2.5
    if_en: "(x :polarity -)"
    unless_en: "(x :ARG3 r1)"
  - en: "(x / mean.v :ARG2 (y / disrespect.n :number sg :quant (d / no.det|any.det)) :ARG1 s)"
    fr: "(x / vouloir.v :ARG1 s :ARG2 (y / manquer_de.v :ARG1 s :ARG2 (z / respect.n :det mass \
      :number sg)))"
    mainly: en-fr
    cost: -2.5
    unless_en: "(x :ARG3 r1)"
  - en: "(x / mean.v :ARG2 (y / it.pron) :ARG1-of (k / like_that.adv|that_way.adv))"
    fr: "(x / vouloir_dire.v :ARG2 (y / ce.pron))"
    mainly: en-fr
    cost: -3.5
  - en: "(x / mean_for.v :ARG2 y :ARG3 z)"
    fr: "(x / destiné.adj :ARG1 y :ARG2 z)"
    mainly: en-fr
    cost: -2
    if_en: "(x :voice passive)"
  - en: "(x / meet.v)"
    fr: "(x / retrouver.v)"
    mainly: en-fr
    cost: -1.2
    if_en:
      - "(x :ARG2 (o1 :class human))"
      - "(x :ARG1-of (m1 / here.adv|there.adv|downstairs.adv|upstairs.adv|outside.adv|later.adv|\
        in_front_of.prep|in.prep|for.prep))"
    unless_en:
      - "(x :tense past)"
      - "(x :perfect +)"
      - "(x :tense conditional)"
      - "(u1 / surprised.adj :ARG2 x)"
  - en: "(x / meet.v)"
    fr: "(x / se_rencontrer.v)"
    mainly: en-fr
    cost: -2
    if_en: "(u1 / happen_to_do.v :ARG2 x)"
    unless_en: "(x :ARG2 o1)"
  - en: "(x / meet.v)"
    fr: "(x / retrouver.v)"
    mainly: en-fr
    cost: -1.2
    if_en:
      - "(x :ARG2 (o1 :class human))"
      - "(x :tense future)"
      - "(x :ARG1 (s1 / i.pron|we.pron))"
      - "(x :ARG2 (o1 / you.pron))"
      - "(x :ARG1-of m1)"
  - en: "(x / mention.v)"
    fr: "(x / parler_de.v)"
    mainly: en-fr
    cost: -0.5
    if_en: ["(x :ARG2 (o1 / it.pron|this.pron|that.pron))", "(x :polarity -)"]
    unless_en: "(x :ARG3 r1)"
  - en: "(x / mind.v :ARG1-of (k / never.adv))"
    fr: "(x / faire_attention.v :polarity -)"
    mainly: en-fr
    cost: -1.5
    if_en: ["(x :mood imperative)", "(x :ARG2 o1)"]
  - en: "(x / miss.v)"
    fr: "(x / rater.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG2 (o1 / much.det))"
  - en: "(x / miss.v)"
    fr: "(x / rater.v)"
    mainly: en-fr
    cost: -1.5
    if_en: ["(x :ARG2 (o1 / it.pron))", "(x :perfect +)", "(x :tense conditional)"]
  - en: "(x / miss.v :ARG2 (y / lot.n :det indef :number sg))"
    fr: "(x / rater.v :ARG2 (y / chose.n :number pl :quant (d / beaucoup.det)))"
    mainly: en-fr
    cost: -2
  - en: "(x / miss.v :ARG2 (y / school.n|work.n :det mass :number sg))"
    fr: "(x / manquer.v :ARG2 (y / école.n :det def :number sg))"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (o1 / school.n))"
  - en: "(x / miss.v :ARG2 (y / work.n :det mass :number sg))"
    fr: "(x / manquer.v :ARG2 (y / travail.n :det def :number sg))"
    mainly: en-fr
    cost: -2
    if_en: "(x :tense past)"
  - en: "(x / miss.v :ARG2 (y / class.n :det mass :number sg))"
    fr: "(x / manquer.v :ARG2 (y / cours.n :det def :number sg))"
    mainly: en-fr
    cost: -2
  - en: "(x / missing.adj :tense present :ARG1 y)"
    fr: "(x / manquer.v :tense present :ARG2 y)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG1 (s1 / anything.pron|something.pron|nothing.pron))"
  - en: "(x / missing.adj :tense present)"
    fr: "(x / disparaître.v :tense past)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG1 (s1 / cat.n|dog.n|child.n|wallet.n|key.n|purse.n|bag.n|car.n|money.n|\
      passport.n|son.n|daughter.n|boy.n|girl.n))"
    unless_en: ["(x :polarity -)", "(x :ARG1-of m1)"]
  - en: "(x / misunderstand.v)"
    fr: "(x / se_méprendre.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :mood imperative)"
  - en: "(x / name.v)"
    fr: "(x / citer.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG2 (o1 / source.n|name.n|example.n|few.det|one.num))"
    unless_en: "(x :ARG3 r1)"
  - en: "(x / name.v)"
    fr: "(x / citer.v)"
    mainly: en-fr
    cost: -1
    if_en: ["(u1 / can.v :ARG2 x)", "(x :ARG2 (y :of z))"]
    unless_en: ["(x :ARG3 r1)", "(x :voice passive)"]
  - en: "(x / name.v :tense past :ARG2 y :ARG1-of (p / after.prep :ARG2 z))"
    fr: "(x / porter.v :tense present :ARG1 y :ARG2 (n / nom.n :det def :number sg :ARG1-of (p / \
      de.prep :ARG2 z)) :hint-voice active)"
    mainly: en-fr
    cost: -2.5
    if_en: "(x :voice passive)"
    unless_en: "(x :ARG1 s1)"
  - en: "(x / name.v :tense past :ARG2 y :ARG3 z)"
    fr: "(x / s'appeler.v :tense past :aspect imperfective :ARG1 y :ARG2 z :hint-voice active)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :voice passive)"
    unless_en: ["(x :ARG1 s1)", "(x :ARG1-of (p1 / after.prep))", "(x :ARG3 (r1 / *.n))"]
  - en: "(x / name.v :tense present :ARG2 y :ARG3 z)"
    fr: "(x / s'appeler.v :tense present :ARG1 y :ARG2 z :hint-voice active)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :voice passive)"
    unless_en: ["(x :ARG1 s1)", "(x :ARG1-of (p1 / after.prep))", "(x :ARG3 (r1 / *.n))"]
  - en: "(x / need.v :ARG1 s :ARG2 (y / washing.n :det mass :number sg))"
    fr: "(x / avoir_besoin.v :ARG1 s :ARG2 (y / laver.v :ARG2 s :hint-voice passive))"
    mainly: en-fr
    cost: -2
  - en: "(x / need.v)"
    fr: "(x / avoir_besoin.v)"
    mainly: en-fr
    cost: -1.5
    if_en:
      - "(x :ARG2 (v / hear.v|know.v|feel.v|talk.v|sleep.v|rest.v|believe.v))"
      - "(x :tense past)"
  - en: "(x / need.v :ARG1 s :ARG2 (y / washing.n :det mass :number sg))"
    fr: "(x / avoir_besoin.v :ARG1 s :ARG2 (y / lavage.n :det indef :number sg))"
    mainly: en-fr
    cost: -1.5
  - en: "(x / need.v :ARG1 s :ARG2 (v :ARG2 s))"
    fr: "(x / avoir_besoin.v :ARG1 s :ARG2 (v :ARG2 s))"
    mainly: en-fr
    cost: -1.5
    if_en: "(v / love.v|understand.v|reassure.v|hear.v|hold.v|comfort.v|encourage.v|need.v|\
      appreciate.v)"
  - en: "(x / need.v :ARG1 s :ARG2 (v / alone.adj :ARG1 s))"
    fr: "(x / avoir_besoin.v :ARG1 s :ARG2 (v / seul.adj :ARG1 s))"
    mainly: en-fr
    cost: -1.5
  - en: "(x / need.v :ARG1 s :ARG2 (v / talk.v :ARG1 s))"
    fr: "(x / devoir.v :ARG2 (v / parler.v :ARG1 s))"
    mainly: en-fr
    cost: -1.6
    if_en: "(x :ARG1 (s1 / we.pron))"
  - en: "(x / notice.v)"
    fr: "(x / voir.v)"
    mainly: en-fr
    cost: -1
    if_en: "(x :ARG2 (o1 / *.v))"
    unless_en: "(x :ARG2 (o1 :tense t1))"
  - en: "(x / offer.v)"
    fr: "(x / proposer.v)"
    mainly: en-fr
    cost: -1
    if_en: "(x :ARG2 (o1 / trip.n|tour.n|service.n|course.n|class.n|discount.n|menu.n|option.n))"
    unless_en: "(x :ARG3 r1)"
  - en: "(x / order.v :ARG3 r :ARG2 (v :ARG1 r))"
    fr: "(x / recevoir_l'ordre.v :ARG1 r :ARG2 (v :ARG1 r) :hint-voice active)"
    mainly: en-fr
    cost: -2
    if_en: "(x :voice passive)"
    unless_en: "(x :ARG1 s1)"
  - en: "(x / owe.v :ARG3 y :ARG2 (z / debt.n))"
    fr: "(x / avoir.v :ARG2 (z / dette.n) :ARG1-of (p / envers.prep :ARG2 y))"
    mainly: en-fr
    cost: -2
