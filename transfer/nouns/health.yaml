# English and French nouns: health.
format: 1

nouns:
  accident: accident
  ambulance: ambulance
  cancer: cancer
  cigarette: cigarette
  cold illness: rhume
  diet: régime
  disease, illness: maladie
  fever: fièvre
  flu: grippe
  headache: mal de tête
  health: santé
  injury, wound: blessure
  medicine, drug: médicament
  pain: douleur
  patient: patient, patiente
  pill: pilule
  rest: repos
  sleep: sommeil
  strength, force: force
  treatment: traitement
