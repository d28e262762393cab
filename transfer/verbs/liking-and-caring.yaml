# English and French verbs: liking and caring.
format: 1

verbs:
  appreciate someone doing: {fr: apprécier, mainly: en-fr, cost: -0.5}
  care to: {fr: vouloir, mainly: en-fr}
  die to: {fr: mourir d'envie, cost: -1, if_en: "(x :progressive +)"}
  fear for: {fr: craindre pour, cost: -1}
  get attached: {fr: s'attacher à, cost: -1}
  glad.adj: {fr: se réjouir de, mainly: fr-en, cost: -1.6}
  have a blast: {fr: s'éclater, mainly: fr-en, cost: -0.3}
  interested.adj: {fr: s'intéresser à, mainly: fr-en, cost: -0.6}
  like best: {fr: préférer, mainly: en-fr, cost: -1}
  like better: {fr: préférer, mainly: en-fr, cost: -1}
  long for: {fr: aspirer à, mainly: en-fr, cost: -1}
  miss out: {fr: passer à côté, mainly: en-fr, cost: -1}
  miss the point: {fr: passer à côté de l'essentiel, cost: -1}
  need back: {fr: vouloir récupérer, mainly: en-fr, cost: -1}
  want back: {fr: vouloir récupérer, cost: -1}
  wish good luck: {fr: souhaiter bonne chance, mainly: en-fr, cost: -1}
  wish luck: {fr: souhaiter bonne chance, cost: -1}
  wish well: {fr: souhaiter bonne chance, mainly: en-fr, cost: -1}
  worry about:
    - {fr: s'inquiéter, mainly: en-fr, cost: -1}
    - {fr: s'inquiéter pour, mainly: fr-en, cost: -0.5}
  yearn to: {fr: mourir d'envie, mainly: en-fr, cost: -1}
