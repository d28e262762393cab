# English and French nouns: war.
format: 1

nouns:
  admiral: amiral
  air force: armée de l'air
  ambush: embuscade
  ammunition, ammo: munition
  archer: archer
  armor: armure
  arrow: flèche
  artillery: artillerie
  atomic bomb, atom bomb: bombe atomique
  barbed wire: fil barbelé, barbelé
  barracks: caserne
  barricade: barricade
  battalion: bataillon
  battlefield: champ de bataille
  bombing: bombardement
  bow:
    - arc
    - {fr: révérence, mainly: fr-en}
    - {fr: proue, mainly: fr-en}
    - {fr: archet, mainly: fr-en}
  brigade, squad: brigade, escouade
  bullet: {fr: balle, cost: {fr-en: 1}}
  camp: camp
  cannon: canon
  cartridge: cartouche
  cavalry: cavalerie
  ceasefire: cessez-le-feu
  civil war: guerre civile
  civilian: civil
  cold war: guerre froide
  colonel: colonel
  combat, fighting: {fr: combat, cost: {fr-en: 1}}
  commander, major: commandant
  conflict: conflit
  confrontation, clash: affrontement, confrontation
  convoy: convoi
  corporal: caporal
  crossbow: arbalète
  crusade: croisade
  dagger: poignard
  defense, tusk: défense
  deserter: déserteur
  duel: duel
  dynamite: dynamite
  explosive: explosif
  fighter: combattant, combattante
  firearm: {fr: arme à feu, cost: {fr-en: 1}}
  fleet: flotte
  fort: fort
  fortress: forteresse
  garrison: garnison
  general: général
  genocide: génocide
  grenade: grenade
  gunman, shooter, marksman: tireur, tireuse
  gunpowder: poudre à canon
  gunshot: coup de feu, tir, détonation
  helmet, headphones: casque
  infantry: infanterie
  invader: envahisseur
  invasion: invasion
  knight: chevalier
  lieutenant: lieutenant
  machine gun: mitrailleuse, mitraillette
  marshal: maréchal
  massacre: massacre
  medal: médaille
  mercenary: mercenaire
  military service: service militaire
  militia: milice
  missile: missile
  navy: marine
  offensive: offensive
  parachute: parachute
  pistol: {fr: pistolet, cost: {fr-en: 1}}
  radar: radar
  rank: [{fr: rang, cost: {fr-en: 1}}, grade]
  recruit: recrue
  regiment: régiment
  reinforcement: renfort
  resistance: résistance
  revolver: revolver
  rifle: fusil
  saber: sabre
  samurai: samouraï
  sentry: sentinelle
  sergeant: sergent
  shield: bouclier
  shooting: fusillade
  shot:
    - {fr: injection, cost: {fr-en: 1}}
    - {fr: piqûre, cost: {fr-en: 2}}
    - {fr: coup de feu, cost: {fr-en: 1}}
    - {fr: tir, cost: {fr-en: 1}}
    - {fr: détonation, cost: {fr-en: 2}}
  shotgun: [fusil de chasse, {fr: fusil, cost: {fr-en: 1}}]
  siege: {fr: siège, cost: {fr-en: 2}}
  slaughter: [{fr: massacre, cost: {fr-en: 1}}, carnage]
  slingshot: lance-pierre
  sniper: tireur d'élite
  spear: lance
  submarine: sous-marin
  surrender: capitulation, reddition
  torpedo: torpille
  trench: tranchée
  trigger: [gâchette, {fr: détente, cost: {fr-en: 1}}]
  truce: trêve
  warrior: guerrier, guerrière
  warship: navire de guerre
  world war: guerre mondiale

# Nouns that are singular in one language and plural in the other.

rules:
  - en: "(x / ammo.n :number sg)"
    fr: "(x / munition.n :number pl)"
    cost: {fr-en: 1}
  - en: "(x / ammo.n :number sg :det mass)"
    fr: "(x / munition.n :number pl :det indef)"
    cost: {fr-en: 1}
  - en: "(x / ammunition.n :number sg)"
    fr: "(x / munition.n :number pl)"
  - en: "(x / ammunition.n :number sg :det mass)"
    fr: "(x / munition.n :number pl :det indef)"
  - en: "(x / fighting.n :number sg)"
    fr: "(x / combat.n :number pl)"
    cost: {fr-en: 2}
  - en: "(x / fighting.n :number sg :det mass)"
    fr: "(x / combat.n :number pl :det indef)"
    cost: {fr-en: 2}
