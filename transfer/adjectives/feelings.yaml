# English and French adjectives: feelings.
format: 1

adjectives:
  accustomed: habitué
  afraid: avoir peur.v
  angry: fâché
  ashamed: avoir honte.v
  aware, conscious: conscient
  calm: calme
  certain: certain
  cheerful: joyeux
  confident: confiant
  delighted: ravi
  depressed: déprimé
  desperate: désespéré
  disappointed: déçu
  embarrassed: gêné
  excited: excité
  furious: furieux
  glad, pleased: content
  grateful: reconnaissant
  happy: [heureux, {fr: content, cost: {fr-en: 2}}]
  in love: amoureux
  interested: intéressé
  jealous: jaloux
  nervous: nerveux
  optimistic: optimiste
  proud: fier
  quiet: [tranquille, {fr: calme, cost: {fr-en: 1}}]
  relieved: soulagé
  sad: triste
  satisfied: satisfait
  scared: [{fr: avoir peur.v, cost: {fr-en: 1}}, effrayé]
  sensitive: sensible
  sorry: désolé
  sure: sûr
  surprised: surpris
  unhappy: malheureux
  upset: contrarié
  willing: disposé
  worried, anxious: inquiet
