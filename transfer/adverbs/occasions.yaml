# Fixed phrases for an occasion, a length of time or a way somewhere.
format: 1

adverbs:
  a bit longer: {fr: un peu plus longtemps, mainly: en-fr}
  a little longer: [un peu plus longtemps, {fr: encore un peu, mainly: fr-en}]
  a long time: {fr: longtemps, mainly: en-fr}
  a while longer: {fr: un peu plus longtemps, mainly: en-fr}
  against her will: {fr: contre son gré, mainly: en-fr}
  against his will: [contre son gré, {fr: contre sa volonté, mainly: fr-en}]
  against my will: [contre mon gré, {fr: contre ma volonté, mainly: fr-en}]
  against your will: [contre votre gré, {fr: contre ton gré, mainly: fr-en}]
  all day tomorrow: toute la journée de demain
  all day yesterday: toute la journée d'hier
  amicably: à l'amiable
  at birth: à la naissance
  at Christmas: à Noël
  at Easter: à Pâques
  at her side: {fr: à ses côtés, mainly: en-fr}
  at his side: {fr: à ses côtés, mainly: en-fr}
  at lunchtime: à l'heure du déjeuner
  at my expense: à mes frais
  at my own pace: à mon rythme
  at my side: {fr: à mes côtés, mainly: en-fr}
  at that very moment: [à ce moment précis, {fr: à cet instant précis, mainly: fr-en}]
  at your own pace: [à votre rythme, {fr: à ton rythme, mainly: fr-en}]
  at your side: {fr: à vos côtés, mainly: en-fr}
  before my eyes: sous mes yeux
  before my very eyes: {fr: sous mes yeux, mainly: en-fr}
  behind her back: {fr: dans son dos, mainly: en-fr}
  behind his back: dans son dos
  behind my back: dans mon dos
  behind your back: [dans votre dos, {fr: dans ton dos, mainly: fr-en}]
  by her side: {fr: à ses côtés, mainly: en-fr}
  by his side: [à ses côtés, {fr: à son côté, mainly: fr-en}]
  by my side: [à mes côtés, {fr: à mon côté, mainly: fr-en}]
  by your side: [à vos côtés, {fr: à tes côtés, mainly: fr-en}]
  during the night: {fr: pendant la nuit, mainly: en-fr}
  face to face:
    - {fr: en face à face, mainly: fr-en}
    - {fr: en face-à-face, mainly: fr-en}
    - {fr: face-à-face, mainly: fr-en}
  for a long time: [{fr: pendant longtemps, mainly: fr-en}, {fr: durant longtemps, mainly: fr-en}]
  for a very long time: pendant très longtemps
  for quite a while: {fr: pendant un certain temps, mainly: en-fr}
  for quite some time: {fr: pendant un certain temps, mainly: en-fr}
  for some time:
    - pendant un certain temps
    - {fr: pendant quelque temps, mainly: fr-en}
    - {fr: pendant un bon moment, mainly: fr-en}
    - {fr: depuis quelque temps, mainly: fr-en}
    - {fr: depuis un certain temps, mainly: fr-en}
    - {fr: depuis un moment, mainly: fr-en}
    - {fr: depuis un bon moment, mainly: fr-en}
  forthwith: séance tenante
  hysterically: de façon hystérique
  in a long time: {fr: depuis longtemps, mainly: en-fr}
  in a relationship: en couple
  in a sweat: en nage
  in ages: {fr: depuis longtemps, mainly: en-fr}
  in full:
    - {fr: en totalité, mainly: fr-en}
    - {fr: dans sa totalité, mainly: fr-en}
    - {fr: dans son intégralité, mainly: fr-en}
  in full bloom: [en pleine floraison, {fr: en fleurs, mainly: fr-en}]
  in her own way: {fr: à sa façon, mainly: en-fr}
  in his own way: [à sa façon, {fr: à sa manière, mainly: fr-en}]
  in my own way: [à ma façon, {fr: à ma manière, mainly: fr-en}]
  in passing: [en passant, {fr: au passage, mainly: fr-en}]
  in position: en position
  in that way: {fr: de cette manière, mainly: en-fr}
  in the night:
    - {fr: pendant la nuit, mainly: en-fr}
    - {fr: dans la nuit, mainly: fr-en}
    - {fr: durant la nuit, mainly: fr-en}
  in this manner: {fr: de cette manière, mainly: en-fr}
  in this way: {fr: de cette manière, mainly: en-fr}
  in your own way:
    - à votre façon
    - {fr: à ta façon, mainly: fr-en}
    - {fr: à votre manière, mainly: fr-en}
    - {fr: à ta manière, mainly: fr-en}
  internationally: à l'international
  later: {fr: ultérieurement, mainly: fr-en}
  like that:
    - {fr: de la sorte, mainly: fr-en}
    - {fr: de cette manière, mainly: fr-en}
    - {fr: de cette manière-là, mainly: fr-en}
    - {fr: de cette façon-là, mainly: fr-en}
  like this: {fr: comme ceci, mainly: fr-en}
  of her own accord: {fr: de son plein gré, mainly: en-fr}
  of her own free will: {fr: de son plein gré, mainly: en-fr}
  of his own accord: [de son plein gré, {fr: de son propre chef, mainly: fr-en}]
  of his own free will: {fr: de son plein gré, mainly: en-fr}
  of my own accord: de mon plein gré
  of my own free will: {fr: de mon plein gré, mainly: en-fr}
  on her back: {fr: sur le dos, mainly: en-fr}
  on her stomach: {fr: sur le ventre, mainly: en-fr}
  on her way to school: {fr: sur le chemin de l'école, mainly: en-fr}
  on her way to work: {fr: sur le chemin du travail, mainly: en-fr}
  on his back: {fr: sur le dos, mainly: en-fr}
  on his stomach: {fr: sur le ventre, mainly: en-fr}
  on his way to school: {fr: sur le chemin de l'école, mainly: en-fr}
  on his way to work: {fr: sur le chemin du travail, mainly: en-fr}
  on my back: sur le dos
  on my stomach: sur le ventre
  on my toes: {fr: sur la pointe des pieds, mainly: en-fr}
  on my way to school: {fr: sur le chemin de l'école, mainly: en-fr}
  on my way to work: {fr: sur le chemin du travail, mainly: en-fr}
  on that condition: à cette condition
  on the cheek: sur la joue
  on the way out: {fr: à l'aller, mainly: en-fr}
  on the way there: à l'aller
  on the way to school: sur le chemin de l'école
  on the way to work: sur le chemin du travail
  on tiptoes: {fr: sur la pointe des pieds, mainly: en-fr}
  on your back: {fr: sur le dos, mainly: en-fr}
  on your stomach: {fr: sur le ventre, mainly: en-fr}
  on your toes: {fr: sur la pointe des pieds, mainly: en-fr}
  on your way to school: {fr: sur le chemin de l'école, mainly: en-fr}
  on your way to work: {fr: sur le chemin du travail, mainly: en-fr}
  out of pity: par pitié
  posthumously: à titre posthume
  sometimes: {fr: des fois, mainly: fr-en}
  stubbornly: obstinément
  successively: successivement
  that much: [à ce point, {fr: à ce point-là, mainly: fr-en}, {fr: tant que ça, mainly: fr-en}]
  this instant: {fr: à l'instant même, mainly: en-fr}
  this minute: {fr: à l'instant même, mainly: en-fr}
  this time tomorrow: demain à la même heure
  this very moment: à l'instant même
  truthfully: {fr: sincèrement, mainly: en-fr}
  under my nose: sous mon nez
  uneasily: avec inquiétude
  usually:
    - {fr: usuellement, mainly: fr-en}
    - {fr: d'ordinaire, mainly: fr-en}
    - {fr: en temps normal, mainly: fr-en}
  wisely: {fr: à bon escient, mainly: fr-en}
  without her knowledge: {fr: à son insu, mainly: en-fr}
  without his knowledge: à son insu
  without my knowledge: à mon insu
  wrongfully: {fr: injustement, mainly: en-fr}
