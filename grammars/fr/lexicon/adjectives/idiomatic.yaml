# French adjectives: idiomatic phrases and special senses.
format: 1

adjectives:
  acéré:
  amplement suffisant: {head: 2}
  appliqué: {cost: 1}
  au bord des larmes:
  au bout du rouleau:
  au poil:
  au regret: inf:de
  au-dessus de zéro: {like: marron}
  bien bâti:
  bien rangé:
  branlant:
  courbaturé:
  court (devant): {is: before attributive, cost: 1.5}
  d'en bas: attributive
  d'en haut: attributive
  d'excellente humeur:
  dans l'erreur: {like: marron}
  dans l'obligation: {is: inf:de, like: marron}
  dans le vrai: {like: marron}
  dans les nuages: {like: marron, cost: 0.5}
  dans son tort: {like: marron}
  de la plus haute importance:
  de nouveau ensemble:
  de prix: {is: attributive, cost: 1}
  de tous les temps:
  digne de ce nom: {head: 1}
  du coin: {is: attributive, cost: 0.5}
  du dessous: attributive
  du dessus: attributive
  dur à cuire: {head: 1}
  déductible des impôts: {head: 1}
  en argent:
  en bout de course:
  en chute libre:
  en confiance:
  en couple: plain pp:avec
  en dessous de zéro:
  en déficit:
  en dérangement:
  en effervescence:
  en grande forme:
  en infraction: plain pp:avec
  en mal d'argent:
  en mauvaise forme:
  en mauvaise santé:
  en phase: plain pp:avec
  en plein travail:
  en pleine croissance:
  en pleine forme:
  en prise: pp:avec
  en préparation:
  en règle:
  en suspens:
  en sûreté:
  en tort: {like: marron}
  en veine:
  en vogue:
  enrayé:
  enveloppé: {cost: 1}
  faible (devant): {is: before attributive, cost: 1.5}
  fait sur mesure: {head: 1}
  fort (devant): {is: before attributive, cost: 1.5}
  grand (devant): {is: before attributive, cost: 1.5}
  grandeur nature: {like: marron}
  heureux en ménage: {head: 1}
  hissé:
  hors taxes:
  inscrit: {cost: 1}
  irrécupérable:
  largement suffisant: {head: 2}
  le bienvenu:
    {is: plain, forms: {le bienvenu: gender=masc num=sg, la bienvenue: gender=fem num=sg,
      les bienvenus: gender=masc num=pl, les bienvenues: gender=fem num=pl}}
  léger (devant): {is: before attributive, cost: 1.5}
  mal barré:
  malade mental: {head: 1 2}
  parfait (devant): {is: before attributive, cost: 1.5}
  pas drôle: {is: plain it_inf, head: 2, cost: 2}
  permis: plain it_inf
  plein de couleurs: {head: 1}
  porte-bonheur: {like: marron}
  porté disparu: {head: 1 2}
  pressé par le temps: {head: 1}
  prêt à partir: {head: 1, cost: 3}
  pur (devant): {is: before attributive, cost: 1.5}
  quitte:
  recommandé: {cost: 2}
  repu:
  rouge vif:
  rudimentaire:
  rétabli:
  rétrocompatible:
  sacré (devant): {is: before attributive, cost: 1.5}
  sale (devant): {is: before attributive, cost: 1.5}
  sans arme: {also: [sans armes]}
  sans domicile:
  sans domicile fixe:
  sans défaut: {also: [sans défauts]}
  sans enthousiasme:
  sans pitié:
  sans rapport: plain pp:avec
  sans risque: {is: plain it_inf, also: [sans risques]}
  sans travail:
  seul (devant): {is: before attributive, cost: 2}
  si pressé: {head: 2}
  simple (devant): {is: before attributive, cost: 1.5}
  songeur:
  sorti: {cost: 2}
  sorti de l'auberge: {head: 1}
  sourd-muet: {head: 1 2}
  sur la sellette:
  sûr de soi: {head: 1}
  tout ouïe: {like: marron, also: [toute ouïe]}
  tout proche: plain
  triste (devant): {is: before attributive, cost: 1.5}
  trop beau pour être vrai: {head: 2 5}
  très amusant: plain it_inf
  très bien: {like: marron, cost: 2}
  unique en son genre: {head: 1}
  voué à l'échec: {head: 1}
  à base de plantes:
  à court d'argent:
  à côté de la plaque:
  à l'arrêt: {cost: 0.5}
  à l'épreuve des balles:
  à rendre:
  à taille réelle: {like: marron}
  à égalité:
