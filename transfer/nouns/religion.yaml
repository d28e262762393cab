# English and French nouns: religion.
format: 1

nouns:
  astrology: astrologie
  cemetery: cimetière
  Christian: chrétien, chrétienne
  Christianity: christianisme
  cross: croix
  devil: diable
  eternity: éternité
  fairy: fée
  giant: géant
  grave, tomb: tombe
  heaven: [paradis, {fr: ciel, cost: {fr-en: 1}}]
  hell: enfer
  magic: magie
  monk: moine
  monster: monstre
  Muslim: musulman, musulmane
  paradise: {fr: paradis, cost: {fr-en: 1}}
  prayer: prière
  saint: saint, sainte
  shrine: sanctuaire
  sin: péché
  temple: temple
  UFO: ovni
  witch: sorcière
  wizard: sorcier
