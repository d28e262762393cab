# English and French adjectives: people.
format: 1

adjectives:
  able, capable: capable
  absent: absent
  active: actif
  aggressive: agressif
  alive, living: vivant
  allergic: allergique
  alone: seul
  ambitious: ambitieux
  asleep: endormi
  awake: réveillé
  blind: aveugle
  brave, courageous: courageux
  busy: occupé
  careful, cautious: prudent
  crazy, mad: fou
  cruel: cruel
  curious: curieux
  dead: mort
  deaf: sourd
  drunk: ivre, soûl
  exhausted: épuisé
  faithful, loyal: fidèle
  famous: célèbre
  free: libre, gratuit
  friendly: amical
  generous: généreux
  guilty: coupable
  healthy: sain
  honest: honnête
  hungry: avoir faim.v, affamé
  impatient: impatient
  injured: blessé
  innocent: innocent
  intelligent, smart, clever: intelligent, malin
  kind, nice: gentil, aimable, sympa
  late: en retard, tardif
  lazy: paresseux
  lonely: [solitaire, {fr: seul, cost: {fr-en: 1}}]
  lost: perdu
  lucky: chanceux
  married: marié
  mean, nasty: méchant
  naive: naïf
  patient: patient
  polite: poli
  poor: pauvre
  popular: populaire
  pregnant: enceinte
  present: présent
  punctual: ponctuel
  ready: prêt
  reasonable: raisonnable
  responsible: responsable
  rich, wealthy: riche
  rude: impoli, grossier
  selfish: égoïste
  serious: sérieux, grave
  shy: timide
  sick, ill: malade
  sincere: sincère
  single: célibataire
  sleepy: avoir sommeil.v, somnolent
  strict: strict
  stubborn: têtu
  stupid, silly: stupide, bête, idiot
  talented: doué
  thirsty: avoir soif.v, assoiffé
  tired: fatigué
  unable: incapable
  wise: sage
