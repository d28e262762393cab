# English noun phrases that French builds in another way.
format: 1

rules:
  # Other people, Japanese people.
  - en: "(x / people.n :det indef :number pl :ARG1-of (a / other.adj))"
    fr: "(x / celui.n :det def :number pl :ARG1-of (a / autre.adj))"
    mainly: en-fr
    cost: -1.6
    unless_en:
      - "(x :rel y2)"
      - "(y3 / there_be.v|have.v|meet.v|know.v|see.v|find.v|invite.v :ARG2 x)"
      - "(x :quant y4)"
      - "(x :count y5)"
  - en: "(x / people.n :number pl :ARG1-of (a / japanese.adj))"
    fr: "(x / japonais_homme.n :number pl)"
    mainly: en-fr
    cost: -1
    unless_en: "(a :tense t)"
  - en: "(x / people.n :number pl :ARG1-of (a / french.adj))"
    fr: "(x / français_homme.n :number pl)"
    mainly: en-fr
    cost: -1
    unless_en: "(a :tense t)"
  - en: "(x / people.n :number pl :ARG1-of (a / chinese.adj))"
    fr: "(x / chinois_homme.n :number pl)"
    mainly: en-fr
    cost: -1
    unless_en: "(a :tense t)"
  - en: "(x / people.n :number pl :ARG1-of (a / american.adj))"
    fr: "(x / américain.n :number pl)"
    mainly: en-fr
    cost: -1
    unless_en: "(a :tense t)"
  - en: "(x / people.n :number pl :ARG1-of (a / english.adj))"
    fr: "(x / anglais_homme.n :number pl)"
    mainly: en-fr
    cost: -1
    unless_en: "(a :tense t)"
  - en: "(x / people.n :number pl :ARG1-of (a / german.adj))"
    fr: "(x / allemand_homme.n :number pl)"
    mainly: en-fr
    cost: -1
    unless_en: "(a :tense t)"
  - en: "(x / people.n :number pl :ARG1-of (a / italian.adj))"
    fr: "(x / italien_homme.n :number pl)"
    mainly: en-fr
    cost: -1
    unless_en: "(a :tense t)"
  - en: "(x / people.n :number pl :ARG1-of (a / spanish.adj))"
    fr: "(x / espagnol_homme.n :number pl)"
    mainly: en-fr
    cost: -1
    unless_en: "(a :tense t)"
  - en: "(x / people.n :number pl :ARG1-of (a / canadian.adj))"
    fr: "(x / canadien.n :number pl)"
    mainly: en-fr
    cost: -1
    unless_en: "(a :tense t)"
  - en: "(x / people.n :number pl :ARG1-of (a / russian.adj))"
    fr: "(x / russe_personne.n :number pl)"
    mainly: en-fr
    cost: -1
    unless_en: "(a :tense t)"
  - en: "(x / people.n :number pl :ARG1-of (a / korean.adj))"
    fr: "(x / coréen_homme.n :number pl)"
    mainly: en-fr
    cost: -1
    unless_en: "(a :tense t)"
  - en: "(x / one_thing.n :number pl :ARG1-of (a / elderly.adj))"
    fr: "(x / personne.n :number pl :ARG1-of (a / âgé.adj))"
    mainly: en-fr
    cost: -0.8
  - en: "(x / guy.n :ARG1-of (a / new.adj))"
    fr: "(x / celui.n :ARG1-of (a / nouveau.adj))"
    mainly: en-fr
    cost: -0.8
    if_en: ["(x :det def)", "(x :number sg)"]
    unless_en: "(a :tense t)"
  - en: "(x / part.n :ARG1-of (a / bad.adj :degree superlative))"
    fr: "(x / celui.n :ARG1-of (a / mauvais.adj :degree superlative))"
    mainly: en-fr
    cost: -0.8
    if_en: ["(x :det def)", "(x :number sg)"]
    unless_en: ["(x :ARG1-of (p3 / *.prep))", "(a :tense t)"]
  - en: "(x / luck.n :ARG1-of (a / good.adj))"
    fr: "(x / chance.n)"
    mainly: en-fr
    cost: -0.8
    unless_en: ["(x :mood fragment)", "(y2 / wish.v :ARG2 x)", "(a :tense t)", "(a :degree d)"]
  - en: "(x / lady.n :ARG1-of (a / old.adj))"
    fr: "(x / femme.n)"
    mainly: en-fr
    cost: -0.8
    if_en: "(x :poss y1)"
    unless_en: "(a :tense t)"
  - en: "(x / thumb.n :det indef :ARG1-of (a / green.adj))"
    fr: "(x / main.n :det def :ARG1-of (a / vert.adj))"
    mainly: en-fr
    cost: -1.5
  - en: "(x / inch.n)"
    fr: "(x / recoin.n)"
    mainly: en-fr
    cost: -0.8
    if_en: ["(x :quant (y1 / every.det))", "(x :ARG1-of (p2 / of.prep))"]
  - en: "(x / year.n :ARG1-of (p / of.prep :ARG2 (y / age.n :det mass :number sg)))"
    fr: "(x / an.n)"
    mainly: en-fr
    cost: -1.5
    if_en: "(x :count y1)"
  - en: "(x / degree.n :number pl)"
    fr: "(x / degré.n :number sg)"
    mainly: en-fr
    cost: -0.8
    if_en: "(x :count (n / zero.num))"
  - en: "(x / manual.n)"
    fr: "(x / voiture.n :ARG1-of (a / manuel.adj))"
    mainly: en-fr
    cost: -0.8
    if_en: "(y1 / drive.v :ARG2 x)"

  # The first noun of a compound is an adjective or stands beside the other.
  - en: "(x :compound (y / enemy.n :number sg))"
    fr: "(x :ARG1-of (y / ennemi.adj))"
    mainly: en-fr
    cost: -0.8
    unless_en: "(x / floor.n|view.n|water.n)"
  - en: "(x :compound (y / kidney.n :number sg))"
    fr: "(x :ARG1-of (y / rénal.adj))"
    mainly: en-fr
    cost: -1
    if_en: "(x / trouble.n|problem.n|disease.n|failure.n)"
  - en: "(x / form.n :compound (y / questionnaire.n :number sg))"
    fr: "(x / questionnaire.n)"
    mainly: en-fr
    cost: -0.8
  - en: "(x :ARG1-of (y / english.adj))"
    fr: "(x :compound (y / anglais.n :number sg))"
    mainly: en-fr
    cost: -0.8
    if_en: "(x / club.n)"
    unless_en: "(y :tense t)"
  - en: "(x :ARG1-of (y / french.adj))"
    fr: "(x :compound (y / français.n :number sg))"
    mainly: en-fr
    cost: -0.8
    if_en: "(x / club.n)"
    unless_en: "(y :tense t)"
  - en: "(x / student.n :ARG1-of (p / of.prep :ARG2 (y :det mass)))"
    fr: "(x / étudiant.n :ARG1-of (p / en.prep :ARG2 (y :det none)))"
    mainly: en-fr
    cost: -1

  # To be a doer of some kind is to do it in that way.
  - en: "(v / be.v :ARG2 (x / walker.n :det indef :number sg :ARG1-of (a / slow.adj)))"
    fr: "(v / marcher.v :ARG1-of (a / lentement.adv))"
    mainly: en-fr
    cost: -1.5
  - en: "(v / be.v :ARG2 (x / walker.n :det indef :number sg :ARG1-of (a / fast.adj)))"
    fr: "(v / marcher.v :ARG1-of (a / vite.adv))"
    mainly: en-fr
    cost: -1.5
  - en: "(v / be.v :ARG2 (x / reader.n :det indef :number sg :ARG1-of (a / slow.adj)))"
    fr: "(v / lire.v :ARG1-of (a / lentement.adv))"
    mainly: en-fr
    cost: -1.5
  - en: "(v / be.v :ARG2 (x / reader.n :det indef :number sg :ARG1-of (a / fast.adj)))"
    fr: "(v / lire.v :ARG1-of (a / vite.adv))"
    mainly: en-fr
    cost: -1.5
  - en: "(v / be.v :ARG2 (x / eater.n :det indef :number sg :ARG1-of (a / slow.adj)))"
    fr: "(v / manger.v :ARG1-of (a / lentement.adv))"
    mainly: en-fr
    cost: -1.5
  - en: "(v / be.v :ARG2 (x / eater.n :det indef :number sg :ARG1-of (a / fast.adj)))"
    fr: "(v / manger.v :ARG1-of (a / vite.adv))"
    mainly: en-fr
    cost: -1.5
  - en: "(v / be.v :ARG2 (x / learner.n :det indef :number sg :ARG1-of (a / slow.adj)))"
    fr: "(v / apprendre.v :ARG1-of (a / lentement.adv))"
    mainly: en-fr
    cost: -1.5
  - en: "(v / be.v :ARG2 (x / sleeper.n :det indef :number sg :ARG1-of (a / light.adj)))"
    fr: "(v / avoir.v :ARG2 (x / sommeil.n :det def :number sg :ARG1-of (a / léger.adj)))"
    mainly: en-fr
    cost: -2
  - en: "(v / be.v :ARG2 (x / sleeper.n :det indef :number sg :ARG1-of (a / heavy.adj)))"
    fr: "(v / avoir.v :ARG2 (x / sommeil.n :det def :number sg :ARG1-of (a / lourd.adj)))"
    mainly: en-fr
    cost: -2
  - en: "(v / be.v :ARG2 (x / person.n :det indef :number sg :compound (y / cat.n :number sg)))"
    fr: "(v / aimer.v :ARG2 (x / chat.n :det def :number pl))"
    mainly: en-fr
    cost: -2
  - en: "(v / be.v :ARG2 (x / person.n :det indef :number sg :compound (y / dog.n :number sg)))"
    fr: "(v / aimer.v :ARG2 (x / chien.n :det def :number pl))"
    mainly: en-fr
    cost: -2
  - en: "(v / be.v :ARG2 (x / help.n :det indef :ARG1-of (a / great.adj|big.adj)))"
    fr: "(v / de.prep :ARG2 (x / secours.n :det indef :ARG1-of (a / grand.adj)))"
    mainly: en-fr
    cost: -2

  # Died at 65: an age, not an hour.
  - en: "(p / at.prep :ARG2 n)"
    fr: "(p / à.prep :ARG2 (y / an.n :number pl :count n))"
    mainly: en-fr
    cost: -1.6
    if_en: "(v / die.v|retire.v|marry.v|get_married.v|graduate.v :ARG1-of p)"
    unless_en: ["(n :number m)", "(n / *.n)", "(n / *.pron)", "(n :class c)", "(n :det d)"]
