# Senses that the context chooses, into French: nature.
format: 1

nouns:
  branch:
    - {fr: succursale, mainly: en-fr, cost: -0.5, if_en: "(y / open.v|close.v :ARG2 x)"}
    - fr: succursale
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / bank.n|company.n|firm.n|store.n)))"
    - {fr: succursale, mainly: en-fr, cost: -2.5, if_en: "(x :compound (y / bank.n))"}
    - {fr: succursale, mainly: en-fr, cost: -3.5, if_en: "(y / local.adj :ARG1 x)"}
    - {fr: succursale, mainly: en-fr, cost: -4.5, if_en: "(y / manager.n :compound x)"}
  cold: {fr: froid, mainly: en-fr, cost: -1.2, if_en: "(x :det def)", unless_en: "(x :rel y2)"}
  fire:
    - fr: incendie
      mainly: en-fr
      cost: -0.5
      if_en: "(y / break_out.v|destroy.v|spread.v|start.v|occur.v|damage.v|ravage.v :ARG1 x)"
    - fr: incendie
      mainly: en-fr
      cost: -1.5
      if_en: "(y / cause.v|report.v|prevent.v|fight.v|investigate.v|survive.v :ARG2 x)"
    - {fr: incendie, mainly: en-fr, cost: -2.5, if_en: "(y / in_case_of.prep :ARG2 x)"}
    - fr: incendie
      mainly: en-fr
      cost: -3.5
      if_en: "(y / cause.n|victim.n :ARG1-of (p / of.prep :ARG2 x))"
    - fr: incendie
      mainly: en-fr
      cost: -4.5
      if_en: "(y / insurance.n|drill.n|damage.n|risk.n|hazard.n :compound x)"
    - fr: incendie
      mainly: en-fr
      cost: -5.5
      if_en: "(y / die.v|destroy.v|kill.v|lose.v|injure.v|damage.v|perish.v :ARG1-of (p / in.prep|\
        by.prep :ARG2 x))"
    - fr: incendie
      mainly: en-fr
      cost: -6.5
      if_en: "(y / big.adj|huge.adj|great.adj|large.adj|terrible.adj :ARG1 x)"
    - fr: incendie
      mainly: en-fr
      cost: -7.5
      if_en: "(x :ARG1-of (p / in.prep :ARG2 (y / neighborhood.n|building.n|school.n|hotel.n|\
        house.n|factory.n)))"
    - fr: tir
      mainly: en-fr
      cost: -8.5
      if_en: "(x :compound (y / cannon.n|gun.n|artillery.n|enemy.n|machine_gun.n))"
  ground:
    - fr: terrain
      mainly: en-fr
      cost: -0.5
      if_en: "(y / common.adj|familiar.adj|dangerous.adj|neutral.adj|high.adj|holy.adj|sacred.adj \
        :ARG1 x)"
    - {fr: terrain, mainly: en-fr, cost: -1.5, if_en: "(y / gain.v|lose.v|cover.v :ARG2 x)"}
    - fr: terrain
      mainly: en-fr
      cost: -2.5
      if_en: "(x :compound (y / hunting.n|camping.n|training.n|parade.n|breeding.n|sport.n))"
    - fr: motif
      mainly: en-fr
      cost: -3.5
      if_en:
        - "(x :ARG1-of (p1 / for.prep :ARG2 (y1 / divorce.n|dismissal.n|complaint.n|suspicion.n|\
          appeal.n)))"
        - "(x :number pl)"
  heat:
    - fr: chauffage
      mainly: en-fr
      cost: -0.5
      if_en:
        - "(y1 / turn_on.v|turn_off.v|turn_up.v|turn_down.v|switch_on.v|switch_off.v :ARG2 x)"
        - "(x :det def)"
    - fr: feu
      mainly: en-fr
      cost: -1.5
      if_en: ["(y / low.adj|medium.adj|high.adj :ARG1 x)", "(y1 / over.prep|on.prep :ARG2 x)"]
  ice:
    - fr: glaçon
      mainly: en-fr
      cost: -0.5
      if_en:
        - "(x :ARG1-of (p1 / in.prep :ARG2 (y1 / drink.n|glass.n|water.n|whiskey.n)))"
        - "(x :det mass)"
  land:
    - fr: terrain
      mainly: en-fr
      cost: -0.5
      if_en: "(y / piece.n|plot.n|price.n|parcel.n|part.n :ARG1-of (p / of.prep :ARG2 x))"
    - {fr: terrain, mainly: en-fr, cost: -1.5, if_en: "(y / buy.v|sell.v|own.v|lease.v :ARG2 x)"}
    - {fr: terrain, mainly: en-fr, cost: -2.5, if_en: "(y / price.n :compound x)"}
    - fr: pays
      mainly: en-fr
      cost: -3.5
      if_en: "(y / foreign.adj|distant.adj|native.adj|strange.adj|faraway.adj :ARG1 x)"
    - fr: pays
      mainly: en-fr
      cost: -4.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / opportunity.n|freedom.n|dream.n)))"
  plant:
    - fr: usine
      mainly: en-fr
      cost: -0.5
      if_en: "(x :compound (y / manufacturing.n|assembly.n|chemical.n|steel.n|car.n|treatment.n))"
    - fr: usine
      mainly: en-fr
      cost: -1.5
      if_en: "(y / work.v :ARG1-of (p / at.prep|in.prep :ARG2 x))"
    - {fr: usine, mainly: en-fr, cost: -2.5, if_en: "(y / close.v|build.v|shut_down.v :ARG2 x)"}
    - {fr: usine, mainly: en-fr, cost: -3.5, if_en: "(y / manager.n|worker.n :compound x)"}
  rock:
    - fr: rocher
      mainly: en-fr
      cost: -0.5
      if_en: "(y / on.prep|behind.prep|under.prep|against.prep :ARG2 x)"
    - fr: rocher
      mainly: en-fr
      cost: -1.5
      if_en: "(y / huge.adj|large.adj|big.adj|giant.adj|enormous.adj :ARG1 x)"
    - {fr: rocher, mainly: en-fr, cost: -2.5, if_en: "(y / climb.v|hit.v :ARG2 x)"}
    - fr: roche
      mainly: en-fr
      cost: -3.5
      if_en: "(x :det mass)"
      unless_en: "(y2 / play.v|like.v|love.v|listen.v :ARG2 x)"
    - {fr: roche, mainly: en-fr, cost: -4.5, if_en: "(y / volcanic.adj :ARG1 x)"}
