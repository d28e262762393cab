# Figurative phrases with "faire", into English.
format: 1

verbs:
  act (like a child): {is: intr particle:like_a_child, cost: 1}
  do (all I can): {is: intr inf particle:all_I_can, cost: 1}
  do (all we can): {is: intr inf particle:all_we_can, cost: 1}
  do (everything possible): {is: intr inf particle:everything_possible, cost: 1}
  do (what is necessary): {is: intr particle:what_is_necessary, cost: 1}
  feel (weird): {is: intr state particle:weird, cost: 1}
  look (old): {is: intr state particle:old, cost: 1}
  look (young): {is: intr state particle:young, cost: 1}
  make (a career): {is: intr particle:a_career, cost: 0.5}
  make (that face): intr particle:that_face
  play (innocent): intr particle:innocent
  play (the guitar): {is: intr particle:the_guitar, cost: 1}
  play (the piano): {is: intr particle:the_piano, cost: 1}
  play (the violin): {is: intr particle:the_violin, cost: 1}
  study (law): {is: intr particle:law, cost: 1}
  take (a coffee break): {is: intr particle:a_coffee_break, cost: 1}
  tie (the game): {is: intr particle:the_game, cost: 0.5}

adjectives:
  in politics: predicative
