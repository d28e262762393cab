# French nouns: religion.
format: 1

nouns:
  astrologie: f mass
  chrétien: {is: m human, cost: 1}
  chrétienne: {is: f human, cost: 1}
  christianisme: m mass
  cimetière: m place
  croix: f
  diable: m human
  enfer: m count mass place
  éternité: f count mass
  fée: f human
  géant: {is: m human, cost: 1}
  magie: f mass
  moine: m human
  monstre: m
  musulman: {is: m human, cost: 1}
  musulmane: {is: f human, cost: 1}
  ovni: m
  paradis: m count mass place
  péché: m count mass
  prière: f count mass
  saint: {is: m human, cost: 1}
  sainte: {is: f human, cost: 1}
  sanctuaire: m place
  sorcier: m human
  sorcière: f human
  temple: m place
  tombe: {is: f, cost: 1}
