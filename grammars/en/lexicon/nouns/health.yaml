# English nouns: health.
format: 1

nouns:
  accident:
  ambulance:
  cancer: count mass
  cigarette:
  cold (illness):
  diet:
  disease:
  drug:
  fever: count mass
  flu: mass
  force: count mass
  headache:
  health: mass
  illness:
  injury:
  medicine: count mass
  pain: count mass
  patient: human
  pill:
  rest: mass
  sleep: mass
  strength: count mass
  treatment:
  wound:
