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
  twenty-one: vingt et un
  twenty-two: vingt-deux
  twenty-three: vingt-trois
  twenty-four: vingt-quatre
  twenty-five: vingt-cinq
  twenty-six: vingt-six
  twenty-seven: vingt-sept
  twenty-eight: vingt-huit
  twenty-nine: vingt-neuf
  thirty-one: trente et un
  thirty-two: trente-deux
  thirty-three: trente-trois
  thirty-four: trente-quatre
  thirty-five: trente-cinq
  thirty-six: trente-six
  thirty-seven: trente-sept
  thirty-eight: trente-huit
  thirty-nine: trente-neuf
  forty-one: quarante et un
  forty-two: quarante-deux
  forty-three: quarante-trois
  forty-four: quarante-quatre
  forty-five: quarante-cinq
  forty-six: quarante-six
  forty-seven: quarante-sept
  forty-eight: quarante-huit
  forty-nine: quarante-neuf
  fifty-one: cinquante et un
  fifty-two: cinquante-deux
  fifty-three: cinquante-trois
  fifty-four: cinquante-quatre
  fifty-five: cinquante-cinq
  fifty-six: cinquante-six
  fifty-seven: cinquante-sept
  fifty-eight: cinquante-huit
  fifty-nine: cinquante-neuf
  sixty-one: soixante et un
  sixty-two: soixante-deux
  sixty-three: soixante-trois
  sixty-four: soixante-quatre
  sixty-five: soixante-cinq
  sixty-six: soixante-six
  sixty-seven: soixante-sept
  sixty-eight: soixante-huit
  sixty-nine: soixante-neuf
  seventy-one: soixante et onze
  seventy-two: soixante-douze
  seventy-three: soixante-treize
  seventy-four: soixante-quatorze
  seventy-five: soixante-quinze
  seventy-six: soixante-seize
  seventy-seven: soixante-dix-sept
  seventy-eight: soixante-dix-huit
  seventy-nine: soixante-dix-neuf
  eighty-one: quatre-vingt-un
  eighty-two: quatre-vingt-deux
  eighty-three: quatre-vingt-trois
  eighty-four: quatre-vingt-quatre
  eighty-five: quatre-vingt-cinq
  eighty-six: quatre-vingt-six
  eighty-seven: quatre-vingt-sept
  eighty-eight: quatre-vingt-huit
  eighty-nine: quatre-vingt-neuf
  ninety-one: quatre-vingt-onze
  ninety-two: quatre-vingt-douze
  ninety-three: quatre-vingt-treize
  ninety-four: quatre-vingt-quatorze
  ninety-five: quatre-vingt-quinze
  ninety-six: quatre-vingt-seize
  ninety-seven: quatre-vingt-dix-sept
  ninety-eight: quatre-vingt-dix-huit
  ninety-nine: quatre-vingt-dix-neuf
  hundred: cent
  thousand: mille
  million: million
  billion: milliard

nouns:
  dollar sign: signe dollar
  euro sign: signe euro
  pound sign: signe livre
  percent sign: signe pour cent
  per cent: pour cent
