# English conjugation: the table and the regular verbs. See docs/lexicon.md.
format: 1

verb:
  rows:
    base: {cells: form=base}
    present: {cells: form=present pn=s1|s2|p1|p2|p3, from: base}
    third:
      cells: form=present pn=s3
      from: base
      endings: {_: s, s: ses, x: xes, z: zes, ch: ches, sh: shes, o: oes, y: ies, ay: ays, uy: uys}
    past:
      cells: form=past pn=s1|s2|s3|p1|p2|p3
    ing: {cells: form=ing, from: base, endings: {_: ing, e: ing, ee: eeing}}
    participle: {cells: form=participle, from: past}
  parts: past | participle | ing
  head: first
  prefixes: re un over under out mis misunder pre fore inter up

  models:
    walk:
      parts: walked
      ends: $ limit vomit summit [^n]ffer pilfer
      words: relay stomach debut
    love: {parts: loved, ends: e, words: behave}
    agree: {parts: agreed, ing: agreeing, ends: ".[eoy]e", words: singe binge}
    die: {parts: died, ing: dying, ends: ie}
    watch: {parts: watched, ends: "[sxz] [cs]h", words: zero echo veto torpedo embargo}
    try: {parts: tried, ends: "[^aeiou]y"}
    panic: {parts: panicked, ing: panicking, ends: "[aeiou][^aeiou]+ic"}
    stop:
      parts: stopped | stopped | stopping
      shape: ([bdfgklmnprtv])
      ends: ^(un|over|out)?y?[^aeiouy]*(qu)?[aeiou][bdfgklmnprtv]
        .mit [^f]fer [cn]cur ecur .pel ntrol atrol
      words: regret equip acquit deter abhor rebel excel annul allot embed format kidnap handicap
        program recap rebut refit befit defog debug outfit zigzag sidestep
        eavesdrop backlog input output extol distil instil enrol fulfil bootleg diagram chitchat
    quiz: {parts: quizzed | quizzed | quizzing, third: quizzes, words: whiz}
    gas: {parts: gassed | gassed | gassing}
    travel:
      parts: traveled/travelled | traveled/travelled | traveling/travelling
      ends: "[^aeiou][aeiou]l"
      words: dial fuel duel equal initial trial spiral
    worship: worshiped/worshipped | worshiped/worshipped | worshiping/worshipping
    focus: {parts: focused/focussed | focused/focussed | focusing/focussing, words: bias bus}
    benefit: benefited/benefitted | benefited/benefitted | benefiting/benefitting
    hiccup: hiccupped/hiccuped | hiccupped/hiccuped | hiccupping/hiccuping
    enroll: {parts: enrolled, third: enrolls/enrols, words: fulfill distill instill appall install}
    ricochet: ricocheted/ricochetted | ricocheted/ricochetted | ricocheting/ricochetting
    age: {parts: aged, ing: aging/ageing}
