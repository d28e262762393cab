# Bare English nouns whose French article depends on the noun or on its governor.
format: 1

rules:
  # Illnesses and fittings.
  - en: "(x :det mass)"
    fr: "(x :det indef)"
    mainly: en-fr
    cost: -0.9
    if_en: "(v / have.v|get.v|die.v|develop.v|suffer.v|of.prep|from.prep :ARG2 (x / cancer.n|\
        lung_cancer.n|breast_cancer.n|skin_cancer.n|stomach_cancer.n|pneumonia.n))"
    unless_en: "(n / *.n :ARG1-of v)"
  - en: "(x :det mass)"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -0.7
    if_en: "(x / chickenpox.n|measles.n|mumps.n|smallpox.n|cholera.n|air_conditioning.n|\
        central_heating.n|cpr.n|lunch_time.n|lunchtime.n|dinnertime.n|bedtime.n|true_love.n|\
        world_peace.n|discrimination.n)"
    unless_en: "(p / without.prep :ARG2 x)"
  - en: "(x :det mass)"
    fr: "(x :det indef)"
    mainly: en-fr
    cost: -0.7
    if_en: "(v / deserve.v|expect.v|seek.v|receive.v|get.v|need.v|want.v :ARG2 (x / punishment.n|\
        special_treatment.n|treatment.n|employment.n|compensation.n))"
  - en: "(x :det mass)"
    fr: "(x :det mass)"
    mainly: en-fr
    cost: -0.7
    if_en: "(v / put_on.v|wear.v|use.v|apply.v :ARG2 (x / sunscreen.n|makeup.n|lipstick.n|\
        perfume.n))"
  - en: "(x :det mass)"
    fr: "(x :det mass)"
    mainly: en-fr
    cost: -0.7
    if_en: "(v / talk_about.v|speak_about.v|talk.v|speak.v|need.v :ARG2 (x / music.n|religion.n|\
        politics.n|money.n|love.n|art.n|work.n|business.n|time.n))"
    unless_en: "(x :ARG1-of m)"
  - en: "(x :det mass)"
    fr: "(x :det mass)"
    mainly: en-fr
    cost: -0.7
    if_en: "(v / talk_about.v|speak_about.v|talk.v|speak.v :ARG1-of (p / about.prep :ARG2 (x / \
        music.n|religion.n|politics.n|money.n|love.n|art.n|work.n|business.n)))"
    unless_en: "(x :ARG1-of m)"

  # "Une chance de succès", "une forme de gouvernement".
  - en: "(n :ARG1-of (p / of.prep :ARG2 (x :det mass)))"
    fr: "(n :compound x)"
    mainly: en-fr
    cost: -1
    if_en: "(n / chance.n|possibility.n|form.n|hope.n|risk.n|danger.n|sign.n|threat.n|fan.n|\
        probability.n)"
    unless_en: ["(n :det def)", "(x :rel r)"]

  # Whole kinds.
  - en: "(x :det indef|mass)"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -0.6
    if_en: "(v / remember.v|beware.v|digest.v|absorb.v|exaggerate.v|dodge.v|dread.v|miss.v|\
        confuse.v|deserve.v|eradicate.v|eliminate.v|combat.v|recognize.v|tame.v|conserve.v|\
        preserve.v|destroy.v|pollute.v|irritate.v|strengthen.v|weaken.v|help.v|differ.v|talk_to.v|\
        repel.v|kill.v|sick.adj|tired.adj :ARG2 x)"
    unless_en:
      - "(x :det indef :number sg)"
      - "(x :whole w)"
      - "(x :rel r)"
      - "(x / one_thing.n)"
      - "(v / destroy.v|kill.v|help.v|recognize.v|talk_to.v|remember.v|miss.v :tense past)"
      - "(v / deserve.v|talk_to.v|miss.v :ARG2 (x :ARG1-of a))"
      - "(v / deserve.v :ARG2 (x :number pl))"
      - "(v / miss.v :progressive +)"
      - "(x / friend.n|stranger.n)"
  - en: "(x :det indef|mass)"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -0.6
    if_en: "(n / sight.n|king.n|mother.n|enemy.n|prevention.n|queen.n|father.n|treatment.n|\
        destruction.n|invention.n|discovery.n|existence.n :det def :ARG1-of (p / of.prep :ARG2 x))"
    unless_en: "(x :det indef :number sg)"
  - en: "(x :det indef|mass)"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -0.6
    if_en: "(p / such_as.prep :ARG2 x)"
    unless_en: "(x :det indef :number sg)"
  - en: "(x :det indef)"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -0.4
    if_en: "(v :tense present :ARG1-of (p / in.prep|on.prep :ARG2 (x / tree.n|city.n|country.n|\
        town.n|forest.n|mountain.n|school.n|hospital.n|restaurant.n|supermarket.n :number pl)))"
    unless_en: "(x :rel r)"
  - en: "(x :det indef)"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -0.4
    if_en: "(v / do.v :ARG2 (x / thing.n :number pl) :ARG1-of (m / *.adv))"
    unless_en:
      - "(x :ARG1-of a)"
      - "(x :rel r)"
      - "(x :task v)"
      - "(m / sometimes.adv|often.adv|never.adv|always.adv)"
  - en: "(x :det indef)"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -0.6
    if_en: "(v / have.v :ARG2 (x / habit.n|choice.n :number sg :ARG1-of (p / of.prep)))"
  - en: "(x :det indef)"
    fr: "(x :det indef)"
    mainly: en-fr
    cost: -0.7
    if_en: "(v / do.v|learn.v :ARG2 (x / thing.n|idea.n|word.n :number pl :rel r))"
  - en: "(x :det indef)"
    fr: "(x :det indef)"
    mainly: en-fr
    cost: -1.1
    if_en: "(v / learn.v :ARG2 (x :number pl :ARG1-of (a / new.adj|interesting.adj)))"

  # A part of a known place: le mur du cimetière.
  - en: "(x :compound (y :number sg))"
    fr: "(x :ARG1-of (p / de.prep :ARG2 (y :det def :number sg)))"
    mainly: en-fr
    cost: -0.5
    if_en:
      - "(x / wall.n|door.n|window.n|closet.n|drawer.n|gate.n|safe.n|roof.n|floor.n|ceiling.n|\
        entrance.n|agenda.n|lobby.n :det def)"
      - "(y / hall.n|cemetery.n|garden.n|church.n|school.n|hotel.n|office.n|kitchen.n|bedroom.n|\
        bathroom.n|garage.n|castle.n|prison.n|meeting.n|file_cabinet.n|desk.n|classroom.n|barn.n|\
        station.n|hospital.n|library.n)"

  # "Un" stays under a negation where one such thing is meant.
  - en: "(x)"
    fr: "(x :hint-article kept)"
    mainly: en-fr
    cost: -0.01
    if_en: "(v / choose.v|despise.v|imagine.v|distinguish.v|confuse.v|start.v|operate.v|\
        interrupt.v|insult.v|hit.v|strike.v|disturb.v|wake.v|abandon.v|betray.v|deceive.v|fool.v|\
        compare.v|refuse.v|reject.v|ignore.v|break.v|lift.v|solve.v|understand.v|recognize.v|\
        stand.v|tolerate.v :ARG2 (x :det indef :number sg))"

  # An invitation to a meal.
  - en: "(v / invite.v|treat_to.v :ARG2 y :ARG3 (x / dinner.n :det mass :number sg))"
    fr: "(v / inviter.v :ARG3 y :ARG2 (x / dîner.v :ARG1 y))"
    mainly: en-fr
    cost: -1.8
  - en: "(v / invite.v|treat_to.v :ARG2 y :ARG3 (x / lunch.n :det mass :number sg))"
    fr: "(v / inviter.v :ARG3 y :ARG2 (x / déjeuner.v :ARG1 y))"
    mainly: en-fr
    cost: -1.8

  # Things that are on the scene, and steps that are taken.
  - en: "(x :det indef)"
    fr: "(x :det indef)"
    mainly: en-fr
    cost: -1.1
    if_en: "(v :ARG1 (x :number pl) :tense past :progressive +)"
    unless_en: "(x / thing.n|people.n|price.n|business.n)"
  - en: "(x :det indef)"
    fr: "(x :det indef)"
    mainly: en-fr
    cost: -1.1
    if_en: "(v / take.v|make.v|need.v|require.v :voice passive :ARG2 (x / measure.n|step.n|\
        precaution.n|effort.n|mistake.n|change.n|decision.n|reform.n :number pl))"
  - en: "(x :det indef)"
    fr: "(x :det indef)"
    mainly: en-fr
    cost: -0.7
    if_en: "(v / have.v :ARG2 (x / people.n))"
  - en: "(x :det indef)"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -0.6
    if_en: "(v :ARG1 (x / thing.n :number pl))"
    unless_en: ["(x :ARG1-of a)", "(x :rel r)", "(x :task t)", "(x :whole w)", "(v / *.prep)"]
  - en: "(x :det indef|mass)"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -1.2
    if_en: "(v / major_in.v|major.v|stare.v|reflect.v|except.prep|compared_to.prep|\
        in_comparison_with.prep :ARG2 x)"
    unless_en: ["(x :det indef :number sg)", "(x :rel r)", "(x :whole w)"]
  - en: "(x :det indef)"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -1.2
    if_en:
      - "(x / appearance.n|card.n :number pl)"
      - "(v / deceive.v|fool.v|judge.v|cheat.v|win.v|lose.v)"
    unless_en: ["(x :ARG1-of a)", "(v :ARG2 x)"]
  - en: "(x :det indef)"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -0.6
    if_en: "(v / have.v :ARG2 (x / sense_of_humor.n|sense_of_direction.n :number sg))"
    unless_en: "(x :ARG1-of (a / *.adj))"
  - en: "(x :det mass)"
    fr: "(x :det mass)"
    mainly: en-fr
    cost: -0.7
    if_en: "(v / wish.v|drink.v :ARG2 x)"
    unless_en: "(x :ARG1-of (a / good.adj|great.adj|delicious.adj|excellent.adj))"
  - en: "(x :det mass)"
    fr: "(x :det mass)"
    mainly: en-fr
    cost: -0.7
    if_en: "(v / talk_about.v|speak_about.v|talk.v|crazy.adj :ARG2 (x / culture.n|sport.n|\
        baseball.n|football.n|soccer.n|tennis.n|literature.n|philosophy.n|fashion.n|sex.n|\
        marriage.n))"
    unless_en: "(x :ARG1-of m)"
  - en: "(x :det indef)"
    fr: "(x :det indef)"
    mainly: en-fr
    cost: -0.7
    if_en: "(n / number.n|kind.n|type.n|sort.n|group.n|lot.n|couple.n :ARG1-of (p / of.prep :ARG2 \
        (x :number pl)))"

  # A weekday on which one does something as a habit.
  - en: "(x :det none)"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -0.6
    if_en:
      - "(p / on.prep :ARG2 (x / monday.n|tuesday.n|wednesday.n|thursday.n|friday.n|saturday.n|\
        sunday.n))"
      - "(v :tense present :ARG1-of (m / often.adv|usually.adv|always.adv|never.adv|sometimes.adv|\
        generally.adv|rarely.adv|seldom.adv))"
    unless_en: ["(x :ARG1-of a)", "(w :progressive +)"]
  - en: "(x :det none)"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -0.6
    if_en:
      - "(p / on.prep :ARG2 (x / monday.n|tuesday.n|wednesday.n|thursday.n|friday.n|saturday.n|\
        sunday.n))"
      - "(v / used_to.v)"
    unless_en: ["(x :ARG1-of a)", "(w :progressive +)"]
  - en: "(x :det none)"
    fr: "(x :det def)"
    mainly: en-fr
    cost: -0.6
    if_en:
      - "(p / on.prep :ARG2 (x / monday.n|tuesday.n|wednesday.n|thursday.n|friday.n|saturday.n|\
        sunday.n))"
      - "(v / go.v :tense present :ARG1-of (q / to.prep :ARG2 (c / church.n)))"
    unless_en: ["(x :ARG1-of a)", "(w :progressive +)"]
