# More phrases with "être" and "avoir", into English.
format: 1

adjectives:
  good company: {is: predicative, cost: 1}
  in training: predicative
  quick-witted: predicative

verbs:
  have (a sense of humor): {is: intr state particle:a_sense_of_humor, cost: 0.5}
  have (priority): intr pp:over state particle:priority
