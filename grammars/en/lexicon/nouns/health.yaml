# English nouns: health.
format: 1

nouns:
  accident:
  AIDS: mass
  allergy:
  ambulance:
  antidote:
  aspirin: count mass
  autopsy:
  bacterium:
  bandage:
  blood pressure: mass
  bruise:
  burn: {cost: 1}
  cancer: count mass
  cigar:
  cigarette:
  cocaine: mass
  cold (illness):
  coma:
  cough:
  crutch:
  cure:
  depression: count mass
  diagnosis:
  diet:
  disease:
  dizziness: count mass
  dose:
  drug:
  epidemic:
  fatigue: mass
  fever: count mass
  flu: mass
  force: count mass
  hangover:
  headache:
  health: mass
  heart attack:
  illness:
  infection:
  injection:
  injury:
  medication: count mass
  medicine: count mass
  migraine:
  nausea: count mass
  pain: count mass
  patient: human
  pill:
  pneumonia: mass
  poison: count mass
  prescription:
  recovery:
  remedy:
  rest: mass
  sleep: mass
  stomachache:
  strength: count mass
  suicide: count mass
  surgery: mass
  symptom:
  thermometer:
  tobacco: mass
  toothache:
  treatment:
  tuberculosis: mass
  vaccine:
  virus:
  vitamin:
  wound:
