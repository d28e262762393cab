# French adjectives: effects.
format: 1

adjectives:
  agaçant: it_que_subj plain it_inf
  alarmant:
  chiant:
  choquant:
  décevant:
  décourageant:
  dégoûtant:
  déprimant: plain it_inf
  dérangeant:
  divertissant:
  effrayant: plain it_inf
  embarrassant: plain it_inf
  embêtant: it_que_subj plain it_inf
  émouvant:
  encourageant:
  énervant: plain it_inf
  ennuyeux: [plain it_inf after, {is: before attributive, cost: 0.3}]
  épuisant: plain it_inf
  étonnant: [it_que_subj plain it_inf after, {is: before attributive, cost: 0.3}]
  exceptionnel: [after, {is: before attributive, cost: 0.3}]
  excitant: plain it_inf
  fascinant:
  fastidieux:
  fatigant: plain it_inf
  flippant:
  frustrant: plain it_inf
  gênant: plain it_inf
  gratifiant:
  humiliant: plain it_inf
  inintéressant:
  inquiétant:
  inspirant:
  insultant:
  intéressant: it_que_subj plain tough
  intrigant:
  irritant:
  menaçant:
  monotone:
  palpitant:
  passionnant: plain it_inf
  prometteur:
  rafraîchissant:
  rassurant:
  réconfortant:
  relaxant: plain it_inf
  reposant:
  répugnant:
  révoltant:
  stimulant:
  stressant:
  stupéfiant: plain it_que_subj
  surprenant: plain it_que_subj
  tentant: plain it_inf
  terne:
  terrifiant:
  touchant:
  troublant:
