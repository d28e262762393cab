# French nouns: illness.
format: 1

nouns:
  addiction: f count mass
  alcoolisme: m mass
  appendicite: f mass
  arthrite: f mass
  asthme: m mass
  AVC: {is: m, like: prix}
  bosse: f
  bronchite: f mass
  brûlure d'estomac: f
  carie: f
  cavité: f
  cécité: f mass
  choléra: m mass
  cholestérol: m mass
  commotion cérébrale: {is: f, head: 1 2}
  constipation: f mass
  coup de soleil: m count mass
  crampe: f
  décalage horaire: {is: m mass, head: 1 2}
  démangeaison: f
  dépendance: f count mass
  dépression nerveuse: {is: f, head: 1 2}
  diabète: m mass
  diarrhée: f count mass
  écharde: f
  effet secondaire: {is: m, head: 1 2}
  enflure: f count mass
  entorse: f
  éruption cutanée: {is: f, head: 1 2}
  fléau: m count mass
  fracture: f
  germe: m
  gonflement: m count mass
  grosseur: f
  handicap: m h
  hémorragie: f count mass
  indigestion: f count mass
  inflammation: f count mass
  insomnie: f count mass
  intoxication alimentaire: {is: f mass, head: 1 2}
  ivresse: f mass
  leucémie: f mass
  mal d'oreille: m
  mal de dos: m
  mal de gorge: m
  mal de mer: m mass
  microbe: m
  obésité: f mass
  overdose: f
  paludisme: m mass
  pandémie: f
  paralysie: f mass
  parasite: m
  peste: f count mass
  rhumatisme: m mass
  rhume des foins: m mass
  rougeole: f mass
  saignement: m count mass
  saignement de nez: m
  saisie: f
  surdose: f
  syndrome: m
  traumatisme: m count mass
  trouble: {is: m count mass, cost: 1}
  tumeur: f
  ulcère: m
  varicelle: f mass
  variole: f mass
  verrue: f
