# English and French nouns: sports.
format: 1

nouns:
  athlete: athlète
  basketball: basket, basket-ball
  bat: chauve-souris, batte
  boxer: boxeur, boxeuse
  camping: camping
  champion: champion, championne
  championship: championnat
  climbing: escalade
  coach, trainer: entraîneur, entraîneuse
  competition: [compétition, concurrence, {fr: concours, cost: {fr-en: 1}}]
  contest: concours
  cyclist: cycliste
  fishing: pêche
  golfer: golfeur, golfeuse
  gym: salle de sport, gymnase, gym
  hike, hiking: randonnée
  hunting, hunt: chasse
  karate: karaté
  marathon: marathon
  net: filet
  Olympics, Olympic Games: Jeux olympiques
  racket: raquette
  runner: coureur, coureuse
  score: score
  skate: patin
  skiing, ski: ski
  stadium: stade
  surfing: surf
  swimmer: nageur, nageuse
  swimming: natation, nage
  teammate: coéquipier, coéquipière
  track: [piste, {fr: voie, cost: {fr-en: 2}}]
  trophy: trophée
