# French names: holidays.
format: 1

names:
  fête des Mères: f the time
  fête des Pères: f the time
  Halloween: m time
  Hanoukka: m h time
  jour de l'An: m the time
  Noël: m time
  Pâques: m time
  Première Guerre mondiale: f the time
  Ramadan: m the time
  Saint-Sylvestre: f the time
  Saint-Valentin: f the time
  Seconde Guerre mondiale: {is: f the time, also: [Deuxième Guerre mondiale]}
  Thanksgiving: m time
  veille de Noël: f the time
