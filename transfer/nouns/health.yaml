# English and French nouns: health.
format: 1

nouns:
  accident: accident
  AIDS: sida
  allergy: allergie
  ambulance: ambulance
  antidote: antidote
  aspirin: aspirine
  autopsy: autopsie
  bacterium: bactérie
  bandage: pansement, bandage
  blood pressure: [tension artérielle, {fr: tension, cost: {fr-en: 1}}]
  bruise: bleu, ecchymose
  burn: brûlure
  cancer: cancer
  cigar: cigare
  cigarette: cigarette
  cocaine: cocaïne
  cold illness: rhume
  coma: coma
  cough: toux
  crutch: béquille
  cure, remedy: remède
  depression: dépression
  diagnosis: diagnostic
  diet: régime
  disease, illness: maladie
  dizziness: vertige
  dose: dose
  drug: [{fr: médicament, cost: {fr-en: 1}}, drogue]
  epidemic: épidémie
  fatigue: fatigue
  fever: fièvre
  flu: grippe
  hangover: gueule de bois
  headache: mal de tête
  health: santé
  heart attack: crise cardiaque
  infection: infection
  injection: [injection, {fr: piqûre, cost: {fr-en: 1}}]
  injury: blessure
  medication: {fr: médicament, cost: {fr-en: 2}}
  medicine: médicament, médecine
  migraine: migraine
  nausea: nausée
  pain: douleur
  patient: patient, patiente
  pill: pilule
  pneumonia: pneumonie
  poison: poison
  prescription: ordonnance
  recovery: rétablissement, guérison, reprise
  rest: repos
  sleep: sommeil
  stomachache: mal de ventre, mal d'estomac
  strength, force: force
  suicide: suicide
  surgery: [chirurgie, {fr: opération, cost: {fr-en: 1}}]
  symptom: symptôme
  thermometer: thermomètre
  tobacco: tabac
  toothache: mal de dents
  treatment: traitement
  tuberculosis: tuberculose
  vaccine: vaccin
  virus: virus
  vitamin: vitamine
  wound: [{fr: blessure, cost: {fr-en: 1}}, plaie]
