# French numbers below a hundred. numbers.rvg builds the others.
format: 1

numbers:
  zéro:
  un: {is: sg, forms: {un: m, une: f}, cost: 0.6}
  deux:
  trois:
  quatre:
  cinq:
  six:
  sept:
  huit: h
  neuf:
  dix:
  onze: h
  douze:
  treize:
  quatorze:
  quinze:
  seize:
  dix-sept:
  dix-huit:
  dix-neuf:
  vingt:
  trente:
  quarante:
  cinquante:
  soixante:
  soixante-dix:
  quatre-vingts:
  quatre-vingt-dix:
  vingt et un: {forms: {vingt et un: m, vingt et une: f}, also: [vingt-et-un]}
  vingt-deux:
  vingt-trois:
  vingt-quatre:
  vingt-cinq:
  vingt-six:
  vingt-sept:
  vingt-huit:
  vingt-neuf:
  trente et un: {forms: {trente et un: m, trente et une: f}, also: [trente-et-un]}
  trente-deux:
  trente-trois:
  trente-quatre:
  trente-cinq:
  trente-six:
  trente-sept:
  trente-huit:
  trente-neuf:
  quarante et un: {forms: {quarante et un: m, quarante et une: f}, also: [quarante-et-un]}
  quarante-deux:
  quarante-trois:
  quarante-quatre:
  quarante-cinq:
  quarante-six:
  quarante-sept:
  quarante-huit:
  quarante-neuf:
  cinquante et un: {forms: {cinquante et un: m, cinquante et une: f}, also: [cinquante-et-un]}
  cinquante-deux:
  cinquante-trois:
  cinquante-quatre:
  cinquante-cinq:
  cinquante-six:
  cinquante-sept:
  cinquante-huit:
  cinquante-neuf:
  soixante et un: {forms: {soixante et un: m, soixante et une: f}, also: [soixante-et-un]}
  soixante-deux:
  soixante-trois:
  soixante-quatre:
  soixante-cinq:
  soixante-six:
  soixante-sept:
  soixante-huit:
  soixante-neuf:
  soixante et onze:
  soixante-douze:
  soixante-treize:
  soixante-quatorze:
  soixante-quinze:
  soixante-seize:
  soixante-dix-sept:
  soixante-dix-huit:
  soixante-dix-neuf:
  quatre-vingt-un: {forms: {quatre-vingt-un: m, quatre-vingt-une: f}}
  quatre-vingt-deux:
  quatre-vingt-trois:
  quatre-vingt-quatre:
  quatre-vingt-cinq:
  quatre-vingt-six:
  quatre-vingt-sept:
  quatre-vingt-huit:
  quatre-vingt-neuf:
  quatre-vingt-onze:
  quatre-vingt-douze:
  quatre-vingt-treize:
  quatre-vingt-quatorze:
  quatre-vingt-quinze:
  quatre-vingt-seize:
  quatre-vingt-dix-sept:
  quatre-vingt-dix-huit:
  quatre-vingt-dix-neuf:
