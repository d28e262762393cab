# English and French verbs: speech.
format: 1

verbs:
  convince: convaincre
  persuade: persuader
  promise: promettre
  read: lire
  report: signaler, rapporter
  talk: parler
  talk about: parler de
  write: écrire
