# English and French verbs: sounds.
format: 1

verbs:
  applaud, clap: applaudir
  articulate: articuler
  babble, chatter: [babiller, {fr: bavarder, cost: {fr-en: 1}}]
  beep: biper
  bleat: bêler
  boo: huer
  buzz: bourdonner
  chant: scander
  cheer: [acclamer, {fr: applaudir, cost: {fr-en: 2}}, {fr: encourager, cost: {fr-en: 1}}]
  chirp, twitter: gazouiller, pépier
  crackle: crépiter
  creak: grincer
  croak: coasser, croasser
  crow: {fr: chanter, cost: {fr-en: 1}}
  eavesdrop: {fr: écouter aux portes, cost: {fr-en: -0.3}}
  echo, resound: [résonner, {fr: retentir, cost: {fr-en: 1}}]
  exclaim: [{fr: s'exclamer, cost: {fr-en: -0.3}}, {fr: s'écrier, mainly: fr-en, cost: -0.3}]
  giggle, chuckle: [glousser, {fr: pouffer, mainly: fr-en}]
  groan, moan: gémir
  growl, grunt, snarl: grogner
  grumble: râler, grommeler, ronchonner
  honk: klaxonner
  howl: {fr: hurler, cost: {fr-en: 2}}
  hum: [fredonner, {fr: bourdonner, cost: {fr-en: 1}}]
  meow: miauler
  moo: meugler
  mumble, mutter: marmonner
  murmur: murmurer
  neigh: hennir
  overhear: [{fr: entendre, cost: {fr-en: 1}}, {fr: surprendre, cost: {fr-en: 2}}]
  purr: ronronner
  quiet down: {fr: se calmer, cost: {en-fr: -0.7, fr-en: 1.7}}
  rattle: cliqueter
  recite: réciter
  resonate: {fr: "résonner, retentir", cost: {fr-en: 2}}
  roar: rugir
  rumble: {fr: gronder, cost: {fr-en: 2}}
  rustle: bruire
  screech: {fr: "hurler, crier", cost: {fr-en: 2}}
  shriek: {fr: "hurler, crier", cost: {fr-en: 2}}
  sigh: soupirer
  silence: faire taire
  snicker, sneer: ricaner
  sob: sangloter
  squeak, squeal: [couiner, {fr: grincer, cost: {fr-en: 1}}]
  stammer, stutter: bégayer, balbutier
  utter: [{fr: prononcer, cost: {fr-en: 1}}, proférer]
  wail: [{fr: se lamenter, cost: {fr-en: -0.3}}, {fr: gémir, cost: {fr-en: 2}}]
  weep: {fr: pleurer, cost: {fr-en: 2}}
  whine, whimper: pleurnicher, geindre
  whistle, hiss: siffler
