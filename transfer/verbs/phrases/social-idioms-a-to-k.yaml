# Idioms and governed prepositions of speech, thought and dealings.
format: 1

verbs:
  act up: {fr: faire des siennes, cost: {en-fr: -1.5, fr-en: 0}}
  answer: {fr: répondre par, mainly: fr-en, cost: 0}
  answer someone back: {fr: répondre, mainly: en-fr, cost: -1.5}
  apologize profusely: {fr: se confondre en excuses, cost: -2.5}
  approve of: {fr: approuver, mainly: en-fr, cost: -0.3}
  arrange to meet: {fr: donner rendez-vous, cost: -1}
  ask after him: {fr: demander de ses nouvelles, cost: -2}
  ask how you are: {fr: demander de vos nouvelles, cost: -1}
  beg for mercy: {fr: demander grâce, cost: -2.5}
  believe: {fr: croire sur parole, mainly: fr-en, cost: 0}
  brave: {fr: braver, cost: -0.5}
  breathe his last: {fr: rendre son dernier soupir, cost: -2.5}
  bring to tears: {fr: émouvoir aux larmes, cost: {en-fr: -2, fr-en: 0}}
  burst into tears: {fr: éclater en larmes, mainly: fr-en, cost: -2}
  call a spade a spade: {fr: appeler un chat un chat, cost: -3}
  call over: {fr: faire venir, mainly: en-fr, cost: -1.5}
  care: {fr: se soucier de savoir, cost: {en-fr: 4, fr-en: 0}}
  cast pearls before swine: {fr: donner de la confiture aux cochons, cost: -3}
  cheat on someone: {fr: tromper, mainly: en-fr, cost: 0}
  check on something: {fr: vérifier, mainly: en-fr, cost: 0.3}
  choose between: {fr: choisir entre, cost: -0.7}
  consider it done: {fr: considérer que c'est fait, cost: -4}
  cost: {fr: faire perdre, mainly: fr-en, cost: 0.5}
  count on it: {fr: compter dessus, cost: -2}
  decide on: {fr: se décider pour, cost: -0.7}
  decide otherwise: {fr: en décider autrement, cost: -2}
  do the right thing:
    - {fr: faire ce qu'il convient, mainly: fr-en, cost: -2.5}
    - {fr: faire ce qu'il convient de faire, mainly: fr-en, cost: -3}
    - {fr: faire ce qu'il convenait de faire, mainly: fr-en, cost: -3}
  feel bad about: {fr: s'en vouloir, cost: -1}
  feel guilt: {fr: culpabiliser, cost: 0}
  feel right: {fr: sembler normal, cost: {en-fr: -2, fr-en: 0}}
  find his way back: {fr: retrouver le chemin, mainly: en-fr, cost: -2}
  find my way back: {fr: retrouver le chemin, cost: {en-fr: -2, fr-en: 0}}
  find your way back: {fr: retrouver le chemin, mainly: en-fr, cost: -2}
  flunk out: {fr: se faire renvoyer, mainly: en-fr, cost: -1.5}
  force out: {fr: chasser, mainly: en-fr, cost: -1.5}
  gather my thoughts: {fr: rassembler mes esprits, cost: -2}
  get fooled: {fr: se laisser tromper, cost: -2}
  get shot: {fr: recevoir une balle, mainly: fr-en, cost: -2}
  get to know: {fr: apprendre à connaître, cost: -1.5}
  give a buzz: {fr: passer un coup de fil, mainly: en-fr, cost: -2}
  give it a second thought: {fr: y réfléchir davantage, cost: {en-fr: -3, fr-en: 0}}
  give it another go: {fr: réessayer, mainly: en-fr, cost: -3}
  give it another shot: {fr: réessayer, mainly: en-fr, cost: -3}
  give it another try: {fr: réessayer, mainly: en-fr, cost: -3}
  give it one more try: {fr: réessayer, mainly: en-fr, cost: -3}
  give the brush off: {fr: envoyer promener, cost: {en-fr: -3, fr-en: 0}}
  give the chills: {fr: donner des frissons, mainly: en-fr, cost: -2}
  give the shivers: {fr: donner des frissons, cost: -2}
  give yourself a break: {fr: souffler un peu, cost: {en-fr: -3, fr-en: 0}}
  go to waste: {fr: se perdre, mainly: en-fr, cost: -1}
  graduate from college: {fr: finir l'université, cost: -2.5}
  graduate from high school: {fr: finir le lycée, cost: -2.5}
  graduate from university: {fr: finir l'université, mainly: en-fr, cost: -2.5}
  hear a pin drop:
    - {fr: entendre une mouche voler, cost: -3}
    - {fr: entendre les mouches voler, mainly: fr-en, cost: -3}
  hear all about: {fr: savoir tout, cost: {en-fr: -2, fr-en: 0}}
  hear from us: {fr: avoir de nos nouvelles, cost: -2}
  hit rock bottom: {fr: toucher le fond, cost: -3}
  huddle together: {fr: se blottir les uns contre les autres, cost: {en-fr: -1.5, fr-en: 0}}
  inquire after: {fr: prendre des nouvelles, cost: -0.5}
  keep an eye out: {fr: guetter, mainly: en-fr, cost: -2.5}
  keep apart: {fr: séparer, mainly: en-fr, cost: -1.5}
  keep company with: {fr: fréquenter, mainly: en-fr, cost: -1.5}
  keep dry: {fr: garder au sec, cost: -1.5}
  keep good time: {fr: être à l'heure, cost: {en-fr: -1.5, fr-en: 0}}
  keep in the dark: {fr: laisser dans l'ignorance, cost: -2.5}
  keep it simple: {fr: faire simple, cost: -2.5}
  keep long: {fr: se conserver longtemps, cost: {en-fr: -1.5, fr-en: 0}}
  keep on your toes: {fr: tenir en alerte, cost: {en-fr: -2, fr-en: 0}}
  keep private: {fr: garder secret, mainly: en-fr, cost: -1.5}
  keep something going: {fr: entretenir, mainly: en-fr, cost: -1}
  keep to herself: {fr: rester dans son coin, mainly: en-fr, cost: -1}
  keep to himself: {fr: rester dans son coin, cost: {en-fr: -1, fr-en: 0}}
  keep under your hat: {fr: garder pour vous, mainly: en-fr, cost: -2.5}
  keep very good time: {fr: être à l'heure, mainly: en-fr, cost: -1.5}
  keep your eye out: {fr: guetter, mainly: en-fr, cost: -2.5}
  kick out of: {fr: virer, mainly: en-fr, cost: -0.5}
  know a lot: {fr: en savoir beaucoup, cost: -2.5}
