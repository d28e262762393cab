# French adverbs: viewpoint.
format: 1

adverbs:
  culturellement: degree manner sentence
  économiquement: degree manner sentence
  émotionnellement: degree manner sentence
  financièrement: degree manner sentence
  fondamentalement: degree manner sentence
  formellement: degree manner sentence
  génétiquement: degree manner sentence
  globalement: degree manner sentence
  grammaticalement: degree manner sentence
  historiquement: degree manner sentence
  illégalement: degree manner sentence
  intellectuellement: degree manner sentence
  légalement: degree manner sentence
  littéralement: degree mid manner
  localement: degree manner sentence
  logiquement: degree manner sentence
  médicalement: degree manner sentence
  mentalement: degree manner sentence
  mondialement: degree manner sentence
  moralement: degree manner sentence
  objectivement: degree manner sentence
  officiellement: degree mid sentence
  physiquement: degree manner sentence
  politiquement: degree manner sentence
  professionnellement: degree manner sentence
  psychologiquement: degree manner sentence
  radicalement: degree manner sentence
  scientifiquement: degree manner sentence
  sexuellement: degree manner sentence
  socialement: degree manner sentence
  statistiquement: degree manner sentence
  techniquement: degree manner sentence
  théoriquement: degree manner sentence
  traditionnellement: sentence mid
  typiquement: degree mid sentence
  universellement: degree manner sentence
  visuellement: degree manner sentence
