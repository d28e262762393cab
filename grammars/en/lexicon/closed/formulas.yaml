# English interjections and set formulas.
format: 1

interjections:
  "yes": {also: [yeah, yep]}
  "no": {also: [nope]}
  OK: {also: [okay, O.K., all right, alright]}
  well:
  oh:
  ah:
  hey:
  wow:
  oops:
  ouch:
  alas:
  hush: {also: [shh]}
  hurray: {also: [hooray]}
  damn: {also: [darn]}
  my God: {also: [oh my God]}
  thank God: {also: [thank goodness]}
  hello: {also: [good morning, good afternoon]}
  hi:
  goodbye: {also: [bye, good-bye]}
  farewell:
  good evening:
  good night: {also: [goodnight]}
  see you soon:
  see you later: {also: [see you]}
  see you tomorrow:
  have a nice day: {also: [have a good day]}
  have a nice weekend: {also: [have a good weekend]}
  have a nice trip: {also: [have a good trip]}
  enjoy your meal:
  sweet dreams:
  take care:
  thank you: {also: [thanks]}
  thank you very much: {also: [thanks a lot, thank you so much, many thanks, thanks so much]}
  no thank you: {also: [no thanks]}
  thanks anyway: {also: [thank you anyway]}
  thanks again:
  you're welcome: {also: [don't mention it, not at all]}
  my pleasure: {also: [with pleasure]}
  please:
  sorry:
  excuse me: {also: [pardon me]}
  I beg your pardon:
  welcome:
  congratulations:
  well done: {also: [good job]}
  good luck: {also: [good luck to you, best of luck]}
  happy birthday:
  merry Christmas: {also: [Merry Christmas]}
  happy New Year: {also: [Happy New Year]}
  cheers:
  bless you:
  nice to meet you: {also: [pleased to meet you, glad to meet you, how do you do]}
  how are you: {also: [how are you doing]}
  how's it going:
  what's up: {also: [what's new]}
  no problem:
  no way:
  never mind:
  too bad:
  what a pity: {also: [what a shame]}
  so much the better:
  of course: {also: [sure]}
  of course not:
  me too: {also: [so do I, so am I]}
  me neither: {also: [neither do I, neither am I]}
  not yet:
  not really:
  why not:
  so what:
  come on:
  watch out: {also: [look out]}
  help: {cost: 1}
  just a minute: {also: [just a moment]}
  here you are: {also: [here you go]}
  that's all:
  you know: {cost: 0.5}
  you see: {cost: 0.5}
  I mean: {cost: 0.5}

# The formulas that take a complement: thank you for your help.
adverbs:
  thank you: {is: slot=formula marker=for, concept: thank_you.intj, also: [thanks]}
  thank you very much:
    is: slot=formula marker=for
    concept: thank_you_very_much.intj
    also: [thanks a lot, thank you so much, many thanks]
  sorry:
    - {is: slot=apology marker=for, concept: sorry.intj}
    - {is: slot=apology marker=about, concept: sorry.intj, cost: 0.1}
  welcome: {is: slot=formula marker=to, concept: welcome.intj}
  congratulations: {is: slot=formula marker=on, concept: congratulations.intj}
  good luck: {is: slot=formula marker=with, concept: good_luck.intj}
