# English verbs: sounds.
format: 1

verbs:
  applaud: intr np
  articulate: intr np
  babble: intr
  beep: intr
  bleat: intr
  boo: intr np
  buzz: intr
  chant: intr np
  chatter: intr
  cheer: intr np
  chirp: intr
  chuckle: intr
  clap: intr np
  crackle: intr
  creak: intr
  croak: intr
  crow: {is: intr, cost: 2}
  eavesdrop: intr
  echo: intr np
  exclaim: intr that
  giggle: intr
  groan: intr
  growl: intr
  grumble: intr
  grunt: intr
  hiss: intr
  honk: intr
  howl: intr
  hum: intr np
  meow: {is: intr, also: [miaow]}
  moan: intr
  moo: intr
  mumble: intr np
  murmur: intr np
  mutter: intr np
  neigh: intr
  overhear: np that let
  purr: intr
  quiet (down): intr particle:down
  rattle: intr
  recite: np
  resonate: intr
  resound: intr
  roar: intr
  rumble: intr
  rustle: intr
  screech: intr
  shriek: intr
  sigh: intr
  silence: {is: np, cost: 1.5}
  snarl: intr
  sneer: intr
  snicker: intr
  sob: intr
  squeak: intr
  squeal: intr
  stammer: intr
  stutter: intr
  twitter: intr
  utter: np
  wail: intr
  weep: intr
  whimper: intr
  whine: intr
  whistle: intr np
