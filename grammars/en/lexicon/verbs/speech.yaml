# English verbs: speech.
format: 1

verbs:
  convince: np np_inf np_that
  persuade: np np_inf np_that
  promise: np that np_that inf promise np_np
  read: intr np
  report: np that believe
  talk: intr pp:to
  talk (about): pp:about
  write: intr np np_np np_pp:to that
