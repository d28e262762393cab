# English and French nouns: music.
format: 1

nouns:
  accordion: accordéon
  album: album
  audition: audition
  bagpipe: cornemuse
  ballad: ballade
  ballet: ballet
  band:
    - {fr: groupe, cost: {fr-en: 1}}
    - {fr: orchestre, cost: {fr-en: 1}}
    - {fr: bande, cost: {fr-en: 1}}
    - {fr: groupe de musique, mainly: fr-en}
  banjo: banjo
  bass: basse
  bassoon: basson
  beat: [{fr: rythme, cost: {fr-en: 2}}, battement]
  blues: blues
  brass band: fanfare
  cassette: {fr: cassette, cost: {fr-en: 1}}
  CD: CD
  cellist: violoncelliste
  cello: violoncelle
  choir: [chorale, {fr: chœur, cost: {fr-en: 1}}]
  chord: {fr: accord, cost: {fr-en: 1}}
  chorus: refrain, chœur
  clarinet: clarinette
  classical music: musique classique
  composer: compositeur, compositrice
  concerto: concerto
  dancing: {fr: danse, cost: {fr-en: 1}}
  disk: {fr: disque, cost: {fr-en: 1}}
  DJ: DJ
  double bass: contrebasse
  drum: [{fr: batterie, cost: {fr-en: 1}}, tambour]
  drummer: batteur
  duet: duo
  flute: flûte
  guitarist: guitariste
  harmonica: harmonica
  harp: harpe
  hit: [{fr: succès, cost: {fr-en: 1}}, {fr: tube, cost: {fr-en: 1}}, {fr: coup, cost: {fr-en: 3}}]
  hymn: [{fr: hymne, cost: {fr-en: 1}}, cantique]
  jazz: jazz
  karaoke: karaoké
  melody: mélodie
  microphone: [micro, {fr: microphone, mainly: fr-en}]
  musical: comédie musicale
  musical instrument: instrument de musique
  oboe: hautbois
  opera: opéra
  orchestra: orchestre
  pianist: pianiste
  pop: pop
  quartet: quatuor
  rap: rap
  recital: récital
  record: record, disque
  recording: enregistrement
  rock music: rock
  saxophone: saxophone
  sheet music: partition
  singing: chant
  solo: solo
  sonata: sonate
  songwriter: auteur-compositeur
  soprano: soprano
  soundtrack: bande originale
  symphony: symphonie
  tango: tango
  tape: [cassette, {fr: bande, cost: {fr-en: 2}}, {fr: ruban adhésif, cost: {fr-en: 1}}]
  tempo: tempo
  tenor: ténor
  trio: trio
  trombone, paper clip: trombone
  trumpet: trompette
  tuba: tuba
  tune: [{fr: air, cost: {fr-en: 1}}, {fr: mélodie, cost: {fr-en: 1}}]
  ukulele: ukulélé
  violinist: violoniste
  waltz: valse
