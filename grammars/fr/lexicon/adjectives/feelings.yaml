# French adjectives: feelings.
format: 1

adjectives:
  amoureux: plain pp:de
  calme:
  certain: plain que pp:de
  confiant:
  conscient: plain que pp:de
  content: plain inf:de que_subj pp:de
  contrarié:
  déçu:
  déprimé:
  désespéré:
  désolé: plain inf:de que_subj
  disposé: inf:à
  effrayé:
  excité:
  fâché: plain pp:contre
  fier: plain pp:de inf:de
  furieux:
  gêné:
  habitué: pp:à
  heureux: plain inf:de que_subj pp:de
  inquiet:
  intéressé: plain pp:par
  jaloux: plain pp:de
  joyeux:
  malheureux:
  nerveux:
  optimiste:
  ravi: plain inf:de que_subj
  reconnaissant:
  satisfait: plain pp:de
  sensible:
  soulagé:
  sûr: plain que pp:de
  surpris: plain inf:de que_subj
  tranquille:
  triste: plain inf:de que_subj
