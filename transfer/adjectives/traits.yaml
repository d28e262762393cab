# English and French adjectives: traits of people and things.
format: 1

adjectives:
  afflicted: atteint
  afraid of heights: sujet au vertige
  apprehensive: {fr: inquiet, mainly: en-fr}
  arithmetic: arithmétique
  best-selling: à succès
  blind as a bat: myope comme une taupe
  bushy: touffu
  cheap: {fr: pas cher, mainly: fr-en}
  computer-savvy: doué en informatique
  cute as a button: mignon à croquer
  equitable: {fr: équitable, mainly: en-fr}
  exhilarating: exaltant
  fully booked: {fr: complet, mainly: en-fr}
  fully clothed: tout habillé
  fully dressed: {fr: tout habillé, mainly: en-fr}
  hard-headed: {fr: têtu, mainly: en-fr}
  hardworking: {fr: dur à la tâche, mainly: fr-en}
  high-end: haut de gamme
  low-stress: peu stressant
  lush: luxuriant
  Mayan: maya
  neighboring: {fr: limitrophe, mainly: fr-en}
  of age: {fr: majeur, mainly: en-fr}
  pungent: âcre
  queasy: barbouillé
  ready to use: prêt à l'emploi
  roundabout: détourné
  scared of heights: {fr: sujet au vertige, mainly: en-fr}
  self-heating: chauffant
  self-inflicted: auto-infligé
  soaked to the skin: trempé jusqu'aux os
  startling: saisissant
  tangled: entortillé
  tech-savvy: {fr: doué en informatique, mainly: en-fr}
  threadbare: élimé
  tipsy: {fr: pompette, mainly: fr-en}
  unmistakable: indubitable
  wobbly: {fr: bancal, mainly: fr-en}
