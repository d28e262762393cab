# Figurative phrases with "avoir", "être", "prendre" and "falloir", into English.
format: 1

adjectives:
  in the way: predicative
  right (to): {is: inf predicative, cost: 1}
  too lazy: {is: plain inf predicative, cost: 1}
  well-connected: predicative
  wrong (to): {is: inf predicative, cost: 1}

verbs:
  agree (with me): {is: intr state particle:with_me, cost: 1}
  agree (with you): {is: intr state particle:with_you, cost: 1}
  deserve (pity): {is: intr state particle:pity, cost: 1}
  have (a bad reputation): {is: intr state particle:a_bad_reputation, cost: 0.5}
  have (a good reputation): {is: intr state particle:a_good_reputation, cost: 0.5}
  have (a guilty conscience): intr state particle:a_guilty_conscience
  have (enough to live on): intr state particle:enough_to_live_on
  need (a minute): {is: intr state particle:a_minute, cost: 1}
