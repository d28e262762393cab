# Readings of a noun that parse but are seldom meant. Each rule only adds a cost.
format: 1

rules:
  # A word that is usually a verb, an adverb or an adjective seldom ends a compound.
  - en: "(x :compound y)"
    fr: "(x :compound y)"
    mainly: en-fr
    cost: 3
    required: en-fr
    if_en: "(x / back.n|left.n|right_side.n|will.n|can.n|well.n|while.n|being_creature.n|mine.n|\
      inside.n|outside.n|good.n|best.n|saw.n|lot.n|red.n|black.n|blue.n|green.n|white.n|yellow.n|\
      brown.n|pink.n|gray.n|cold.n|dark.n|fine.n|safe.n|coming.n|living.n|saying.n|leave.n|need.n|\
      look.n|sound.n|love.n|hate.n|wish.n|hope.n|rise.n|sleep.n|cook.n|stay.n|fast.n|kind.n|\
      present.n|rose.n|running.n|ringing.n|barking.n|singing.n|hit.n|try.n|wait.n|hold.n|ground.n)"
    unless_en: "(y / trash.n|garbage.n|soda.n|beer.n|coal.n|gold.n|silver.n|salt.n|diamond.n|\
      copper.n|iron.n|parking.n|birthday.n|wedding.n|beauty.n|death.n|price.n|burial.n|hunting.n|\
      training.n)"
  - en: "(x :compound y)"
    fr: "(x :compound y)"
    mainly: fr-en
    cost: 3
    required: fr-en
    if_fr: "(x / accusé.n|accusée.n|coupable.n|couvert.n|mort.n|fait.n|prise.n|passé.n|reçu.n|\
      arrivée.n|venue.n|invité.n|invitée.n|parti.n|sortie.n|allée.n|diplômé.n|diplômée.n|marié.n|\
      mariée.n|fou.n|folle.n|responsable.n|malade.n|blessé.n|amoureux.n|proche.n :det none)"

  # In "she made a cherry pie", the cherry is given nothing.
  - en: "(v :ARG3 y)"
    fr: "(v :ARG3 y)"
    mainly: en-fr
    cost: 2.5
    required: en-fr
    if_en: ["(v :dative shifted :ARG2 (x :det mass|indef))", "(y :number sg)"]
    unless_en:
      - "(y :class human|animal|pronoun)"
      - "(x :det indef :number sg)"
      - "(y / team.n|company.n|government.n|school.n|family.n|class.n|committee.n|charity.n|\
        hospital.n|church.n|library.n|country.n)"

  # The infinitive after these nouns has its own object, or none: the only way to know.
  - en: "(x :task v)"
    fr: "(x :task v)"
    mainly: en-fr
    cost: 2
    required: en-fr
    if_en: "(x / way.n|reason.n|chance.n|opportunity.n|right.n|ability.n|decision.n|courage.n|\
      permission.n|attempt.n|effort.n|desire.n|tendency.n|need.n|strength.n)"
    unless_en: "(v / go.v|make.v|miss.v|lose.v)"
