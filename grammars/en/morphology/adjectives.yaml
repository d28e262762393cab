# English comparison. An adjective without -er and -est has grades=more. See docs/lexicon.md.
format: 1

adjective:
  rows:
    positive: {cells: degree=positive}
    comparative: {cells: degree=comparative grades=suffix}
    superlative: {cells: degree=superlative grades=suffix}
  parts: comparative | superlative
  otherwise: grades=more
  head: last
  compounds: {.: beautiful}

  models:
    beautiful:
      ends: $ ^.*[^e]ed ^.*ing
      words: naive real right wrong fun ill like worth dead own main next last first third fourth fifth
        sixth eighth ninth tenth twelfth best worst least most less more such same whole male
        prime due just chief french dutch greek swiss czech thai welsh north south east west
        left front back top born lost drunk gone done known grown worn torn burnt stuck hurt
        paid shut mere sole false fake beige blond blonde past prone apt key only daily weekly
        monthly yearly nightly hourly many any very half twin spare live joint net gross
        chic pious gold fluent ok OK bent giant on off up damn dual meant nearby rear nuts fluid
        roast prior untrue made broke beat stray mute nude
    big:
      parts: bigger | biggest
      shape: ([bdgmnpt])
      ends: ^[^aeiouy]*[aeiou][bdgmnpt]
      words: red
    nice:
      parts: nicer | nicest
      ends: ^[^aeiouy]*(qu)?[aeiou]+[^aeiouy]*(?<![^aeiou]l)u?e
      words: simple gentle humble noble subtle able feeble
    tall:
      parts: taller | tallest
      ends: ^y?[^aeiouy]*(qu)?([aeiou]+|ay|ey|oy)[^aeiouy]*
      words: quiet narrow shallow clever yellow mellow cruel shy sly
    happy:
      parts: happier | happiest
      ends: ^(un)?y?[^aeiouy]*[aeiou]*[^aeiouy]+y ^[^aeiouy]*[aeiou]+[^aeiouy]ely
      words: slippery
    good: better | best
    well: better | best
    bad: worse | worst
    far: farther/further | farthest/furthest
