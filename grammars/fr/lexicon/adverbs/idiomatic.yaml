# French adverbs: idiomatic phrases.
format: 1

adverbs:
  au bout du fil: where
  au chaud: where
  au galop:
  au jour le jour:
  aux chandelles:
  avec beaucoup de précautions:
  avec beaucoup de soin:
  avec brutalité:
  avec douceur:
  avec fluidité:
  avec force:
  bien loin: where
  bien vite:
  dans l'air: {is: where, cost: 1}
  dans la mesure de mes moyens:
  dans la mesure de mes possibilités:
  dans les coulisses: where
  de peu: {cost: 0.7}
  de reste:
  en catastrophe:
  en couches:
  en guise de plaisanterie:
  en l'air: where
  en solitaire:
  en stock: where
  en toute hâte:
  le contraire: where
  le plus tôt: {cost: 2}
  le sourire aux lèvres:
  là en bas: where
  n'importe où dans le monde: where
  ou quelque chose comme ça:
  par impulsion:
  par la ruse:
  platement:
  pour blaguer:
  pour les mauvais jours:
  pour vivre: {cost: 1}
  sans aucune aide:
  sans laisser de trace: {also: [sans laisser de traces]}
  sur le pouce:
  tout seul:
  toute seule:
  trop près: where
  très bien: {cost: 1}
  à la voile:
