# The translation to take when nothing in the context chooses, into English.
format: 1

rules:
  - {en: "(x / risky.adj)", fr: "(x / risqué.adj)", mainly: fr-en, cost: -0.45}
  - {en: "(x / raw.adj)", fr: "(x / cru.adj)", mainly: fr-en, cost: -0.45}
  - {en: "(x / well-known.adj)", fr: "(x / connu.adj)", mainly: fr-en, cost: -0.45}
  - {en: "(x / inappropriate.adj)", fr: "(x / déplacé.adj)", mainly: fr-en, cost: -0.45}
  - {en: "(x / outdated.adj)", fr: "(x / dépassé.adj)", mainly: fr-en, cost: -0.45}
  - {en: "(x / broken.adj)", fr: "(x / foutu.adj)", mainly: fr-en, cost: -0.45}
