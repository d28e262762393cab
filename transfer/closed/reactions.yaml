# English and French interjections: reactions and leave-takings.
format: 1

interjections:
  charity begins at home: charité bien ordonnée commence par soi-même
  don't worry: [t'inquiète, {fr: t'inquiète pas, mainly: fr-en}]
  fair enough: c'est de bonne guerre
  go right ahead: allez-y donc
  good riddance: bon débarras
  goodbye: {fr: au-revoir, mainly: fr-en}
  got it: [compris, {fr: c'est compris, mainly: fr-en}]
  hats off: chapeau bas
  hello: [{fr: allo, mainly: fr-en}, {fr: allô, mainly: fr-en}]
  hey: {fr: hey, mainly: fr-en}
  honesty is the best policy: l'honnêteté paie toujours
  is that so: [ah bon, {fr: ah oui, mainly: fr-en}]
  it's all Greek to me: c'est du chinois pour moi
  it's been a long time: {fr: ça fait longtemps, mainly: en-fr}
  it's been a while: {fr: ça fait longtemps, mainly: en-fr}
  it's not the end of the world: ce n'est pas la fin du monde
  let bygones be bygones: oublions le passé
  let sleeping dogs lie: il ne faut pas réveiller le chat qui dort
  no pain no gain: [on n'a rien sans effort, {fr: on n'a rien sans rien, mainly: fr-en}]
  no wonder: pas étonnant
  none of your business: ça ne vous regarde pas
  nothing to worry about: pas de quoi s'inquiéter
  on your marks: à vos marques
  phew: ouf
  practice makes perfect: c'est en forgeant qu'on devient forgeron
  see you around: à un de ces jours
  seeing is believing: il faut le voir pour le croire
  strike while the iron is hot: il faut battre le fer tant qu'il est chaud
  thank you all: [merci à tous, {fr: merci à vous tous, mainly: fr-en}]
  thank you all so much: {fr: merci à tous, mainly: en-fr}
  thank you all very much: {fr: merci à tous, mainly: en-fr}
  thanks everyone: {fr: merci à tous, mainly: en-fr}
  thanks very much: {fr: merci beaucoup, mainly: en-fr}
  that was a close call: {fr: c'était moins une, mainly: en-fr}
  that was a close one: {fr: c'était moins une, mainly: en-fr}
  that was close: [c'était moins une, {fr: il s'en est fallu de peu, mainly: fr-en}]
  that's all Greek to me: {fr: c'est du chinois pour moi, mainly: en-fr}
  that's nonsense: [c'est n'importe quoi, {fr: c'est vraiment n'importe quoi, mainly: fr-en}]
  the more the merrier: plus on est de fous plus on rit
  the pleasure is mine: {fr: tout le plaisir est pour moi, mainly: en-fr}
  the pleasure's all mine: tout le plaisir est pour moi
  time flies: le temps passe vite
  understood: {fr: compris, mainly: en-fr}
  well: {fr: bah, mainly: fr-en}
  what goes around comes around: on récolte ce que l'on sème
  wow: {fr: waou, mainly: fr-en}
  you can't be too careful: on n'est jamais trop prudent
  you're welcome: {fr: pas de quoi, mainly: fr-en}
  yuck: beurk
  yum: miam
