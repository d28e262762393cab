# French adjectives: effects.
format: 1

adjectives:
  agaçant:
  alarmant:
  chiant:
  choquant:
  décevant:
  décourageant:
  dégoûtant:
  déprimant:
  dérangeant:
  divertissant:
  effrayant:
  embarrassant: plain it_inf
  embêtant:
  émouvant:
  encourageant:
  énervant:
  ennuyeux: [plain it_inf after, {is: before attributive, cost: 0.3}]
  épuisant:
  étonnant: [after, {is: before attributive, cost: 0.3}]
  exceptionnel: [after, {is: before attributive, cost: 0.3}]
  excitant:
  fascinant:
  fastidieux:
  fatigant:
  flippant:
  frustrant:
  gênant:
  gratifiant:
  humiliant:
  inintéressant:
  inquiétant:
  inspirant:
  insultant:
  intéressant: plain tough
  intrigant:
  irritant:
  menaçant:
  monotone:
  palpitant:
  passionnant:
  prometteur:
  rafraîchissant:
  rassurant:
  réconfortant:
  relaxant:
  reposant:
  répugnant:
  révoltant:
  stimulant:
  stressant:
  stupéfiant: plain it_que_subj
  surprenant: plain it_que_subj
  tentant:
  terne:
  terrifiant:
  touchant:
  troublant:
