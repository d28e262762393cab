# French nouns: wildlife.
format: 1

nouns:
  alligator: m animal
  anchois: m animal
  anguille: f animal
  antilope: f animal
  autruche: f animal
  babouin: m animal
  belette: f animal
  berger allemand: {is: m animal, head: 1 2}
  biche: f animal
  bison: m animal
  blaireau: m animal
  bouledogue: m animal
  branchie: f
  buffle: m animal
  cabillaud: m count mass animal
  caille: f animal
  calmar: m count mass animal
  caméléon: m animal
  canari: m animal
  caniche: m animal
  castor: m animal
  chatte: f animal
  chenille: f animal
  chien de garde: m animal
  chien guide: {is: m animal, head: 1 2}
  chimpanzé: m animal
  chouette: {is: f animal, cost: 1}
  cigale: f animal
  cigogne: f animal
  cobaye: m animal
  coccinelle: f animal
  cochon d'Inde: m animal
  colibri: m animal
  coucou: {is: m animal, cost: 1}
  coyote: m animal
  crabe: m count mass animal
  crapaud: m animal
  crevette: f animal
  crinière: f
  croc: m
  cygne: m animal
  élan: m animal
  essaim: m
  étoile de mer: f animal
  faisan: m animal
  faucon: m animal
  flamant: m animal
  frelon: m animal
  furet: m animal
  gazelle: f animal
  gorille: m animal
  guépard: m animal
  guêpe: f animal
  hamster: m h animal
  hareng: m h count mass animal
  hérisson: m h animal
  héron: m h animal
  hippopotame: m animal
  hirondelle: f animal
  homard: m h count mass animal
  hyène: f animal
  kangourou: m animal
  koala: m animal
  lama: m animal
  larve: f animal
  léopard: m animal
  libellule: f animal
  lièvre: m animal
  limace: f animal
  lionne: f animal
  loutre: f animal
  luciole: f animal
  mammouth: m animal
  manchot: m animal
  maquereau: m count mass animal
  merle: m animal
  meute: f
  mille-pattes: {is: m animal, like: prix}
  minou: m animal
  mite: f animal
  moineau: m animal
  morse: m animal
  morue: f count mass animal
  mouette: f animal
  mouffette: f animal
  moule: f animal
  museau: m
  nageoire: f
  nuée: f
  ours blanc: {is: m animal, head: 1 2}
  ours polaire: {is: m animal, head: 1 2}
  palourde: f animal
  panda: m animal
  panthère: f animal
  paon: m animal
  papillon de nuit: m animal
  perche: f
  perruche: f animal
  phoque: m animal
  pie: f animal
  pieuvre: f animal
  pingouin: m animal
  pivert: m animal
  poisson rouge: {is: m animal, head: 1 2}
  porc-épic: {is: m animal, head: 1 2}
  pou: m animal
  poulpe: m animal
  proie: f count mass animal
  python: m animal
  raton laveur: {is: m animal, head: 1 2}
  renne: m animal
  rhinocéros: m animal
  rongeur: m animal
  rossignol: m animal
  rouge-gorge: {is: m animal, head: 1 2}
  sabot: m
  sanglier: m animal
  sangsue: f animal
  sardine: f animal
  sauterelle: f animal
  scarabée: m animal
  sceau: m
  scorpion: m animal
  serpent à sonnette: m animal
  tanière: f place
  termite: m animal
  terrier: m place
  têtard: m animal
  thon: m count mass animal
  tique: f animal
  toile d'araignée: f
  trompe: {is: f, cost: 1, generating cost: -1}
  vautour: m animal
  venin: m mass
  vipère: f animal
  zèbre: m animal
