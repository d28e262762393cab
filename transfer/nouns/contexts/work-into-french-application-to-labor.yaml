# Senses that the context chooses, into French: work.
format: 1

nouns:
  application:
    - fr: application
      mainly: en-fr
      cost: -0.5
      if_en: "(x :compound (y / software.n|web.n|phone.n|computer.n|smartphone.n))"
    - fr: application
      mainly: en-fr
      cost: -1.5
      if_en: "(y / practical.adj|mobile.adj|free.adj :ARG1 x)"
    - fr: application
      mainly: en-fr
      cost: -2.5
      if_en: "(y / install.v|download.v|run.v|use.v|develop.v|launch.v|open.v|close.v|update.v \
        :ARG2 x)"
    - {fr: application, mainly: en-fr, cost: -3.5, if_en: "(x :ARG1-of (y / of.prep))"}
    - fr: demande
      mainly: en-fr
      cost: -4.5
      if_en: "(x :compound (y / visa.n|loan.n|passport.n|patent.n|credit_card.n|membership.n))"
    - fr: demande
      mainly: en-fr
      cost: -5.5
      if_en: "(x :ARG1-of (p / for.prep :ARG2 (y / visa.n|loan.n|passport.n|permit.n|\
        membership.n)))"
  business:
    - fr: entreprise
      mainly: en-fr
      cost: -0.5
      if_en: "(x :det indef :number sg)"
      unless_en: "(y3 / serious.adj|risky.adj|dirty.adj|bad.adj|tricky.adj :ARG1 x)"
    - {fr: entreprise, mainly: en-fr, cost: -1.5, if_en: "(x :number pl)"}
    - fr: entreprise
      mainly: en-fr
      cost: -2.5
      if_en: "(y / start.v|run.v|own.v|sell.v|open.v|expand.v|manage.v|take_over.v|set_up.v|\
        launch.v|build.v|inherit.v :ARG2 x)"
      unless_en: "(x :det mass)"
    - fr: entreprise
      mainly: en-fr
      cost: -3.5
      if_en: ["(y / own.adj :ARG1 x)", "(y1 / start.v|run.v|have.v|open.v :ARG2 x)"]
    - {fr: entreprise, mainly: en-fr, cost: -4.5, if_en: "(y / owner.n :compound x)"}
    - {fr: commerce, mainly: en-fr, cost: -5.5, if_en: "(y / school.n :compound x)"}
    - fr: secteur
      mainly: en-fr
      cost: -6.5
      if_en: "(x :compound (y / music.n|film.n|movie.n|restaurant.n|hotel.n|oil.n|construction.n|\
        insurance.n|computer.n|fashion.n|entertainment.n))"
  company:
    - fr: compagnie
      mainly: en-fr
      cost: -0.5
      if_en:
        - "(y1 / enjoy.v|keep.v|like.v|appreciate.v|love.v|miss.v|prefer.v|seek.v :ARG2 x)"
        - "(x :poss y)"
    - fr: compagnie
      mainly: en-fr
      cost: -1.5
      if_en: ["(y / good.adj|bad.adj|pleasant.adj :ARG1 x)", "(x :det mass)"]
    - fr: compagnie
      mainly: en-fr
      cost: -2.5
      if_en: "(x :compound (y / insurance.n|airline.n|oil.n|phone.n|theater.n|railroad.n))"
    - fr: compagnie
      mainly: en-fr
      cost: -3.5
      if_en: ["(y / in.prep :ARG2 x)", "(x :poss y1)"]
      unless_en: "(y3 / work.v|invest.v :ARG1-of (p3 / in.prep :ARG2 x))"
    - fr: entreprise
      mainly: en-fr
      cost: -6.2
      if_en: "(x :quant (y / any.det|some.det|no.det|every.det|which.det))"
  deadline:
    - fr: délai
      mainly: en-fr
      cost: -0.5
      if_en: "(y / meet.v|miss.v|extend.v|make.v|respect.v :ARG2 x)"
    - {fr: délai, mainly: en-fr, cost: -1.5, if_en: "(y / tight.adj|short.adj :ARG1 x)"}
  department:
    - fr: service
      mainly: en-fr
      cost: -0.5
      if_en: "(x :compound (y / sale.n|accounting.n|marketing.n|personnel.n|advertising.n|\
        customer_service.n|emergency.n))"
    - {fr: service, mainly: en-fr, cost: -1.5, if_en: "(y / legal.adj|technical.adj :ARG1 x)"}
    - fr: rayon
      mainly: en-fr
      cost: -2.5
      if_en: "(x :compound (y / toy.n|shoe.n|furniture.n|clothing.n|food.n|cosmetic.n))"
    - fr: ministère
      mainly: en-fr
      cost: -3.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / defense.n|education.n|justice.n|agriculture.n|\
        health.n|state.n|energy.n|labor.n)))"
  doctor:
    - {fr: docteur, mainly: en-fr, cost: -0.5, if_en: "(y :vocative x)"}
    - fr: docteur
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / philosophy.n|law.n)))"
  duty:
    - {fr: service, mainly: en-fr, cost: -0.5, if_en: "(y / on.prep|off.prep|for.prep :ARG2 x)"}
    - {fr: service, mainly: en-fr, cost: -1.5, if_en: "(y / active.adj|military.adj :ARG1 x)"}
    - fr: fonction
      mainly: en-fr
      cost: -2.5
      if_en: ["(y1 / resume.v|assume.v|perform.v|take_up.v :ARG2 x)", "(x :number pl)"]
    - {fr: droit, mainly: en-fr, cost: -3.5, if_en: "(x :compound (y / customs.n|import.n))"}
    - {fr: droit, mainly: en-fr, cost: -4.5, if_en: "(y / pay.v :ARG2 x)"}
  failure:
    - fr: panne
      mainly: en-fr
      cost: -0.5
      if_en: "(x :compound (y / engine.n|brake.n|system.n|computer.n|equipment.n))"
    - fr: panne
      mainly: en-fr
      cost: -1.5
      if_en: "(y / mechanical.adj|technical.adj|electrical.adj :ARG1 x)"
    - fr: insuffisance
      mainly: en-fr
      cost: -2.5
      if_en: "(x :compound (y / heart.n|kidney.n|liver.n))"
    - fr: raté
      mainly: en-fr
      cost: -3.5
      if_en: ["(v / be.v :ARG1 (s / i.pron|you.pron|he.pron) :ARG2 x)", "(x :det indef)"]
    - {fr: incapacité, mainly: en-fr, cost: -4.5, if_en: "(x :ARG2 y)"}
    - {fr: incapacité, mainly: en-fr, cost: -5.5, if_en: "(x :task y)"}
  guard:
    - {fr: garde, mainly: en-fr, cost: -0.5, if_en: "(x :poss y)"}
    - fr: gardien
      mainly: en-fr
      cost: -1.5
      if_en: "(x :compound (y / prison.n|museum.n|night.n))"
  interview:
    - fr: interview
      mainly: en-fr
      cost: -0.5
      if_en: "(y / give.v|grant.v|publish.v|broadcast.v|read.v|watch.v :ARG2 x)"
    - {fr: interview, mainly: en-fr, cost: -1.5, if_en: "(y / exclusive.adj :ARG1 x)"}
    - fr: interview
      mainly: en-fr
      cost: -2.5
      if_en: "(x :compound (y / tv.n|radio.n|television.n|newspaper.n|magazine.n))"
    - fr: interview
      mainly: en-fr
      cost: -3.5
      if_en: "(x :ARG1-of (p / with.prep :ARG2 (y / actor.n|singer.n|president.n|star.n|\
        author.n)))"
  job:
    - fr: emploi
      mainly: en-fr
      cost: -0.5
      if_en: "(x :number pl)"
      unless_en: "(y2 / odd.adj :ARG1 x)"
    - fr: emploi
      mainly: en-fr
      cost: -1.5
      if_en: "(y / create.v|apply_for.v|apply.v|quit.v|offer.v|seek.v :ARG2 x)"
    - fr: emploi
      mainly: en-fr
      cost: -2.5
      if_en: "(y / steady.adj|permanent.adj|part-time.adj|full-time.adj|temporary.adj :ARG1 x)"
    - fr: emploi
      mainly: en-fr
      cost: -3.5
      if_en: "(y / market.n|security.n|opportunity.n|application.n :compound x)"
  labor:
    - fr: main-d'œuvre
      mainly: en-fr
      cost: -0.5
      if_en: "(y / cheap.adj|skilled.adj|foreign.adj :ARG1 x)"
    - {fr: main-d'œuvre, mainly: en-fr, cost: -1.5, if_en: "(y / cost.n|shortage.n :compound x)"}
    - fr: main-d'œuvre
      mainly: en-fr
      cost: -2.5
      if_en: "(y / shortage.n|cost.n :ARG1-of (p / of.prep :ARG2 x))"
