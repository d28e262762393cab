# English numbers below a hundred. numbers.rvg builds the others.
format: 1

numbers:
  zero:
  one: sg
  two:
  three:
  four:
  five:
  six:
  seven:
  eight:
  nine:
  ten:
  eleven:
  twelve:
  thirteen:
  fourteen:
  fifteen:
  sixteen:
  seventeen:
  eighteen:
  nineteen:
  twenty:
  thirty:
  forty:
  fifty:
  sixty:
  seventy:
  eighty:
  ninety:
  twenty-one: {also: [twenty one]}
  twenty-two: {also: [twenty two]}
  twenty-three: {also: [twenty three]}
  twenty-four: {also: [twenty four]}
  twenty-five: {also: [twenty five]}
  twenty-six: {also: [twenty six]}
  twenty-seven: {also: [twenty seven]}
  twenty-eight: {also: [twenty eight]}
  twenty-nine: {also: [twenty nine]}
  thirty-one: {also: [thirty one]}
  thirty-two: {also: [thirty two]}
  thirty-three: {also: [thirty three]}
  thirty-four: {also: [thirty four]}
  thirty-five: {also: [thirty five]}
  thirty-six: {also: [thirty six]}
  thirty-seven: {also: [thirty seven]}
  thirty-eight: {also: [thirty eight]}
  thirty-nine: {also: [thirty nine]}
  forty-one: {also: [forty one]}
  forty-two: {also: [forty two]}
  forty-three: {also: [forty three]}
  forty-four: {also: [forty four]}
  forty-five: {also: [forty five]}
  forty-six: {also: [forty six]}
  forty-seven: {also: [forty seven]}
  forty-eight: {also: [forty eight]}
  forty-nine: {also: [forty nine]}
  fifty-one: {also: [fifty one]}
  fifty-two: {also: [fifty two]}
  fifty-three: {also: [fifty three]}
  fifty-four: {also: [fifty four]}
  fifty-five: {also: [fifty five]}
  fifty-six: {also: [fifty six]}
  fifty-seven: {also: [fifty seven]}
  fifty-eight: {also: [fifty eight]}
  fifty-nine: {also: [fifty nine]}
  sixty-one: {also: [sixty one]}
  sixty-two: {also: [sixty two]}
  sixty-three: {also: [sixty three]}
  sixty-four: {also: [sixty four]}
  sixty-five: {also: [sixty five]}
  sixty-six: {also: [sixty six]}
  sixty-seven: {also: [sixty seven]}
  sixty-eight: {also: [sixty eight]}
  sixty-nine: {also: [sixty nine]}
  seventy-one: {also: [seventy one]}
  seventy-two: {also: [seventy two]}
  seventy-three: {also: [seventy three]}
  seventy-four: {also: [seventy four]}
  seventy-five: {also: [seventy five]}
  seventy-six: {also: [seventy six]}
  seventy-seven: {also: [seventy seven]}
  seventy-eight: {also: [seventy eight]}
  seventy-nine: {also: [seventy nine]}
  eighty-one: {also: [eighty one]}
  eighty-two: {also: [eighty two]}
  eighty-three: {also: [eighty three]}
  eighty-four: {also: [eighty four]}
  eighty-five: {also: [eighty five]}
  eighty-six: {also: [eighty six]}
  eighty-seven: {also: [eighty seven]}
  eighty-eight: {also: [eighty eight]}
  eighty-nine: {also: [eighty nine]}
  ninety-one: {also: [ninety one]}
  ninety-two: {also: [ninety two]}
  ninety-three: {also: [ninety three]}
  ninety-four: {also: [ninety four]}
  ninety-five: {also: [ninety five]}
  ninety-six: {also: [ninety six]}
  ninety-seven: {also: [ninety seven]}
  ninety-eight: {also: [ninety eight]}
  ninety-nine: {also: [ninety nine]}
