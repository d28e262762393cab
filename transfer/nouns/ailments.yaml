# English and French nouns: ailments.
format: 1

nouns:
  abs: abdominaux
  aftershave: après-rasage
  asthma attack: crise d'asthme
  baby boy: {fr: petit garçon, mainly: en-fr}
  baby brother: {fr: petit frère, mainly: en-fr}
  baby girl: {fr: petite fille, mainly: en-fr}
  baby sister: {fr: petite sœur, mainly: en-fr}
  back pain: {fr: mal de dos, mainly: en-fr}
  bass player: bassiste
  bassist: {fr: bassiste, cost: {fr-en: 1}}
  beloved: bien-aimé, bien-aimée
  best man: {fr: témoin, mainly: en-fr}
  big toe: gros orteil
  black eye: œil au beurre noir
  black sheep: mouton noir, brebis galeuse
  blind man: {fr: aveugle, cost: {fr-en: 1}}
  blind person: aveugle
  blood clot: caillot
  blood donation: don de sang
  blood vessel: vaisseau sanguin
  breast cancer: cancer du sein
  brow: {fr: front, mainly: en-fr}
  build: carrure
  check-up: {fr: bilan de santé, mainly: en-fr}
  chest pain: douleur à la poitrine
  childhood friend: ami d'enfance, amie d'enfance
  city dweller: citadin, citadine
  cosmetic surgery: {fr: chirurgie esthétique, cost: {fr-en: 1}}
  cowboy hat: chapeau de cow-boy
  dead body: {fr: cadavre, mainly: en-fr}
  dead man: {fr: mort personne, cost: {fr-en: 1}}
  dead person: mort personne
  deaf person: sourd
  diabetic: diabétique
  diamond ring: bague en diamant
  disabled person: handicapé
  DNA test: test ADN
  dress code: code vestimentaire
  drinking problem: problème d'alcool
  eardrum: tympan
  eating disorder: trouble alimentaire
  elderly person: {fr: personne âgée, mainly: en-fr}
  engagement ring: bague de fiançailles
  evening dress: robe de soirée
  evening gown: {fr: robe de soirée, cost: {fr-en: 1}}
  ex-boyfriend: ex-petit ami, ex-copain
  ex-girlfriend: ex-petite amie, ex-copine
  family member: membre de la famille
  fellow citizen: concitoyen
  first aid kit: trousse de secours
  first-aid kit: {fr: trousse de secours, cost: {fr-en: 1}}
  goatee: bouc
  goggles: {fr: lunettes de protection, mainly: en-fr}
  good night's sleep: bonne nuit de sommeil
  goose bumps: chair de poule
  goosebumps: {fr: chair de poule, cost: {fr-en: 1}}
  grown-up: {fr: adulte, mainly: en-fr}
  grownup: {fr: adulte, mainly: en-fr}
  guardian angel: ange gardien
  guitar player: {fr: guitariste, mainly: en-fr}
  hair color: couleur de cheveux
  health care: soins de santé
  heart disease: maladie cardiaque
  heart rate: rythme cardiaque
  high blood pressure: hypertension
  hives: urticaire
  homeless person: sans-abri, SDF
  househusband: homme au foyer
  injured person: blessé
  intensive care: soins intensifs
  knuckle: phalange
  left-hander: gaucher
  life span: durée de vie
  lifespan: {fr: durée de vie, cost: {fr-en: 1}}
  little boy: petit garçon
  little brother: petit frère
  little finger: petit doigt
  little sister: petite sœur
  loved one: être cher
  lung cancer: cancer du poumon
  man of his word: homme de parole
  measurements: {fr: mensurations, mainly: fr-en}
  medical care: soins médicaux
  medical checkup: {fr: bilan de santé, mainly: en-fr}
  medical record: dossier médical
  middle finger: majeur
  movie buff: cinéphile
  mumps: oreillons
  nervous wreck: boule de nerfs
  ninja: ninja
  old maid: vieille fille
  old person: {fr: personne âgée, mainly: en-fr}
  pacifier: tétine
  pain in the ass: {fr: plaie, mainly: en-fr}
  pain in the neck: {fr: plaie, mainly: en-fr}
  panic attack: crise de panique
  piano player: {fr: pianiste, mainly: en-fr}
  piercing: piercing
  plastic surgery: chirurgie esthétique
  pullover: {fr: pull, mainly: en-fr}
  reading glasses: lunettes de lecture
  ring finger: annulaire
  role model: {fr: modèle, mainly: en-fr}
  scalpel: scalpel
  shoe size: pointure
  sibling: {fr: frère, mainly: en-fr}
  sick person: malade
  single mother: mère célibataire
  skin cancer: cancer de la peau
  sleepless night: {fr: nuit blanche, mainly: en-fr}
  southpaw: {fr: gaucher, cost: {fr-en: 1}}
  spendthrift: dépensier
  stomach cancer: cancer de l'estomac
  team player: {fr: équipier, mainly: en-fr}
  tetanus: tétanos
  twin brother: frère jumeau
  twin sister: sœur jumelle
  walking stick: {fr: canne, mainly: en-fr}
  wrist watch: {fr: montre-bracelet, mainly: en-fr}

rules:
  - {en: "(x / intensive_care.n :number sg)", fr: "(x / soins_intensifs.n :number pl)"}
  - en: "(x / intensive_care.n :number sg :det mass)"
    fr: "(x / soins_intensifs.n :number pl :det indef)"
  - {en: "(x / medical_care.n :number sg)", fr: "(x / soins_médicaux.n :number pl)"}
  - en: "(x / medical_care.n :number sg :det mass)"
    fr: "(x / soins_médicaux.n :number pl :det indef)"
  - {en: "(x / health_care.n :number sg)", fr: "(x / soins_de_santé.n :number pl)"}
  - en: "(x / health_care.n :number sg :det mass)"
    fr: "(x / soins_de_santé.n :number pl :det indef)"
  - {en: "(x / hives.n :number pl)", fr: "(x / urticaire.n :number sg)"}
  - {en: "(x / hives.n :number pl :det indef)", fr: "(x / urticaire.n :number sg :det mass)"}
  - {en: "(x / mumps.n :number sg)", fr: "(x / oreillons.n :number pl)"}
  - {en: "(x / mumps.n :number sg :det mass)", fr: "(x / oreillons.n :number pl :det indef)"}
  - {en: "(x / goose_bumps.n :number pl)", fr: "(x / chair_de_poule.n :number sg)"}
  - en: "(x / goose_bumps.n :number pl :det indef)"
    fr: "(x / chair_de_poule.n :number sg :det mass)"
  - {en: "(x / goosebumps.n :number pl)", fr: "(x / chair_de_poule.n :number sg)", cost: {fr-en: 1}}
  - en: "(x / goosebumps.n :number pl :det indef)"
    fr: "(x / chair_de_poule.n :number sg :det mass)"
    cost: {fr-en: 1}
