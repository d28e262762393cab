# English nouns: professions.
format: 1

nouns:
  accountant: human
  adviser: {is: human, also: [advisor]}
  agent: human
  apprentice: human
  archaeologist: human
  attorney: human
  banker: human
  barber: human
  bartender: human
  biologist: human
  bodyguard: human
  businessman: male human
  carpenter: human
  chairman: human
  chef: human
  clerk: human
  cop: human
  counselor: {is: human, also: [counsellor]}
  critic: human
  detective: human
  diplomat: human
  electrician: human
  employer: human
  firefighter: human
  fireman: human
  florist: human
  foreman: human
  gardener: human
  governor: human
  hairdresser: human
  interpreter: human
  magician: human
  maid: female human
  mailman: male human
  novelist: human
  officer: human
  peasant: human
  pharmacist: human
  photographer: human
  physicist: human
  plumber: human
  politician: human
  postman: male human
  programmer: human
  psychologist: human
  representative: human
  salesman: male human
  servant: human
  spy: human
  supervisor: human
  surgeon: human
  vet: human
  veterinarian: human
