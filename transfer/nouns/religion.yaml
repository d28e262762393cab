# English and French nouns: religion.
format: 1

nouns:
  abbey: abbaye
  afterlife: au-delà
  alien: extraterrestre
  altar: autel
  apocalypse: apocalypse
  apostle: apôtre
  ark: arche
  astrology: astrologie
  atheist: athée
  baptism: baptême
  believer: croyant, croyante
  bishop: évêque
  blasphemy: blasphème
  Buddhism: bouddhisme
  Buddhist: bouddhiste
  cardinal: cardinal
  cathedral: cathédrale
  Catholic: catholique
  cemetery, graveyard: cimetière
  chapel: chapelle
  Christian: chrétien, chrétienne
  Christianity: christianisme
  cross: croix
  cult, sect: [secte, {fr: culte, cost: {fr-en: 1}}]
  demon: démon
  devil: diable
  dragon: dragon
  elf: elfe, lutin
  eternity: éternité
  fairy: fée
  flying saucer: soucoupe volante
  giant: géant
  goddess: déesse
  gospel: évangile
  grave, tomb: tombe
  heaven: [paradis, {fr: ciel, cost: {fr-en: 1}}]
  hell: enfer
  Hindu: hindou, hindoue
  horoscope: horoscope
  imam: imam
  immortality: immortalité
  incense: encens
  Islam: islam
  Jew: juif, juive
  Judaism: judaïsme
  karma: karma
  magic: magie
  martyr: martyr, martyre
  Mass service: messe
  missionary: missionnaire
  monastery: monastère
  monk: moine
  monster: monstre
  mosque: mosquée
  Muslim: musulman, musulmane
  nun: religieuse, nonne, bonne sœur
  ogre: ogre
  pagoda: pagode
  paradise: {fr: paradis, cost: {fr-en: 1}}
  parish: paroisse
  parish priest: curé
  pastor: pasteur
  pilgrim: pèlerin
  pilgrimage: pèlerinage
  pope: pape
  potion: potion
  prayer: prière
  preacher: prédicateur
  prophet: prophète
  Protestant: protestant, protestante
  rabbi: rabbin
  reincarnation: réincarnation
  resurrection: résurrection
  ritual, rite: rituel, rite
  saint: saint, sainte
  salvation: salut
  shrine, sanctuary: sanctuaire
  sin: péché
  sinner: pécheur
  spell: [{fr: sort, cost: {fr-en: 1}}, sortilège]
  steeple: clocher
  superhero: super-héros
  synagogue: synagogue
  taboo: tabou
  temple: temple
  UFO: ovni
  unicorn: licorne
  vampire: vampire
  wand: [baguette magique, {fr: baguette, cost: {fr-en: 2}}]
  werewolf: loup-garou
  witch: sorcière
  witchcraft: sorcellerie
  wizard, sorcerer: sorcier
  worship: culte
  zombie: zombie
