# "Faire" and "prendre" with an adverb or a fixed object, into English.
format: 1

verbs:
  catch (out): np split particle:out
  get (to know you better): {is: intr particle:to_know_you_better, cost: 1}
  take (in hand): {is: np split particle:in_hand, cost: 1}
