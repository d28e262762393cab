# French plurals. See docs/lexicon.md.
format: 1

noun:
  rows:
    singular: {cells: num=sg}
    plural: {cells: num=pl}
  parts: plural
  head: first
  compounds:
    "[^-_]+-(en-|de-|à-|d')[^_]+$ (timbre|station|pause|année|soutien)-[^_]+$": "1"
    '(grand|grande|petit|petite|beau|belle|bon|bonne|jeune|premier|première)[-_][^-_]+$': 1 2
    '(sourd|chou|coffre|chef|wagon|sage|rond|court|cerf|chauve|procès|libre|état)-[^-_]+$': 1 2
    '(loup|amour|plate|basse|franc|oiseau|bateau|camion)-[^-_]+$': 1 2
    'arrière-(grand|petit|petite)-[^-_]+$': 2 3
    '(après|rendez|laissez|savoir|tête|face|hors|sans|gratte|chasse|pare|coupe)-[^_]+$': prix

  models:
    chat:
      parts: chats
      ends: $
      words: bal carnaval chacal festival récital régal cal aval narval pneu bleu émeu landau
        sarrau final deal goal restau
    prix: {parts: prix, ends: "[sxz]", words: km cm mm kg km/h kpa}
    bateau: {parts: bateaux, ends: au eu œu, words: bijou caillou chou genou hibou joujou pou}
    cheval: {parts: chevaux, ends: al}
    travail: {parts: travaux, words: bail corail émail soupirail vitrail vantail}
    œil: yeux
    oeil: yeux
    ciel: cieux/ciels
    aïeul: aïeux/aïeuls
    monsieur: messieurs
    madame: mesdames
    mademoiselle: mesdemoiselles
    bonhomme: bonshommes
    gentilhomme: gentilshommes
    barman: {parts: barmans/barmen, words: gentleman}
    maximum: {parts: maximums/maxima, words: minimum}
    match: {parts: matchs/matches, words: sandwich}
