# Nouns in the senses that a verb or a modifier calls for, into French.
format: 1

rules:
  - en: "(x / condition.n)"
    fr: "(x / état.n)"
    mainly: en-fr
    cost: -1.2
    if_en:
      - "(p / in.prep :ARG2 x)"
      - "(x :quant (q / which.det))"
  - {en: "(x / condition.n)", fr: "(x / état.n)", mainly: en-fr, cost: -1.2,
     if_en: "(x :ARG1-of (a / good.adj|bad.adj|excellent.adj|terrible.adj|perfect.adj|\
       poor.adj))"}
  - en: "(x / record.n)"
    fr: "(x / dossier.n)"
    mainly: en-fr
    cost: -1.2
    if_en:
      - "(x :number pl)"
      - "(x :poss z)"
    unless_en: "(v / break.v|beat.v|set.v|hold.v :ARG2 x)"
  - {en: "(x / nail.n)", fr: "(x / clou.n)", mainly: en-fr, cost: -1.2,
     if_en: "(v / hammer.v|drive.v|pick_up.v|hold.v|pull_out.v :ARG2 x)"}
  - {en: "(x / nail.n)", fr: "(x / clou.n)", mainly: en-fr, cost: -1.2,
     if_en: "(x :ARG1-of (a / rusty.adj))"}
  - en: "(x / wheel.n)"
    fr: "(x / roue.n)"
    mainly: en-fr
    cost: -1.4
    if_en:
      - "(v / turn.v :ARG2 x)"
      - "(v :ARG1 (s :det mass))"
  - {en: "(x / grade.n)", fr: "(x / classe.n)", mainly: en-fr, cost: -1.5,
     if_en: "(p / in.prep :ARG2 x)"}
  - {en: "(x / grade.n)", fr: "(x / classe.n)", mainly: en-fr, cost: -1.5,
     if_en: "(x :ARG1-of (a / first.adj|second.adj|third.adj|fourth.adj|fifth.adj|sixth.adj))"}
  - {en: "(x / host.n)", fr: "(x / foule.n)", mainly: en-fr, cost: -1.6,
     if_en: "(x :det indef :ARG1-of (p / of.prep :ARG2 (y :number pl)))"}
  - en: "(x / address.n)"
    fr: "(x / discours.n)"
    mainly: en-fr
    cost: -1.4
    if_en:
      - "(v / make.v|give.v :ARG2 x)"
      - "(x :ARG1-of (p / to.prep :ARG2 (y / nation.n|congress.n|people.n|student.n)))"
  - {en: "(x / address.n)", fr: "(x / discours.n)", mainly: en-fr, cost: -1.4,
     if_en: "(v / make.v :ARG2 x)"}
  - en: "(x / place.n)"
    fr: "(x / logement.n)"
    mainly: en-fr
    cost: -1.2
    if_en:
      - "(x :ARG1-of (a / own.adj))"
      - "(v / get.v|have.v|find.v|buy.v|rent.v :ARG2 x)"
  - {en: "(x / place.n)", fr: "(x / couvert.n)", mainly: en-fr, cost: -1.5,
     if_en: "(v / set.v :ARG2 x)"}
  - {en: "(x / shopping.n :det mass)", fr: "(x / shopping.n :det def)", mainly: en-fr, cost: -1.5,
     if_en: "(v / hate.v|like.v|love.v|enjoy.v :ARG2 x)"}
  - {en: "(x / drama.n)", fr: "(x / théâtre.n)", mainly: en-fr, cost: -1.4,
     if_en: "(v / major.v|study.v|teach.v :ARG2 x)"}
  - {en: "(x / drama.n)", fr: "(x / théâtre.n)", mainly: en-fr, cost: -1.4,
     if_en: "(h / club.n|class.n|school.n|teacher.n :compound x)"}
  - {en: "(x / engagement.n)", fr: "(x / rendez-vous.n)", mainly: en-fr, cost: -1.2,
     if_en: "(x :ARG1-of (a / previous.adj|prior.adj|other.adj))"}
  - {en: "(x / engagement.n)", fr: "(x / rendez-vous.n)", mainly: en-fr, cost: -1.2,
     if_en: "(x :quant (q / another.det))"}
  - {en: "(x / wreck.n)", fr: "(x / désastre.n)", mainly: en-fr, cost: -1.2,
     if_en: "(v / be.v :ARG2 x :ARG1 (s / life.n|marriage.n|house.n|room.n|career.n))"}
  - en: "(x / chicken.n :det mass)"
    fr: "(x / poule_mouillée.n :det indef)"
    mainly: en-fr
    cost: -2
    if_en: "(v / be.v :ARG2 x :ARG1 (s / i.pron|you.pron|he.pron|she.pron))"
  - {en: "(x / trip.n)", fr: "(x / trajet.n)", mainly: en-fr, cost: -0.9,
     if_en: "(x :ARG1-of (p / to.prep :ARG2 (y / post_office.n|store.n|supermarket.n|bank.n|\
       bathroom.n)))"}
  - {en: "(x / leader.n)", fr: "(x / dirigeant.n)", mainly: en-fr, cost: -0.8,
     if_en: "(x :number pl)"}
  - {en: "(x / leader.n)", fr: "(x / dirigeant.n)", mainly: en-fr, cost: -0.8,
     if_en: "(x :ARG1-of (a / political.adj))"}
  - {en: "(x / flight_attendant.n)", fr: "(x / steward.n)", mainly: en-fr, cost: -1.5,
     if_en: "(v / be.v :ARG2 x :ARG1 (s / he.pron))"}
  - {en: "(x / puzzle.n)", fr: "(x / énigme.n)", mainly: en-fr, cost: -1,
     if_en: "(v / solve.v|work_out.v|figure_out.v :ARG2 x)"}
  - {en: "(x / crew.n)", fr: "(x / équipe.n)", mainly: en-fr, cost: -1.2,
     if_en: "(x :compound (c / construction.n|film.n|camera.n|repair.n|rescue.n|cleaning.n|\
       road.n))"}
  - en: "(x / time.n)"
    fr: "(x / fois.n)"
    mainly: en-fr
    cost: -1.5
    if_en:
      - "(x :ARG1-of (a / first.adj|second.adj|third.adj))"
      - "(v / there_be.v :ARG2 x)"
