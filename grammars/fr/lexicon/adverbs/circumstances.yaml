# Fixed phrases for the circumstances of an action.
format: 1

adverbs:
  avec aisance:
  avec attention:
  avec prudence:
  avec soin:
  bon gré mal gré:
  comme des fous:
  comme il faut:
  comme il se doit:
  comme suit: manner where
  comme un fou:
  comme un loir:
  comme une folle:
  comme une souche:
  d'une façon ou d'une autre: when
  d'une main:
  d'une seule main:
  dans son ensemble:
  de bon cœur:
  de bonne grâce:
  de front:
  de mauvaise grâce:
  de mes propres yeux:
  de plein fouet:
  de première main:
  de ses propres yeux:
  de tes propres yeux:
  de tout mon cœur:
  de toutes mes forces:
  de toutes ses forces:
  de vos propres yeux:
  en cadeau:
  en dernier recours: when
  en direct:
  en famille:
  en mieux:
  en pire:
  en soi:
  en tant que tel: when
  en équipe:
  imprudemment:
  inlassablement:
  inutilement: manner degree
  la bouche pleine: {is: manner, cost: 1.5}
  les yeux fermés: {is: manner, cost: 1.5}
  par précaution: when
  pour faire court:
  pour l'essentiel: when
  pour la plupart: when
  pour le meilleur et pour le pire:
  sans aucune raison:
  sans but:
  sans conteste:
  sans conviction:
  sans dire un mot:
  sans effort:
  sans exception:
  sans hésitation:
  sans mot dire:
  sans peine:
  sans raison:
  sans relâche:
  sans un mot:
  à contre-cœur:
  à deux mains:
  à juste titre:
  à l'œil nu:
  à mains nues:
  à mi-temps: {is: manner, cost: 0.5}
  à poings fermés:
  à temps plein: {is: manner, cost: 0.5}
