# English verbs of motion and handling in their contexts: cook to drown.
format: 1

rules:
  - en: "(x / cook.v)"
    fr: "(x / cuire.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG1 (b / rice.n|meat.n|chicken.n|egg.n|potato.n|pasta.n|soup.n|food.n|fish.n|\
      dinner.n|turkey.n|vegetable.n|steak.n))"
    unless_en: "(x :ARG2 y)"
  - en: "(x / cover.v)"
    fr: "(x / cacher.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / fear.n|embarrassment.n|mistake.n|nervousness.n|shame.n))"
  - en: "(x / crash.v)"
    fr: "(x / écraser.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG2 (b / plane.n|helicopter.n|drone.n))"
  - en: "(x / crash.v :ARG2 y)"
    fr: "(x / avoir.v :ARG2 (b / accident.n :det indef :number sg) :ARG1-of (c / avec.prep :ARG2 \
      y))"
    mainly: en-fr
    cost: -3
    if_en: "(y / car.n|motorcycle.n|bike.v|truck.n|bicycle.n)"
    unless_en: "(x :ARG1-of (d / into.prep))"
  - en: "(x / crawl.v :ARG1-of (b / out_of.prep :ARG2 (c / bed.n :det none :number sg)))"
    fr: "(x / se_traîner.v :ARG1-of (d / hors_de.prep :ARG2 (e / lit.n :det def :number sg)))"
    mainly: en-fr
    cost: -3
  - en: "(x / cross.v :ARG1-of (p / off.prep :ARG2 y))"
    fr: "(x / rayer.v :ARG1-of (p / de.prep :ARG2 y))"
    mainly: en-fr
    cost: -3
    if_en: ["(x :ARG2 z)", "(y / list.v)"]
  - en: "(x / cut_down.v)"
    fr: "(x / réduire.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / expense.n|cost.n|consumption.n|number.n|budget.n|time.n))"
  - en: "(x / cut_out.v :ARG2 (b / it.pron))"
    fr: "(x / arrêter.v)"
    mainly: en-fr
    cost: -4
    if_en: "(x :mood imperative)"
  - en: "(x / cut_back.v|cut_down_on.v :ARG2 (y :det mass))"
    fr: "(x / réduire.v :ARG2 (y :det def))"
    mainly: en-fr
    cost: -2
  - en: "(x / cut.v :ARG1-of (b / out_of.prep|from.prep :ARG2 y))"
    fr: "(x / découper.v :ARG1-of (c / dans.prep :ARG2 y))"
    mainly: en-fr
    cost: -3
    if_en: ["(y / newspaper.n|magazine.n|paper.n|book.v)", "(x :ARG2 z)"]
  - en: "(x / cut.v)"
    fr: "(x / limiter.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / loss.n))"
  - en: "(x / cut.v|chop.v|slice.v|divide.v :ARG1-of (p / into.prep :ARG2 (y :det indef)))"
    fr: "(x / couper.v :ARG1-of (p / en.prep :ARG2 (y :det none)))"
    mainly: en-fr
    cost: -3
    if_en:
      - "(x / cut.v)"
      - "(y / piece.n|strip.v|slice.v|cube.n|part.v|quarter.n|square.adj)"
      - "(x :ARG2 z)"
  - en: "(x / dance.v :ARG1-of (b / to.prep :ARG2 y))"
    fr: "(x / danser.v :ARG1-of (c / sur.prep :ARG2 y))"
    mainly: en-fr
    cost: -3
    if_en: "(y / music.n|song.n|tune.v|rhythm.n)"
  - en: "(x / date.v)"
    fr: "(x / sortir_ensemble.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG1 (b :class human|pronoun))"
    unless_en:
      - "(x :ARG2 y)"
      - "(x :ARG1 (c / i.pron|he.pron|she.pron|it.pron))"
      - "(x :ARG1-of (d / from.prep|with.prep))"
  - en: "(x / date.v)"
    fr: "(x / dater.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (b / letter.n|document.n|check.n|fossil.n|painting.n|manuscript.n))"
  - en: "(x / deal.v)"
    fr: "(x / traiter.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG1-of (b / in.prep :ARG2 (c / chapter.n|book.n|article.n|paper.n|essay.n)))"
  - en: "(x / deal.v)"
    fr: "(x / traiter_de.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG1 (b / book.n|chapter.n|article.n|arithmetic.n|story.n|novel.n|movie.n|essay.n|\
      film.n|science.n))"
  - en: "(x / deal.v)"
    fr: "(x / porter_sur.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG1 (b / talk.n|discussion.n|meeting.n|lecture.n|negotiation.n))"
  - en: "(x / decline.v)"
    fr: "(x / baisser.v)"
    mainly: en-fr
    cost: -1
    if_en: "(x :ARG1 (b / *.n))"
    unless_en:
      - "(x :ARG2 y)"
      - "(x :ARG1 (c :class human))"
      - "(x :ARG1 (d / company.n|government.n))"
  - en: "(x / delay.v :ARG1-of (p / for.prep|by.prep :ARG2 y))"
    fr: "(x / retarder.v :ARG1-of (p / de.prep :ARG2 y))"
    mainly: en-fr
    cost: -2.5
    if_en: "(y :class time)"
  - en: "(x / depart.v :ARG1-of (b / here.adv))"
    fr: "(x / partir.v :ARG1-of (c / d'ici.adv))"
    mainly: en-fr
    cost: -3
  - en: "(x / develop.v)"
    fr: "(x / se_développer.v)"
    mainly: en-fr
    cost: -1.2
    unless_en: ["(x :ARG2 y)", "(x :ARG1-of (b / into.prep))"]
  - en: "(x / disguise.v :ARG1-of (b / as.prep :ARG2 (y :det indef)))"
    fr: "(x / déguiser.v :ARG1-of (c / en.prep :ARG2 (y :det none)))"
    mainly: en-fr
    cost: -3
    if_en: "(x :ARG2 z)"
  - en: "(x / divide.v)"
    fr: "(x / partager.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG1-of (b / among.prep|between.prep))"
  - en: "(x / drag.v :ARG1-of (b / into.prep :ARG2 (c / this.pron|that.pron|it.pron)))"
    fr: "(x / mêler.v :ARG3 (d / ce.pron))"
    mainly: en-fr
    cost: -4
    if_en: "(x :ARG2 y)"
  - en: "(x / draw.v :ARG1-of (b / to.prep :ARG2 (c / end.n :det indef :number sg)))"
    fr: "(x / toucher_à_sa_fin.v)"
    mainly: en-fr
    cost: -4
  - en: "(x / dress_up.v|dress.v|disguise.v :ARG1-of (b / as.prep :ARG2 (y :det indef)))"
    fr: "(x / se_déguiser.v :ARG1-of (c / en.prep :ARG2 (y :det none)))"
    mainly: en-fr
    cost: -3
    unless_en: "(x :ARG2 z)"
  - en: "(x / dress.v :ARG1-of (b / in.prep :ARG2 (y :det mass)))"
    fr: "(x / s'habiller.v :ARG1-of (c / en.prep :ARG2 (y :det none)))"
    mainly: en-fr
    cost: -2
    if_en: "(y / black.adj|white.adj|red.adj|blue.adj|green.adj|pink.adj|gray.adj)"
    unless_en: "(x :ARG2 z)"
  - en: "(x / dress_up.v)"
    fr: "(x / s'habiller.v :ARG1-of (b / bien.adv))"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG1-of (c / for.prep :ARG2 (d / party.n|dinner.n|wedding.n|occasion.n|date.n|\
      interview.n)))"
    unless_en: ["(x :ARG1-of (e / as.prep))", "(x :ARG2 y)"]
  - en: "(x / drift.v :ARG1-of (b / apart_from.prep :ARG2 y))"
    fr: "(x / s'éloigner.v :ARG2 y)"
    mainly: en-fr
    cost: -4
  - en: "(x / drink.v|eat.v :ARG1-of (p / out_of.prep|from.prep :ARG2 y))"
    fr: "(x / boire.v :ARG1-of (p / dans.prep :ARG2 y))"
    mainly: en-fr
    cost: -3
    if_en: ["(x / drink.v)", "(y / glass.n|cup.n|bowl.v|mug.v)"]
  - en: "(x / drip.v)"
    fr: "(x / ruisseler.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG1-of (b / with.prep :ARG2 (c / sweat.n|water.n|blood.n|rain.n)))"
  - en: "(x / drive.v :ARG1-of (b / across.prep|through.prep :ARG2 y))"
    fr: "(x / traverser.v :ARG2 y :ARG1-of (c / en_voiture.adv))"
    mainly: en-fr
    cost: -3
    if_en: "(y / city.n|town.n|country.n|desert.v|bridge.n|state.v|village.n|tunnel.n|forest.n)"
    unless_en: "(x :ARG2 z)"
  - en: "(x / drive.v :ARG1-of (b / to.prep :ARG2 (c / work.n :det mass :number sg)))"
    fr: "(x / aller.v :ARG1-of (d / au_travail.adv) :ARG1-of (e / en_voiture.adv))"
    mainly: en-fr
    cost: -3.5
    unless_en: "(x :ARG2 z)"
  - en: "(x / drive_make.v :ARG2 (y / mad.adj))"
    fr: "(x / rendre_adjectif.v :ARG2 (y / fou.n))"
    mainly: en-fr
    cost: -5
  - en: "(x / drop_it.v)"
    fr: "(x / faire_tomber.v :ARG2 (b / il.pron))"
    mainly: en-fr
    cost: -3
    if_en: "(x :tense past)"
  - en: "(x / drop.v :ARG1-of (b / out_of.prep :ARG2 (y :det none)))"
    fr: "(x / abandonner.v :ARG2 (y :det def))"
    mainly: en-fr
    cost: -4
    if_en: "(y / college.n|school.n|high_school.n|university.n)"
    unless_en: "(x :ARG2 z)"
  - en: "(x / drop.v|fall.v)"
    fr: "(x / chuter.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG1 (b / stock_price.n|share_price.n|profit.n|popularity.n|production.n|\
      demand.n))"
    unless_en: "(x :ARG2 y)"
  - en: "(x / drop.v|fall.v :ARG1-of (b / to.prep :ARG2 (c / knee.n :number pl :poss (d / i.pron|\
      you.pron|he.pron|she.pron|we.pron|they.pron))))"
    fr: "(x / tomber.v :ARG1-of (e / à_genoux.adv))"
    mainly: en-fr
    cost: -4
  - en: "(x / drown.v :ARG2 y)"
    fr: "(x / se_noyer.v :ARG1 y)"
    mainly: en-fr
    cost: -3
    if_en: ["(x :voice passive)", "(y :class human)"]
    unless_en: "(x :ARG1 s)"
