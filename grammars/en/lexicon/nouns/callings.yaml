# English nouns: people by what they do.
format: 1

nouns:
  brain surgeon: human
  coal miner: human
  computer nerd: human
  computer programmer: human
  crooked cop: human
  electrical engineer: human
  football fan: human
  head of security: {is: human, head: 1}
  HR consultant: human
  militiaman: human
  organ donor: human
  sun god: human
  ugly duckling: animal
  weight lifter: {is: human, also: [weightlifter]}
  younger brother: human
  younger sister: human
