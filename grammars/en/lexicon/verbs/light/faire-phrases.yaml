# Set phrases with "faire", into English.
format: 1

verbs:
  come (all this way): intr particle:all_this_way
  dial (the wrong number): intr particle:the_wrong_number
  do (a headstand): intr particle:a_headstand
  do (a lot of good): intr np split no_passive particle:a_lot_of_good
  get (a bargain): intr particle:a_bargain
  get (hives): intr particle:hives
  go (the rest of the way): intr particle:the_rest_of_the_way
  have (allergies): {is: intr state particle:allergies, cost: 1}
  look (miserable): {is: intr state particle:miserable, cost: 1}
  measure (up): intr pp:to particle:up
  nod (to): {is: intr pp:to, cost: 1}
  roller-skate: intr
  tell (the difference): pp:between particle:the_difference
  wreak (havoc): intr particle:havoc

adjectives:
  part of the furniture: predicative
  under investigation: predicative
  under suspicion: predicative
