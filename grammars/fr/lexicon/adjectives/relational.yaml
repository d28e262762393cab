# French adjectives that stand for the first noun of an English compound.
format: 1

adjectives:
  alimentaire:
  bancaire:
  budgétaire:
  cérébral:
  climatique:
  énergétique:
  familial:
  ferroviaire:
  immobilier: {cost: 1}
  informatique: {cost: 1}
  musculaire:
  pétrolier: {cost: 1}
  policier: {cost: 1}
  publicitaire:
  routier: {cost: 1}
  sanguin:
  scolaire:
  téléphonique:
