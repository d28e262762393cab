# Fixed phrases for an occasion, a length of time or a way somewhere.
format: 1

adverbs:
  au passage: {is: when, cost: 0.8}
  avec inquiétude:
  comme ceci: manner where
  contre ma volonté:
  contre mon gré:
  contre sa volonté:
  contre son gré:
  contre ton gré:
  contre votre gré:
  d'ordinaire: when mid
  dans la nuit: when
  dans mon dos:
  dans sa totalité:
  dans son dos:
  dans son intégralité:
  dans ton dos:
  dans votre dos:
  de cette façon-là:
  de cette manière:
  de cette manière-là:
  de façon hystérique:
  de la sorte:
  de mon plein gré:
  de son plein gré:
  de son propre chef:
  demain à la même heure: when
  depuis quelque temps: when
  depuis un bon moment: when
  depuis un certain temps: when
  depuis un moment: when
  des fois: {is: when, cost: 0.5}
  durant la nuit: when
  durant longtemps: when
  en couple: {is: where, cost: 0.5}
  en face à face: manner where
  en face-à-face: manner where
  en fleurs: where
  en nage: where
  en passant: {is: when, cost: 0.8}
  en pleine floraison: where
  en position: {is: where, cost: 0.6}
  en temps normal: when mid
  en totalité:
  encore un peu: {is: manner, cost: 0.5}
  face-à-face: manner where
  obstinément: manner mid
  par pitié:
  pendant longtemps: when
  pendant quelque temps:
  pendant très longtemps:
  pendant un bon moment:
  pendant un certain temps:
  sous mes yeux:
  sous mon nez: where
  successivement:
  sur la joue:
  sur le chemin de l'école: when where
  sur le chemin du travail: when where
  sur le dos: where
  sur le ventre: where
  séance tenante: when
  tant que ça: {is: manner, cost: 0.3}
  toute la journée d'hier: when
  toute la journée de demain: when
  ultérieurement: when
  un peu plus longtemps: {is: manner, cost: 0.5}
  usuellement: when mid
  à bon escient:
  à ce moment précis: when
  à ce point: {is: manner, cost: 0.3}
  à ce point-là: {is: manner, cost: 0.3}
  à cet instant précis: when
  à cette condition:
  à l'aller: when
  à l'amiable:
  à l'heure du déjeuner: when
  à l'instant même: when
  à l'international: manner degree
  à la naissance: when
  à ma façon:
  à ma manière:
  à mes côtés: where
  à mes frais:
  à mon côté: where
  à mon insu:
  à mon rythme:
  à Noël: when
  à Pâques: when
  à sa façon:
  à sa manière:
  à ses côtés: where
  à son côté: where
  à son insu:
  à ta façon:
  à ta manière:
  à tes côtés: where
  à titre posthume:
  à ton rythme:
  à vos côtés: where
  à votre façon:
  à votre manière:
  à votre rythme:
