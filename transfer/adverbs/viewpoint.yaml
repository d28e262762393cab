# English and French adverbs: viewpoint.
format: 1

adverbs:
  culturally: culturellement
  economically: économiquement
  emotionally: émotionnellement
  financially: financièrement
  formally: formellement
  fundamentally: fondamentalement
  genetically: génétiquement
  globally: mondialement, globalement
  grammatically: grammaticalement
  historically: historiquement
  illegally: illégalement
  intellectually: intellectuellement
  legally: légalement
  literally: littéralement
  locally: localement
  logically: logiquement
  medically: médicalement
  mentally: mentalement
  morally: moralement
  objectively: objectivement
  officially: officiellement
  physically: physiquement
  politically: politiquement
  professionally: professionnellement
  psychologically: psychologiquement
  radically: radicalement
  scientifically: scientifiquement
  sexually: sexuellement
  socially: socialement
  statistically: statistiquement
  technically: techniquement
  theoretically: théoriquement
  traditionally: traditionnellement
  typically: typiquement
  universally: universellement
  visually: visuellement
