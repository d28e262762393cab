# Set phrases with "avoir" and "prendre", into English.
format: 1

adjectives:
  kind enough: {is: inf predicative, cost: 0.5}
  old enough: {is: inf predicative, cost: 0.5}
  one step ahead: plain pp:of predicative

verbs:
  die (hard): intr particle:hard
  fall (in love at first sight): intr pp:with particle:in_love_at_first_sight
  gain (strength): intr particle:strength
  have (it both ways): intr particle:it_both_ways
  have (the hiccups): intr state particle:the_hiccups
  have (the makings): pp:of state particle:the_makings
  have (trouble with): pp:with particle:trouble state
  sleep (lightly): {is: intr particle:lightly, cost: 1}
  take (risks): {is: intr particle:risks, cost: 0.5}
  take (up a lot of room): intr particle:up_a_lot_of_room
  take (up too much room): intr particle:up_too_much_room
  think (clearly): {is: intr particle:clearly, cost: 1}
