# French nouns: character.
format: 1

nouns:
  absurdité: f count mass
  agressivité: f mass
  amabilité: f mass
  ambition: f count mass
  arrogance: f mass
  audace: f mass
  avidité: f mass
  bêtise: f count mass
  bonne volonté: {is: f mass, head: 1 2}
  bonté: f mass
  bravoure: f mass
  brutalité: f mass
  charisme: m mass
  charme: m count mass
  compétence: f count mass
  conduite: f mass count
  conscience: f count mass
  courtoisie: f mass
  cran: m mass
  créativité: f mass
  cruauté: f count mass
  culot: m mass
  cupidité: f mass
  décence: f mass
  démence: f mass
  détermination: f mass
  dévouement: m mass
  dignité: f mass
  discipline: f count mass
  discrétion: f mass
  douceur: f mass count
  ego: {is: m, like: prix}
  égoïsme: m mass
  élégance: f mass
  endurance: f mass
  entêtement: m mass
  espièglerie: f mass
  état d'esprit: m
  éthique: f mass
  excellence: f mass
  faiblesse: f count mass
  fidélité: f mass
  folie: f count mass
  franchise: f mass
  générosité: f mass
  gloire: f mass
  grâce: f mass count
  grandeur: f mass
  grossièreté: f mass
  habileté: f count mass
  hospitalité: f mass
  humilité: f mass
  hypocrisie: f mass
  ignorance: f mass
  impolitesse: f mass
  incompétence: f mass
  ingéniosité: f mass
  innocence: f mass
  instinct: m count mass
  intégrité: f mass
  intelligence: f mass count
  intuition: f count mass
  ironie: f count mass
  lâcheté: f mass
  laideur: f mass
  leadership: m mass
  lenteur: f mass
  loyauté: f mass
  maîtrise: f mass
  maîtrise de soi: f mass
  maladresse: f mass
  malice: f mass
  maturité: f mass
  mentalité: f
  mérite: {is: m count mass, cost: 1, generating cost: -1}
  mode de vie: m
  modestie: f mass
  moral: m mass
  morale: f mass count
  moralité: f mass
  naïveté: f mass
  nerf: m
  obéissance: f mass
  obstination: f mass
  oisiveté: f mass
  optimisme: m mass
  paresse: f mass
  patriotisme: m mass
  perfection: f mass
  persévérance: f mass
  personnalité: f count mass
  pessimisme: m mass
  politesse: f mass
  ponctualité: f mass
  popularité: f mass
  préjugé: m count mass
  prestige: m mass
  propreté: f mass
  prudence: f mass
  pudeur: f mass
  pureté: f mass
  renommée: f mass
  réputation: f
  sagesse: f mass
  sang-froid: {is: m count mass, like: prix}
  sarcasme: m mass
  sens de l'humour: m
  sensibilité: f mass
  sévérité: f mass
  sincérité: f mass
  solidarité: f mass
  sottise: f count mass
  souplesse: f mass
  splendeur: f mass
  stupidité: f mass
  style: m count mass
  style de vie: m
  tact: m mass
  tempérament: m
  testament: m
  timidité: f mass
  tolérance: f mass
  tripes: f pl
  vanité: f mass
  vertu: f count mass
  vice: m count mass
  vigilance: f mass
  vigueur: f mass
  vocation: f
  volonté: f count mass
  zèle: m mass
