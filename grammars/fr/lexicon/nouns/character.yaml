# French nouns: character.
format: 1

nouns:
  absurdité: f count mass
  ambition: f count mass
  bêtise: f count mass
  bravoure: f mass
  charme: m count mass
  compétence: f count mass
  conduite: f mass
  conscience: f count mass
  courtoisie: f mass
  cran: m mass
  culot: m mass
  détermination: f mass
  dignité: f mass
  discrétion: f mass
  faiblesse: f count mass
  folie: f count mass
  générosité: f mass
  grossièreté: f mass
  habileté: f count mass
  hospitalité: f mass
  ignorance: f mass
  impolitesse: f mass
  innocence: f mass
  instinct: m count mass
  intelligence: f mass
  loyauté: f mass
  mérite: m count mass
  moral: m mass
  nerf: m
  paresse: f mass
  perfection: f mass
  personnalité: f count mass
  politesse: f mass
  préjugé: m count mass
  prudence: f mass
  réputation: f
  sagesse: f mass
  sang-froid: {is: m count mass, like: prix}
  sincérité: f mass
  stupidité: f mass
  style: m count mass
  testament: m
  tripes: f pl
  vertu: f count mass
  vigilance: f mass
  volonté: f count mass
