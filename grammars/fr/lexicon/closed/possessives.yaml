# French possessive pronouns, which follow the article: le mien.
format: 1

pronouns:
  je:
    is: owner case=possession
    forms: {mien: m sg, mienne: f sg, miens: m pl, miennes: f pl}
  tu:
    is: owner case=possession
    forms: {tien: m sg, tienne: f sg, tiens: m pl, tiennes: f pl}
  il:
    is: owner case=possession
    forms: {sien: m sg, sienne: f sg, siens: m pl, siennes: f pl}
  elle:
    is: owner case=possession
    forms: {sien: m sg, sienne: f sg, siens: m pl, siennes: f pl}
    cost: 0.8
  nous:
    is: owner case=possession
    forms: {nôtre: sg, nôtres: pl}
  vous:
    is: owner case=possession
    forms: {vôtre: sg, vôtres: pl}
  ils:
    is: owner case=possession
    forms: {leur: sg, leurs: pl}
