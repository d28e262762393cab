# Senses that the context chooses, into French: work.
format: 1

nouns:
  management:
    - {fr: gestion, mainly: en-fr, cost: -0.5, if_en: "(x :ARG1-of (y / of.prep))"}
    - fr: gestion
      mainly: en-fr
      cost: -1.5
      if_en: "(x :compound (y / time.n|risk.n|money.n|anger.n|project.n|waste.n|crisis.n|stress.n|\
        business.n))"
    - fr: gestion
      mainly: en-fr
      cost: -2.5
      if_en: "(y / good.adj|bad.adj|poor.adj|financial.adj :ARG1 x)"
  meeting:
    - fr: rencontre
      mainly: en-fr
      cost: -0.5
      if_en: "(y / first.adj|accidental.adj|unexpected.adj|secret.adj :ARG1 x)"
      unless_en: "(x :ARG1-of (p2 / of.prep :ARG2 (y2 / committee.n|board.n|club.n|year.n)))"
  office:
    - {fr: cabinet, mainly: en-fr, cost: -0.5, if_en: "(x :poss (y / doctor.n|dentist.n|lawyer.n))"}
    - fr: cabinet
      mainly: en-fr
      cost: -1.5
      if_en: "(x :compound (y / law.n|doctor.n|dentist.n))"
    - fr: fonction
      mainly: en-fr
      cost: -2.5
      if_en: ["(y / take.v|hold.v|leave.v :ARG2 x)", "(x :det mass)"]
    - {fr: fonction, mainly: en-fr, cost: -3.5, if_en: ["(y / in.prep :ARG2 x)", "(x :det none)"]}
  plan:
    - fr: projet
      mainly: en-fr
      cost: -0.5
      if_en: "(x :number pl)"
      unless_en:
        - "(y2 / detailed.adj|secret.adj :ARG1 x)"
        - "(x :compound (y3 / floor.n|building.n|construction.n))"
        - "(x :ARG1-of (y4 / of.prep))"
    - fr: projet
      mainly: en-fr
      cost: -1.5
      if_en: "(x :compound (y / travel.n|vacation.n|wedding.n|holiday.n|weekend.n|dinner.n))"
    - fr: projet
      mainly: en-fr
      cost: -2.5
      if_en: "(x :ARG1-of (p / for.prep :ARG2 (y / future.n|summer.n|weekend.n|vacation.n|\
        holiday.n|evening.n)))"
  secretary:
    - fr: ministre
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / defense.n|education.n|agriculture.n|labor.n)))"
  service:
    - fr: office
      mainly: en-fr
      cost: -0.5
      if_en: "(x :compound (y / church.n|funeral.n|memorial.n|sunday.n|morning.n))"
    - {fr: office, mainly: en-fr, cost: -1.5, if_en: "(y / religious.adj :ARG1 x)"}
  shift:
    - fr: changement
      mainly: en-fr
      cost: -0.5
      if_en: "(x :ARG1-of (p / in.prep :ARG2 (y / policy.n|attitude.n|opinion.n|direction.n|\
        power.n)))"
    - fr: changement
      mainly: en-fr
      cost: -1.5
      if_en: "(y / major.adj|sudden.adj|dramatic.adj|radical.adj|significant.adj :ARG1 x)"
  union:
    - fr: union
      mainly: en-fr
      cost: -0.5
      if_en: "(y / european.adj|soviet.adj|civil.adj|monetary.adj|happy.adj|sacred.adj :ARG1 x)"
    - fr: union
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / state.n|country.n|soul.n)))"
  work:
    - fr: œuvre
      mainly: en-fr
      cost: -0.5
      if_en: "(x :number pl)"
      unless_en: "(x :compound (y2 / road.n|construction.n|repair.n))"
    - fr: œuvre
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / fiction.n|literature.n|genius.n)))"
    - fr: œuvre
      mainly: en-fr
      cost: -2.5
      if_en: "(y / literary.adj|complete.adj|famous.adj|early.adj|major.adj :ARG1 x)"
      unless_en: "(x :det mass)"
  worker:
    - fr: ouvrier
      mainly: en-fr
      cost: -0.5
      if_en: "(x :compound (y / factory.n|construction.n|farm.n|steel.n))"
    - {fr: ouvrier, mainly: en-fr, cost: -1.5, if_en: "(y / skilled.adj :ARG1 x)"}
    - fr: employé
      mainly: en-fr
      cost: -2.5
      if_en: "(x :compound (y / bank.n|hotel.n|restaurant.n|government.n|company.n))"
    - fr: ouvrier
      mainly: en-fr
      cost: -3.5
      if_en: "(x :number pl :det def)"
      unless_en: ["(x :compound y3)", "(x :ARG1-of (y4 / *.adj))", "(x :ARG1-of (y5 / of.prep))"]
    - {fr: employé, mainly: en-fr, cost: -4.5, if_en: "(x :poss y)"}

