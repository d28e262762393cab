# The translation to take when nothing in the context chooses, into French.
format: 1

rules:
  - {en: "(x / flirt.n)", fr: "(x / dragueur.n)", mainly: en-fr, cost: -0.45}
  - {en: "(x / risky.adj)", fr: "(x / risqué.adj)", mainly: en-fr, cost: -0.45}
  - {en: "(x / raw.adj)", fr: "(x / cru.adj)", mainly: en-fr, cost: -0.45}
  - {en: "(x / livid.adj)", fr: "(x / furieux.adj)", mainly: en-fr, cost: -0.45}
