# Senses that the context chooses, into French: society.
format: 1

nouns:
  court:
    - {fr: cour, mainly: en-fr, cost: -0.5, if_en: "(y / supreme.adj|high.adj|royal.adj :ARG1 x)"}
    - fr: cour
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / appeal.n|law.n|justice.n|king.n|queen.n)))"
    - fr: terrain
      mainly: en-fr
      cost: -2.5
      if_en: "(x :compound (y / basketball.n|volleyball.n|badminton.n))"
  favor:
    - fr: service
      mainly: en-fr
      cost: -0.5
      if_en: "(y / do.v|ask.v|owe.v|need.v|return.v :ARG2 x)"
      unless_en: "(y2 / in.prep :ARG2 x)"
    - fr: service
      mainly: en-fr
      cost: -1.5
      if_en: "(y / big.adj|small.adj|little.adj|huge.adj :ARG1 x)"
    - {fr: service, mainly: en-fr, cost: -2.5, if_en: "(x :task y)"}
  fight:
    - {fr: dispute, mainly: en-fr, cost: -0.5, if_en: ["(y / have.v :ARG2 x)", "(x :det indef)"]}
    - fr: dispute
      mainly: en-fr
      cost: -1.5
      if_en: "(x :ARG1-of (p / with.prep :ARG2 (y / wife.n|husband.n|girlfriend.n|boyfriend.n|\
        friend.n|parent.n|mother.n|father.n|sister.n|brother.n)))"
    - fr: bagarre
      mainly: en-fr
      cost: -2.5
      if_en: "(y / start.v|break_up.v|pick.v|stop.v|get_into.v :ARG2 x)"
    - {fr: bagarre, mainly: en-fr, cost: -3.5, if_en: "(y / break_out.v :ARG1 x)"}
    - {fr: bagarre, mainly: en-fr, cost: -4.5, if_en: "(x :compound (y / bar.n|street.n))"}
    - fr: lutte
      mainly: en-fr
      cost: -5.5
      if_en: "(x :ARG1-of (p / against.prep|for.prep :ARG2 (y / cancer.n|poverty.n|terrorism.n|\
        freedom.n|crime.n|disease.n|right.n|justice.n|independence.n|corruption.n|survival.n|\
        aids.n)))"
  law:
    - fr: droit
      mainly: en-fr
      cost: -0.5
      if_en: ["(y1 / study.v|practice.v|teach.v :ARG2 x)", "(x :det mass)"]
    - {fr: droit, mainly: en-fr, cost: -1.5, if_en: ["(y1 / in.prep :ARG2 x)", "(x :det mass)"]}
    - fr: droit
      mainly: en-fr
      cost: -2.5
      if_en: "(y / degree.n|firm.n|professor.n|book.n|class.n|department.n :compound x)"
    - fr: droit
      mainly: en-fr
      cost: -3.5
      if_en: "(y / international.adj|criminal.adj|civil.adj|constitutional.adj :ARG1 x)"
      unless_en: ["(x :det indef)", "(x :number pl)"]
  order:
    - fr: commande
      mainly: en-fr
      cost: -0.5
      if_en:
        - "(y2 / check.v|confirm.v|receive.v|change.v|ship.v|deliver.v|process.v|take.v|send.v|\
          track.v|fill.v|cancel.v|place.v :ARG2 x)"
        - "(x :poss y :number sg)"
    - fr: commande
      mainly: en-fr
      cost: -1.5
      if_en: "(y / special.adj|online.adj|large.adj|big.adj :ARG1 x)"
    - {fr: commande, mainly: en-fr, cost: -2.5, if_en: "(y / form.n|number.n :compound x)"}
    - fr: commande
      mainly: en-fr
      cost: -3.5
      if_en: "(x :ARG1-of (p / for.prep :ARG2 (y / book.n|pizza.n|part.n)))"
    - {fr: commande, mainly: en-fr, cost: -4.5, if_en: "(y / arrive.v :ARG1 x)"}
  power:
    - fr: courant
      mainly: en-fr
      cost: -0.5
      if_en: ["(y2 / go_out.v|come_back.v|fail.v|go_off.v :ARG1 x)", "(x :det def :number sg)"]
    - fr: courant
      mainly: en-fr
      cost: -1.5
      if_en:
        - "(y1 / cut.v|cut_off.v|turn_off.v|turn_on.v|restore.v|shut_off.v :ARG2 x)"
        - "(x :det def)"
    - {fr: courant, mainly: en-fr, cost: -2.5, if_en: "(y / failure.n|cut.n|supply.n :compound x)"}
    - fr: puissance
      mainly: en-fr
      cost: -3.5
      if_en: "(y / military.adj|economic.adj|great.adj|foreign.adj|major.adj|full.adj|nuclear.adj|\
        colonial.adj|maximum.adj :ARG1 x)"
    - fr: puissance
      mainly: en-fr
      cost: -4.5
      if_en: "(x :compound (y / world.n|engine.n|horse.n))"
    - fr: puissance
      mainly: en-fr
      cost: -5.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / engine.n|explosion.n|storm.n|computer.n)))"
    - {fr: énergie, mainly: en-fr, cost: -6.5, if_en: "(x :compound (y / wind.n|water.n|steam.n))"}
    - {fr: énergie, mainly: en-fr, cost: -7.5, if_en: "(y / atomic.adj :ARG1 x)"}
  trial:
    - {fr: essai, mainly: en-fr, cost: -0.5, if_en: "(y / clinical.adj|free.adj :ARG1 x)"}
    - {fr: essai, mainly: en-fr, cost: -1.5, if_en: "(y / period.n|run.n|version.n :compound x)"}
    - {fr: essai, mainly: en-fr, cost: -2.5, if_en: "(c :op1 x :op2 (y / error.n))"}
    - fr: épreuve
      mainly: en-fr
      cost: -3.5
      if_en: "(x :ARG1-of (p / of.prep :ARG2 (y / life.n|strength.n)))"
    - {fr: épreuve, mainly: en-fr, cost: -4.5, if_en: "(x :number pl :poss y1)"}
