# French adjectives: traits of people and things.
format: 1

adjectives:
  arithmétique:
  atteint: pp:de
  auto-infligé:
  bancal:
  barbouillé:
  chauffant:
  doué en informatique:
  dur à la tâche:
  détourné:
  entortillé:
  exaltant:
  haut de gamme: {like: marron, head: 1}
  indubitable:
  limitrophe:
  luxuriant:
  maya:
  mignon à croquer: {head: 1}
  myope comme une taupe:
  pas cher: {head: 2}
  peu stressant:
  pompette:
  prêt à l'emploi:
  saisissant:
  sujet au vertige:
  touffu:
  tout habillé:
  trempé jusqu'aux os:
  à succès:
  âcre:
  élimé:
