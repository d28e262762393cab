# English and French nouns: notions of law, medicine and the mind.
format: 1

nouns:
  accomplishment: accomplissement
  adversity: adversité
  aerobics: aérobic
  alignment: alignement
  allegiance: allégeance
  anthropology: anthropologie
  apnea: apnée
  assignment: {fr: affectation, mainly: fr-en}
  benefit: {fr: bienfait, mainly: fr-en}
  bereavement: {fr: deuil, mainly: en-fr}
  bias: parti pris
  bigamy: bigamie
  blockade: blocus
  broadband: haut débit
  carelessness: {fr: insouciance, mainly: fr-en}
  catchphrase: {fr: slogan, mainly: en-fr}
  chemo: chimio
  cirrhosis: cirrhose
  clarification: éclaircissement
  commandment: {fr: commandement, mainly: en-fr}
  confinement: confinement
  congregation: congrégation
  culmination: aboutissement
  debauchery: débauche
  defiance: {fr: défi, mainly: en-fr}
  delinquency: délinquance
  derision: dérision
  design: {fr: dessein, mainly: fr-en}
  disapproval: désapprobation
  disdain: dédain
  dishonesty: malhonnêteté
  displeasure: {fr: mécontentement, mainly: en-fr}
  distortion: distorsion
  domination: domination
  eagerness: empressement
  eloquence: éloquence
  excavation: fouille
  extortion: extorsion
  extraction: extraction
  extremism: extrémisme
  faction: faction
  familiarity: familiarité
  fate: {fr: fatalité, mainly: fr-en}
  feat: {fr: prouesse, mainly: fr-en}
  finding: {fr: conclusion, mainly: en-fr}
  flashback: flash-back
  forte: {fr: point fort, mainly: en-fr}
  fun: {fr: rigolade, mainly: fr-en}
  fusion: {fr: fusion, mainly: en-fr}
  gait: {fr: démarche, mainly: en-fr}
  gallop: galop
  gap: {fr: décalage, mainly: fr-en}
  gibberish: charabia
  gratification: {fr: satisfaction, mainly: en-fr}
  guile: {fr: ruse, mainly: en-fr}
  healthcare: {fr: soins de santé, mainly: en-fr}
  hereafter: {fr: au-delà, mainly: en-fr}
  heredity: hérédité
  hogwash: {fr: foutaise, mainly: en-fr}
  hope: {fr: espérance, mainly: fr-en}
  hubbub: brouhaha
  humankind: {fr: humanité, mainly: en-fr}
  incarceration: incarcération
  inexperience: inexpérience
  inhibition: inhibition
  initiation: initiation
  input: {fr: contribution, mainly: en-fr}
  insistence: insistance
  insolence: insolence
  interaction: interaction
  intimacy: {fr: intimité, mainly: en-fr}
  jolt: sursaut
  killing: {fr: meurtre, mainly: en-fr}
  kinship: parenté
  knack: {fr: don, mainly: en-fr}
  libel: diffamation
  magnetism: magnétisme
  malnutrition: malnutrition
  manslaughter: homicide involontaire
  maternity: {fr: maternité, mainly: en-fr}
  mess: {fr: merdier, mainly: fr-en}
  midlife crisis: {fr: crise de la quarantaine, cost: {fr-en: -0.8}}
  mileage: kilométrage
  misconduct: inconduite
  narrative: {fr: récit, mainly: en-fr}
  numbness: engourdissement
  omen: {fr: augure, mainly: fr-en}
  overdraft: découvert
  perspiration: transpiration
  piracy: piratage
  playoff: éliminatoire
  poise: {fr: assurance, mainly: en-fr}
  preschool: {fr: maternelle, mainly: en-fr}
  pretense: {fr: prétexte, mainly: en-fr}
  profanity: {fr: grossièreté, mainly: en-fr}
  prosecution: {fr: accusation, mainly: en-fr}
  psychotherapy: psychothérapie
  pushup: {fr: pompe, mainly: en-fr}
  quorum: quorum
  reggae: reggae
  relativity: relativité
  repentance: repentir
  rerun: rediffusion
  sacrament: sacrement
  safeguard: {fr: garantie, mainly: en-fr}
  schedule: {fr: planning, mainly: fr-en}
  schizophrenia: schizophrénie
  seance: {fr: séance de spiritisme, cost: {fr-en: -0.8}}
  search: {fr: perquisition, mainly: fr-en}
  seduction: séduction
  segregation: ségrégation
  sham: imposture
  shingles: zona
  shorthand: sténographie
  slumber: {fr: sommeil, mainly: en-fr}
  smirk: sourire narquois
  sorority: sororité
  statement: {fr: relevé, mainly: fr-en}
  stature: stature
  stride: enjambée
  stupidity: {fr: idiotie, mainly: fr-en}
  suppertime: {fr: heure du souper, cost: {fr-en: -0.8}}
  sweet talk: baratin
  tax evasion: fraude fiscale
  tear: {fr: déchirure, mainly: fr-en}
  techno: techno
  terminology: terminologie
  thrift: {fr: économie, mainly: en-fr}
  throng: cohue
  touchdown: {fr: essai, mainly: en-fr}
  trance: transe
  travesty: {fr: parodie, mainly: en-fr}
  trick: {fr: artifice, mainly: fr-en}
  trip: {fr: virée, mainly: fr-en}
  trouble: [{fr: emmerde, mainly: fr-en}, {fr: embrouille, mainly: fr-en}]
  typhoid: typhoïde
  unhappiness: {fr: malheur, mainly: en-fr}
  unrest: {fr: agitation, mainly: en-fr}
  usage: {fr: usage, mainly: en-fr}
  vertigo: {fr: vertige, mainly: en-fr}
  vibe: {fr: ambiance, mainly: en-fr}
  warfare: {fr: guerre, mainly: en-fr}
  wartime: {fr: temps de guerre, cost: {fr-en: -0.8}}
  wear: usure
  work ethic: {fr: éthique de travail, cost: {fr-en: -0.8}}
