# French nouns: kinds of people, kindly and unkindly named.
format: 1

nouns:
  accordeur de piano: m human
  accordeur de pianos: m human
  adhérent: m human
  adhérente: f human
  anthropologiste: m f human
  autodidacte: m f human
  barge: m f human
  beau gosse: {is: m human, head: 1 2}
  biochimiste: m f human
  bon perdant: {is: m human, head: 1 2}
  bourgmestre: m human
  boursier: m human
  boursière: f human
  braqueur: m human
  casse-pieds: {is: m f human, like: prix}
  commère: f human
  croisé: {is: m human, cost: 1}
  divinité: f human
  dragueur: m human
  dragueuse: f human
  dresseur: m human
  débiteur: m human
  débitrice: f human
  détenteur: m human
  détentrice: f human
  détenu évadé: {is: m human, head: 1 2}
  emmerdeur: m human
  emmerdeuse: f human
  enfant à charge: m human
  extra-terrestre: m f human
  franc-maçon: m human
  gagneur: m human
  gentilhomme: m human
  gonzesse: f human
  hypocondriaque: m f human
  héroïnomane: m f human
  Inca: m f human
  laveur de carreaux: m human
  laveur de vitres: m human
  locuteur non natif: {is: m human, head: 1 3}
  locuteur non-natif: {is: m human, head: 1 2}
  loque: f human
  lève-tard: {is: m f human, like: prix}
  mauvais perdant: {is: m human, head: 1 2}
  membre d'une fraternité: m human
  meunier: m human
  meunière: f human
  neurochirurgien: m human
  neurochirurgienne: f human
  Normand: m human
  nudiste: m f human
  passeur: m human
  pigiste: m f human
  pique-assiette: {is: m f human, like: prix}
  plus proche parent: {is: m human, head: 3}
  poivrot: m human
  prisonnier évadé: {is: m human, head: 1 2}
  professeur principal: {is: m human, head: 1 2}
  quart-arrière: m human
  racaille: f human
  rédactrice en chef: f human
  salarié: m human
  salariée: f human
  star de la pop: f human
  star du rock: f human
  surintendant: m human
  taquin: {is: m human, cost: 0.5}
  taquine: {is: f human, cost: 0.5}
  teinturier: m human
  tire-laine: m human
  toxico: m f human
  vedette du rock: f human
  éditeur en chef: m human
  éducateur: m human
  éducatrice: f human
  électeur inscrit: {is: m human, head: 1 2}
  élu: m human
  élue: f human
