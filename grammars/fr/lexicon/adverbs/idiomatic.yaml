# French adverbs: idiomatic phrases.
format: 1

adverbs:
  au bout du fil: where
  au frais: where
  au galop:
  au jour le jour:
  au kilo:
  au litre:
  au toucher:
  aux chandelles:
  avec acharnement:
  avec amusement:
  avec ardeur:
  avec beaucoup de précautions:
  avec beaucoup de soin:
  avec brutalité:
  avec calme:
  avec clarté:
  avec douceur:
  avec fermeté:
  avec fierté:
  avec fluidité:
  avec force:
  avec franchise:
  avec gentillesse:
  avec insistance:
  avec joie:
  avec le plus grand soin:
  avec lenteur:
  avec politesse:
  avec sagesse:
  avec tristesse:
  avec violence:
  bien loin: where
  bien vite:
  bonne chance: {is: slot=formula marker=à, concept: bonne_chance.intj}
  comme deux gouttes d'eau:
  dans l'air: {is: where, cost: 1}
  dans la mesure de mes moyens:
  dans la mesure de mes possibilités:
  dans les coulisses: where
  de peu: {cost: 0.7}
  de reste:
  en bien: {cost: 0.5}
  en catastrophe:
  en couches:
  en espèce:
  en excès:
  en forêt: where
  en guise de plaisanterie:
  en l'air: where
  en langage des signes:
  en langue des signes:
  en solitaire:
  en stock: where
  en toute hâte:
  face au sol:
  face contre terre:
  jusqu'au cou:
  le plus tôt: {cost: 2}
  le sourire aux lèvres:
  les yeux clos:
  là en bas: where
  n'importe où dans le monde: where
  ou quelque chose comme ça:
  par alliance:
  par douzaines:
  par excès de prudence:
  par impulsion:
  par la ruse:
  par ordinateur:
  platement:
  plein nord: where
  plein sud: where
  pour blaguer:
  pour les mauvais jours:
  pour vivre: {cost: 1}
  sans aucune aide:
  sans laisser de trace: {also: [sans laisser de traces]}
  sur le pouce:
  terriblement: {is: mid, cost: 1}
  tous ensemble:
  tout aussi: degree
  tout seul:
  tout à fait par hasard:
  toute seule:
  trop près: where
  très bien: {cost: 1}
  à la fourchette:
  à la voile:
  à parts égales:
