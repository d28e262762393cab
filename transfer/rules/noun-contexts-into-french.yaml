# Nouns that a neighbour chooses, into French.
format: 1

rules:
  - en: "(x / feeling.n)"
    fr: "(x / pressentiment.n)"
    mainly: en-fr
    cost: -1.6
    if_en:
      - "(x :ARG1-of (a / good.adj|bad.adj|funny.adj|strange.adj|terrible.adj))"
      - "(x :ARG1-of (p / about.prep))"
  - en: "(x / people.n)"
    fr: "(x / gens.n)"
    mainly: en-fr
    cost: -1
    if_en:
      - "(x :det def)"
      - "(x :number sg)"
      - "(x :ARG1-of (a / same.adj|right.adj|wrong.adj|only.adj|nice.adj|good.adj))"
  - en: "(x / line.n)"
    fr: "(x / lignée.n)"
    mainly: en-fr
    cost: -1.2
    if_en:
      - "(x :ARG1-of (a / long.adj))"
      - "(x :ARG1-of (p / of.prep :ARG2 (c / doctor.n|king.n|lawyer.n|farmer.n|soldier.n|\
        teacher.n|musician.n)))"
  - {en: "(x / cabinet.n)", fr: "(x / gouvernement.n)", mainly: en-fr, cost: -1.2,
     if_en: "(v / fall.v|resign.v|meet.v|decide.v|approve.v :ARG1 x)",
     unless_en: "(v / buy.v|open.v :ARG2 x)"}
  - {en: "(x / cabinet.n)", fr: "(x / gouvernement.n)", mainly: en-fr, cost: -1.2,
     if_en: "(x :ARG1-of (a / new.adj))",
     unless_en: "(v / buy.v|open.v :ARG2 x)"}
  - {en: "(x / staple.n)", fr: "(x / aliment_de_base.n)", mainly: en-fr, cost: -1.2,
     if_en: "(v / be.v :ARG2 x :ARG1 (s / rice.n|bread.n|noodle.n|potato.n|corn.n|wheat.n|\
       pasta.n|fish.n))"}
  - {en: "(x / string.n)", fr: "(x / série.n)", mainly: en-fr, cost: -1.2,
     if_en: "(x :ARG1-of (p / of.prep :ARG2 (c / murder.n|accident.n|failure.n|victory.n|\
       success.n|robbery.n|lie.n|event.n|question.n)))"}
  - en: "(x / position.n)"
    fr: "(x / poste.n)"
    mainly: en-fr
    cost: -1.2
    if_en:
      - "(p / for.prep :ARG2 x)"
      - "(h / applicant.n|candidate.n|apply.v|interview.n|qualified.adj :ARG1-of p)"
  - {en: "(x / position.n)", fr: "(x / poste.n)", mainly: en-fr, cost: -1.2,
     if_en: "(v / offer.v|accept.v|fill.v :ARG2 x)"}
  - {en: "(x / job.n)", fr: "(x / travail.n)", mainly: en-fr, cost: -1.5,
     if_en: "(x :task (t / do.v))"}
  - {en: "(x / class.n)", fr: "(x / cours.n)", mainly: en-fr, cost: -0.8,
     if_en: "(x :ARG1-of (a / first.adj|next.adj|last.adj|whole.adj))",
     unless_en: "(p / in.prep :ARG2 x)"}
  - {en: "(x / class.n)", fr: "(x / cours.n)", mainly: en-fr, cost: -0.8,
     if_en: "(v / spend.v|skip.v|miss.v|attend.v|cancel.v|teach.v :ARG2 x)",
     unless_en: "(p / in.prep :ARG2 x)"}
  - en: "(x / room.n)"
    fr: "(x / chambre.n)"
    mainly: en-fr
    cost: -0.9
    if_en:
      - "(v / need.v|want.v|book.v|reserve.v|rent.v :ARG2 x)"
      - "(x :det indef)"
  - {en: "(x / evening.n)", fr: "(x / soirée.n)", mainly: en-fr, cost: -1.2,
     if_en: "(v / enjoy.v|spend.v|ruin.v :ARG2 x)"}
  - {en: "(x / morning.n)", fr: "(x / matinée.n)", mainly: en-fr, cost: -1.2,
     if_en: "(v / enjoy.v|spend.v|ruin.v|waste.v :ARG2 x)"}
  - {en: "(x / day.n)", fr: "(x / journée.n)", mainly: en-fr, cost: -1.2,
     if_en: "(v / enjoy.v|ruin.v :ARG2 x)"}
  - en: "(x / place.n)"
    fr: "(x / endroit.n)"
    mainly: en-fr
    cost: -1
    if_en:
      - "(x :count n)"
      - "(p / in.prep :ARG2 x)"
  - {en: "(x / basketball.n)", fr: "(x / ballon_de_basket.n)", mainly: en-fr, cost: -0.6,
     if_en: "(v / inflate.v|throw.v|bounce.v|buy.v|catch.v :ARG2 x)"}
  - en: "(x / basketball.n)"
    fr: "(x / ballon_de_basket.n)"
    mainly: en-fr
    cost: -0.6
    if_en:
      - "(x :det def)"
      - "(x :number sg)"
      - "(v :ARG1 x)"
  - {en: "(x / football.n)", fr: "(x / ballon_de_football.n)", mainly: en-fr, cost: -1.2,
     if_en: "(v / inflate.v|throw.v|kick.v|buy.v|catch.v :ARG2 x)"}
  - en: "(x / suit.n)"
    fr: "(x / couleur.n)"
    mainly: en-fr
    cost: -1.2
    if_en:
      - "(x :ARG1-of (a / same.adj))"
      - "(h / card.n :ARG1-of (q / of.prep :ARG2 x))"
  - {en: "(x / address.n)", fr: "(x / discours.n)", mainly: en-fr, cost: -0.8,
     if_en: "(v / deliver.v :ARG2 x)"}
  - {en: "(x / address.n)", fr: "(x / discours.n)", mainly: en-fr, cost: -0.8,
     if_en: "(x :ARG1-of (a / inaugural.adj))"}
  - {en: "(x / pajamas.n :number pl)", fr: "(x / pyjama.n :number sg)", mainly: en-fr, cost: -0.5,
     if_en: "(x :poss (z / i.pron|you.pron|he.pron|she.pron))"}
  - {en: "(x / favorite.n)", fr: "(x / préféré.n)", mainly: en-fr, cost: -0.8,
     if_en: "(x :poss z)"}
  - en: "(x / spotlight.n :number sg)"
    fr: "(x / projecteur.n :number pl)"
    mainly: en-fr
    cost: -0.5
    if_en: "(x :det def)"
  - {en: "(x / deadline.n)", fr: "(x / date_limite.n)", mainly: en-fr, cost: -0.9,
     if_en: "(v / miss.v|set.v|extend.v :ARG2 x)"}
  - {en: "(x / stranger.n)", fr: "(x / inconnu.n)", mainly: en-fr, cost: -0.8,
     if_en: "(p / among.prep|with.prep|to.prep|from.prep :ARG2 x)"}
  - {en: "(x / driver.n)", fr: "(x / conducteur.n)", mainly: en-fr, cost: -0.9,
     if_en: "(x :ARG1-of (a / bad.adj|good.adj|drunk.adj|careful.adj|safe.adj|reckless.adj|\
       careless.adj|terrible.adj|excellent.adj))"}
