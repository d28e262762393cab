# French adjectives: idiomatic phrases and special senses.
format: 1

adjectives:
  amplement suffisant: {head: 2}
  appliqué: {cost: 1}
  au bord des larmes:
  au bout du rouleau:
  au poil:
  au-dessus de zéro: {like: marron}
  bien bâti:
  bien rangé:
  courbaturé:
  court (devant): {is: before attributive, cost: 1.5}
  d'en bas: attributive
  d'en haut: attributive
  dans l'erreur: {like: marron}
  dans l'obligation: {is: inf:de, like: marron}
  dans le vrai: {like: marron}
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
  déguisé:
  en argent:
  en bout de course:
  en confiance:
  en couple: plain pp:avec
  en dessous de zéro:
  en effervescence:
  en grande forme:
  en mal d'argent:
  en mauvaise forme:
  en mauvaise santé:
  en phase: plain pp:avec
  en pleine croissance:
  en pleine forme:
  en préparation:
  en suspens:
  en veine:
  en vogue:
  enrayé:
  enveloppé: {cost: 1}
  fort (devant): {is: before attributive, cost: 1.5}
  grand (devant): {is: before attributive, cost: 1.5}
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
  pressé par le temps: {head: 1}
  quitte:
  recommandé: {cost: 2}
  repu:
  rouge vif:
  rétabli:
  rétrocompatible:
  sacré (devant): {is: before attributive, cost: 1.5}
  sale (devant): {is: before attributive, cost: 1.5}
  sans rapport: plain pp:avec
  sans risque: {is: plain it_inf, also: [sans risques]}
  si pressé: {head: 2}
  simple (devant): {is: before attributive, cost: 1.5}
  songeur:
  sorti: {cost: 2}
  sourd-muet: {head: 1 2}
  tout ouïe: {like: marron, also: [toute ouïe]}
  tout proche: plain
  triste (devant): {is: before attributive, cost: 1.5}
  trop beau pour être vrai: {head: 2 5}
  très amusant: plain it_inf
  unique en son genre: {head: 1}
  voué à l'échec: {head: 1}
  à base de plantes:
  à côté de la plaque:
  à l'arrêt: {cost: 0.5}
  à l'épreuve des balles:
  à rendre:
  à égalité:
