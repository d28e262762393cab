# English adverbs: viewpoint.
format: 1

adverbs:
  culturally: degree manner sentence
  economically: degree manner sentence
  emotionally: degree manner sentence
  financially: degree manner sentence
  formally: degree manner sentence
  fundamentally: degree manner sentence
  genetically: degree manner sentence
  globally: degree manner sentence
  grammatically: degree manner sentence
  historically: degree manner sentence
  illegally: degree manner sentence
  intellectually: degree manner sentence
  legally: degree manner sentence
  literally: degree mid manner
  locally: degree manner sentence
  logically: degree manner sentence
  medically: degree manner sentence
  mentally: degree manner sentence
  morally: degree manner sentence
  objectively: degree manner sentence
  officially: degree mid sentence
  physically: degree manner sentence
  politically: degree manner sentence
  professionally: degree manner sentence
  psychologically: degree manner sentence
  radically: degree manner sentence
  scientifically: degree manner sentence
  sexually: degree manner sentence
  socially: degree manner sentence
  statistically: degree manner sentence
  technically: degree manner sentence
  theoretically: degree manner sentence
  traditionally: sentence mid
  typically: degree mid sentence
  universally: degree manner sentence
  visually: degree manner sentence
