# Further places for French adverbs, which other files enter.
format: 1

adverbs:
  # Before an adjective.
  difficilement: degree
  facilement: degree
  fermement: degree
  lourdement: degree

  # Before the phrase that they narrow down. They are written as their plainer synonyms.
  précisément: {is: slot=focus|limiting, generating cost: 1}
  pratiquement: {is: slot=focus, generating cost: 1}
  quasiment: {is: slot=focus, generating cost: 1}
  simplement: [{is: slot=limiting, generating cost: 1}, slot=preverbal]

  # After an infinitive or a participle.
  longtemps: {is: manner, cost: 0.01}

  # Before an infinitive, and before a participle even with an adverb of degree.
  bien: slot=preverbal
  mieux: slot=preverbal
  mal: slot=preverbal
  trop (quantité): slot=preverbal|amount
  beaucoup: slot=preverbal|amount
  toujours: slot=preverbal
  vraiment: slot=preverbal
  souvent: slot=preverbal
  complètement: slot=preverbal
  seulement: slot=preverbal
  juste: slot=preverbal
  même: slot=preverbal

  # Before "de" and the noun of an idiom, as "beaucoup" and "trop" are.
  tant: slot=amount
  tellement: slot=amount
  un peu: slot=amount

  # With a verb: "j'ai assez dormi".
  assez: {is: mid, cost: 1}
