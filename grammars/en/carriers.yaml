# The sentences from which tests write themselves. See docs/regression.md.
format: 1

plain: The dog sleeps.

# Each changes the plain sentence's noun or its verb. Random sentences combine the changes.
variations:
  - The dogs sleep.
  - A dog sleeps.
  - Dogs sleep.
  - My dog sleeps.
  - The dog's dog sleeps.
  - The dog that sleeps sleeps.
  - The dog that I see sleeps.
  - The dog and the dog sleep.
  - I sleep.
  - They sleep.
  - The dog slept.
  - The dog will sleep.
  - The dog would sleep.
  - The dog has slept.
  - The dog had slept.
  - The dog is sleeping.
  - The dog does not sleep.
  - Does the dog sleep?

# Under a concept, the sentences in which other words of its class may take its place.
# An entry goes in the first that the grammar can write with it.
carriers:
  dog.n: [The dog sleeps., The dogs sleep., A dog sleeps.]
  water.n: I see water.
  monday.n: I sleep on Monday.
  may.n: I sleep in May.
  school.n: The dog is at school.
  bus.n: The dog comes by bus.
  mr..n: Mr. Smith sleeps.
  room.n: I see room 5.
  kind.n: I see the kind of dog.
  right.n: I see the right to sleep.
  fact.n: I see the fact that the dog sleeps.
  kg_symbol.n: I see 80 kg.
  farm.n: The farm dog sleeps.
  '"Mary"': Mary sleeps.
  he.pron: [He sleeps., I see him.]
  self.pron: I see myself.
  herself.pron: She sees herself.
  yourselves.pron: You see yourselves.
  who.pron: Who sleeps?
  anything.pron: I do not see anything.

  sleep.v: The dog sleeps.
  see.v: [The dog sees the dog., I see the dog sleeping.]
  give.v: The dog gives the dog to the dog.
  think.v: [The dog thinks that the dog sleeps., I think so.]
  hope.v: I hope that I sleep.
  tell.v: [I tell the dog that the dog sleeps., I tell the dog where the dog sleeps.]
  wonder.v: The dog wonders whether the dog sleeps.
  try.v: The dog tries to sleep.
  persuade.v: I persuade the dog to sleep.
  promise.v: I promise the dog to sleep.
  want.v: I want the dog to sleep.
  begin.v: The dog begins to sleep.
  seem.v: The dog seems to sleep.
  remain.v: The dog remains black.
  find.v: I find the dog black.
  rain.v: It rains.
  have_done.v: I have the dog washed.
  call.v: I call the dog Tom.
  go.v: I go see the dog.
  bother.v: It bothers the dog to sleep.
  can.v: The dog can sleep.
  shall.v: Shall we sleep?

  black.adj: [The black dog sleeps., The dog is black.]
  proud.adj: The dog is proud of the dog.
  sure.adj: The dog is sure that the dog sleeps.
  ready.adj: The dog is ready to sleep.
  likely_to.adj: The dog is likely to sleep.
  easy.adj: The dog is easy to see.
  important.adj: It is important to sleep.
  clear.adj: It is clear that the dog sleeps.

  slowly.adv: The dog sleeps slowly.
  very.adv: The dog is very black.
  anymore.adv: The dog does not sleep anymore.
  only.adv: Only the dog sleeps.
  where.adv: ["Where does the dog sleep?", "Where is the dog?"]
  almost.adv: Almost two dogs sleep.
  a_bit.adv: The dog is a bit older.
  before.adv: The dog is older than before.
  right_just.adv: The dog sleeps right after the dog.
  sharp_exactly.adv: I sleep at six o'clock sharp.

  with.prep: [The dog sleeps with the dog., The dog with the dog sleeps.]
  without.prep: The dog sleeps without eating.
  ago.prep: The dog slept two days ago.
  because.conj: The dog sleeps because the dog sleeps.
  and.conj: [The dog and the dog sleep., The dog sleeps and the dog sleeps.]

  every.det: Every dog sleeps.
  many.det: [Many dogs sleep., Many of the dogs sleep., Many sleep.]
  much.det: [I see much water., I see much of the water.]
  all.det: All the dogs sleep.
  next.det: The dog sleeps next week.
  two.num: Two dogs sleep.
  one.num: One dog sleeps.
  hundred.num: Two hundred dogs sleep.
  hello.intj: Hello.

# A sentence for one word alone, which needs more around it than any carrier has.
contexts:
  again_never.adv: The dog never sleeps again.
  aim_at_audience.v: The book is aimed at children.
  as_a_sign_of.prep: I sing as a sign of respect.
  as_a_token_of.prep: I sing as a token of respect.
  ask_to.v: I ask Tom to the party.
  battle.n: The dog dies in battle.
  become_of.v: What became of the dog?
  best.n: I do my best.
  build_on.v: I build on my success.
  burn_with.v: I burn with desire.
  call_on_someone.v: I call on my uncle.
  cheat_on_test.v: I cheat on the test.
  die_for_craving.v: I am dying for a beer.
  die_to.v: I am dying to sleep.
  drive_at.v: What are you driving at?
  for_lack_of.prep: I sleep for lack of money.
  for_want_of.prep: I sleep for want of money.
  get_caught_in_weather.v: I got caught in the rain.
  get_down_someone.v: Don't let it get you down.
  get_from_source.v: I got the story from my uncle.
  get_up_someone.v: Get me up.
  grow_on.v: The song grows on me.
  hang_on_depend.v: My future hangs on the decision.
  help_doing.v: I can't help laughing.
  hold_it.v: Hold it!
  in_case_of.prep: I sleep in case of rain.
  in_terms_of.prep: I think in terms of money.
  in_the_event_of.prep: I sleep in the event of rain.
  keep_something_doing.v: I keep the engine running.
  lie_in_consist.v: The difficulty lies in the details.
  little.adv: The dog sleeps less than Tom.
  live_with_accept.v: I can live with that.
  look_as_if.v: You look like you are sleeping.
  look_to.v: I look to my uncle.
  make_it_attend.v: I made it to the party.
  mean_for.v: The book is meant for children.
  one_thing.n: I see the red one.
  put_into_language.v: I put the letter into English.
  run_on.v: The car runs on gas.
  see_in_someone.v: What do you see in the man?
  see_through.v: I see through you.
  seem_as_if.v: You seem like you are sleeping.
  sit_for.v: I sit for the exam.
  sound_as_if.v: You sound like you are sleeping.
  speak_for.v: I speak for my uncle.
  start_it.v: You started it.
  study_for.v: I study for the exam.
  take_someone_time.v: The work took me an hour.
  tell_from.v: I can tell the dog from the cat.
  wanted_by_police.adj: The man is wanted by the police.
  work_through.v: I work through the problem.
