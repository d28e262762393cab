# English and French nouns: music.
format: 1

nouns:
  album: album
  ballet: ballet
  band:
    - {fr: groupe, cost: {fr-en: 1}}
    - {fr: orchestre, cost: {fr-en: 1}}
    - {fr: bande, cost: {fr-en: 2}}
  CD: CD
  cello: violoncelle
  composer: compositeur, compositrice
  disk: {fr: disque, cost: {fr-en: 1}}
  drum: [tambour, {fr: batterie, cost: {fr-en: 1}}]
  drummer: batteur
  flute: flûte
  guitarist: guitariste
  jazz: jazz
  melody: mélodie
  microphone: micro
  opera: opéra
  orchestra: orchestre
  pianist: pianiste
  record: disque, record
  recording: enregistrement
  rock music: rock
  saxophone: saxophone
  singing: chant
  symphony: symphonie
  tango: tango
  tape: [cassette, {fr: bande, cost: {fr-en: 1}}, ruban adhésif]
  trombone: trombone
  trumpet: trompette
  tune: [{fr: air, cost: {fr-en: 1}}, {fr: mélodie, cost: {fr-en: 1}}]
