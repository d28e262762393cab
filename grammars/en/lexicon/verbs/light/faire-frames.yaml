# French light verbs with a pronoun, a body part or an infinitive, into English.
format: 1

verbs:
  do (a lot of harm): intr np split no_passive particle:a_lot_of_harm
