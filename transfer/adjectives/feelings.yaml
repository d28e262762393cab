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
  happy: [heureux, {fr: content, cost: 1}]
  in love: amoureux
  interested: intéressé
  jealous: jaloux
  nervous: nerveux
  optimistic: optimiste
  proud: fier
  quiet: [tranquille, {fr: calme, cost: 1}]
  relieved: soulagé
  sad: triste
  satisfied: satisfait
  scared: [{fr: avoir peur.v, cost: 1}, {fr: effrayé, cost: 1}]
  sensitive: sensible
  sorry: désolé
  sure: sûr
  surprised: surpris
  unhappy: malheureux
  upset: contrarié
  willing: disposé
  worried, anxious: inquiet
