# "Get" with a place, and "have got", into French.
format: 1

verbs:
  get agitated: {fr: s'agiter, cost: {en-fr: -2, fr-en: -1.5}}
  get depressed: {fr: déprimer, mainly: en-fr, cost: -2}
  get down on her knees: {fr: se mettre à genoux, mainly: en-fr, cost: -3}
  get down on his knees: {fr: se mettre à genoux, mainly: en-fr, cost: -3}
  get down on my knees: {fr: se mettre à genoux, mainly: en-fr, cost: -3}
  get down on their knees: {fr: se mettre à genoux, mainly: en-fr, cost: -3}
  get down on your knees: {fr: se mettre à genoux, mainly: en-fr, cost: -3}
  get goose bumps: {fr: avoir la chair de poule, mainly: en-fr, cost: -2}
  get goosebumps: {fr: avoir la chair de poule, mainly: en-fr, cost: -2}
  get her wish: {fr: obtenir satisfaction, mainly: en-fr, cost: -2}
  get his wish: {fr: obtenir satisfaction, mainly: en-fr, cost: -2}
  get messy: {fr: se compliquer, mainly: en-fr, cost: -2}
  get more organized: {fr: s'organiser, mainly: en-fr, cost: -1}
  get my wish: {fr: obtenir satisfaction, mainly: en-fr, cost: -2}
  get off the ground: {fr: démarrer, mainly: en-fr, cost: -2}
  get on her feet: {fr: se lever, mainly: en-fr, cost: -2}
  get on his feet: {fr: se lever, mainly: en-fr, cost: -2}
  get on my feet: {fr: se lever, mainly: en-fr, cost: -2}
  get on your feet: {fr: se lever, mainly: en-fr, cost: -2}
  get some dinner: {fr: dîner, mainly: en-fr, cost: -2}
  get some lunch: {fr: déjeuner, mainly: en-fr, cost: -2}
  get your wish: {fr: obtenir satisfaction, cost: {en-fr: -2, fr-en: 1}}

rules:
  - en: "(x / get_out.v :ARG2 y)"
    fr: "(x / sortir_de.v :ARG2 y)"
    mainly: en-fr
    cost: -1.2
    unless_en: "(y / car.n|taxi.n|cab.n|truck.n|bus.n|vehicle.n|van.n|bed.n)"
  - en: "(x / get_out.v :ARG2 y)"
    fr: "(x / descendre_de.v :ARG2 y)"
    mainly: en-fr
    cost: -1.5
    if_en: ["(y / car.n|taxi.n|cab.n|truck.n|bus.n|vehicle.n|van.n)", "(c / and.conj :op2 x)"]
  - en: "(x / get_arrive.v :ARG2 y)"
    fr: "(x / aller.v :ARG1-of (p / à.prep :ARG2 y))"
    mainly: en-fr
    cost: -1.2
    if_en: "(x :ARG1-of (h / how.adv))"
    unless_en: ["(x :tense past)", "(x :perfect +)", "(y :class human|pronoun)", "(y :class place)"]
  - en: "(x / get_arrive.v :ARG2 y)"
    fr: "(x / se_rendre.v :ARG2 y)"
    mainly: en-fr
    cost: -1.2
    if_en: "(x :ARG1-of (h / how.adv))"
    unless_en: ["(x :tense past)", "(x :perfect +)", "(y :class human|pronoun)"]
  - en: "(x / get_arrive.v :ARG2 y)"
    fr: "(x / se_rendre.v :ARG2 y)"
    mainly: en-fr
    cost: -1.2
    if_en: "(n / way.n :ARG2 x)"
    unless_en: "(y :class human|pronoun)"
  - en: "(x / get_arrive.v :mood imperative :ARG2 y)"
    fr: "(x / aller.v :mood imperative :ARG1-of (p / à.prep :ARG2 y))"
    mainly: en-fr
    cost: -1.2
    if_en: "(y / *.n)"
    unless_en: ["(y :class human|pronoun)", "(y / point.n|bottom.n|end.n|top.n|work.n)"]
  - en: "(x / get_to_school.v)"
    fr: "(x / aller.v :ARG1-of (p / à.prep :ARG2 (y / école.n :det def :number sg)))"
    mainly: en-fr
    cost: -3
    if_en: "(x :ARG1-of (h / how.adv))"
  - en: "(x / get_away.v :ARG2 y)"
    fr: "(x / s'éloigner.v :ARG2 y)"
    mainly: en-fr
    cost: -2
    if_en: ["(y :class human|pronoun)", "(x :mood imperative)"]
  - en: "(x / get_away.v :ARG2 y)"
    fr: "(x / s'éloigner.v :ARG2 y)"
    mainly: en-fr
    cost: -2
    if_en: ["(y / door.n|window.n|car.n|edge.n|fire.n)", "(x :mood imperative)"]
  - en: "(x / get_back.v :ARG1-of (p / in.prep :ARG2 y))"
    fr: "(x / remonter_dans.v :ARG2 y)"
    mainly: en-fr
    cost: -3
    if_en: "(y / car.n|truck.n|van.n|boat.n|bus.n|taxi.n)"
  - en: "(x / get_out_of.v :ARG2 y :ARG3 (z / mind.n|head.n :number sg :poss (p / i.pron|you.pron|\
      he.pron|she.pron|we.pron|they.pron)))"
    fr: "(x / oublier.v :ARG2 y)"
    mainly: en-fr
    cost: -4
  - en: "(x / get_around.v :ARG1-of (p / to.prep :ARG2 (i / it.pron|that.pron)))"
    fr: "(x / trouver_le_temps.v)"
    mainly: en-fr
    cost: -3
  - en: "(x / get_back_to.v :ARG1-of (p / on.prep :ARG2 (i / it.pron|that.pron|this.pron)))"
    fr: "(x / recontacter.v :ARG1-of (p / à_ce_sujet.adv))"
    mainly: en-fr
    cost: -4
    if_en: "(x :ARG2 (y :class human|pronoun))"
  - en: "(x / get_into.v :tense present :perfect + :ARG1 (w / what.pron) :ARG2 y)"
    fr: "(x / arriver_à.v :tense present :ARG1 (w / quoi.pron) :ARG2 y)"
    mainly: en-fr
    cost: -4
    if_en: "(y / he.pron|she.pron|they.pron)"
  - en: "(x / get_along.v)"
    fr: "(x / se_débrouiller.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG1 (s / i.pron|he.pron|she.pron))"
    unless_en: ["(x :ARG2 y)", "(x :ARG1-of (w / with.prep))"]
  - en: "(x / get_over.v)"
    fr: "(x / surmonter.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (y / difficulty.n|problem.n|fear.n|shyness.n|obstacle.n|hardship.n|crisis.n))"
  - en: "(x / get_someone_into_trouble.v|get_someone_in_trouble.v)"
    fr: "(x / attirer_des_ennuis.v)"
    mainly: en-fr
    cost: -4
  - en: "(x / get.v)"
    fr: "(x / emmener.v)"
    mainly: en-fr
    cost: -2
    if_en: "(x :ARG2 (y :class human) :ARG1-of (m / to.prep))"
    unless_en: "(x :ARG3 z)"
  - en: "(x / get.v :ARG2 y :ARG1-of (p / to.prep :ARG2 z))"
    fr: "(x / faire_parvenir.v :ARG2 y :ARG3 z)"
    mainly: en-fr
    cost: -2
    if_en:
      - "(z / i.pron|you.pron|he.pron|she.pron|we.pron|they.pron)"
      - "(y / it.pron|that.pron|this.pron|report.n|document.n|letter.n|message.n|file.n|money.n|\
        package.n)"
  - en: "(x / get.v)"
    fr: "(x / prendre.v)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :ARG2 (y / table.n|room.n|lunch.n|dinner.n|breakfast.n|dessert.n|number.n))"
    unless_en: ["(y :det def)", "(y :poss p)", "(x :ARG3 z)", "(x :perfect +)"]
  - en: "(x / get_done.v :ARG2 (v / hurt.v|injure.v :ARG2 (y :poss (p / i.pron|you.pron|he.pron|\
      she.pron|we.pron|they.pron))))"
    fr: "(x / se_blesser.v :ARG1-of (v / à.prep :ARG2 (y :det def)))"
    mainly: en-fr
    cost: -3
  - en: "(x / get_the_impression.v :tense past)"
    fr: "(x / avoir_l'impression.v :tense past)"
    mainly: en-fr
    cost: -2

  # "Have got" is a state.
  - en: "(x / get.v :tense present :perfect +)"
    fr: "(x / avoir.v :tense present)"
    mainly: en-fr
    cost: -2.5
    if_en: "(x :ARG2 (y :task t))"
    unless_en: "(x :ARG1-of (m / just.adv|already.adv|finally.adv|never.adv|ever.adv))"
  - en: "(x / get_a_cold.v :tense present :perfect +)"
    fr: "(x / avoir_un_rhume.v :tense present)"
    mainly: en-fr
    cost: -4
  - en: "(x / get_a_headache.v :tense present :perfect +)"
    fr: "(x / avoir_mal_à_la_tête.v :tense present)"
    mainly: en-fr
    cost: -4
  - en: "(x / get_a_stomachache.v :tense present :perfect +)"
    fr: "(x / avoir_mal_au_ventre.v :tense present)"
    mainly: en-fr
    cost: -4
  - en: "(x / get_the_blues.v :tense present :perfect +)"
    fr: "(x / avoir_le_cafard.v :tense present)"
    mainly: en-fr
    cost: -4
  - en: "(x / get_a_flat.v :tense present :perfect +)"
    fr: "(x / avoir_une_crevaison.v :tense present)"
    mainly: en-fr
    cost: -4
  - en: "(x / get_goosebumps.v|get_goose_bumps.v :tense present :perfect +)"
    fr: "(x / avoir_la_chair_de_poule.v :tense present)"
    mainly: en-fr
    cost: -4
  - en: "(x :ARG1-of t)"
    fr: "(x :ARG1-of t)"
    mainly: en-fr
    cost: 6
    required: en-fr
    if_en: ["(x / get_nowhere.v :perfect +)", "(t / to.conj)"]
  - en: "(x / get_into_a_state.v :tense present :perfect + :ARG2 (a :ARG1 (y :poss (p / i.pron|\
      you.pron|he.pron|she.pron|we.pron|they.pron))))"
    fr: "(x / avoir.v :tense present :ARG2 (y :det def :ARG1-of a))"
    mainly: en-fr
    cost: -3
    if_en: ["(a / full.adj|dirty.adj|tied.adj|wet.adj|cold.adj)", "(y / hand.n|foot.n)"]
  - en: "(x / have.v :ARG2 (y / feeling.n :det indef :number sg :ARG2 c))"
    fr: "(x / avoir_l'impression.v :ARG2 c)"
    mainly: en-fr
    cost: -2.5
    if_en: "(c :tense t)"
  - en: "(x / have.v :ARG2 (y / crush.n :det indef :number sg) :ARG1-of (p / on.prep :ARG2 z))"
    fr: "(x / avoir_le_béguin.v :ARG2 z)"
    mainly: en-fr
    cost: -3
  - en: "(x / have.v :ARG2 (y / number.n :det def :number sg :ARG1-of (w / wrong.adj)))"
    fr: "(x / se_tromper_de_numéro.v)"
    mainly: en-fr
    cost: -2.5
    if_en: "(x :tense present :ARG1 (s / you.pron|i.pron))"
