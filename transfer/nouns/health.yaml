# English and French nouns: health.
format: 1

nouns:
  abortion: avortement
  accident: accident
  AIDS: sida
  allergy: allergie
  ambulance: ambulance
  amputation: amputation
  anesthetic, anesthesia: anesthésie
  antibiotic: antibiotique
  antidote: antidote
  aspirin: aspirine
  autopsy: autopsie
  bacterium: bactérie
  bandage: pansement, bandage
  blood pressure: [tension artérielle, {fr: tension, cost: {fr-en: 1}}]
  blood test: prise de sang, analyse de sang
  bruise: [{fr: bleu, cost: {fr-en: 1}}, ecchymose]
  burn: brûlure
  caffeine: caféine
  calorie: calorie
  cancer: cancer
  cannabis: cannabis
  capsule: capsule, gélule
  cardiologist: cardiologue
  chemotherapy: chimiothérapie
  childbirth: accouchement
  cigar: cigare
  cigarette: cigarette
  clinic: clinique
  cocaine: cocaïne
  cold illness: rhume
  coma: coma
  condom: préservatif
  cough: toux
  crutch: béquille
  cure: remède
  depression: dépression
  diagnosis: diagnostic
  diet:
    - régime
    - {fr: diète, mainly: fr-en}
    - {fr: régime alimentaire, mainly: fr-en}
    - {fr: alimentation, mainly: fr-en}
  digestion: digestion
  disease, illness, sickness: maladie
  dizziness: vertige
  donor: donneur, donneuse, donateur, donatrice
  dosage: dosage
  dose: dose
  drug: [drogue, {fr: médicament, cost: {fr-en: 1}}]
  emergency room: [urgences, {fr: salle d'urgence, mainly: fr-en}]
  epidemic: épidémie
  fatigue: fatigue
  fever: fièvre
  first aid: premiers secours, premiers soins
  flu, influenza: grippe
  hangover: gueule de bois
  headache: mal de tête
  health: santé
  health insurance: assurance maladie
  hearing aid: appareil auditif
  heart attack: crise cardiaque, infarctus
  heroin: héroïne drogue
  hygiene: hygiène
  infection: infection
  infirmary: infirmerie
  injection: [injection, {fr: piqûre, cost: {fr-en: 1}}]
  injury: blessure, lésion
  insulin: insuline
  life expectancy: espérance de vie
  lotion: lotion
  lozenge: pastille
  marijuana: marijuana
  medication: {fr: médicament, cost: {fr-en: 2}}
  medicine: [médicament, médecine, {fr: remède, cost: {fr-en: 1}}]
  midwife: sage-femme
  migraine: migraine
  miscarriage: fausse couche
  morgue: morgue
  morphine: morphine
  nausea: nausée
  nicotine: nicotine
  nutrition: nutrition
  ointment: pommade
  opium: opium
  optician: opticien, opticienne
  pacemaker: stimulateur cardiaque
  pain, ache: douleur
  painkiller: [analgésique, antidouleur, {fr: antalgique, mainly: fr-en}]
  paramedic, medic: ambulancier, ambulancière, secouriste
  patient: patient, patiente
  pediatrician: pédiatre
  physician: {fr: médecin, cost: {fr-en: 1}}
  pill: pilule
  placebo: placebo
  pneumonia: pneumonie
  poison: poison
  pregnancy: grossesse
  prescription: ordonnance
  protein: protéine
  psychiatrist, shrink: psychiatre, psy
  quarantine: quarantaine
  recovery: rétablissement, guérison, reprise
  regime: {fr: régime, cost: {fr-en: 1}}
  remedy: {fr: remède, cost: {fr-en: 2}}
  rest: {fr: repos, unless_en: "(x :det def :ARG1-of (p / of.prep))"}
  sedative: sédatif, calmant
  serum: sérum
  sleep: sommeil
  sleeping pill: somnifère
  smoking: tabagisme
  stitch: [point de suture, {fr: point, cost: {fr-en: 2}}]
  stomachache: mal de ventre, mal d'estomac
  strength, force: force
  stretcher: civière, brancard
  suicide: suicide
  surgery: [{fr: opération, cost: {fr-en: 1}}, chirurgie]
  symptom: symptôme
  syringe: seringue
  tablet: comprimé, tablette, cachet
  therapist: thérapeute
  therapy: thérapie
  thermometer: thermomètre
  tobacco: tabac
  toothache: mal de dents
  transplant: greffe
  treatment: traitement
  tuberculosis: tuberculose
  vaccination: vaccination
  vaccine: vaccin
  virus: virus
  vitamin: vitamine
  waiting room: salle d'attente
  wheelchair: fauteuil roulant
  wound: [{fr: blessure, cost: {fr-en: 1}}, plaie]
  X-ray: [radiographie, {fr: radio, cost: {fr-en: 1}}]

# Nouns that are singular in one language and plural in the other.

rules:
  - en: "(x / emergency_room.n :number sg)"
    fr: "(x / urgences.n :number pl)"
  - en: "(x / first_aid.n :number sg)"
    fr: "(x / premiers_secours.n :number pl)"
  - en: "(x / first_aid.n :number sg :det mass)"
    fr: "(x / premiers_secours.n :number pl :det indef)"
  - en: "(x / first_aid.n :number sg)"
    fr: "(x / premiers_soins.n :number pl)"
    cost: {en-fr: 1}
  - en: "(x / first_aid.n :number sg :det mass)"
    fr: "(x / premiers_soins.n :number pl :det indef)"
    cost: {en-fr: 1}
