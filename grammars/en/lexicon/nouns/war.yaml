# English nouns: war.
format: 1

nouns:
  admiral: human
  air force:
  ambush:
  ammo: mass
  ammunition: mass sg
  archer: human
  armor: {is: count mass, also: [armour]}
  arrow:
  artillery: mass
  atom bomb:
  atomic bomb:
  barbed wire: mass
  barracks: place
  barricade:
  battalion:
  battlefield: place
  blast:
  bombing: {cost: 1}
  bow:
  brigade:
  bullet:
  camp: place
  cannon:
  cartridge:
  cavalry: mass
  ceasefire: {also: [cease-fire]}
  civil war: {also: [Civil War]}
  civilian: human
  clash:
  cold war: {also: [Cold War]}
  colonel: human
  combat: count mass
  commander: human
  conflict: count mass
  confrontation:
  convoy:
  corporal: human
  crossbow:
  crusade:
  dagger:
  defense: {is: count mass, also: [defence]}
  deserter: human
  duel:
  dynamite: mass
  explosive: {cost: 1}
  fighter: human
  fighting: {is: mass, cost: 1}
  firearm:
  fleet:
  fort: place
  fortress: place
  garrison:
  general: {is: human, cost: 1}
  genocide: count mass
  grenade:
  gunman: human
  gunpowder: mass
  gunshot:
  helmet:
  infantry: mass
  invader: human
  invasion:
  knight: human
  lieutenant: human
  machine gun:
  major: {is: human, cost: 2}
  marksman: human
  marshal: human
  massacre:
  medal:
  mercenary: human
  military: {cost: 1}
  military service: mass
  militia:
  missile:
  navy:
  offensive: {cost: 1}
  parachute:
  pistol:
  radar:
  rank:
  recruit: {is: human, cost: 1}
  regiment:
  reinforcement:
  resistance: mass
  retreat:
  revolver:
  rifle:
  saber: {also: [sabre]}
  samurai: {is: human, like: sheep}
  sentry: human
  sergeant: human
  shield:
  shooter: human
  shooting: {cost: 1}
  shot:
  shotgun:
  siege:
  slaughter: count mass
  slingshot:
  sniper: human
  spear:
  squad:
  submarine:
  surrender: {is: count mass, cost: 1}
  torpedo:
  trench: place
  trigger:
  truce:
  warrior: human
  warship:
  world war:
