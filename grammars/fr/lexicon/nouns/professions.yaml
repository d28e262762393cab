# French nouns: professions.
format: 1

nouns:
  agent: m human
  apprenti: m human
  apprentie: f human
  archéologue: m f human
  banquier: m human
  banquière: f human
  barbier: m human
  barman: m human
  biologiste: m f human
  bonne: {is: f human, cost: 3}
  charpentier: m human
  chef cuisinier: {is: m human, head: 1 2}
  chirurgien: m human
  chirurgienne: f human
  coiffeur: m human
  coiffeuse: f human
  comptable: m f human
  conseiller: m human
  conseillère: f human
  contremaître: m human
  critique (personne): {is: m f human, cost: 1}
  détective: m f human
  diplomate: m f human
  dirigeant: m human
  dirigeante: f human
  domestique: m f human
  électricien: m human
  électricienne: f human
  employeur: m human
  espion: m human
  espionne: f human
  facteur: m human
  femme de chambre: f human
  fleuriste: m f human
  flic: m human
  garde du corps: m human
  garde forestier: {is: m human, head: 1 2}
  gérant: m human
  gérante: f human
  gouverneur: m human
  greffier: m human
  homme d'affaires: {is: m human, also: [homme d'affaire]}
  homme politique: {is: m human, head: 1 2}
  inspecteur: m human
  inspectrice: f human
  instituteur: m human
  institutrice: f human
  interprète: m f human
  jardinier: m human
  jardinière: f human
  laquais: m human
  magicien: m human
  magicienne: f human
  manager: m human
  mannequin: m human
  meneur: m human
  meneuse: f human
  menuisier: m human
  officier: m human
  paysan: m human
  paysanne: f human
  pharmacien: m human
  pharmacienne: f human
  photographe: m f human
  physicien: m human
  physicienne: f human
  plombier: m human
  politicien: m human
  politicienne: f human
  pompier: m human
  prof: m f human
  programmeur: m human
  programmeuse: f human
  psychologue: m f human
  reporter: m human
  représentant: m human
  représentante: f human
  romancier: m human
  romancière: f human
  servante: f human
  serviteur: m human
  supérieur: {is: m human, cost: 1}
  superviseur: m human
  toubib: m human
  valet: m human
  vétérinaire: m f human
