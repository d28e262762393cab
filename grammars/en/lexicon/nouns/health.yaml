# English nouns: health.
format: 1

nouns:
  abortion: count mass
  accident:
  AIDS: mass
  allergy:
  ambulance:
  amputation:
  anesthesia: count mass
  anesthetic: count mass
  antibiotic:
  antidote:
  aspirin: count mass
  autopsy:
  bacterium:
  bandage:
  blood pressure: mass
  blood test:
  bruise:
  burn: {cost: 0.5}
  caffeine: mass
  calorie:
  cancer: count mass
  cannabis: mass
  capsule:
  cardiologist: human
  cast: {cost: 1}
  chemotherapy: mass
  childbirth: count mass
  cigar:
  cigarette:
  clinic: place
  cocaine: mass
  cold (illness):
  coma:
  condom:
  cough:
  crutch:
  cure:
  depression: count mass
  diagnosis:
  diet:
  digestion: mass
  disease: count mass
  dizziness: count mass
  donor: human
  dosage:
  dose:
  drug:
  drugstore: place
  emergency room: place
  epidemic:
  fatigue: mass
  fever: count mass
  first aid: mass
  flu: mass
  force: count mass
  hangover:
  headache:
  health: mass sg
  health insurance: mass
  hearing aid:
  heart attack:
  heroin: mass
  hygiene: mass
  illness: count mass
  infection: count mass
  infirmary: place
  injection:
  injury: count mass
  insulin: mass
  life expectancy: mass
  lotion: count mass
  lozenge:
  marijuana: mass
  medic: human
  medication: count mass
  medicine: count mass
  midwife: female human
  migraine:
  miscarriage:
  morgue: place
  morphine: mass
  nausea: count mass
  nicotine: mass
  nutrition: mass
  ointment: count mass
  opium: mass
  optician: human
  pacemaker:
  pain: count mass
  painkiller:
  paramedic: human
  patient: human
  pediatrician: human
  physician: human
  pill:
  placebo:
  pneumonia: mass
  poison: count mass
  pregnancy: count mass
  prescription:
  protein: count mass
  psychiatrist: human
  quarantine: mass
  recovery:
  remedy:
  rest: mass
  sedative:
  serum:
  shrink: {is: human, cost: 2}
  sleep: mass
  sleeping pill:
  smoking: {is: mass, cost: 1}
  stitch:
  stomachache: {also: [stomach ache]}
  strength: count mass
  stretcher:
  suicide: count mass
  surgery: mass
  symptom:
  syringe:
  tablet:
  therapist: human
  therapy: count mass
  thermometer:
  tobacco: mass
  toothache:
  transplant:
  treatment: count mass
  tuberculosis: mass
  vaccination: count mass
  vaccine:
  virus:
  vitamin:
  waiting room: place
  wheelchair:
  wound: {cost: 0.5, generating cost: -0.5}
  X-ray: {also: [x-ray]}
