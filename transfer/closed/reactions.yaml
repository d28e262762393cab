# English and French interjections: reactions and leave-takings.
format: 1

interjections:
  charity begins at home: charité bien ordonnée commence par soi-même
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
  let bygones be bygones: oublions le passé
  let sleeping dogs lie: il ne faut pas réveiller le chat qui dort
  no wonder: pas étonnant
  none of your business: ça ne vous regarde pas
  nothing to worry about: pas de quoi s'inquiéter
  phew: ouf
  practice makes perfect: c'est en forgeant qu'on devient forgeron
  seeing is believing: il faut le voir pour le croire
  thank you all: [merci à tous, {fr: merci à vous tous, mainly: fr-en}]
  thank you all so much: {fr: merci à tous, mainly: en-fr}
  thank you all very much: {fr: merci à tous, mainly: en-fr}
  thanks everyone: {fr: merci à tous, mainly: en-fr}
  thanks very much: {fr: merci beaucoup, mainly: en-fr}
  that was a close call: {fr: c'était moins une, mainly: en-fr}
  that was a close one: {fr: c'était moins une, mainly: en-fr}
  that was close: [c'était moins une, {fr: il s'en est fallu de peu, mainly: fr-en}]
  the more the merrier: plus on est de fous plus on rit
  the pleasure is mine: {fr: tout le plaisir est pour moi, mainly: en-fr}
  the pleasure's all mine: tout le plaisir est pour moi
  time flies: le temps passe vite
  understood: {fr: compris, mainly: en-fr}
  well: {fr: bah, mainly: fr-en}
  wow: {fr: waou, mainly: fr-en}
  you're welcome: {fr: pas de quoi, mainly: fr-en}
  yuck: beurk
  yum: miam
