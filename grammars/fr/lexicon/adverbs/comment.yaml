# Fixed phrases that comment on what is said, or grade it.
format: 1

adverbs:
  au besoin: sentence when
  autant que je sache: sentence when
  avant toute chose: sentence when
  avec le recul: sentence when
  bien évidemment: sentence mid
  ceci dit: sentence
  cela dit: sentence
  cela étant dit: sentence
  certes: sentence mid
  d'après ce que je sais: sentence when
  d'après moi: sentence when
  d'après mon expérience: sentence when
  d'après toi: sentence when
  d'après vous: sentence when
  d'autant plus: degree
  d'autre part: sentence
  d'une certaine façon: sentence
  d'une manière générale: sentence
  dans ce cas-là: sentence when
  dans la mesure du possible: sentence when
  dans la plupart des cas: sentence when
  dans les deux cas: sentence when
  dans tous les cas: sentence when
  dans un sens: sentence
  de ce fait: sentence
  de manière générale: sentence
  de mon côté: sentence
  de toutes façons: sentence when
  de toutes manières: sentence when
  du coup: sentence
  décidément: sentence mid
  en apparence: sentence
  en cas d'urgence: sentence when
  en cas de besoin: sentence when
  en ce cas: sentence when
  en ce qui me concerne: sentence when
  en comparaison: {is: sentence, cost: 0.6}
  en plus: {is: sentence when, cost: 0.6}
  en résumé: sentence
  en somme: sentence
  en tous cas: sentence when
  en tous les cas: sentence when
  en tout point: sentence when
  en toute franchise: sentence
  en toute honnêteté: sentence
  en vérité: sentence
  entre autres: sentence when
  entre autres choses: sentence when
  et ainsi de suite:
  et vice versa:
  fort heureusement: sentence
  hyper: degree
  hélas: sentence
  inversement: sentence
  le cas échéant: sentence when
  malgré tout: sentence when
  notamment: mid
  par ailleurs: sentence
  par bonheur: sentence
  par chance: sentence
  par malheur: sentence
  pas mal: {is: mid, cost: 0.8}
  pour ainsi dire: sentence when
  pour autant que je sache: sentence when
  pour cette raison: sentence when
  pour commencer: {is: sentence, cost: 0.5}
  pour ma part: sentence
  pour ne rien arranger: sentence
  pour parler franchement: sentence
  pour résumer: sentence
  pour une raison ou pour une autre: sentence when
  pour une raison ou une autre: sentence when
  pour une raison quelconque: sentence when
  pour être franc: sentence
  qui plus est: {is: sentence when, cost: 0.6}
  quoi qu'il en soit: sentence when
  rudement: degree
  réflexion faite: sentence
  rétrospectivement: sentence when
  sans le moindre doute: sentence when
  sans nul doute: sentence when
  selon toi: sentence when
  selon toute probabilité: sentence when
  selon toute vraisemblance: sentence when
  selon vous: sentence when
  si besoin: sentence when
  si c'est le cas: sentence
  si oui: sentence
  somme toute: sentence
  super (très): degree
  tout bien considéré: sentence
  tout compte fait: sentence
  très probablement: mid
  un brin: degree mid
  un petit peu: degree mid
  un tantinet: degree mid
  à bien des égards: sentence when
  à certains égards: sentence when
  à cet égard: sentence when
  à coup sûr: sentence mid
  à franchement parler: sentence
  à l'inverse: sentence
  à l'évidence: sentence mid
  à la rigueur: sentence when
  à la réflexion: sentence
  à la vérité: sentence
  à ma connaissance: sentence when
  à ma grande surprise: sentence
  à ma surprise: sentence
  à mon sens: sentence when
  à proprement parler: sentence
  à strictement parler: sentence
  à ton avis: sentence when
  à tous points de vue: sentence when
  à tous égards: sentence when
  à votre avis: sentence when
