# English and French verbs and verb phrases: speaking.
format: 1

verbs:
  ask for advice: {fr: demander conseil, mainly: fr-en, cost: -2}
  ask for of: {fr: demander, mainly: en-fr}
  ask out on a date: {fr: inviter à sortir, mainly: en-fr, cost: -2.5}
  beat it: {fr: filer, mainly: en-fr, cost: -0.3}
  beg: {fr: quémander, mainly: fr-en}
  beg for it: {fr: supplier, mainly: en-fr, cost: -2}
  beg to differ: {fr: se permettre d'être d'un autre avis, mainly: en-fr, cost: -3}
  bet: {fr: miser, mainly: fr-en}
  call for action: {fr: appeler à faire, mainly: fr-en, cost: -1}
  call for help: {fr: appeler de l'aide, mainly: fr-en, cost: -1.5}
  call names: {fr: traiter de tous les noms, mainly: fr-en, cost: -1.5}
  call on appeal: {fr: en appeler, mainly: fr-en, cost: -1}
  commit a suicide: {fr: se suicider, mainly: en-fr, cost: -1.5}
  confess: {fr: confesser, mainly: fr-en}
  disapprove: {fr: réprouver, mainly: fr-en}
  disprove: {fr: infirmer, cost: {en-fr: 2}}
  echo: {fr: faire écho, mainly: fr-en, cost: -1.5}
  gossip: {fr: commérer, mainly: fr-en}
  help each other: {fr: s'entraider, cost: -1}
  help herself: {fr: se servir, mainly: en-fr, cost: -0.5}
  help himself: {fr: se servir, mainly: en-fr, cost: -0.5}
  help yourself: {fr: se servir, mainly: en-fr, cost: -0.5}
  hurt all over: {fr: avoir mal partout, mainly: en-fr, cost: -2}
  kid myself: {fr: se leurrer, mainly: en-fr, cost: -1.5}
  kid yourself: {fr: se leurrer, mainly: en-fr, cost: -1.5}
  kill each other: {fr: s'entretuer, cost: {en-fr: -1.2}}
  let loose: {fr: lâcher, mainly: en-fr, cost: -1.5}
  lie hidden: {fr: se cacher, mainly: en-fr, cost: -1.5}
  lie in bed: {fr: rester au lit, mainly: en-fr, cost: -2}
  offend: {fr: offusquer, mainly: fr-en}
  point a finger: {fr: montrer du doigt, mainly: en-fr, cost: -2.5}
  point his finger: {fr: montrer du doigt, mainly: en-fr, cost: -2.5}
  point the finger: {fr: montrer du doigt, mainly: en-fr, cost: -2.5}
  point your finger: {fr: montrer du doigt, mainly: en-fr, cost: -2.5}
  propose to: {fr: demander en mariage, mainly: en-fr}
  punish by death: {fr: punir de mort, mainly: en-fr, cost: -1.5}
  ramble: {fr: radoter, mainly: fr-en}
  refer to: {fr: se reporter, mainly: fr-en}
  repeat a year: {fr: redoubler, cost: {en-fr: -1.2}}
  rephrase: {fr: reformuler, mainly: fr-en, cost: -1}
  speak: {fr: prendre la parole, mainly: fr-en, cost: -1.5}
  speak for yourself:
    - {fr: parler pour toi, mainly: fr-en, cost: -1.5}
    - {fr: parler pour vous, mainly: fr-en, cost: -1.5}
    - {fr: parler pour vous-mêmes, mainly: fr-en, cost: -1.5}
  speak highly: {fr: parler en bien, mainly: fr-en, cost: -1.5}
  speak ill: {fr: parler en mal, mainly: fr-en, cost: -1.5}
  speak up for: {fr: prendre la défense, mainly: en-fr, cost: -2}
  speak well: {fr: dire du bien, mainly: en-fr, cost: -2}
  spell: {fr: orthographier, mainly: fr-en}
  state the obvious: {fr: enfoncer une porte ouverte, cost: -1.5}
  support:
    - {fr: apporter son appui, mainly: fr-en, cost: -1.5}
    - {fr: apporter son soutien, mainly: fr-en, cost: -1.5}
  talk rubbish: {fr: dire des bêtises, mainly: en-fr, cost: -1.5}
  tease: {fr: charrier, mainly: fr-en}
  tell lies: {fr: raconter des craques, mainly: fr-en, cost: -1.5}
  tell right from wrong: {fr: distinguer le bien du mal, cost: -3}
  thank: {fr: rendre grâce, mainly: fr-en, cost: -1.5}
  vote no: {fr: voter non, cost: -1.5}
  vote yes: {fr: voter oui, cost: -1.5}
  whistle: {fr: siffloter, mainly: fr-en}
  win the jackpot: {fr: gagner le gros lot, mainly: fr-en, cost: -1.5}
  yell at:
    - {fr: crier dessus, mainly: fr-en, cost: -1.5}
    - {fr: hurler dessus, mainly: fr-en, cost: -1.5}
    - {fr: gueuler dessus, mainly: fr-en, cost: -1.5}