rules:
  - en: "(x / business.n :number sg)"
    fr: "(x / affaire.n :number pl)"
    mainly: en-fr
    cost: -1.2
    if_en: ["(y1 / mind.v|be.v :ARG2 x)", "(x :poss y)"]
  - en: "(x / business.n :number sg :det mass)"
    fr: "(x / affaire.n :number pl :det indef)"
    mainly: en-fr
    cost: -1.2
    if_en: ["(y1 / mind.v|be.v :ARG2 x)", "(x :poss y)"]
  - en: "(x / business.n :number sg)"
    fr: "(x / affaire.n :number pl)"
    mainly: en-fr
    cost: -1.2
    if_en: ["(y1 / in.prep|into.prep|of.prep|about.prep|out_of.prep :ARG2 x)", "(x :poss y)"]
    unless_en: "(y3 / invest.v|work.v|succeed.v :ARG1-of (p3 / in.prep :ARG2 x))"
  - en: "(x / business.n :number sg :det mass)"
    fr: "(x / affaire.n :number pl :det indef)"
    mainly: en-fr
    cost: -1.2
    if_en: ["(y1 / in.prep|into.prep|of.prep|about.prep|out_of.prep :ARG2 x)", "(x :poss y)"]
    unless_en: "(y3 / invest.v|work.v|succeed.v :ARG1-of (p3 / in.prep :ARG2 x))"
  - en: "(x / business.n :number sg)"
    fr: "(x / affaire.n :number pl)"
    mainly: en-fr
    cost: -1.2
    if_en: "(y :compound x)"
    unless_en: "(y2 / owner.n|school.n|card.n|trip.n|hour.n|partner.n|model.n :compound x)"
  - en: "(x / business.n :number sg :det mass)"
    fr: "(x / affaire.n :number pl :det indef)"
    mainly: en-fr
    cost: -1.2
    if_en: "(y :compound x)"
    unless_en: "(y2 / owner.n|school.n|card.n|trip.n|hour.n|partner.n|model.n :compound x)"
  - en: "(x / effort.n :number sg)"
    fr: "(x / effort.n :number pl)"
    mainly: en-fr
    cost: -0.5
    if_en: "(x :det mass)"
    unless_en: "(y2 / without.prep|with.prep :ARG2 x)"
  - en: "(x / effort.n :number sg :det mass)"
    fr: "(x / effort.n :number pl :det indef)"
    mainly: en-fr
    cost: -0.5
    if_en: "(x :det mass)"
    unless_en: "(y2 / without.prep|with.prep :ARG2 x)"
  - en: "(x / effort.n :number sg)"
    fr: "(x / effort.n :number pl)"
    mainly: en-fr
    cost: -0.5
    if_en: "(x :quant (y / much.det|a_lot_of.det|more.det|enough.det|little.det))"
  - en: "(x / effort.n :number sg :det mass)"
    fr: "(x / effort.n :number pl :det indef)"
    mainly: en-fr
    cost: -0.5
    if_en: "(x :quant (y / much.det|a_lot_of.det|more.det|enough.det|little.det))"
