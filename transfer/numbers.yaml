# English and French numbers.
format: 1

numbers:
  zero: zéro
  one: un
  two: deux
  three: trois
  four: quatre
  five: cinq
  six: six
  seven: sept
  eight: huit
  nine: neuf
  ten: dix
  eleven: onze
  twelve: douze
  thirteen: treize
  fourteen: quatorze
  fifteen: quinze
  sixteen: seize
  seventeen: dix-sept
  eighteen: dix-huit
  nineteen: dix-neuf
  twenty: vingt
  thirty: trente
  forty: quarante
  fifty: cinquante
  sixty: soixante
  seventy: soixante-dix
  eighty: quatre-vingts
  ninety: quatre-vingt-dix
  a hundred, one hundred, hundred: cent
  a thousand, one thousand, thousand: mille
