# Set phrases with "avoir" and "prendre", into English.
format: 1

verbs:
  appreciate: {fr: prendre la mesure, mainly: fr-en, cost: -2}
  ashamed.adj: {fr: avoir de honte, mainly: fr-en, cost: -2}
  crazy.adj:
    - {fr: avoir un grain, mainly: fr-en, cost: -1}
    - {fr: avoir une case en moins, mainly: fr-en, cost: -1}
  die hard:
    - {fr: avoir la peau dure, cost: {fr-en: -1, en-fr: 0}}
    - {fr: avoir la vie dure, mainly: fr-en, cost: -1}
  enjoy:
    - {fr: prendre beaucoup de plaisir, mainly: fr-en, cost: -3}
    - {fr: prendre grand plaisir, mainly: fr-en, cost: -3}
    - {fr: prendre du plaisir, mainly: fr-en, cost: -3}
  fall in love at first sight:
    - {fr: avoir le coup de foudre, cost: {fr-en: -3, en-fr: 0}}
    - {fr: avoir un coup de foudre, mainly: fr-en, cost: -3}
  feel like:
    - {fr: avoir le toucher, mainly: fr-en, cost: -2}
    - {fr: avoir le sentiment de, mainly: fr-en, cost: -0.5}
  gain strength:
    - {fr: prendre de la vigueur, cost: {fr-en: -2, en-fr: -1.5}}
    - {fr: prendre de la force, mainly: fr-en, cost: -2}
    - {fr: prendre des forces, mainly: fr-en, cost: -2}
  get some fresh air:
    - {fr: prendre un peu l'air, mainly: fr-en, cost: -3}
    - {fr: prendre l'air frais, mainly: fr-en, cost: -3}
    - {fr: prendre un peu l'air frais, mainly: fr-en, cost: -3}
  hate: {fr: avoir en horreur, mainly: fr-en, cost: -2}
  have a feeling: {fr: avoir dans l'idée, mainly: fr-en, cost: -2}
  have a good chance:
    - {fr: avoir des chances, mainly: fr-en, cost: -2}
    - {fr: avoir de fortes chances, mainly: fr-en, cost: -2}
  have a say:
    - {fr: avoir mon mot à dire, mainly: fr-en, cost: -3}
    - {fr: avoir son mot à dire, mainly: fr-en, cost: -3}
    - {fr: avoir ton mot à dire, mainly: fr-en, cost: -3}
    - {fr: avoir votre mot à dire, mainly: fr-en, cost: -3}
    - {fr: avoir notre mot à dire, mainly: fr-en, cost: -3}
    - {fr: avoir leur mot à dire, mainly: fr-en, cost: -3}
  have anything to do:
    - {fr: avoir de rapport, mainly: fr-en, cost: -2}
    - {fr: avoir un rapport, mainly: fr-en, cost: -2}
  have it both ways: {fr: avoir le beurre et l'argent du beurre, cost: {fr-en: -3, en-fr: -1.5}}
  have the hiccups: {fr: avoir le hoquet, cost: {fr-en: -2.5, en-fr: -1.5}}
  have the makings: {fr: avoir l'étoffe, cost: {fr-en: -3, en-fr: -1.5}}
  have the nerve:
    - {fr: avoir le front, mainly: fr-en, cost: -2}
    - {fr: avoir le toupet, mainly: fr-en, cost: -2}
    - {fr: avoir l'audace, mainly: fr-en, cost: -2}
  have trouble with: {fr: avoir du mal avec, cost: {fr-en: -2.5, en-fr: 0}}
  hope: {fr: avoir l'espoir, mainly: fr-en, cost: -2}
  indebted.adj: {fr: avoir une dette, mainly: fr-en, cost: -2}
  kind enough.adj:
    - {fr: avoir la gentillesse, cost: {fr-en: -3, en-fr: 0}}
    - {fr: avoir l'amabilité, mainly: fr-en, cost: -3}
    - {fr: avoir la bonté, mainly: fr-en, cost: -3}
    - {fr: avoir l'obligeance, mainly: fr-en, cost: -3}
  level-headed.adj: {fr: avoir la tête sur les épaules, mainly: fr-en, cost: -2}
  make any sense: {fr: avoir le moindre sens, mainly: fr-en, cost: -3}
  narrow-minded.adj: {fr: avoir l'esprit étroit, mainly: fr-en, cost: -2}
  old enough.adj: {fr: avoir l'âge, cost: {fr-en: -2.5, en-fr: 1}}
  one step ahead.adj: {fr: avoir une longueur d'avance, cost: {fr-en: -3, en-fr: -1.5}}
  open-minded.adj:
    - {fr: avoir l'esprit ouvert, mainly: fr-en, cost: -2}
    - {fr: avoir l'esprit large, mainly: fr-en, cost: -2}
  overconfident.adj:
    - {fr: avoir trop confiance en toi, mainly: fr-en, cost: -3}
    - {fr: avoir trop confiance en vous, mainly: fr-en, cost: -3}
    - {fr: avoir trop confiance en lui, mainly: fr-en, cost: -3}
  sleep lightly: {fr: avoir le sommeil léger, cost: {fr-en: -2, en-fr: 2}}
  sleep soundly:
    - {fr: avoir le sommeil profond, cost: {fr-en: -2, en-fr: 2}}
    - {fr: avoir le sommeil lourd, mainly: fr-en, cost: -2}
  starving.adj:
    - {fr: avoir la dalle, mainly: fr-en, cost: -2}
    - {fr: avoir les crocs, mainly: fr-en, cost: -2}
    - {fr: avoir une faim de loup, mainly: fr-en, cost: -2}
  take office: {fr: prendre ses fonctions, mainly: fr-en, cost: -2}
  take over: {fr: prendre la suite, mainly: fr-en, cost: -2}
  take risks: {fr: prendre des risques, cost: {fr-en: -2.5, en-fr: 0}}
  take up a lot of room: {fr: prendre beaucoup de place, cost: {fr-en: -3, en-fr: -1.5}}
  take up too much room: {fr: prendre trop de place, cost: {fr-en: -3, en-fr: -1.5}}
  think clearly: {fr: avoir les idées claires, cost: {fr-en: -2, en-fr: 2}}
