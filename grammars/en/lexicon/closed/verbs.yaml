# English auxiliaries and modals, and the main verbs that are spelt like them.
format: 1

auxiliaries:
  be: verb=be
  have: verb=have
  do: verb=do
  get: verb=get

modals:
  can: {forms: {can: tense=present, could: tense=past|conditional}}
  may: {forms: {may: tense=present, might: tense=conditional}}
  must: {forms: {must: tense=present, should: tense=conditional}}
  shall: {forms: {shall: tense=present}}

verbs:
  have: np no_passive state
  have (to): raising state
  have (done): [{is: np_done no_passive, cost: 0.9}, {is: let no_passive, cost: 1.5}]
  do: [np, {is: intr, cost: 0.8}]
  get (done): {is: np_done no_passive, cost: 0.5}
  feel (as it seems): {is: as_if state, concept: look_seem.v}
  want (done): {is: np_done no_passive state, concept: want.v, cost: 1.2}

  # Second entries, for a clause with the verb's own subject: see same-subject.rvg.
  admit (of oneself): {is: that_self, concept: admit.v}
  believe (of oneself): {is: that_self state, concept: believe.v}
  fear (of oneself): {is: that_self state, concept: fear.v}
  feel (as if): {is: like_that state, concept: have_the_impression.v}
  feel (of oneself): {is: that_self state, concept: have_the_impression.v, cost: 1}
  hope (of oneself): {is: that_self state, concept: hope.v}
  regret (of oneself): {is: that_self, concept: regret.v}
  say (of oneself): {is: that_self, concept: say.v}
  think (of oneself): {is: that_self, concept: think.v}
  wish (of oneself): {is: that_self state, concept: wish.v}

adjectives:
  likely (to): raising predicative
  unlikely (to): raising predicative
  afraid (of oneself): {is: that_self predicative, concept: afraid.adj}
  certain (of oneself): {is: that_self predicative, concept: certain.adj}
  convinced (of oneself): {is: that_self predicative, concept: convinced.adj}
  glad (of oneself): {is: that_self predicative, concept: glad.adj}
  happy (of oneself): {is: that_self predicative, concept: happy.adj}
  proud (of oneself): {is: that_self predicative, concept: proud.adj}
  sorry (of oneself): {is: that_self predicative, concept: sorry.adj}
  sure (of oneself): {is: that_self predicative, concept: sure.adj}
  surprised (of oneself): {is: that_self predicative, concept: surprised.adj}
