# French light verbs with a pronoun, a body part or an infinitive, into English.
format: 1

verbs:
  faire (beaucoup de tort): intr dat particle:beaucoup_de_tort
