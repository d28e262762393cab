# French nouns: society.
format: 1

nouns:
  accord: m
  aide: f mass count
  ange: m human
  argument: m
  armée: f
  attaque: f
  autorité: f count mass
  bataille: f
  cérémonie: f
  citoyen: m human
  citoyenne: f human
  combat: m
  comité: m
  commande: f
  crime: m count mass
  crise: f
  culture: f count mass
  danger: m count mass
  dieu: m human
  dispute: f
  droit: m
  élection: f
  enquête: f
  état: {is: m, also: [État]}
  fantôme: m human
  faveur: f
  gouvernement: {is: m, also: [Gouvernement]}
  guerre: f count mass
  juge: m f human
  justice: f mass
  liberté: f count mass
  loi: f
  maire: m human
  meurtre: m count mass
  ministre: m f human
  nation: f
  ordre: m count mass
  organisation: f
  paix: f mass sg
  permission: f count mass
  plainte: f
  police: f
  policier: m human
  politique: f count mass
  population: f
  pouvoir: m count mass
  président: {is: m human, also: [Président]}
  présidente: {is: f human, also: [Présidente]}
  prêtre: m human
  prince: m human
  princesse: f human
  prisonnier: m human
  procès: m
  puissance: f
  règle: f
  reine: {is: f human, also: [Reine]}
  religion: f count mass
  roi: {is: m human, also: [Roi]}
  sécurité: f mass
  société: f count mass
  soldat: m human
  soutien: m mass count
  tradition: f
  tribunal: m place
  violence: f mass
