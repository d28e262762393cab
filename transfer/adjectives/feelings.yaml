# English and French adjectives: feelings.
format: 1

adjectives:
  accustomed: [{fr: habitué, cost: {fr-en: 1}}, accoutumé]
  addicted: [accro, {fr: dépendant, cost: {fr-en: 1}}]
  afraid: {fr: avoir peur.v, cost: {fr-en: -0.3}}
  all alone: {fr: seul, cost: {fr-en: 2}}
  amazed, astonished: [{fr: étonné, cost: {fr-en: 1}}, stupéfait]
  amused: amusé
  angry: en colère, fâché, énervé
  annoyed, irritated: [agacé, {fr: contrarié, cost: {fr-en: 1}}, irrité]
  anxious: [{fr: inquiet, cost: {fr-en: 1}}, anxieux, {fr: impatient, cost: {fr-en: 1}}]
  ashamed: [{fr: avoir honte.v, cost: {fr-en: -0.3}}, {fr: honteux, cost: {fr-en: 1}}]
  at a loss: désemparé
  at ease: {fr: à l'aise, cost: {fr-en: 1}}
  attached: attaché
  attracted: attiré
  aware: conscient, au courant
  bored: [s'ennuyer.v, {fr: las, cost: {fr-en: 1}}]
  bored to death: mort d'ennui
  born: né
  calm: calme
  carefree: insouciant
  certain: {fr: certain, cost: {fr-en: 1}}
  cheerful: joyeux
  concerned: [préoccupé, {fr: inquiet, cost: {fr-en: 2}}, concerné]
  confident: [confiant, {fr: sûr, cost: {fr-en: 2}}]
  confused: [confus, {fr: "perdu, perplexe, troublé", cost: {fr-en: 1}}]
  conscious: {fr: conscient, cost: {fr-en: 1}}
  content: {fr: "satisfait, content", cost: {fr-en: 2}}
  contented: {fr: satisfait, cost: {fr-en: 2}}
  convinced: convaincu, persuadé
  dead tired: mort de fatigue
  defenseless: sans défense
  delighted: ravi, enchanté
  depressed: déprimé
  desperate: désespéré
  determined: déterminé, décidé, résolu
  devoted, dedicated: dévoué
  disappointed: déçu
  discouraged: découragé
  disgusted: dégoûté
  disoriented: désorienté
  displeased: [{fr: mécontent, cost: {fr-en: 2}}, {fr: insatisfait, cost: {fr-en: 1}}]
  dissatisfied: mécontent, insatisfait
  distracted, absent-minded: distrait
  distrustful: {fr: méfiant, cost: {fr-en: 2}}
  disturbed: [{fr: troublé, cost: {fr-en: 2}}, {fr: perturbé, cost: {fr-en: 1}}]
  doubtful, dubious: douteux
  dumbfounded, flabbergasted: [sidéré, {fr: abasourdi, cost: {fr-en: 1}}]
  eager: [{fr: impatient, cost: {fr-en: 2}}, désireux, {fr: avide, cost: {fr-en: 1}}]
  ecstatic, overjoyed: fou de joie, extatique
  embarrassed: gêné, embarrassé
  emotional: émotif, émotionnel
  enthusiastic: enthousiaste
  envious: [envieux, {fr: jaloux, cost: {fr-en: 1}}]
  excited: [excité, {fr: enthousiaste, cost: {fr-en: 1}}]
  fascinated: fasciné
  favorable: favorable
  fearful: craintif, peureux
  fed up: {fr: "en avoir marre.v, en avoir assez.v", cost: {fr-en: -0.3}}
  flattered: flatté
  focused: concentré
  fond: [friand, {fr: aimer.v, mainly: en-fr}]
  frantic: frénétique, affolé
  frightened:
    - {fr: effrayé, cost: {fr-en: 1}}
    - {fr: apeuré, cost: {en-fr: 1}}
    - {fr: avoir peur.v, mainly: en-fr, cost: 1}
  frustrated: frustré
  furious: furieux
  glad: [content, {fr: "heureux, ravi", cost: {fr-en: 1}}]
  gloomy: [{fr: sombre, cost: {fr-en: 1}}, morose, lugubre]
  grateful, thankful: reconnaissant
  grouchy: {fr: grognon, cost: {fr-en: 2}}
  grumpy, cranky: grincheux, grognon
  happy: [heureux, {fr: content, cost: {fr-en: 2}}]
  heartbroken, devastated: dévasté, anéanti
  helpless, powerless: [impuissant, {fr: sans défense, cost: {fr-en: 1}}]
  hesitant: hésitant
  honored: honoré
  hopeful: [plein d'espoir, {fr: optimiste, cost: {fr-en: 1}}]
  hopeless: [sans espoir, {fr: désespéré, cost: {fr-en: 1}}]
  horrified: horrifié
  humiliated: humilié
  hurt: {fr: blessé, cost: {fr-en: 1}}
  hysterical: hystérique
  ill at ease: {fr: mal à l'aise, cost: {fr-en: 2}}
  impressed: impressionné
  in a bad mood: de mauvaise humeur
  in a good mood: de bonne humeur
  in a hurry: pressé
  in agreement: {fr: être d'accord.v, cost: {fr-en: -0.3}}
  in despair: {fr: désespéré, cost: {fr-en: 2}}
  in favor: [{fr: favorable, cost: {fr-en: 1}}, partisan]
  in love: amoureux
  in shock: sous le choc
  in the mood: d'humeur
  inclined, prone: enclin
  indifferent, uninterested: indifférent
  interested: intéressé
  intrigued: intrigué
  jealous: jaloux
  jolly: {fr: "joyeux, gai", cost: {fr-en: 2}}
  keen: [{fr: passionné, cost: {fr-en: 1}}, {fr: vif, cost: {fr-en: 2}}]
  keen to: {fr: désireux, mainly: en-fr}
  lying down: [couché, {fr: allongé, cost: {fr-en: 1}}, étendu]
  melancholy: mélancolique
  merry, joyful: [{fr: joyeux, cost: {fr-en: 1}}, gai]
  miserable: [{fr: malheureux, cost: {fr-en: 1}}, misérable]
  moody: lunatique
  motivated: motivé
  moved: [ému, {fr: touché, cost: {fr-en: 1}}]
  nervous, jumpy, edgy: nerveux
  nostalgic, homesick: nostalgique
  obsessed: obsédé
  offended: offensé, vexé
  on edge: à cran
  opposed: opposé
  optimistic: optimiste
  outraged, indignant: indigné, outré
  overwhelmed: débordé, submergé
  paranoid: paranoïaque
  passionate: passionné
  perplexed: {fr: perplexe, cost: {fr-en: 2}}
  pessimistic: pessimiste
  pleased:
    - {fr: content, cost: {fr-en: 1}}
    - {fr: ravi, cost: {fr-en: 2}}
    - {fr: "satisfait, enchanté", cost: {fr-en: 1}}
  prepared: [{fr: prêt, cost: {fr-en: 2}}, préparé]
  proud: fier
  psyched: {fr: enthousiaste, cost: {fr-en: 2}}
  puzzled: perplexe
  quiet: [tranquille, {fr: "calme, silencieux", cost: {fr-en: 1}}]
  reassured: rassuré
  relaxed: [détendu, {fr: décontracté, cost: {fr-en: 1}}]
  relieved: soulagé
  reluctant, unwilling: réticent
  restless: agité
  sad: triste
  satisfied: satisfait
  scared: [{fr: avoir peur.v, cost: {fr-en: 0.7}}, effrayé]
  scared to death: mort de peur
  sensitive: sensible
  sentimental: sentimental
  serene: serein
  shaken: secoué
  shocked: choqué
  sick of: [{fr: en avoir marre.v, cost: {fr-en: 0.7}}, {fr: fatigué, cost: {fr-en: 1}}]
  skeptical: sceptique
  sorry: désolé, navré
  speechless: sans voix, bouche bée
  startled: {fr: surpris, cost: {fr-en: 1}}
  stressed: stressé
  stretched out: allongé
  stunned: [abasourdi, {fr: stupéfait, cost: {fr-en: 2}}]
  sure: sûr, certain
  surprised: surpris, étonné
  suspicious: [suspect, {fr: méfiant, cost: {fr-en: 1}}, soupçonneux, suspicieux]
  suspicious of: {fr: se méfier.v, mainly: en-fr}
  tempted: tenté
  tense: tendu
  terrified: terrifié
  thrilled: [{fr: ravi, cost: {fr-en: 2}}, enthousiasmé]
  touched: [touché, {fr: ému, cost: {fr-en: 1}}]
  troubled: troublé, perturbé
  uncomfortable: mal à l'aise, inconfortable
  unconscious, unaware: inconscient
  undecided, indecisive: indécis
  uneasy: [{fr: mal à l'aise, cost: {fr-en: 1}}, {fr: inquiet, cost: {fr-en: 2}}]
  unfavorable: défavorable
  ungrateful: ingrat
  unhappy: [malheureux, {fr: mécontent, cost: {fr-en: 1}}]
  unimpressed: peu impressionné
  unsatisfied: {fr: insatisfait, cost: {fr-en: 2}}
  unsure, uncertain: incertain
  upset: [contrarié, bouleversé, {fr: fâché, cost: {fr-en: 1}}]
  used to: [habitué, {fr: avoir l'habitude.v, cost: {fr-en: -0.3}}]
  wary: méfiant
  weary: las
  willing: [{fr: prêt, cost: {fr-en: 1}}, disposé]
  worried: [inquiet, {fr: préoccupé, cost: {fr-en: 1}}, soucieux]
