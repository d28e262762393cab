# French adjectives: setting.
format: 1

adjectives:
  dégagé:
  à sens unique:
  abandonné:
  adjacent:
  aérien:
  arctique:
  aride:
  arrière: {cost: 1}
  avant: {cost: 2}
  brumeux:
  céleste:
  central:
  continental:
  cosmique:
  côtier:
  d'intérieur:
  de l'est:
  de l'ouest:
  de plein air:
  distant:
  domestique:
  du nord:
  du sud:
  éloigné: plain pp:de
  en ligne:
  enneigé:
  ensoleillé:
  environnant:
  étoilé:
  exotique:
  extérieur:
  externe:
  extraterrestre:
  fertile:
  habité:
  hanté: h
  hors ligne: h
  inhabité:
  inondé:
  intérieur:
  interne:
  isolé: plain pp:de
  lointain: [after, {is: before attributive, cost: 0.3}]
  louche:
  lunaire:
  marin:
  maternel:
  menacé:
  méridional:
  mondial:
  montagneux:
  municipal:
  natal:
  natif:
  neigeux:
  nord:
  nuageux:
  occidental:
  ombragé:
  orageux:
  oriental:
  ouest:
  peuplé:
  pluvieux:
  polaire:
  pollué:
  provincial:
  reculé:
  régional:
  résidentiel:
  rocheux:
  rural:
  sablonneux:
  sauvage:
  septentrional:
  situé:
  solaire:
  sous-marin:
  souterrain:
  stérile:
  sud:
  tempéré:
  terrestre:
  tropical:
  universel:
  urbain:
  venteux:
  voisin:
  volcanique:
